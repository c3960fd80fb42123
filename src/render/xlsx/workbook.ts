/** The workbook: every derived cell a live formula with its value cached beside it. */
import type { Progress } from "../../data/types.js";
import { InputError } from "../../diagnostics/diagnostics.js";
import type { Layout } from "../../sheet/print/layout.js";
import { Archive } from "../archive.js";
import type { Report } from "../report.js";
import { Amendments } from "./amendments.js";
import type { Sheet } from "./contents.js";
import { indexSheet } from "./index-sheet.js";
import { ArchivedWorkbook } from "./library.js";
import { isByColumn, type Line, linesOf } from "./lines.js";
import { pagesOf } from "./pages.js";
import { Placement } from "./placement.js";
import { Styles } from "./styles.js";
import { excelText, printable } from "./text.js";
import { SheetWriter } from "./worksheet.js";

export interface WorkbookOptions {
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

const ILLUSTRATIVE = "Illustrative data, not for filing";
/** A longer table is written in pieces of this many rows, to bound its memory. */
const ROWS_AT_ONCE = 8000;
const FEW_ROWS = 500;
const MOST_ROWS = 1_048_576;

function newWorkbook(report: Report, archive: Archive) {
  const [creator, date] = [excelText(printable(report.author)), new Date(`${report.date ?? "2000-01-01"}T00:00:00Z`)];
  return Object.assign(new ArchivedWorkbook(archive), {
    creator,
    lastModifiedBy: creator,
    title: excelText(printable(report.title)),
    created: date,
    modified: date,
    views: [{ x: 0, y: 0, width: 28_000, height: 16_000, firstSheet: 0, activeTab: 0, visibility: "visible" }],
  });
}

function rowsOf(sheet: Sheet, placement: Placement): number {
  const rows = placement.arrangementOf(sheet).placed.at(-1)?.end ?? 0;
  if (rows > MOST_ROWS) throw InputError.of("sheet-too-long", { title: sheet.title, rows, most: MOST_ROWS });
  return rows;
}

export async function renderWorkbook(
  report: Report,
  layout: Layout,
  options: WorkbookOptions = {},
): Promise<Uint8Array> {
  const placement = new Placement(layout);
  const total = placement.sheets.reduce((rows, sheet) => rows + rowsOf(sheet, placement), 0);
  const archive = new Archive();
  const [workbook, amendments] = [newWorkbook(report, archive), new Amendments(archive, placement)];
  const label = report.illustrative ? ILLUSTRATIVE : "";
  const overridden = report.overrides.length ? "Some values were set on the command line: see the index" : "";
  const shared = {
    workbook,
    archive,
    placement,
    styles: new Styles((style) => workbook.styles.addStyleModel(style)),
    running: [report.author, report.subject, label],
  } as const;
  let done = 0;

  async function write(sheet: Sheet): Promise<void> {
    const byline = sheet.kind === "index" ? [label] : [report.author, report.subject, label, overridden];
    const arrangement = placement.arrangementOf(sheet);
    const lines = linesOf(arrangement, byline.filter(Boolean).join(" · "));
    const pages = pagesOf(arrangement, lines);
    const writer = new SheetWriter(arrangement, pages, shared);
    let row = 0;
    const addUpTo = (end: number) => {
      while (row < end) writer.add(lines[row++] as Line);
    };
    for (const { section, body } of arrangement.placed) {
      if (!("grid" in section) || !isByColumn(section.grid)) continue;
      addUpTo(body);
      for (const end = body + section.grid.rows.length; row < end; ) {
        const piece = lines.slice(row, Math.min(end, row + ROWS_AT_ONCE));
        writer.addRows(section.grid, row - body, piece);
        row += piece.length;
        if (piece.length < FEW_ROWS) continue;
        options.onProgress?.({ task: "Workbook", done: Math.min(done + row, total), total });
        await writer.pause();
      }
    }
    addUpTo(lines.length);
    done += lines.length;
    amendments.sheet({ id: writer.id, arrangement, pages, links: writer.links });
    writer.commit();
  }

  for (const sheet of placement.sheets) await write(sheet);
  // Only now is it known whether any formula was too long for its cell, and so what the index must list.
  const parts = placement.settleParts();
  if (parts) await write(parts);
  await write(indexSheet(report, parts ? [...placement.sheets, parts] : placement.sheets));
  for (const [series, name] of placement.names) workbook.definedNames.add(placement.rangesOf(series, [0]).join(), name);
  amendments.workbook();
  await workbook.commit();
  return archive.close();
}
