/** The rates of a delimited file or a worksheet, each with its keys and the values of its classes. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { readRows } from "../rows/rows.js";
import type { Faults } from "../tables/faults.js";
import { checkFootnotes } from "../tables/units.js";
import type { Field, Fields, RateSource, ReadContext, Row, Typed } from "../types.js";
import { isBlank } from "../values/field.js";
import { type Band, isUltimate, lastDuration, parseBand, single } from "./band.js";
import { HEADINGS, type RateGrid } from "./layout.js";
import type { KeyedRate } from "./rate-book.js";

export interface RateRows {
  readonly description: string;
  readonly by: readonly string[];
  readonly rates: readonly (KeyedRate & { readonly classes: readonly string[] })[];
}

const KEY = { kind: "text", optional: true, blank: true } as const;
/** An amount, so that the source's unit applies. A blank is a missing rate, never zero. */
const RATE = { kind: "amount", blank: true, marksDash: true } as const;

/** The rows that have a rate. Of the others, any with words where a key belongs is a footnote. */
async function rowsWithRates(source: RateSource, own: Fields, classes: readonly string[], context: ReadContext) {
  const others = classes.filter((name) => !(name in own));
  const fields: Fields = { ...own, ...Object.fromEntries(others.map((name): [string, Field] => [name, KEY])) };
  const table = { ...source, kind: "file", place: source.file.place, files: [source.file] } as const;
  const read = await readRows(table, fields, context);
  if (!read) return undefined;
  const rateFields = Object.keys(own).filter((name) => own[name]?.kind === "amount");
  const hasRate = ({ values }: Row<Fields>) => rateFields.some((name) => values[name] !== undefined);
  const notes = read.rows
    .filter((row) => !hasRate(row))
    .map(({ values, place }) => ({ text: Object.values(values).filter(Boolean).join(" "), place }));
  checkFootnotes(notes, [{ field: RATE }], table, context.diagnostics);
  const rows = read.rows.filter(hasRate);
  if (rows.length > 0) return { ...read, rows, by: others.filter((name) => read.present.has(name)) };
  return void context.diagnostics.report("rates-blank", { source: read.description }, read.rows[0]?.place);
}

function textOf({ values }: Row<Fields>, name: string): string | undefined {
  const text = values[name];
  return typeof text === "string" && !isBlank(text) ? text : undefined;
}

function bandOf(row: Row<Fields>, name: string, faults: Faults): Band | undefined {
  const text = textOf(row, name);
  const band = text === undefined || isUltimate(text) ? undefined : parseBand(text);
  return band instanceof Problem ? void faults.add(band, row.place) : band;
}

function classesOf({ values, place }: Row<Fields>, by: readonly string[], faults: Faults): string[] {
  return by.map((name) => {
    if (values[name] === undefined) faults.add(Problem.of("rate-class-blank", { name }), place);
    return String(values[name] ?? "");
  });
}

/** A row for each rate. */
export async function listedRates(
  source: RateSource,
  classes: readonly string[],
  context: ReadContext,
  faults: Faults,
): Promise<RateRows | undefined> {
  const keys = {
    age: { ...KEY, headings: HEADINGS.age },
    issue_age: { ...KEY, headings: HEADINGS.issue_age },
    duration: { ...KEY, headings: HEADINGS.duration },
    year: KEY,
  };
  const read = await rowsWithRates(source, { ...keys, rate: { ...RATE, headings: HEADINGS.rate } }, classes, context);
  if (!read) return undefined;
  const { present, by } = read;
  const time = ["duration", "year"].find((name) => present.has(name));
  const [byIssueAge, byAge] = [present.has("issue_age"), present.has("age")];
  // With an age and only one of the other two, the rates could be by either.
  if (byAge ? byIssueAge !== (time !== undefined) : !byIssueAge && !time && by.length === 0) {
    const found = Object.keys(keys).filter((name) => present.has(name));
    const file = context.files.nameOf(source.file.text);
    return void context.diagnostics.report("rate-keys", { file, found }, source.file.place);
  }

  const keyed = read.rows.map((row) => {
    const [age, issueAge, duration] = ["age", "issue_age", time ?? "duration"].map((key) => bandOf(row, key, faults));
    return { row, age, issueAge, duration };
  });
  const last = lastDuration(keyed);
  const rates = keyed.flatMap(({ row, age, issueAge, duration: stated }) => {
    const dash = row.dashes?.includes("rate");
    const rate = { value: row.values.rate as Decimal, dash, place: row.place, classes: classesOf(row, by, faults) };
    const ultimate = isUltimate(textOf(row, time ?? "duration") ?? "");
    const duration = ultimate && !byAge ? { from: last + 1 } : stated;
    if (issueAge && (duration || !time)) return { ...rate, issueAge, duration };
    if (duration && !byIssueAge) return { ...rate, duration };
    if (age && (ultimate || (!issueAge && !duration))) return { ...rate, age };
    // A rate for each class and nothing else is level.
    if (!byAge && !byIssueAge && !time) return { ...rate, age: { from: 0, label: "all ages" } };
    const typed = ["age", "issue_age", time ?? "duration"].map((key) => textOf(row, key));
    if (typed.every((text) => text === undefined || isUltimate(text) || !(parseBand(text) instanceof Problem)))
      faults.add(Problem.of("rate-unkeyed", { select: byIssueAge && time !== undefined }), row.place);
    return [];
  });
  const column = source.columns?.get("rate");
  return { by, rates, description: column ? `Column “${column.text}” of ${read.description}` : read.description };
}

/** Issue ages down and durations across, or durations down and issue ages across. */
export async function gridRates(
  source: RateSource,
  grid: RateGrid,
  classes: readonly string[],
  context: ReadContext,
  faults: Faults,
): Promise<RateRows | undefined> {
  const { down, across, ultimate, attained } = grid;
  const { place } = source.file;
  const wanted: [string, string | undefined, Field][] = [
    [down, grid.cornerColumn ?? grid.corner, KEY],
    ["age", attained, KEY],
    ["ultimate", ultimate, RATE],
    ...across.map(({ heading }): [string, string, Field] => [`rate at ${heading}`, heading, RATE]),
  ];
  const used = wanted.filter(([, heading]) => heading !== undefined);
  const columns = new Map<string, Typed>(source.columns);
  for (const [name, text = ""] of used) columns.set(name, { text, place });
  const fields = Object.fromEntries(used.map(([name, , field]) => [name, field]));
  const read = await rowsWithRates({ ...source, columns }, fields, classes, context);
  if (!read) return undefined;
  if (grid.assumed) faults.warn(Problem.of("grid-age-assumed", { text: grid.corner }), () => place);

  const after = Math.max(...across.map(({ band }) => band.to ?? band.from)) + 1;
  const years = after - Math.min(...across.map(({ band }) => band.from));
  const banded = read.rows.some((row) => /\d\D+\d*$/.test(textOf(row, down)?.replace(/[.,]0+$|\]$/, "") ?? ""));
  const rates = read.rows.flatMap((row) => {
    const [key, age] = [bandOf(row, down, faults), bandOf(row, "age", faults)];
    const common = { place: row.place, classes: classesOf(row, read.by, faults) };
    const found: RateRows["rates"][number][] = across.flatMap(({ heading, band }) => {
      const value = row.values[`rate at ${heading}`] as Decimal | undefined;
      const keys = down === "duration" ? { issueAge: band, duration: key } : { issueAge: key, duration: band };
      return value ? { ...common, ...keys, value, dash: row.dashes?.includes(`rate at ${heading}`) } : [];
    });
    const value = row.values.ultimate as Decimal | undefined;
    if (!key && (found.length > 0 || !age)) {
      if (!faults.any) faults.add(Problem.of("rate-unkeyed", { select: false }), row.place);
      return [];
    }
    const last = { ...common, dash: row.dashes?.includes("ultimate") };
    if (value && age) found.push({ ...last, value, age });
    else if (value && key && banded) found.push({ ...last, value, issueAge: key, duration: { from: after } });
    else if (value && key) {
      faults.warn(Problem.of("grid-ultimate-assumed", { text: ultimate ?? "", years }), () => row.place);
      found.push({ ...last, value, age: single(key.from + years) });
    }
    return found;
  });
  return { by: read.by, rates, description: read.description };
}
