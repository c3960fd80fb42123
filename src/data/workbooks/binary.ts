/** Excel's two binary formats, .xls and .xlsb, which SheetJS reads. */
import { type CellObject, type ParsingOptions, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { zipSync } from "fflate";
import { LIMITS } from "../limits.js";
import { LAST_ROW, type NamedTable, type SavedBook, type SavedCell, type SavedSheet, Unreadable } from "./cells.js";
import { streamsOf } from "./compound-file.js";
import { relationshipsOf } from "./parts.js";
import type { Zip } from "./zip.js";

/** Styles show hidden rows. */
const OPTIONS = { dense: true, cellNF: true, cellStyles: true, cellText: false, cellHTML: false, cellFormula: false };
const ERRORS: Readonly<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

/** The low byte of the record that starts an .xls stream. By it the library knows the format. */
const FIRST_RECORD = 9;

/** The library prints a line for each kind of record that it does not know. */
function quietlyRead(bytes: Buffer, options: ParsingOptions): WorkBook {
  const { error, log } = console;
  Object.assign(console, { error() {}, log() {} });
  try {
    return read(bytes, options);
  } finally {
    Object.assign(console, { error, log });
  }
}

function savedValue({ t: type, v: value }: CellObject): SavedCell["value"] {
  if (type === "e") return ERRORS[Number(value)] ?? "#VALUE!";
  if (type === "b") return value ? "TRUE" : "FALSE";
  return typeof value === "number" && Number.isFinite(value) ? value : String(value ?? "");
}

/** The library's arrays have holes, which `Object.entries` passes over at no cost. */
function savedSheet(sheet: WorkSheet | undefined, name: string): SavedSheet {
  if (!sheet) throw new Unreadable("damaged", `its sheet "${name}" cannot be read`);
  const rows = Object.entries<CellObject[] | undefined>(sheet["!data"] ?? []).map(([row, cells]) => ({
    row: Number(row),
    hidden: Boolean(sheet["!rows"]?.[Number(row)]?.hidden),
    cells: Object.entries(cells ?? [])
      .map(([column, cell]) => ({
        column: Number(column),
        value: savedValue(cell),
        format: String(cell.z ?? ""),
        formula: false,
      }))
      .filter(({ value }) => value !== ""),
  }));
  if (rows.some(({ row, cells }) => row > LAST_ROW || (cells.at(-1)?.column ?? 0) >= LIMITS.columns))
    throw new Unreadable("damaged", `its sheet "${name}" has a cell outside A1:XFD1048576`);
  const merges = (sheet["!merges"] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }));
  return { rows: rows.filter(({ cells }) => cells.length > 0), merges };
}

function savedBook(book: WorkBook, reader: (name: string, at: number) => (() => SavedSheet) | undefined): SavedBook {
  const { SheetNames: names, Workbook: about } = book;
  return {
    sheets: names.map((name, at) => ({ name, hidden: Boolean(about?.Sheets?.[at]?.Hidden), read: reader(name, at) })),
    names: (about?.Names ?? []).map(({ Name, Sheet, Ref }) => ({
      name: Name,
      scope: names[Sheet ?? -1],
      formula: Ref ?? "",
    })),
    tables: () => [],
    from1904: Boolean(about?.WBProps?.date1904),
    recalculates: false,
  };
}

export function xlsBook(bytes: Uint8Array): SavedBook {
  const streams = streamsOf(Buffer.from(bytes));
  const locked = new Unreadable("other-format", "a workbook with a password");
  if (streams.has("encryptedpackage")) throw locked;
  const stream = (streams.get("workbook") ?? streams.get("book"))?.();
  if (!stream) throw new Unreadable("other-format", "an old-style Office file with no workbook in it");
  if (stream[0] !== FIRST_RECORD) throw new Unreadable("damaged");
  try {
    const book = quietlyRead(stream, OPTIONS);
    return savedBook(book, (name) =>
      book.Sheets[name]?.["!type"] === "chart" ? undefined : () => savedSheet(book.Sheets[name], name),
    );
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? locked : error;
  }
}

/** Record types of [MS-XLSB], 2.3.2. */
const RECORD = { row: 0, endOfSheet: 130, sheet: 156, table: 343, link: 494 };

function* recordsOf(part: Buffer): Generator<{ type: number; body: Buffer; whole: Buffer }> {
  let at = 0;
  const number = () => {
    let value = 0;
    for (let shift = 0, more = true; more && shift < 28; shift += 7) {
      const byte = part.readUInt8(at++);
      value |= (byte & 127) << shift;
      more = byte > 127;
    }
    return value;
  };
  while (at < part.length) {
    const [start, type, size] = [at, number(), number()];
    at += size;
    yield { type, body: part.subarray(at - size, at), whole: part.subarray(start, at) };
  }
}

/** A text and where it ends. A length of -1 means none. */
function textAt(body: Buffer, at: number): [string, number] {
  const end = at + 4 + 2 * Math.max(0, body.readInt32LE(at));
  return [body.toString("utf16le", at + 4, end), end];
}

/** The library would make a cell for each one that a link covers. */
function withoutLinks(part: Buffer, name: string): Buffer {
  const kept = Buffer.alloc(part.length);
  let [size, last] = [0, -1];
  for (const { type, body, whole } of recordsOf(part)) {
    if (type === RECORD.row && body.readUInt32LE(0) > LAST_ROW)
      throw new Unreadable("damaged", `its sheet "${name}" has a cell outside A1:XFD1048576`);
    if (type !== RECORD.link) size += whole.copy(kept, size);
    last = type;
  }
  if (last !== RECORD.endOfSheet) throw new Unreadable("damaged", `its sheet "${name}" is cut short`);
  return kept.subarray(0, size);
}

function tablesIn(part: Buffer, sheet: string): NamedTable[] {
  return [...recordsOf(part)]
    .filter(({ type }) => type === RECORD.table)
    .map(({ body }) => {
      const [top = 0, bottom = 0, left = 0, right = 0, totals = 0] = [0, 4, 8, 12, 28].map((at) =>
        body.readUInt32LE(at),
      );
      const [name] = textAt(body, textAt(body, 64)[1]);
      return { name, sheet, area: { top, left, bottom: bottom - totals, right }, columns: [] };
    });
}

/** The library guesses a sheet's part from its place in the list, so it is given a package where that guess is right. */
export function xlsbBook(zip: Zip, part: string): SavedBook {
  const related = relationshipsOf(zip, part);
  const ids = [...recordsOf(zip.part(part))].flatMap(({ type, body }) =>
    type === RECORD.sheet ? textAt(body, 8)[0] : [],
  );
  const parts = ids.map((id) => related.find((each) => each.id === id && each.type === "worksheet")?.part);
  const shared: [type: string, part: string][] = [
    ["sheet.binary.macroEnabled.main", part],
    ...related
      .filter(({ type }) => type === "styles" || type === "sharedStrings")
      .map(({ type, part }): [string, string] => [type, part]),
  ];
  const types = shared.map(
    ([type], at) => `<Override PartName="/xl/part${at}.bin" ContentType="application/vnd.ms-excel.${type}"/>`,
  );
  const common = {
    "[Content_Types].xml": Buffer.from(
      `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join("")}</Types>`,
    ),
    ...Object.fromEntries(shared.map(([, name], at) => [`xl/part${at}.bin`, zip.part(name)])),
  };
  const opened = (sheets: number[], more = {}) =>
    quietlyRead(Buffer.from(zipSync({ ...common, ...more }, { level: 0 })), { ...OPTIONS, sheets });
  const book = savedBook(opened([]), (name, at) => {
    const own = parts[at];
    if (own === undefined) return undefined;
    return () =>
      savedSheet(
        opened([at], { [`xl/worksheets/sheet${at + 1}.bin`]: withoutLinks(zip.part(own), name) }).Sheets[name],
        name,
      );
  });
  const tables = () =>
    book.sheets.flatMap(({ name }, at) =>
      (parts[at] ? relationshipsOf(zip, parts[at]) : []).flatMap(({ type, part }) =>
        type === "table" ? tablesIn(zip.part(part), name) : [],
      ),
    );
  return { ...book, tables };
}
