/** A file of the Society of Actuaries' table library: sub-tables, each by age, by duration, or by both. */
import { distance } from "fastest-levenshtein";
import { Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { describe } from "../rows/file-rows.js";
import { Faults } from "../tables/faults.js";
import type { RateSource } from "../types.js";
import { parseNumber } from "../values/number.js";
import { type Band, parseBand } from "./band.js";
import type { LifeRates } from "./lookup.js";
import { firstDuration, type KeyedRate, tableOf } from "./rate-book.js";
import { jumpAtUltimate, movedToAttainedAge } from "./ultimate-key.js";

export interface Axis {
  name: string;
  least?: string | undefined;
  most?: string | undefined;
}

export interface SubTable {
  readonly place: Place;
  description: string;
  scaling: string;
  readonly axes: Axis[];
  readonly cells: { readonly keys: readonly string[]; readonly text: string; readonly place: Place }[];
}

export interface LibraryFile {
  readonly name: string;
  readonly tables: readonly SubTable[];
}

/** The library's axis names are typed by hand, and some are misspelt. */
function kindOf({ name }: Axis): "age" | "attained age" | "duration" | "other" {
  const plain = name.toLowerCase().replace(/[^a-z]/g, "");
  if (/^(issue|select|entry)?ages?(at(issue|entry))?$/.test(plain)) return "age";
  if (/^(attained|ultimate)ages?$/.test(plain)) return "attained age";
  return /^(policy(years?|duration)|duration(in)?years)$/.test(plain) || distance(plain, "duration") <= 2
    ? "duration"
    : "other";
}

function shapeOf({ axes }: SubTable): "age" | "duration" | "select" | undefined {
  const shapes = { age: "age", "attained age": "age", duration: "duration", "age duration": "select" } as const;
  return shapes[axes.map(kindOf).sort().join(" ") as keyof typeof shapes];
}

/** The keys of an axis that has one value are often left off the rates. */
function withEveryKey(table: SubTable): SubTable {
  const { axes, cells } = table;
  const fixed = axes.findLastIndex(({ least, most }) => least !== undefined && least === most);
  if (fixed < 0 || axes.length < 2) return table;
  const filled = (keys: readonly string[]) =>
    keys.length < axes.length ? keys.toSpliced(fixed, 0, axes[fixed]?.least ?? "") : keys;
  return { ...table, cells: cells.map((cell) => ({ ...cell, keys: filled(cell.keys) })) };
}

/** A last sub-table with one duration holds the rates by attained age for that duration and all later ones. */
function asUltimate(table: SubTable): SubTable {
  const at = table.axes.findIndex((axis) => kindOf(axis) === "duration");
  if (at < 0 || table.axes.length !== 2) return table;
  const flat = table.cells.every(({ keys }) => keys.length === 1);
  if (!flat && new Set(table.cells.map(({ keys }) => keys[at])).size > 1) return table;
  const cells = table.cells.map((cell) => (flat ? cell : { ...cell, keys: cell.keys.toSpliced(at, 1) }));
  return { ...table, axes: table.axes.toSpliced(at, 1), cells };
}

function issueAgesOf({ axes, cells }: SubTable): (string | undefined)[] {
  const at = axes.findIndex((axis) => kindOf(axis) === "age");
  return [...new Set(cells.map(({ keys }) => keys[at]))];
}

/** `select, by age 0 to 70 and duration 1 to 15`. */
function outline(table: SubTable): string {
  const spans = table.axes.map(
    ({ name }, at) =>
      `${name.toLowerCase()} ${table.cells[0]?.keys[at] ?? "?"} to ${table.cells.at(-1)?.keys[at] ?? "?"}`,
  );
  return `${shapeOf(table) === "select" ? "select, " : ""}by ${spans.join(" and ")}`;
}

/** One sub-table, or select sub-tables for different issue ages, which their ultimate table may follow. */
function isOneTable(tables: readonly SubTable[]): boolean {
  const issueAges = tables.filter((table) => shapeOf(table) === "select").flatMap(issueAgesOf);
  const shapes = tables.map(shapeOf).join(" ");
  return (
    tables.length === 1 || (/^(select )+(select|age)$/.test(shapes) && new Set(issueAges).size === issueAges.length)
  );
}

function ratesOf(table: SubTable, { unit, decimal }: RateSource, faults: Faults): KeyedRate[] {
  const shape = shapeOf(table);
  const { axes, scaling, cells } = table;
  if (!shape) faults.add(Problem.of("xtbml-axes", { axes: axes.map(({ name }) => name) }), table.place);
  else if (Number(scaling) !== 0) faults.add(Problem.of("xtbml-scaled", { factor: scaling }), table.place);
  else if (cells.length === 0)
    faults.add(Problem.of("xtbml-malformed", { problem: "this table has no rates" }), table.place);
  if (faults.any) return [];
  const timeAt = axes.findIndex((axis) => kindOf(axis) === "duration");
  return cells.flatMap(({ keys, text, place }) => {
    const [value, bands] = [parseNumber(text, decimal), keys.map(parseBand)];
    if (keys.length !== axes.length || bands.some((band) => band instanceof Problem))
      faults.add(Problem.of("xtbml-malformed", { problem: "this rate has no whole age or duration" }), place);
    else if (value instanceof Problem) faults.add(value, place);
    else {
      const [duration, age] = [bands[timeAt], bands[timeAt === 0 ? 1 : 0]] as (Band | undefined)[];
      const key = shape === "select" ? { issueAge: age, duration } : { age, duration };
      return { ...key, value: unit ? value.times(unit) : value, place };
    }
    return [];
  });
}

export function libraryRates(
  { name, tables: written }: LibraryFile,
  file: string,
  source: RateSource,
  diagnostics: Diagnostics,
): LifeRates | undefined {
  const tables = written.map((table, at) => withEveryKey(at === written.length - 1 ? asUltimate(table) : table));
  const asked = source.table?.number;
  const chosen = asked === undefined ? tables : tables.filter((_, at) => at + 1 === asked);
  if (!isOneTable(chosen)) {
    const choices = tables.map((table) => `${outline(table)}: ${table.description}`);
    return void diagnostics.report("xtbml-choose", { file, asked, choices }, source.table?.place ?? source.file.place);
  }

  const faults = new Faults(diagnostics);
  const part = chosen.length < tables.length ? `, sub-table ${asked}` : "";
  const description = describe([name ? `${name} (${file.replace(/.*\//, "")}${part})` : `${file}${part}`], source);
  const read = (parts: readonly SubTable[], into: Faults) => {
    const rates = parts.flatMap((table) => ratesOf(table, source, into));
    return tableOf(rates, firstDuration(rates, into), description, into);
  };
  const table = read(chosen, faults);
  faults.finish();
  if (faults.any) return undefined;

  // The other sub-tables say how this one is keyed, even when it is used alone.
  const unheard = new Faults(new Diagnostics());
  const whole = part && isOneTable(tables) ? read(tables, unheard) : table;
  // Select rates that have ultimate rates after them must not be continued in their place.
  if (!table.byAge) return whole.byAge ? { ...table, byAge: new Map() } : table;
  const jump = jumpAtUltimate(whole);
  if (jump === undefined) return table;
  const years = whole.selectPeriod ?? 0;
  diagnostics.report("ultimate-by-issue-age", { file, years, jump, moved: true }, chosen.at(-1)?.place);
  return { ...table, byAge: movedToAttainedAge(whole).byAge ?? table.byAge };
}
