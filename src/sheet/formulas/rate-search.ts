/**
 * An internal rate of return that follows the workbook's inputs. A spreadsheet's IRR gives up unless its first guess is
 * near the answer, so a guess fixed when the workbook is written turns a large change of input into a false `n/a`.
 */
import type { Book } from "../book.js";
import type { Column } from "../column.js";
import { keyed, span } from "../rows.js";
import { ONE, ZERO } from "../values/decimal.js";
import { percent } from "../values/format.js";
import { constant, type Formula, formula, later, one, type Range } from "./formula.js";
import { apply, numeric, when } from "./functions.js";
import { irr } from "./statistics.js";

const NPV = numeric(
  "NPV",
  ([[rate = ZERO] = [], flows = []]) => flows.reduceRight((value, flow) => value.plus(flow).div(ONE.plus(rate)), ZERO),
  ([rate, flows]) => `present value of ${flows} at ${rate}`,
);

/** The same value as `irr`. Only the workbook's formula uses the guess. */
function irrFrom(flows: Range, guess: Formula): Formula {
  return formula((at) => {
    const term = irr(flows).term(at);
    if (term.kind !== "call") return term;
    const excel = (args: readonly string[]) => `IRR(${args.join(",")})`;
    return { ...term, fn: { ...term.fn, excel }, args: [...term.args, guess.term(at)] };
  });
}

const STEPS = 16;

/**
 * A working table that bisects between −99% and 9,900%. It gives a function that adds a column to it and returns the
 * rate of return of a column of flows, which must start with an outlay and change sign no more than once.
 */
export function rateSearch(book: Book, id: string, title: string, sheet: string): (flows: Column) => Formula {
  const table = book.table(id, { title, sheet, key: ["step", "Step"], rows: keyed(span(1, STEPS)), detail: true });
  const stride = table.column(
    "stride",
    "Factor on 1 + rate",
    constant(10).toThe(constant(0.5).toThe(table.key.minus(1))),
  );
  return (flows) => {
    const last = later(() => trial.previous());
    const tooLow = apply(NPV, last, flows.all()).above(0);
    const moved = when(tooLow, one.plus(last).times(stride), one.plus(last).over(stride)).minus(1);
    const trial: Column = table.column(flows.id, flows.label, moved, { format: percent(3), group: "Trial rate" });
    return irrFrom(flows.all(), trial.last());
  };
}
