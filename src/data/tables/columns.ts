/** Matches our field names, and the filing's `columns` and `where`, to a file's headings. */
import { distance } from "fastest-levenshtein";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Field, Fields, TableOptions } from "../types.js";
import { type Header, type Heading, headerPlace, headingKey, letteredColumn, type Sought } from "./header.js";

/** A field, and the column of the file that holds it. */
export interface Column {
  readonly name: string;
  readonly field: Field;
  readonly at: number;
}

export function keysOf(name: string, field: Field | undefined, { columns }: TableOptions): string[] {
  const mapped = columns?.get(name);
  return (mapped ? [mapped.text] : [name, ...(field?.headings ?? [])]).map(headingKey);
}

export function soughtColumns(fields: Fields, options: TableOptions): Sought[] {
  return [...new Set([...Object.keys(fields), ...(options.where?.keys() ?? [])])].map((name) => ({
    keys: keysOf(name, fields[name], options),
    required: !fields[name]?.optional || Boolean(options.columns?.has(name)),
    mapped: options.columns?.get(name)?.text,
  }));
}

/**
 * The column for one of our names. Reports a name that fits two columns, or none unless it is optional.
 * A heading that one of `fields` reads is never suggested.
 */
export function columnOf(
  name: string,
  field: Field | undefined,
  header: Header,
  options: TableOptions,
  diagnostics: Diagnostics,
  fields: Fields = {},
): number | undefined {
  const mapped = options.columns?.get(name);
  const filter = options.where?.get(name)?.[0];
  const optional = field?.optional && !mapped && !filter;
  const rivals = mapped ? [] : (field?.rivals ?? []).map(headingKey);
  const given = [...(options.columns?.values() ?? [])].map(({ text }) => headingKey(text));
  const taken = optional ? given : given.filter((key) => rivals.includes(key));
  const headings = header.headings.map((heading, at) => ({ ...heading, at }));
  const exact = headings.filter(({ text }) => text === mapped?.text.trim());
  const free = headings.filter(({ keys }) => !keys.some((key) => taken.includes(key)));
  const matches = keysOf(name, field, options)
    .map((key) => free.filter(({ keys }) => keys.includes(key)))
    .map((found, at) => {
      const isRival = ({ keys }: Heading) => keys.some((key) => rivals.includes(key));
      return at > 0 && found.some(isRival) ? free.filter(isRival) : found;
    })
    .find((found) => found.length > 0);
  // `premium` is meant before `premium_usd`, which answers to the same name.
  const plain = matches?.filter(({ text }) => !/[ _](usd|dollars|k)$/i.test(text)) ?? [];
  const [first, second] = [exact, plain, matches].find((found) => found?.length) ?? [];
  const lettered = first ? undefined : letteredColumn(mapped?.text, header.page);
  if (lettered !== undefined) return lettered;
  if (first && second)
    diagnostics.report(
      "column-repeated",
      { name, headings: [first.text, second.text], positions: [first.at + 1, second.at + 1] },
      headerPlace(header, second.at),
    );
  else if (!first && !optional) {
    const texts = headings.map(({ text }) => text).filter(Boolean);
    const heading = mapped?.text ?? name;
    const { file } = headerPlace(header);
    const read = Object.entries(fields).flatMap(([other, field]) => keysOf(other, field, options));
    // `Life Years` is an exposure, however near to `year` it is spelled.
    const isDated = field?.kind === "year" || field?.kind === "period";
    const unread = texts.filter((text) => !read.includes(headingKey(text)) && !(isDated && /years|life/i.test(text)));
    diagnostics.report(
      "column-missing",
      { file, name, heading, headings: texts, nearest: nearest(heading, unread) },
      (mapped ?? filter)?.place ?? headerPlace(header),
    );
  }
  return first?.at;
}

/** A slip of one letter or two, or the same letters in another order (`Premium Earned`). */
function isMisspelling(heading: string, name: string): boolean {
  const [typed, meant] = [headingKey(heading.replace(/\s*\(.*\)$/, "")), headingKey(name)];
  const letters = (text: string) => [...text].sort().join("");
  if (typed.length > 60 || meant.length < 4) return false;
  return distance(typed, meant) <= (meant.length < 12 ? 1 : 2) || letters(typed) === letters(meant);
}

export function findColumns(fields: Fields, header: Header, options: TableOptions, diagnostics: Diagnostics): Column[] {
  const found = Object.entries(fields).flatMap(([name, field]) => {
    const at = columnOf(name, field, header, options, diagnostics, fields);
    return at === undefined ? [] : [{ name, field, at }];
  });
  // A column that the filing gives to one field is not also an optional one's by its heading.
  const given = found.filter(({ name }) => options.columns?.has(name));
  const columns = found.filter(
    (column) => !column.field.optional || given.includes(column) || !given.some(({ at }) => at === column.at),
  );
  const absent = Object.keys(fields).filter(
    (name) => fields[name]?.optional && !columns.some((column) => column.name === name),
  );
  for (const [at, { text }] of header.headings.entries()) {
    if (text === "" || columns.some((column) => column.at === at)) continue;
    const name = absent.find((name) => isMisspelling(text, name));
    if (name) diagnostics.report("column-ignored", { heading: text, name }, headerPlace(header, at));
  }
  return columns;
}
