/** `ratefile diff`. */
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseState } from "../data/values/state.js";
import { InputError } from "../diagnostics/diagnostics.js";
import { filingFile } from "../filing/load.js";
import { attribute } from "../review/attribution.js";
import { changesByState, ownOrGeneral, statesIn } from "../review/by-state.js";
import { type Attributed, AUTHOR, changesBook } from "../review/changes.js";
import { compare, type FigureChange, isDecimal } from "../review/compare.js";
import { type ComparedVersion, type Comparison, changesExhibit } from "../review/exhibit.js";
import { cellOrSuggestions } from "../review/explain.js";
import { readStored } from "../review/stored.js";
import { tableGrid } from "../sheet/print/grid.js";
import { Layout } from "../sheet/print/layout.js";
import { fullLabel } from "../sheet/print/notes.js";
import type { Table } from "../sheet/table.js";
import { formatCell } from "../sheet/values/format.js";
import { AVERAGE_PREMIUM } from "../what-if-rates.js";
import { type CommonOptions, computed } from "./check.js";
import { overrideLines } from "./overrides.js";
import { BAD_INPUT, DONE, refused } from "./status.js";
import { columns, say, sayJson, showDiagnostics, showProgress } from "./terminal.js";
import { writeAll } from "./write.js";

interface DiffOptions extends CommonOptions {
  readonly figure?: string;
  readonly out?: string;
  readonly templates?: string;
  readonly json?: boolean;
}

/** The output of a filing for one state has no folder for it. */
function packageFolder(out: string, state: string): string {
  const code = parseState(state);
  return typeof code === "string" && existsSync(join(out, code)) ? code : "";
}

/** A filing, a results.json, or an output folder that holds one. Nothing if it is refused. */
async function versionAt(given: string, options: CommonOptions): Promise<ComparedVersion | undefined> {
  const stored = join(given, options.state ? packageFolder(given, options.state) : "", "results.json");
  const path = !existsSync(filingFile(given)) && existsSync(stored) ? stored : given;
  try {
    if (/\.json$/i.test(path)) {
      if (options.set) throw InputError.of("diff-set", {});
      const json = readStored(path);
      if (options.state && statesIn(json).join() !== parseState(options.state)) throw InputError.of("diff-state", {});
      return { json };
    }
    const results = await computed(path, options);
    return { json: results.toJSON(), results };
  } catch (error) {
    refused(error, path);
    return undefined;
  }
}

function answerFiles({ results }: ComparedVersion): string[] {
  return [...(results?.filing.letters.values() ?? [])].flatMap(({ inputs }) => inputs.map(({ path }) => path));
}

function toAttribute(
  older: ComparedVersion,
  newer: ComparedVersion,
  figures: readonly FigureChange[],
  address: string | undefined,
  ratesMoved: boolean,
): Attributed[] {
  if (address === undefined) {
    // Solved rates hold the loss ratio still, and the premium moves in its place.
    const isMain = (figure: FigureChange) => figure.headline || (ratesMoved && figure.address === AVERAGE_PREMIUM);
    const moved = older.results && newer.results ? figures.filter((each) => isMain(each) && isDecimal(each.new)) : [];
    return moved.flatMap(({ old, ...figure }) => (isDecimal(old) ? [{ ...figure, old }] : []));
  }
  const cell = newer.results && cellOrSuggestions(newer.results.report.book, address);
  const old = ownOrGeneral((each) => older.results?.value(each), address);
  if (!cell || !isDecimal(old) || !isDecimal(newer.results?.value(address)))
    throw InputError.of("diff-figure", { address });
  return [{ address, label: fullLabel(cell.series), format: cell.series.format, old }];
}

function tableText(table: Table, layout: Layout): string {
  const grid = tableGrid({ table }, layout.surroundings());
  const shown = [...grid.columns.keys()].slice(grid.stubs - 1);
  const text = (row: number, column: number) => {
    const cell = grid.cell(row, column) ?? "";
    return (typeof cell === "string" ? cell : formatCell(cell, "minus")).replace(/\s+/g, " ");
  };
  const rows = [
    shown.map((column) => grid.columns[column]?.heading ?? ""),
    ...grid.rows.map((_, row) => shown.map((column) => text(row, column))),
  ];
  const numbers = shown.flatMap((column, i) => (grid.columns[column]?.holds === "numbers" ? [i] : []));
  return [grid.title, ...columns(rows, numbers)].join("\n");
}

export async function diff(oldPath: string, newPath: string, options: DiffOptions): Promise<number> {
  const [older, newer] = [await versionAt(oldPath, { state: options.state }), await versionAt(newPath, options)];
  if (!older || !newer) return BAD_INPUT;
  const differences = compare(older.json, newer.json, [older, newer].flatMap(answerFiles));
  const states = changesByState(older.json, newer.json, differences.figures);
  const inStates = states.flatMap(({ name, figures }) =>
    figures.map((each) => ({ ...each, label: `${name}: ${each.label}` })),
  );
  const attributed = toAttribute(
    older,
    newer,
    [...differences.figures, ...inStates],
    options.figure,
    differences.rates !== null,
  );
  const addresses = attributed.map(({ address }) => address);
  const steps =
    older.results && newer.results && addresses.length
      ? await attribute(older.results, newer.results, addresses, showProgress)
      : [];
  const moves = { differences, states, attributed, steps };
  const { book, parts } = changesBook(moves, AUTHOR);
  const layout = new Layout(book);
  const written =
    options.out === undefined
      ? []
      : [`Wrote ${await writeExhibit(options.out, { older, newer, moves }, options.templates)}`];
  if (options.json) {
    const stepsOf = (table: Table) =>
      table.rows.slice(1).map(({ key, label }) => ({
        inputs: label,
        ...Object.fromEntries(table.columns.map((column) => [column.id, column.value(key)?.toString()])),
      }));
    sayJson({
      ...differences,
      states,
      attribution: Object.fromEntries(parts.attribution.map((table, i) => [addresses[i], stepsOf(table)])),
    });
  } else {
    const tables = Object.values(parts)
      .flat()
      .map((table) => tableText(table, layout));
    const set = newer.results && options.set ? [overrideLines(newer.results.report).join("\n")] : [];
    say(
      [...set, ...(tables.length ? tables : ["The two versions have the same inputs and results."]), ...written].join(
        "\n\n",
      ),
    );
  }
  return DONE;
}

async function writeExhibit(out: string, comparison: Comparison, templates: string | undefined): Promise<string> {
  const path = /\.pdf$/i.test(out) ? out : join(out, "diff.pdf");
  const { bytes, diagnostics } = await changesExhibit(comparison, templates);
  showDiagnostics(diagnostics);
  await writeAll(dirname(path), new Map([[basename(path), bytes]]));
  return path;
}
