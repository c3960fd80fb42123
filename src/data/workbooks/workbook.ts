/** Opens a workbook and finds the sheets and the range that the filing asks for. */
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Place } from "../../diagnostics/place.js";
import { LIMITS } from "../limits.js";
import type { Page } from "../tables/records.js";
import type { TableOptions } from "../types.js";
import { type Area, LAST_ROW, type SavedBook, Unreadable } from "./cells.js";
import { relationshipsOf } from "./parts.js";
import { blockOf, sameName } from "./range.js";
import { SheetArea } from "./sheet-area.js";
import { Worksheet } from "./worksheet.js";
import { xlsxBook } from "./xlsx.js";
import { Zip } from "./zip.js";

const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: LAST_ROW, right: LIMITS.columns - 1 };
const USUAL_PARTS = ["xl/workbook.xml", "xl/workbook.bin"];

async function opened(bytes: Uint8Array): Promise<SavedBook> {
  if (bytes[0] !== "P".charCodeAt(0)) return (await import("./binary.js")).xlsBook(bytes);
  const zip = new Zip(bytes);
  zip.verify();
  const part =
    relationshipsOf(zip, "").find(({ type }) => type === "officeDocument")?.part ??
    USUAL_PARTS.find((name) => zip.has(name));
  if (part === undefined)
    throw new Unreadable(
      "other-format",
      zip.has("content.xml") ? "an OpenDocument file" : "a zip archive, but not a workbook",
    );
  return /\.bin$/i.test(part) ? (await import("./binary.js")).xlsbBook(zip, part) : xlsxBook(zip, part);
}

/** Bytes that make no sense fail in many ways, in the library and in Node's buffers alike. */
function problemOf(error: unknown, file: string): Problem {
  if (!(error instanceof Unreadable)) return Problem.of("workbook-damaged", { file, cause: "" });
  if (error.kind === "too-large") return Problem.of("workbook-too-large", { file, limit: LIMITS.unzippedBytes });
  if (error.kind === "other-format") return Problem.of("table-format", { file, format: error.message });
  return Problem.of("workbook-damaged", { file, cause: error.message });
}

function areasOf(book: SavedBook, file: string, options: TableOptions, diagnostics: Diagnostics) {
  const block = options.range && blockOf(options.range.text, book, options.sheet?.text);
  if (block instanceof Problem) return void diagnostics.add(block.at(options.range?.place));
  const asked = options.sheet?.text ?? block?.sheet;
  const named = book.sheets.find(({ name }) => name === asked) ?? book.sheets.find(({ name }) => sameName(name, asked));
  if (asked !== undefined && !named?.read) {
    const sheets = book.sheets.flatMap(({ name, read }) => (read ? name : []));
    const { place } = options.sheet ?? options.range ?? {};
    if (named) return void diagnostics.report("sheet-no-cells", { file, sheet: named.name, sheets }, place);
    return void diagnostics.report(
      "sheet-missing",
      { file, sheet: asked, sheets, nearest: nearest(asked, sheets) },
      place,
    );
  }
  return (named ? [named] : book.sheets.filter(({ hidden }) => !hidden)).flatMap(({ name, read }) =>
    read ? { name, area: new SheetArea(file, book, name, read(), block?.area ?? WHOLE_SHEET, options) } : [],
  );
}

/** The sheet that is named or, if none is, every visible sheet with something on it. */
export async function worksheetPages(
  bytes: Uint8Array,
  file: string,
  options: TableOptions,
  place: Place,
  diagnostics: Diagnostics,
): Promise<Page[] | undefined> {
  const areas = await opened(bytes)
    .then((book) => areasOf(book, file, options, diagnostics))
    .catch((error) => void diagnostics.add(problemOf(error, file).at(place)));
  if (!areas) return undefined;
  const pages = areas.map(({ name, area }) => ({
    sheet: name,
    preview: () => new Worksheet(area),
    open: () => {
      area.reportOversights(diagnostics);
      return new Worksheet(area);
    },
  }));
  const filled = pages.filter((page) => page.preview().next());
  return filled.length > 0 ? filled : void diagnostics.report("table-empty", { source: file }, place);
}
