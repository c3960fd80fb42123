/** The gain and loss analysis of a set of movements, wherever they came from, with its figures and checks. */
import { abs, type Book, type Figure, type Formula, RATIO, type Scalar, zero } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import type { Years } from "../pricing/years.js";
import { declareExpenses, declareMargin } from "./expenses.js";
import { Ledger } from "./ledger.js";
import type { Movements } from "./movements.js";
import { checkReconciliation, type Reconciled } from "./reconciliation.js";
import { declareSources, SOURCES, type Source, sumOfAny } from "./sources.js";
import { declareWaterfall, type Step } from "./waterfall.js";

export interface Subject {
  readonly table: Years;
  readonly movements: Movements;
  /** For interest and timing. */
  readonly basis: ValuationBasis;
  readonly sources: readonly Source[];
  /** The priced ratio, where it need not be the net-to-gross ratio, and what lies between the two. */
  readonly priced?: { readonly ratio: Figure; readonly difference: string } | undefined;
  /** Where to look if the benefits, or the expenses, do not reconcile. */
  readonly causes: { readonly benefits: string; readonly expenses: string };
  /** Whether a change of input could leave something unexplained, so that the waterfall must keep a step for it. */
  readonly open: boolean;
}

export interface Settings {
  readonly tolerance: Scalar;
  /** Asked for only if there are expenses of some kind. */
  otherExpenses(deferrable: boolean): Scalar | undefined;
}

export function declareAnalysis(book: Book, subject: Subject, settings: Settings) {
  const { movements, priced, causes } = subject;
  const ledger = new Ledger(book, subject.table, movements.earned_premium, subject.basis);
  const sources = declareSources(ledger, movements, subject.sources);
  const expenses = declareExpenses(ledger, movements);
  const otherExpenses = settings.otherExpenses(expenses !== undefined);
  const margin = otherExpenses && declareMargin(ledger, sources, expenses, otherExpenses);

  const netToGross = ledger.overall(sources.netToGross, "Net to gross premium", true);
  const gains = sources.gains.map(({ source, share, measured }) => {
    const figure = ledger.overall(share, `Gain from ${SOURCES[source].label.toLowerCase()}`, measured);
    return { source, figure, measured };
  });
  const unexplained = ledger.overall(sources.unexplained, "Unexplained");
  const lossRatio = ledger.overall(sources.lossRatio, "Loss ratio with reserves and interest", true);
  const figures = [netToGross, ...gains.map(({ figure }) => figure), unexplained, lossRatio];

  const expenseFigures: Scalar[] = [];
  if (expenses) {
    expenseFigures.push(
      ledger.overall(expenses.amortizationRatio, "Amortization of deferrable expenses"),
      ledger.overall(expenses.total, "Gain on expenses"),
      ledger.overall(expenses.expenseRatio, "Deferrable expense ratio"),
    );
  }
  if (margin) {
    expenseFigures.push(
      otherExpenses,
      ledger.overall(margin.combinedRatio, "Combined ratio"),
      ledger.overall(margin.profitMargin, "Profit margin", true),
      ledger.overall(margin.expectedMargin, "Profit margin with no gains"),
    );
  }

  const size = (...amounts: (Formula | undefined)[]) =>
    sumOfAny(...amounts.map((each) => each && abs(each))) as Formula;
  const accounts: Reconciled[] = [
    {
      id: "explained",
      ratio: "loss ratio",
      rest: sources.rest,
      balance: size(movements.reserve_start, sources.incurred),
      cause: causes.benefits,
    },
  ];
  if (expenses) {
    const balance = size(movements.dac_start, movements.expenses);
    accounts.push({
      id: "expenses_explained",
      ratio: "expense ratio",
      rest: expenses.rest,
      balance,
      cause: causes.expenses,
    });
  }
  checkReconciliation(book, ledger, settings.tolerance, accounts);

  const steps: Step[] = [{ key: "priced", label: "Priced", effect: priced?.ratio ?? netToGross }];
  if (priced) {
    const effect = book.figure(
      "gains.basis_and_mix",
      `${priced.difference}: effect on the loss ratio`,
      RATIO,
      netToGross.minus(priced.ratio),
    );
    figures.splice(1, 0, effect);
    steps.push({ key: "basis_and_mix", label: priced.difference, effect });
  }
  const measured = gains.filter((gain) => gain.measured);
  steps.push(
    ...measured.map(({ source, figure }) => ({
      key: source,
      label: SOURCES[source].label,
      effect: zero.minus(figure),
    })),
  );
  if (subject.open) steps.push({ key: "unexplained", label: "Unexplained", effect: unexplained });
  steps.push({ key: "actual", label: "Actual", effect: lossRatio });

  return {
    ledger,
    sources,
    gains: measured,
    expenses,
    margin,
    otherExpenses,
    figures,
    expenseFigures,
    waterfall: declareWaterfall(book, steps),
  };
}

export type Analysis = ReturnType<typeof declareAnalysis>;
