/** Whether a comparison is true as the inputs stand: for the wording of a finding, never for a number. */
import { evaluate } from "./evaluate.js";
import type { Formula } from "./formula.js";

export const holds = (test: Formula): boolean => evaluate(test.term({ row: 0 })) === true;
