/** Tables of dated changes are put in order as they are declared, and a workbook cannot put them in order again. */
import type { Column } from "../column.js";
import { type Formula, undefinedValue } from "./formula.js";
import { inYears, when } from "./functions.js";

/**
 * Each date as a point in years. Once a date in the workbook is moved past the next, or the last past `end`, it is
 * undefined, and so is all that rests on it.
 */
export function inYearsWhileInOrder(date: Column, end: Formula = date.plus(1)): Formula {
  return when(date.below(date.next(end)), inYears(date), undefinedValue);
}
