/** A grid of rates: ages down, and a column for each plan or other class, as `columns: { rate: "Plan {plan}" }` finds them. */
import { type ClassValues, matching } from "../../actuarial/classes.js";
import { readHeader } from "../../data/grids/grid.js";
import { headingKey } from "../../data/tables/header.js";
import type { FileRows, ReadContext } from "../../data/types.js";
import { isBlank } from "../../data/values/field.js";
import { isNumeric } from "../../data/values/number.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { CLASS_IN_BRACES } from "../assumptions/rate-columns.js";

export interface RateGrid {
  /** The headings of the columns that key the rows. */
  readonly down: readonly string[];
  /** The classes that the other headings give. */
  readonly names: readonly string[];
  readonly across: readonly { readonly heading: string; readonly classes: Readonly<Record<string, string>> }[];
}

/** What the filing knows of its classes: those that the rates must have, and the values that its data has. */
export interface KnownClasses {
  readonly needed: readonly string[];
  readonly rows?: readonly ClassValues[];
}

/** Keys that are often numbers, as `headingKey` gives them. */
const NUMBERED_KEY =
  /^\D*ages?(?:band|group|atissue)?$|^(?:policyyear|duration|(?:rating)?area|zip(?:code)?|territory|tier|band|deductible|(?:elimination|benefit)period)$/;

/** The values that a heading has in place of the names in braces. */
function valuesIn(heading: string, pattern: string): string[] | undefined {
  const parts = pattern.trim().split(CLASS_IN_BRACES);
  const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replace(/\s+/g, "\\s+");
  const expression = parts.map((part, at) => (at % 2 ? "(.+?)" : escaped(part))).join("");
  return new RegExp(`^${expression}$`, "is").exec(heading.slice(0, 200))?.slice(1);
}

/** The pattern of headings that name their class (`Plan F`), or that are values of one class (`F`). */
function patternOf(headings: readonly string[], absent: readonly string[], { needed, rows = [] }: KnownClasses) {
  const named = absent
    .map((name) => `${name.replaceAll("_", " ")} {${name}}`)
    .find((pattern) => headings.every((heading) => valuesIn(heading, pattern)));
  const [name, other] = absent.filter(
    (each) => needed.includes(each) || rows.some((row) => row[each] && matching(each, String(row[each]), headings)),
  );
  return named ?? (name && !other ? `{${name}}` : undefined);
}

/** `list` where the file has one column of rates, or a fault that reading it as a list will report. Nothing after an error. */
export async function gridOf(
  source: FileRows,
  known: KnownClasses,
  context: ReadContext,
): Promise<RateGrid | "list" | undefined> {
  const { diagnostics } = context;
  const given = source.columns?.get("rate");
  if (given && !given.text.match(CLASS_IN_BRACES)) return "list";
  const others = [...(source.columns ?? [])].filter(([name]) => name !== "rate");
  const looking = { ...context, diagnostics: given ? diagnostics : new Diagnostics() };
  const header = await readHeader({ ...source, columns: new Map(others) }, looking, ["rate"]);
  if (!header) return given ? undefined : "list";
  const all = header.filter(({ text }) => text).map(({ text }) => text);
  if (!given && all.some((text) => headingKey(text) === "rate")) return "list";

  const classes = [...new Set([...known.needed, ...Object.keys(known.rows?.[0] ?? {}), "plan"])];
  const keys = [...classes, ...others.map(([, { text }]) => text), ...(source.where?.keys() ?? [])].map(headingKey);
  const isKey = (text: string) => keys.includes(headingKey(text)) || NUMBERED_KEY.test(headingKey(text));
  const figures = header
    .filter(({ text, sample }) => text && !isKey(text) && (sample.some(isNumeric) || sample.every(isBlank)))
    .map(({ text }) => text);
  if (!given && figures.length < 2) return "list";
  const hasColumn = (name: string) =>
    source.columns?.has(name) || all.some((text) => headingKey(text) === headingKey(name));
  const pattern =
    given?.text ??
    patternOf(
      figures,
      classes.filter((name) => !hasColumn(name)),
      known,
    );
  if (!pattern) return void diagnostics.report("rate-grid-unnamed", { headings: figures }, source.place);

  const names = Array.from(pattern.matchAll(CLASS_IN_BRACES), ([, name = ""]) => name);
  const across = figures.flatMap((heading) => {
    const values = valuesIn(heading, pattern);
    return values
      ? { heading, classes: Object.fromEntries(names.map((name, at) => [name, values[at] as string])) }
      : [];
  });
  if (!across.length)
    return void diagnostics.report("rate-grid-unmatched", { text: pattern, headings: all }, given?.place);
  return { names, across, down: all.filter((text) => !across.some(({ heading }) => heading === text)) };
}
