/** A table of rates as the rate pages take it, and the words for its classes. */
import { type ClassValues, type ClassWords, classKey, forClass, matching } from "../../actuarial/classes.js";
import { captionOf } from "../../filing/index.js";
import type { Column, Formula, RowSpec, Scalar, Table } from "../../sheet/index.js";
import type { RatePagesConfig } from "./schema.js";

export interface RateRow extends RowSpec {
  /** Its value in each key column. It has none in a column that its rate does not vary by. */
  readonly classes: ClassValues;
}

/** One full set of rates: those of a new form, or the current ones, or those after a step of an increase. */
export interface Scale {
  /** Heads its column in rates.csv. */
  readonly id: string;
  readonly label: string;
  readonly column: Column;
  /** The date from which it applies. */
  readonly effective?: Formula | undefined;
}

/** A line of the worked premium. */
export interface Purchase {
  readonly row: RateRow;
  readonly units: Formula;
}

export interface RatePages {
  /** The section, which begins the names of the results. */
  readonly id: string;
  readonly table: Table<RateRow>;
  readonly keys: readonly string[];
  /** The worked premium uses the last. */
  readonly scales: readonly Scale[];
  readonly settings: RatePagesConfig | undefined;
  /** Added once to each policy's premium. */
  readonly fee?: Scalar | undefined;
  /** The values of the class `benefit` that are sold only with another. */
  readonly riders?: readonly string[];
  /** Every name that the settings may use, where some classes are not keys of the rates. */
  readonly classes?: readonly string[];
  /** The insured for the worked premium, unless the settings name one. */
  readonly typical?: readonly Purchase[];
  /** That the rates are per unit of benefit, even if the settings do not name the unit. */
  readonly perUnit?: boolean;
  /** That a policy keeps its rate from issue; or that these rates are assumed to rise with trend. */
  readonly level?: boolean;
  readonly trended?: boolean;
  /** The states that these rates are for, where they are not all of the documents' states. */
  readonly states?: readonly string[];
}

/** The key columns that run down a page. */
export const isAge = (name: string): boolean => /^(issue_?age|(attained_?)?age|policy_year|duration)$/i.test(name);

export function isRider({ riders = [] }: Pick<RatePages, "riders">, { classes }: Pick<RateRow, "classes">): boolean {
  return matching("benefit", classes.benefit ?? "", riders) !== undefined;
}

const givenWords = (settings: RatePagesConfig | undefined, name: string, value: string | number) => {
  const labels = settings?.labels?.[name] ?? {};
  return labels[matching(name, String(value), Object.keys(labels)) ?? ""]?.value;
};

export function wordsIn(settings: RatePagesConfig | undefined): ClassWords {
  return (name, value) => givenWords(settings, name, value) ?? String(value);
}

/** The rows, each printed in words where there are any for its classes. Its key stays as it is. */
export function labelled<Row extends RateRow>(rows: readonly Row[], keys: readonly string[], words: ClassWords): Row[] {
  return rows.map((row): Row => {
    const own = keys.filter((name) => row.classes[name] !== undefined);
    const label = own.map((name) => words(name, row.classes[name] ?? "")).join(" / ");
    return label === classKey(own, row.classes) ? row : { ...row, label };
  });
}

const standsAlone = (value: string | number) =>
  /^\p{L}[\p{L}_-]{3}|^\p{L}[\p{L} _-]{3,}$/u.test(String(value)) &&
  !/^(none|other|with|without)$/i.test(String(value));

/**
 * `Non-tobacco` if the settings have words for it, and otherwise `Tobacco N`. A value in words stands alone, if all of
 * the class's `values` that have no words in the settings can.
 */
export function classLabel(
  settings: RatePagesConfig | undefined,
  name: string,
  value: string | number,
  values: readonly (string | number)[] = [value],
): string {
  const alone = values.every((each) => givenWords(settings, name, each) || standsAlone(each));
  return givenWords(settings, name, value) ?? (alone ? captionOf(String(value)) : `${captionOf(name)} ${value}`);
}

/** The values that a class takes among the rates, but for riders, which are named as such. */
function valuesOf(pages: RatePages, name: string): (string | number)[] {
  const rows = pages.table.rows.filter((row) => name !== "benefit" || !isRider(pages, row));
  return [...new Set(rows.flatMap(({ classes }) => classes[name] ?? []))];
}

/** A rider with no words of its own is called one. */
export function classLabels(pages: RatePages, names: readonly string[], row: ClassValues): string[] {
  const { settings } = pages;
  return names.flatMap((name) => {
    const value = row[name];
    if (value === undefined) return [];
    const unnamed = name === "benefit" && !givenWords(settings, name, value) && !/rider/i.test(String(value));
    return unnamed && isRider(pages, { classes: row })
      ? `${captionOf(String(value))} rider`
      : classLabel(settings, name, value, [value, ...valuesOf(pages, name)]);
  });
}

export function unitOf({ settings, perUnit }: RatePages, row: ClassValues): string | undefined {
  return (settings?.unit && forClass(settings.unit, row)?.value) ?? (perUnit ? "unit" : undefined);
}

/** Otherwise each rate is a whole policy's premium. */
export function isInUnits({ settings, perUnit }: RatePages): boolean {
  return Boolean(perUnit || settings?.unit || settings?.example?.units);
}
