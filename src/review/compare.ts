/** What differs between two sets of results. */
import { parseNumber } from "../data/values/number.js";
import { Problem } from "../diagnostics/diagnostics.js";
import type { ResultsJson, TableJson } from "../render/json.js";
import type { Status } from "../sheet/exhibit.js";
import { Decimal } from "../sheet/values/decimal.js";
import { type Format, TEXT } from "../sheet/values/format.js";
import { RATES_TABLE } from "../what-if-rates.js";

/** A side is absent where that version has no such thing. */
export interface Change<Value = string> {
  readonly old?: Value | undefined;
  readonly new?: Value | undefined;
}

export interface FigureChange extends Change<string | null> {
  readonly address: string;
  readonly label: string;
  readonly format: Format;
  readonly headline: boolean;
  readonly working?: boolean;
}

export interface RateChanges {
  readonly table: string;
  /** Of its key. */
  readonly heading: string;
  readonly places: number;
  readonly rows: readonly (Change<string | null> & { readonly key: string })[];
}

export interface Differences {
  readonly inputs: readonly (Change & { readonly path: string })[];
  /** By SHA-256. */
  readonly files: readonly (Change & { readonly path: string })[];
  /** The inputs in those files that the results show. A ledger's are its sums. */
  readonly data: readonly (Change<string | null> & { readonly address: string; readonly format?: Format })[];
  readonly figures: readonly FigureChange[];
  /** A new form's rates. Those that are one state's own are in that state's results alone. */
  readonly rates: RateChanges | null;
  readonly tables: readonly {
    readonly id: string;
    readonly title: string;
    readonly cells: number;
    readonly working?: boolean;
  }[];
  readonly checks: readonly (Change<Status> & { readonly id: string; readonly title: string })[];
}

/** `6%` and `0.06` are one input, but `0008` and `8` are not. */
export function sameInput(a: string, b: string): boolean {
  if (a === b) return true;
  if ([a, b].some((text) => /^0\d/.test(text))) return false;
  const [x, y] = [parseNumber(a), parseNumber(b)];
  return !(x instanceof Problem || y instanceof Problem) && x.eq(y);
}

export const isDecimal = (text: string | null | undefined): text is string => /^-?\d+(\.\d+)?$/.test(text ?? "");

/** Adding the same amounts in another order can change the 34th digit. */
export function sameResult(a: string | null, b: string | null): boolean {
  if (a === b || !isDecimal(a) || !isDecimal(b)) return a === b;
  return new Decimal(a)
    .minus(b)
    .abs()
    .lte(Decimal.max(1, new Decimal(a).abs()).times("1e-24"));
}

function changed<Value>(
  older: Iterable<readonly [string, Value]>,
  newer: Iterable<readonly [string, Value]>,
  same: (a: Value, b: Value) => boolean,
) {
  const [before, after] = [new Map(older), new Map(newer)];
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((key) => ({ key, old: before.get(key), new: after.get(key) }))
    .filter((each) => each.old === undefined || each.new === undefined || !same(each.old, each.new));
}

/** By address. */
function cellsOf(id: string, { key, columns, rows }: TableJson) {
  return rows.flatMap((row) =>
    columns.flatMap(({ id: column }) => {
      const value = row[column];
      return column === key || value === undefined ? [] : [[`${id}[${row[key]}].${column}`, value] as const];
    }),
  );
}

function allCells({ tables }: ResultsJson, id: string) {
  const table = tables[id];
  return table ? cellsOf(id, { ...table, rows: [...table.rows, ...table.totals] }) : [];
}

function cellsReadFrom({ tables }: ResultsJson, paths: readonly string[]) {
  return Object.entries(tables).flatMap(([id, table]) =>
    cellsOf(id, {
      ...table,
      columns: table.columns.filter(({ files }) => files?.some((file) => paths.includes(file))),
    }),
  );
}

/** The parts of a cell's address. */
export function columnAt(tables: ResultsJson["tables"], address: string) {
  const [, id = "", row = "", name] = /^([^[]+)\[(.+)\]\.(.+)$/s.exec(address) ?? [];
  const table = tables[id];
  const column = table?.columns.find((each) => each.id === name);
  return table && column && { table, row, column };
}

function ratesChanged(older: ResultsJson, newer: ResultsJson): RateChanges | null {
  const [before, after] = [older, newer].map(({ tables }) => tables[RATES_TABLE]);
  if (!before || !after) return null;
  const ratesOf = ({ key, rows }: TableJson) => rows.map((row) => [row[key] as string, row.rate ?? null] as const);
  const rows = changed(ratesOf(before), ratesOf(after), sameResult);
  const formats = [before, after].map(({ columns }) => columns.find((column) => column.id === "rate")?.format);
  const places = Math.max(...formats.map((format) => format?.places ?? 0));
  const [old, heading = ""] = [before, after].map(({ columns }) => columns[0]?.label);
  return rows.length ? { table: RATES_TABLE, heading: old === heading ? heading : "Rate", places, rows } : null;
}

/** The files `apart` are no part of the filing, as the answers to objections are not. */
export function compare(older: ResultsJson, newer: ResultsJson, apart: readonly string[] = []): Differences {
  const [labels, tables] = [
    { ...older.labels, ...newer.labels },
    { ...older.tables, ...newer.tables },
  ];
  const titles = new Map([...older.checks, ...newer.checks].map(({ id, title }) => [id, title]));
  // The first input is the filing itself, whose changes are listed value by value.
  const hashes = ({ inputs }: ResultsJson) =>
    inputs.slice(1).flatMap(({ path, sha256 }) => (apart.includes(path) ? [] : [[path, sha256] as const]));
  const statuses = ({ checks }: ResultsJson) => checks.map(({ id, status }) => [id, status] as const);
  const figures = changed(Object.entries(older.figures), Object.entries(newer.figures), sameResult);
  const files = changed(hashes(older), hashes(newer), Object.is).map(({ key, ...sides }) => ({ path: key, ...sides }));
  const paths = files.map(({ path }) => path);
  const data = changed(cellsReadFrom(older, paths), cellsReadFrom(newer, paths), sameResult);
  return {
    inputs: changed(Object.entries(older.settings), Object.entries(newer.settings), sameInput).map(
      ({ key, ...sides }) => ({ path: key, ...sides }),
    ),
    files,
    data: data.map(({ key, ...sides }) => ({ address: key, ...sides, format: columnAt(tables, key)?.column.format })),
    figures: figures.map(({ key, ...sides }) => ({
      address: key,
      ...(labels[key] ?? { label: key, format: TEXT, headline: false }),
      ...sides,
    })),
    rates: ratesChanged(older, newer),
    tables: Object.entries(tables)
      .map(([id, { title, working }]) => ({
        id,
        title,
        ...(working && { working }),
        cells: changed(allCells(older, id), allCells(newer, id), sameResult).length,
      }))
      .filter(({ cells }) => cells > 0),
    checks: changed(statuses(older), statuses(newer), Object.is).map(({ key, ...sides }) => ({
      id: key,
      title: titles.get(key) ?? key,
      ...sides,
    })),
  };
}
