/** The ways in which a rate file may write a class's value: the cells' `F` is the heading `Female`. */
import type { ClassWords } from "../../actuarial/classes.js";

const SEXES: Readonly<Record<string, string>> = { f: "Female", m: "Male", female: "F", male: "M" };

/** As the cells have it, then in the filing's words for it. */
export function spellingsOf(name: string, value: string | number, words: ClassWords | undefined): (string | number)[] {
  const sex = /^(sex|gender)$/i.test(name) ? SEXES[String(value).toLowerCase()] : undefined;
  const label = words?.(name, value);
  return [value, ...new Set([label, sex].flatMap((each) => (each && each !== String(value) ? each : [])))];
}
