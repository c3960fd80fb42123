/** What an actuarial module needs to declare its calculation. */
export { Book } from "./book.js";
export { Column, type ColumnOptions } from "./column.js";
export type { Block, Chart, Check, Exhibit, Fact, Facts } from "./exhibit.js";
export { type Entry, Figure, Input, Scalar } from "./figure.js";
export {
  blank,
  constant,
  Formula,
  later,
  lift,
  type Operand,
  one,
  Range,
  undefinedValue,
  zero,
} from "./formulas/formula.js";
export * from "./formulas/functions.js";
export * from "./formulas/statistics.js";
export { keyed, type RowSpec, type SummaryRow, span } from "./rows.js";
export { groupBy, Table } from "./table.js";
export { longDate, serialOf } from "./values/date.js";
export { Decimal, ONE, ZERO } from "./values/decimal.js";
export * from "./values/format.js";
