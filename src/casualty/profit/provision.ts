/** How another section takes its profit provision from a case of `profit`. */
import {
  type Config,
  type Declaring,
  keyword,
  mapping,
  type Reading,
  referenced,
  text,
  whereIs,
} from "../../filing/index.js";
import type { Figure, Scalar } from "../../sheet/index.js";
import { CASES, describeCase, modelOf } from "./cases.js";
import { profit } from "./section.js";
import { gapsOf } from "./study.js";

export const profitReference = mapping("The profit provision that a case of the profit section solves for.", {
  line: text("The name of a line under profit.lines."),
  model: keyword("The model: internal rate of return, or calendar year.", {
    choices: ["irr", "calendar"],
    aliases: { "calendar-year": "calendar" },
  }),
  case: keyword(
    "The case of that model.",
    CASES.map(({ key }) => key),
  ),
});

export type ProfitReference = Config<typeof profitReference>;

/** For `read`. False after an error, here or in `profit`. */
export function checkProfitReference(reference: ProfitReference, context: Reading): boolean {
  const { diagnostics } = context;
  const before = diagnostics.errorCount;
  const model = reference.model.value;
  const cases = CASES.filter((each) => modelOf(each) === model).map(({ key }) => key);
  if (!cases.includes(reference.case.value)) {
    diagnostics.report("profit-case", { name: reference.case.text, model, cases }, reference.case.place);
  }
  const config = context.dataOf(profit);
  if (config) referenced(reference.line, new Map(Object.entries(config.lines)), "profit.lines", diagnostics);
  else if (!context.has(profit.key)) diagnostics.report("profit-absent", {}, whereIs(reference).place);
  return config !== undefined && diagnostics.errorCount === before;
}

export interface SolvedProvision {
  /** One less the combined ratio at the target return. */
  readonly provision: Figure;
  /** The expense ratio that the model assumed, to hold against the caller's own. */
  readonly expenseRatio: Scalar;
  readonly targetReturn: Scalar;
  /** `IRR 3: surplus held, nominal reserves`. */
  readonly description: string;
  /** The id of the exhibit that derives it. */
  readonly exhibit: string;
  /** The provision of every case of the line, the chosen one among them. */
  readonly cases: readonly { key: string; label: string; description: string; provision: Figure }[];
}

/** For `declare`. Reports an error, and gives nothing, where no combined ratio earns the target. */
export function solvedProvision(reference: ProfitReference, context: Declaring): SolvedProvision | undefined {
  const study = context.resultOf(profit)?.find(({ line }) => line.name === reference.line.text);
  const outcome = study?.outcomes.find((each) => each.case.key === reference.case.value);
  if (!study || !outcome) throw new Error("A reference to profit is used without checkProfitReference");
  const { line } = study;
  if (outcome.provision.value === null) {
    const unbounded = gapsOf(study).unbounded.includes(outcome.case.label);
    context.diagnostics.report("profit-unsolved", { target: line.wanted.text, unbounded }, whereIs(reference).place);
    return undefined;
  }
  context.book.markFigure(outcome.provision, "Selected for the rates.");
  return {
    provision: outcome.provision,
    expenseRatio: line.expense,
    targetReturn: line.wanted,
    description: `${outcome.case.label}: ${describeCase(outcome.case).toLowerCase()}`,
    exhibit: `${line.id}.${modelOf(outcome.case)}`,
    cases: study.outcomes.map(({ case: each, provision }) => ({
      key: `${modelOf(each)}_${each.key}`,
      label: each.label,
      description: describeCase(each),
      provision,
    })),
  };
}
