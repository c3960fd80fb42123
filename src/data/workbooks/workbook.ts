/** Opens an xlsx workbook and finds the sheets and the range that the filing asks for. */
import { read, type WorkBook } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";
import type { Page } from "../tables/records.js";
import type { TableOptions } from "../types.js";
import { type Area, Worksheet } from "./worksheet.js";

const RANGE = /^(?:'?(.+?)'?!)?\$?([A-Z]{1,3})\$?(\d{1,7})?:\$?([A-Z]{1,3})\$?(\d{1,7})?$/i;
const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: Number.POSITIVE_INFINITY, right: LIMITS.columns - 1 };

function same(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

const SAVED_CELL = /(<(?:\w+:)?c\b)([^>]*)(>(?:<(?:\w+:)?f\b[^>]*>(?:[^<]*<\/(?:\w+:)?f>)?)?<(?:\w+:)?v>)([^<]+)/g;
const SAVED_NUMBER = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** Some programs save a number in their locale's way. The parser would read `900,75` as 900, so it is given as text. */
function withLocalNumbersAsText(sheet: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = Buffer.from(sheet).toString("latin1");
  const mended = xml.replace(SAVED_CELL, (whole, start: string, attributes: string, between: string, value: string) =>
    SAVED_NUMBER.test(value) || /\st=["'](?!n["'])/.test(attributes)
      ? whole
      : `${start}${attributes.replace(/\st=["']n["']/, "")} t="str"${between}${value}`,
  );
  return mended === xml ? sheet : Buffer.from(mended, "latin1");
}

/** The workbook, unzipped here under the size limit so that the parser has nothing left to inflate. */
function parse(bytes: Uint8Array, file: string, sheet: string | undefined): WorkBook | Problem {
  try {
    let size = 0;
    const parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (/\/media\//.test(name)) return false;
        size += originalSize;
        return size <= LIMITS.unzippedBytes;
      },
    });
    if (size > LIMITS.unzippedBytes) return Problem.of("workbook-too-large", { file, limit: LIMITS.unzippedBytes });
    if (!parts["xl/workbook.xml"])
      return Problem.of("table-format", { file, format: "a zip archive, but not an xlsx workbook" });
    for (const [name, part] of Object.entries(parts)) {
      if (!/^xl\/worksheets\/[^/]+\.xml$/.test(name)) continue;
      const end = Buffer.from(part.subarray(-200)).toString("latin1");
      if (!/worksheet\s*>/.test(end)) return Problem.of("workbook-damaged", { file });
      parts[name] = withLocalNumbersAsText(part);
    }
    // Stubs show formulas that have no value, and styles show hidden rows.
    const options = { dense: true, sheetStubs: true, cellNF: true, cellStyles: true, cellText: false, cellHTML: false };
    const stored = Buffer.from(zipSync(parts, { level: 0 }));
    const sheets =
      sheet === undefined
        ? undefined
        : read(stored, { bookSheets: true }).SheetNames.filter((name) => same(name, sheet));
    const book = read(stored, { ...options, ...(sheets && { sheets }) });
    return book.SheetNames.length > 0 ? book : Problem.of("workbook-damaged", { file });
  } catch {
    return Problem.of("workbook-damaged", { file });
  }
}

/** `B4:H40`, `B:H`, `Data!$B$4:$H$40`, or a name that the workbook defines as one of these. */
function rangeOf(text: string, book: WorkBook, sheet: string | undefined): { sheet?: string; area: Area } | undefined {
  const names = book.Workbook?.Names?.filter(({ Name }) => Name.toLowerCase() === text.trim().toLowerCase()) ?? [];
  const local = names.find(
    ({ Sheet }) => Sheet !== undefined && book.SheetNames[Sheet]?.toLowerCase() === sheet?.toLowerCase(),
  );
  const defined = local ?? names.find(({ Sheet }) => Sheet === undefined || names.length === 1);
  const [, name, left, top = "1", right, bottom] = RANGE.exec((defined?.Ref ?? text).trim()) ?? [];
  if (!left || !right) return undefined;
  const column = (letters: string) =>
    [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  const area = {
    top: Number(top) - 1,
    left: column(left),
    bottom: bottom ? Number(bottom) - 1 : WHOLE_SHEET.bottom,
    right: column(right),
  };
  const sound = area.top >= 0 && area.top <= area.bottom && area.left <= area.right && area.right < LIMITS.columns;
  return sound ? { area, ...(name && { sheet: name.replaceAll("''", "'") }) } : undefined;
}

/** The sheet that is named or, if none is, every visible sheet with something on it. */
export function worksheetPages(
  bytes: Uint8Array,
  file: string,
  options: TableOptions,
  place: Place,
  diagnostics: Diagnostics,
): Page[] | undefined {
  const book = parse(bytes, file, options.sheet?.text);
  if (book instanceof Problem) return void diagnostics.add(book.at(place));
  const range = options.range && rangeOf(options.range.text, book, options.sheet?.text);

  if (options.range && (!range || (range.sheet && options.sheet && !same(range.sheet, options.sheet.text))))
    return void diagnostics.report("range-invalid", { text: options.range.text }, options.range.place);

  const asked = options.sheet?.text ?? range?.sheet;
  const sheets = book.SheetNames;
  const named =
    sheets.find((name) => name === asked) ?? sheets.find((name) => asked !== undefined && same(name, asked));
  if (asked !== undefined && named === undefined)
    return void diagnostics.report(
      "sheet-missing",
      { file, sheet: asked, sheets, nearest: nearest(asked, sheets) },
      (options.sheet ?? options.range)?.place,
    );
  const visible = sheets.filter(
    (name, at) => !book.Workbook?.Sheets?.[at]?.Hidden && book.Sheets[name]?.["!type"] !== "chart",
  );
  const chosen = named === undefined ? visible : [named];
  if (chosen.some((name) => !book.Sheets[name])) return void diagnostics.report("workbook-damaged", { file }, place);

  const pages = chosen.map((sheet) => {
    const preview = () => new Worksheet(file, book, sheet, range?.area ?? WHOLE_SHEET, options.decimal);
    return { sheet, preview, open: () => preview().reportingOversights(diagnostics) };
  });
  const filled = pages.filter((page) => page.preview().next());
  return filled.length > 0 ? filled : void diagnostics.report("table-empty", { source: file }, place);
}
