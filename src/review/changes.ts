/** The differences between two versions as a book of their own, so that they print as any exhibit does. */

import { listed } from "../diagnostics/wording/entry.js";
import {
  Book,
  blank,
  type Column,
  constant,
  Decimal,
  type Format,
  type Formula,
  later,
  number,
  percent,
  type Table,
  undefinedValue,
} from "../sheet/index.js";
import type { Step } from "./attribution.js";
import { isStatesOwn, type StateChanges } from "./by-state.js";
import {
  type Change,
  type Differences,
  type FigureChange,
  isDecimal,
  type RateChanges,
  sameResult,
} from "./compare.js";
import { dataText, excerpt, finer, printsAsNone, slightMove } from "./shown.js";

export interface Attributed {
  readonly address: string;
  readonly label: string;
  readonly format: Format;
  readonly old: string;
  readonly working?: boolean | undefined;
}

export interface Moves {
  readonly differences: Differences;
  readonly states: readonly StateChanges[];
  readonly attributed: readonly Attributed[];
  readonly steps: readonly Step[];
}

/** The author reads keys and addresses, to find them in the filing. A regulator reads captions, and nothing that is working. */
interface Reader {
  /** Of a path of the filing, a data file, or a cell's address. */
  input(name: string): string;
  result(label: string, address: string): string;
  sees(item: { readonly working?: boolean | undefined }): boolean;
  /** Of a row of a table, if it has other words than its key. */
  row(table: string, key: string): string | undefined;
  readonly mostRates: number;
}

const HASH_DIGITS = 12;
const MOST_DATA_SHOWN = 40;
const MOST_PLACES = 8;

export const AUTHOR: Reader = {
  input: (name) => name,
  result: (label, address) => `${label} (${address})`,
  sees: () => true,
  row: () => undefined,
  mostRates: MOST_DATA_SHOWN,
};

export function regulator(words: Pick<Reader, "input" | "row">): Reader {
  return { ...words, result: (label) => label, sees: ({ working }) => !working, mostRates: Number.POSITIVE_INFINITY };
}

const firstOf = (most: number, { length }: readonly unknown[]) =>
  length > most ? `, the first ${most} of ${length}` : "";

function ratesTable(book: Book, { table: id, heading, places, rows }: RateChanges, reader: Reader) {
  const table = book.table(`diff.${id}`, {
    title: `Annual rates that changed${firstOf(reader.mostRates, rows)}`,
    key: ["rate", heading],
    rows: rows.slice(0, reader.mostRates).map((row) => ({ ...row, label: reader.row(id, row.key) ?? row.key })),
    numbered: false,
  });
  const side = (name: "old" | "new", label: string) => {
    const entry = ({ [name]: rate }: Change<string | null>) =>
      isDecimal(rate) ? { value: new Decimal(rate) } : undefined;
    return table.input(name, label, entry, { format: number(places) });
  };
  const [before, after] = [side("old", "Before"), side("new", "After")];
  table.column("change", "Change", after.over(before).minus(1), { format: percent(2), note: false });
  return table;
}

function sidesTable<Row extends Change & { key: string; label?: string }>(
  book: Book,
  id: string,
  title: string,
  key: string,
  rows: readonly Row[],
): Table[] {
  if (!rows.length) return [];
  const table = book.table(`diff.${id}`, { title, key: ["name", key], rows, numbered: false });
  table.label("old", "Before", (row) => excerpt(row.old, row.new));
  table.label("new", "After", (row) => excerpt(row.new, row.old));
  return [table];
}

function figuresTable(book: Book, id: string, title: string, all: Differences["figures"], reader: Reader): Table[] {
  const figures = all.filter(reader.sees);
  if (!figures.length) return [];
  const rows = [
    { key: "old", label: "Before" },
    { key: "new", label: "After" },
    { key: "change", label: "Change" },
  ] as const;
  const table = book.table(`diff.${id}`, { title, key: ["figure", "Figure"], rows, across: true, numbered: false });
  for (const figure of figures) {
    const side = (name: "old" | "new"): Formula => {
      const value = figure[name];
      if (isDecimal(value))
        return book.input(`${name}.${figure.address}`, figure.label, figure.format, { value: new Decimal(value) });
      return value === null ? undefinedValue : constant(value ?? "(none)");
    };
    const sides = { old: side("old"), new: side("new") };
    const [move, slight] = [isDecimal(figure.old) && isDecimal(figure.new), slightMove(figure)];
    const change = slight ? constant(slight) : move ? sides.new.minus(sides.old) : blank;
    const value = table.byRow(({ key }) => (key === "change" ? change : sides[key]));
    table.column(figure.address, figure.headline ? figure.label : reader.result(figure.label, figure.address), value, {
      format: finer(figure.format),
      note: false,
    });
  }
  return [table];
}

function attributionTable(
  book: Book,
  figure: Attributed,
  position: number,
  steps: readonly Step[],
  reader: Reader,
): Table {
  const rows = [
    { label: "Before", value: figure.old },
    ...steps.map(({ inputs, values }) => ({
      label: listed(inputs.map(reader.input)),
      value: values[position] as string,
    })),
  ]
    .filter(({ value }, i, all) => i === 0 || !sameResult(value, all[i - 1]?.value ?? null))
    .map((row, key) => ({ ...row, key: String(key) }));
  const table = book.table(`diff.attribution.${figure.address}`, {
    title: figure.label,
    key: ["step", "Input changed"],
    rows,
    total: "All changes",
    numbered: false,
  });
  const effects = rows.slice(1).map(({ value }, i) => new Decimal(value).minus(rows[i]?.value ?? 0));
  let format = finer(figure.format);
  while (format.places < MOST_PLACES && effects.some((effect) => printsAsNone(effect, format)))
    format = { ...format, places: format.places + 1 };
  const entries = new Map(
    rows.map(({ key, value }) => [
      key,
      book.input(`step.${key}.${figure.address}`, figure.label, format, { value: new Decimal(value) }),
    ]),
  );
  const after: Column = table.column(
    "value",
    "Figure",
    table.byRow(({ key }) => entries.get(key) ?? blank),
    { format, note: false, total: later(() => after.last()) },
  );
  table.column("effect", "Effect", after.minus(after.previous(blank)), { format, total: "sum", note: false });
  return table;
}

export function changesBook({ differences, states, attributed, steps }: Moves, reader: Reader) {
  const book = new Book();
  const { inputs, files, data, figures, checks } = differences;
  const tables = differences.tables.filter(reader.sees);
  const byState = new Set(states.flatMap((state) => state.figures.map(({ address }) => address)));
  // A state that gains or loses its own calculation would otherwise list every figure of it as new.
  const isSupporting = ({ address, headline, ...sides }: FigureChange) =>
    !headline &&
    !byState.has(address) &&
    !(isStatesOwn(address) && (sides.old === undefined || sides.new === undefined));
  const hash = (sha256: string | undefined) => sha256 && `SHA-256 ${sha256.slice(0, HASH_DIGITS)}…`;
  const moved = book.table("diff.tables", {
    title: "Tables that moved",
    key: ["table", "Table"],
    rows: tables.map((table) => ({ ...table, key: table.id, label: reader.result(table.title, table.id) })),
    numbered: false,
  });
  moved.label("cells", "Cells that differ", ({ cells }) => cells);
  const parts = {
    inputs: [
      ...sidesTable(
        book,
        "inputs",
        "Inputs that changed",
        "Input",
        inputs.map((input) => ({ ...input, key: input.path, label: reader.input(input.path) })),
      ),
      ...sidesTable(
        book,
        "files",
        "Files that changed",
        "File",
        files.map((file) => ({ key: file.path, old: hash(file.old), new: hash(file.new) })),
      ),
      ...sidesTable(
        book,
        "data",
        `Values that changed in those files${firstOf(MOST_DATA_SHOWN, data)}`,
        "Value",
        data.slice(0, MOST_DATA_SHOWN).map((cell) => ({
          key: cell.address,
          label: reader.input(cell.address),
          old: dataText(cell.old, cell.format),
          new: dataText(cell.new, cell.format),
        })),
      ),
    ],
    results: [
      ...figuresTable(
        book,
        "headlines",
        "Headline figures that moved",
        figures.filter(({ headline }) => headline),
        reader,
      ),
      ...states.flatMap(({ state, name, figures }) =>
        figuresTable(book, `states.${state}`, `Figures that moved in ${name}`, figures, reader),
      ),
      ...sidesTable(
        book,
        "checks",
        "Checks that changed",
        "Check",
        checks.map((check) => ({ ...check, key: check.id, label: reader.result(check.title, check.id) })),
      ),
    ],
    rates: differences.rates ? [ratesTable(book, differences.rates, reader)] : [],
    attribution: steps.length
      ? attributed.flatMap((figure, i) => (reader.sees(figure) ? attributionTable(book, figure, i, steps, reader) : []))
      : [],
    others: [
      ...figuresTable(book, "figures", "Other figures that moved", figures.filter(isSupporting), reader),
      ...(tables.length ? [moved] : []),
    ],
  };
  return { book, parts };
}
