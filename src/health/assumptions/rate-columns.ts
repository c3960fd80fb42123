/** A table with a column of rates for each class. `columns: { rate: "{sex} {tobacco}" }` finds the heading "Male NT". */
import { type ClassValues, groupByClass } from "../../actuarial/classes.js";
import type { RateSource } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";

export const CLASS_IN_BRACES = /\{([^{}]+)\}/g;

interface RateColumn {
  /** The classes that its heading names. */
  readonly classes: Readonly<Record<string, string>>;
  readonly columns: RateSource["columns"];
}

/** One for each combination that the rows have of the classes in braces. Nothing if one is not `declared`. */
export function rateColumns(
  columns: RateSource["columns"],
  declared: readonly string[],
  rows: readonly ClassValues[],
  diagnostics: Diagnostics,
): RateColumn[] | undefined {
  const heading = columns?.get("rate");
  const names = Array.from(heading?.text.matchAll(CLASS_IN_BRACES) ?? [], ([, name = ""]) => name);
  if (!heading || !names.length) return [{ classes: {}, columns }];
  const name = names.find((each) => !declared.includes(each));
  if (name !== undefined) {
    const found = { name, listedIn: "pricing.by", declared, nearest: nearest(name, declared) };
    return void diagnostics.report("class-undeclared", found, heading.place);
  }
  return groupByClass(rows, names, (row) => row).map(({ classes }) => {
    const text = heading.text.replace(CLASS_IN_BRACES, (_, each: string) => String(classes[each]));
    return {
      classes: classes as RateColumn["classes"],
      columns: new Map(columns).set("rate", { text, place: heading.place }),
    };
  });
}
