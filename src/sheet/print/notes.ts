/** The notes under an exhibit, worded from the formulas themselves. */
import { placeText } from "../../diagnostics/place.js";
import { Column, type ColumnOptions } from "../column.js";
import type { Audience } from "../exhibit.js";
import { Input, type Scalar } from "../figure.js";
import type { Cell, Series, Term } from "../formulas/term.js";
import { span } from "../rows.js";
import type { Table } from "../table.js";
import { STATE_NAMES } from "../values/states.js";
import { inWords, type Naming } from "./words.js";

/** What the notes of one exhibit need to know about the others. */
export interface Surroundings {
  readonly audience: Audience;
  /** `Exhibit 3`; `workbook` for a table that is not printed; nothing for a table of this exhibit. */
  whereIs(table: Table): string | undefined;
  /** `Table 3B`, for a table that shares its exhibit with others. */
  nameOf(table: Table): string | undefined;
  /** The letter of a figure that this exhibit lists. */
  letterOf(series: Series): string | undefined;
}

const MOST_VARIANTS = 3;
/** In a longer table, a note does not say which rows have each wording. */
const MOST_ROWS_NAMED = 300;
const MOST_ROWS_READ = 2000;
const SAMPLED = 60;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export function columnNumber(column: Column): string | undefined {
  const { table } = column;
  if (table.options.numbered === false || column === table.key) return undefined;
  if (column.options.number !== undefined) return column.options.number;
  // A column has one number for both audiences, and the printed numbers have no gaps.
  const rank = ({ options }: Column) => (options.working ? 2 : options.printed === false ? 1 : 0);
  const order = table.columns.toSorted((a, b) => rank(a) - rank(b));
  return String(order.indexOf(column) + 1);
}

const STATE_FIRST = new RegExp(`^(?:${Object.values(STATE_NAMES).join("|")})\\b`);

/** A label as it reads inside a sentence; an abbreviation or a state's name keeps its capitals. */
export function inSentence(label: string): string {
  return /^[A-Z][a-z]/.test(label) && !STATE_FIRST.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label;
}

export function fullLabel(series: Series): string {
  const { group, name }: ColumnOptions = series instanceof Column ? series.options : {};
  if (name) return name;
  return group ? `${group}: ${inSentence(series.label)}` : series.label;
}

function ownName(column: Column): string {
  const number = columnNumber(column);
  if (!number) return inSentence(fullLabel(column));
  return column.table.options.across ? `line ${number}` : `(${number})`;
}

/** For each row of the table, or for a figure. Each series' name is worked out once. */
function naming(surroundings: Surroundings, table?: Table): (row?: number) => Naming {
  const names = new Map<Series, string>();
  const series = (named: Series) => names.get(named) ?? (names.set(named, nameOf(named)).get(named) as string);
  const nameOf = (named: Series): string => {
    if (!(named instanceof Column)) return surroundings.letterOf(named) ?? inSentence(named.label);
    if (named.options.printed === false) return `${inSentence(named.options.name ?? named.label)} {workbook}`;
    if (named.table === table) return ownName(named);
    const where = surroundings.whereIs(named.table);
    const number = where === "workbook" ? undefined : columnNumber(named);
    const position = number && `${named.table.options.across ? "line" : "col."} ${number}`;
    const own = !table && number ? undefined : named.table.options.title;
    return `${inSentence(named.options.name ?? named.label)} {${[surroundings.nameOf(named.table) ?? where ?? own, position].filter(Boolean).join(", ")}}`;
  };
  return (row) => ({
    series,
    cell: ({ series: named, row: at }) => {
      if (!(named instanceof Column)) return series(named);
      const { key, label } = named.table.index.spec(at);
      if (table && row !== undefined && String(table.index.spec(row).key) === String(key)) return series(named);
      if (key === "total") return `total ${series(named)}`;
      // "At year 6", but not "at months 12".
      const singular = !named.table.options.across && !named.table.key.label.endsWith("s");
      const counted = singular && label === undefined && typeof key === "number";
      return `${series(named)} at ${counted ? `${inSentence(named.table.key.label)} ${key}`.trim() : (label ?? key)}`;
    },
  });
}

/** Braces keep a reference apart from the arithmetic while it is built; print wants plain parentheses. */
const printed = (words: string): string => words.replace(/\{([^{}]*)\}/g, "($1)").replace(/\{([^{}]*)\}/g, "($1)");

/** Of a vast table, its first rows and others at uneven steps, since an even step can meet the same class every time. */
function rowsRead(all: readonly number[]): readonly number[] {
  if (all.length <= MOST_ROWS_READ) return all;
  const spread = span(1, SAMPLED).map((at) => Math.floor(((at * GOLDEN_RATIO) % 1) * all.length));
  const positions = [...span(0, SAMPLED - 1), ...spread, all.length - 1].sort((a, b) => a - b);
  return positions.map((at) => all[at] as number);
}

/** The rows that have each wording. Once there are too many wordings to list, the rest of the rows are not read. */
function variantsOf(rows: readonly number[], textOf: (row: number) => string): [string, number[]][] {
  const variants = new Map<string, number[]>();
  for (const row of rows) {
    const text = textOf(row);
    const members = variants.get(text);
    if (members) members.push(row);
    else if (variants.set(text, [row]).size > MOST_VARIANTS) break;
  }
  return Array.from(variants, ([words, members]) => [printed(words), members]);
}

/** The first row that has each wording, by the series that a column repeats, so that only one package reads them all. */
const examples = new WeakMap<Series, readonly number[]>();

function formulaNote(column: Column, surroundings: Surroundings): string {
  const { table } = column;
  const all = table.index.data;
  const namesRows = all.length <= MOST_ROWS_NAMED && !table.options.detail;
  const model = namesRows ? undefined : table.twins?.of(column);
  const rows = (model && examples.get(model)) ?? rowsRead(all).filter((row) => column.valueAt(row) !== undefined);
  const namesAt = naming(surroundings, table);
  const variants = variantsOf(rows, (row) => inWords(column.termAt(row) as Term, namesAt(row)));
  if (model && !examples.has(model))
    examples.set(
      model,
      variants.flatMap(([, members]) => members.slice(0, 1)),
    );
  const label = (row: number | undefined) => String(table.key.valueAt(row as number));
  const [first] = variants;
  if (!first || variants.length === 1) return first?.[0] ?? "";
  if (variants.length > MOST_VARIANTS)
    return `${first[0]} for ${label(first[1][0])}; other rows differ, as the workbook shows`;
  if (!namesRows) return variants.map(([text]) => text).join("; or ");
  const scope = (members: number[]) => {
    const adjacent = rows.indexOf(members.at(-1) as number) - rows.indexOf(members[0] as number) < members.length;
    if (members.length > 2 && adjacent) return `for ${label(members[0])} to ${label(members.at(-1))}`;
    return members.length > 6 ? "for the others" : `for ${members.map(label).join(", ")}`;
  };
  return variants.map(([text, members]) => `${text} ${scope(members)}`).join("; ");
}

function statedSources(column: Column): string | undefined {
  if (column.role !== "input") return undefined;
  const sources = new Set(column.table.index.data.flatMap((row) => column.placeAt(row)?.source ?? []));
  return sources.size ? `Source: ${[...sources].map((source) => source.replace(/\.$/, "")).join("; ")}.` : undefined;
}

export function columnNote(column: Column, surroundings: Surroundings): string | undefined {
  if (column.options.note === false) return undefined;
  const note = [column.options.note, statedSources(column)].filter(Boolean).join(" ") || undefined;
  const name = ownName(column).replace(/^[a-z]/, (letter) => letter.toUpperCase());
  const text = column.role === "formula" ? formulaNote(column, surroundings) : "";
  if (!text) return note && `${name}: ${note}`;
  return `${name} = ${text}${note ? `. ${note}` : ""}`;
}

export function scalarNote(scalar: Scalar, surroundings: Surroundings): string {
  const term = scalar.termAt();
  if (term) return `= ${printed(inWords(term, naming(surroundings)()))}`;
  return sourceNote({ series: scalar, row: 0 }, surroundings.audience);
}

/** Where an input came from. A regulator reads the actuary's words or a citation, and the author the file and line too. */
export function sourceNote({ series, row }: Cell, audience: Audience): string {
  const place = series.placeAt(row);
  const cited = series instanceof Input ? series.source : undefined;
  if (audience === "filed") return place?.source ?? (cited === "default" ? "Assumed" : (cited ?? "Input"));
  const written = cited ?? (place ? placeText({ ...place, column: undefined }) : "");
  return place?.source ? `${place.source} (${written})` : written;
}
