/** Diagnostics and progress go to standard error, and results to standard output. */
import { dirname, join } from "node:path";
import type { Progress } from "../data/types.js";
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import { diagnosticText, printable } from "../diagnostics/print.js";
import { filingFile } from "../filing/load.js";

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
/** In seconds of processor time, so that a busy machine adds nothing to the log of a small filing. */
const [QUIET_IN_LOG, BETWEEN_LOG_LINES] = [12, 6];
let drawnAt = 0;
let nextLogLine = QUIET_IN_LOG;

const secondsWorked = () => process.cpuUsage().user / 1e6;

/** Only once a run has proved long: on a terminal one line that is redrawn, and in a log a line now and then. */
export function showProgress({ task, done, total }: Progress): void {
  const line = () => printable(`${task} ${total > 0 ? `${Math.floor((100 * done) / total)}%` : ""}`);
  if (!process.stderr.isTTY) {
    if (secondsWorked() < nextLogLine) return;
    nextLogLine = secondsWorked() + BETWEEN_LOG_LINES;
    process.stderr.write(`${line()}\n`);
    return;
  }
  const now = performance.now();
  if (now < QUIET_MILLISECONDS || now - drawnAt < REDRAW_MILLISECONDS) return;
  drawnAt = now;
  process.stderr.write(`\r\x1b[K${line().slice(0, (process.stderr.columns || 80) - 1)}`);
}

function clearProgress(): void {
  if (drawnAt) process.stderr.write("\r\x1b[K");
  drawnAt = 0;
}

export function say(text: string): void {
  clearProgress();
  // With --watch, the next build starts afresh.
  nextLogLine = secondsWorked() + QUIET_IN_LOG;
  process.stdout.write(`${printable(text)}\n`);
}

export function sayJson(value: unknown): void {
  clearProgress();
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** A file of the filing is named as the user would reach it from here. */
export function showDiagnostics(diagnostics: readonly Diagnostic[], filing?: string): void {
  clearProgress();
  const folder = filing === undefined ? "." : dirname(filingFile(filing));
  for (const diagnostic of diagnostics) {
    const { place } = diagnostic;
    const inTemplate = diagnostic.code.startsWith("template") && !place?.written;
    const ofFiling = place && !place.file.startsWith("--set ") && !inTemplate;
    const shown = ofFiling ? { ...diagnostic, place: { ...place, file: join(folder, place.file) } } : diagnostic;
    process.stderr.write(`${diagnosticText(shown)}\n\n`);
  }
}

/** Groups of lines with a blank line between them. Empty ones are left out. */
export function paragraphs(groups: readonly (readonly string[])[]): string {
  return groups
    .filter((lines) => lines.length)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

/** Rows as aligned columns; those listed in `right` are set right. */
export function columns(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const width = (i: number) => rows.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, i) => width(i)) ?? [];
  const pad = (text: string, i: number) =>
    right.includes(i) ? text.padStart(widths[i] ?? 0) : text.padEnd(widths[i] ?? 0);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}
