/** The exhibits of a gain and loss analysis, from the conclusion down to the movements, and its part of the handout. */
import type { Block, Book, Chart, Facts, Scalar } from "../../sheet/index.js";
import { ratioChart } from "../ratio-chart.js";
import type { Analysis, Subject } from "./analysis.js";
import { SOURCES } from "./sources.js";

/** A gain that prints as 0.0% is not worth naming. */
const NOTICEABLE = "0.0005";

function factsOf({ gains, expenses, margin, otherExpenses, ledger }: Analysis, { movements, priced }: Subject): Facts {
  const sized = gains.flatMap((gain) =>
    gain.figure.value?.abs().gte(NOTICEABLE) ? { ...gain, size: gain.figure.value.abs() } : [],
  );
  const [largest, ...others] = sized
    .sort((a, b) => b.size.cmp(a.size))
    .map(({ source, figure }) => ({ source: SOURCES[source].label.toLowerCase(), address: figure.address }));
  const { rows } = ledger.shares;
  return {
    priced: priced?.ratio.address ?? "gains.net_to_gross",
    difference: priced?.difference.toLowerCase() ?? null,
    largest: largest ?? null,
    others,
    severalYears: rows.length > 1,
    paidUp: rows.some(({ key }) => ledger.premium.value(key)?.isZero()),
    life: movements.death_benefits !== undefined || movements.surrender_benefits !== undefined,
    termination: movements.prior_claims_paid !== undefined,
    expenses: expenses !== undefined,
    margin: margin !== undefined,
    otherExpenses: otherExpenses?.value?.isZero() === false,
  };
}

export function gainsExhibits(
  book: Book,
  analysis: Analysis,
  subject: Subject,
  basis: string,
  tolerance: Scalar,
  origin: Facts,
): void {
  const { ledger, sources, waterfall, figures, expenseFigures } = analysis;
  const facts = { ...factsOf(analysis, subject), ...origin };
  const exhibit = (name: string, title: string, sheet: string, blocks: Block[]) =>
    book.exhibit({
      id: `gains.${name}`,
      title,
      sheet,
      basis,
      wording: { template: `exhibits/gains/${name}`, facts },
      blocks,
    });

  const byYear: Chart[] = [];
  if (ledger.shares.rows.length > 1) {
    const series = [{ column: sources.netToGross }, { column: sources.lossRatio, label: "Actual loss ratio" }];
    byYear.push(
      ratioChart("gains.by_year", "Loss ratio with reserves and interest, by year", ledger.shares.key, series),
    );
  }
  exhibit("summary", "Why the loss ratio moved", "Sources of gain", [
    { chart: waterfall.chart },
    { table: waterfall.table },
    { figures: [...figures, tolerance], title: "Benefits" },
    ...(expenseFigures.length ? [{ figures: expenseFigures, title: "Expenses and profit" }] : []),
    ...byYear.map((chart) => ({ chart })),
  ]);
  exhibit("years", ledger.shares.options.title, "Gains by year", [{ table: ledger.shares }]);
  exhibit("amounts", ledger.amounts.options.title, "Gains in amounts", [
    { table: ledger.amounts },
    ...(ledger.rates ? [{ table: ledger.rates }] : []),
  ]);
  exhibit("valuation", subject.table.options.title, "Gains valuation", [{ table: subject.table }]);
  book.handout.push({ rank: 30, template: "handout/gains", facts, charts: [waterfall.chart, ...byYear] });
}
