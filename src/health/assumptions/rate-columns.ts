/** A table with a column of rates for each class. `columns: { rate: "{sex} {tobacco}" }` finds the heading "Male NT". */
import { type ClassValues, type ClassWords, groupByClass } from "../../actuarial/classes.js";
import type { RateSource } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { spellingsOf } from "./spellings.js";

export const CLASS_IN_BRACES = /\{([^{}]+)\}/g;

/** In capitals, the class `F` would be taken for the sixth column of a file that has no such heading. Headings ignore case. */
const asHeading = (text: string) => (/^\s*\$?[A-Z]{1,2}\s*$/.test(text) ? text.toLowerCase() : text);

interface RateColumn {
  /** The classes that its heading names. */
  readonly classes: Readonly<Record<string, string>>;
  /** One for each way of writing the heading, the cells' own first. */
  readonly spellings: readonly RateSource["columns"][];
}

/** The rows that rates are wanted for. */
export interface Wanted {
  readonly classes: readonly string[];
  readonly rows: readonly ClassValues[];
  readonly words: ClassWords | undefined;
}

/** One for each combination that the rows have of the classes in braces. Nothing if one is not `declared`. */
export function rateColumns(
  columns: RateSource["columns"],
  { classes: declared, rows, words }: Wanted,
  diagnostics: Diagnostics,
): RateColumn[] | undefined {
  const heading = columns?.get("rate");
  const names = Array.from(heading?.text.matchAll(CLASS_IN_BRACES) ?? [], ([, name = ""]) => name);
  if (!heading || !names.length) return [{ classes: {}, spellings: [columns] }];
  const name = names.find((each) => !declared.includes(each));
  if (name !== undefined) {
    const found = { name, listedIn: "pricing.by", declared, nearest: nearest(name, declared) };
    return void diagnostics.report("class-undeclared", found, heading.place);
  }
  return groupByClass(rows, names, (row) => row).map(({ classes }) => {
    const filled = (text: string, each: string) =>
      spellingsOf(each, classes[each] ?? "", words).map((value) => text.replaceAll(`{${each}}`, () => String(value)));
    const texts = names.reduce((all, each) => all.flatMap((text) => filled(text, each)), [heading.text]);
    return {
      classes: classes as RateColumn["classes"],
      spellings: texts.map((text) => new Map(columns).set("rate", { text: asHeading(text), place: heading.place })),
    };
  });
}
