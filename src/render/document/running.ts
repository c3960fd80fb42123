/** The running header and footer: a line with text at either end. */
import { shortened, widthOf } from "../type/measure.js";
import { INK, type } from "../type/style.js";

export const RUNNING = type(7.5, "normal", INK.quiet);
const APART = 24;

/** The right keeps up to half of the width, and more if the left has no use for it. */
export function lineEnds(left: string, right: string, width: number): [string, string] {
  const second = shortened(right, RUNNING, Math.max(width / 2, width - APART - widthOf(left, RUNNING)));
  return [shortened(left, RUNNING, width - APART - widthOf(second, RUNNING)), second];
}
