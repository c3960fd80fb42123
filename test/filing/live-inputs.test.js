/**
 * No choice may be made in TypeScript from a live input. Each example's inputs are changed where they are written, and a
 * fresh run is held against the first run's formulas with the new inputs put in, which is what its workbook would show.
 * Every date is moved by itself. With RATEFILE_EVERY_INPUT set, so is every single number, which takes minutes.
 */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compute, InputError, load } from "../../src/index.ts";
import { Placement } from "../../src/render/xlsx/placement.ts";
import { cellAt } from "../../src/sheet/address.ts";
import { evaluate } from "../../src/sheet/formulas/evaluate.ts";
import { Layout } from "../../src/sheet/print/layout.ts";
import { isoDateOf } from "../../src/sheet/values/date.ts";
import { exampleResults, exampleWorkbook } from "../support/examples.js";
import { example, examples } from "../support/filing.js";
import { hasLibreOffice, readWorkbook, recalculate } from "../support/libreoffice.js";
import { withValues } from "../support/xlsx.js";

const DAYS = [-182, 45, 2500];
const FACTORS = process.env.RATEFILE_EVERY_INPUT ? [0, -1, 2.5] : [];

function filesOf(name) {
  const paths = readdirSync(example(name), { recursive: true }).filter((path) =>
    statSync(join(example(name), path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(example(name), path))]));
}

function cellsOf({ inputs, figures, checks, tables }) {
  const scalars = [...inputs.values(), ...figures.values(), ...[...checks.values()].map(({ verdict }) => verdict)];
  return [...scalars, ...[...tables.values()].flatMap(({ columns }) => columns)]
    .flatMap((series) => Array.from({ length: series.size }, (_, row) => ({ series, row })))
    .filter(({ series, row }) => series.valueAt(row) !== undefined);
}

const isInput = ({ series, row }) => series.role === "input" && !series.termAt(row);
const addressOf = ({ series, row }) => series.addressAt(row);

function twinIn(book, cell) {
  const input = isInput(cell) && book.inputs.get(addressOf(cell));
  const figure = book.figures.get(addressOf(cell));
  return input || figure ? { series: input || figure, row: 0 } : cellAt(book, addressOf(cell));
}

/** The files with an input written anew. Nothing if its text is not found on its line. */
function rewritten(files, { series, row }, change) {
  const [{ file, line, column = 1 } = {}, value] = [series.placeAt(row), series.valueAt(row)];
  const lines = line && files[file]?.toString().split("\n");
  if (!lines) return undefined;
  const isDate = series.format.kind === "date";
  const numberOf = (text) => Number(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
  const found = [...lines[line - 1].matchAll(isDate ? /\d{4}-\d\d-\d\d/g : /-?\d+(\.\d+)?%?/g)].find(
    ({ 0: text, index }) =>
      index >= column - 1 && (isDate ? text === isoDateOf(value) : value.minus(numberOf(text)).abs().lt(1e-12)),
  );
  if (!found) return undefined;
  const percent = found[0].endsWith("%");
  const text = isDate
    ? isoDateOf(change(value))
    : `${change(value)
        .times(percent ? 100 : 1)
        .toSD(6)
        .toFixed()}${percent ? "%" : ""}`;
  lines[line - 1] = lines[line - 1].slice(0, found.index) + text + lines[line - 1].slice(found.index + found[0].length);
  return { ...files, [file]: lines.join("\n") };
}

async function resultsOf(files) {
  try {
    return compute(await load("filing.yaml", { files }));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * Gives a cell's value by the first run's formulas, with other inputs. Each formula is linked to stand-ins once, for
 * all the trials, and the stand-ins answer for the trial that last asked.
 */
function recalculators() {
  const standIns = new Map();
  let trial;
  function newStandIn(series) {
    const terms = [];
    const computed = (row) => {
      if (!(row in terms)) {
        const term = series.termAt(row);
        terms[row] = term && relinked(term);
      }
      if (terms[row]) return evaluate(terms[row]);
      return (series.role === "input" && trial.inputAt({ series, row })) || series.valueAt(row);
    };
    const valueAt = (row) => {
      const values = trial.values.get(series) ?? trial.values.set(series, []).get(series);
      if (!(row in values)) values[row] = computed(row);
      return values[row];
    };
    return { valueAt };
  }
  const standIn = (series) => standIns.get(series) ?? standIns.set(series, newStandIn(series)).get(series);
  const relinked = ({ series, left, right, term, args, ...rest }) => ({
    ...rest,
    series: series && standIn(series),
    ...(left && { left: relinked(left), right: relinked(right) }),
    ...(term && { term: relinked(term) }),
    args: args?.map(relinked),
  });
  return (inputAt) => {
    const own = { inputAt, values: new Map() };
    return ({ series, row }) => {
      trial = own;
      return standIn(series).valueAt(row);
    };
  };
}

function differences(cells, fresh, shownIn) {
  return cells.flatMap((cell) => {
    const twin = twinIn(fresh, cell);
    const [shown, right] = twin ? [shownIn(cell), twin.series.valueAt(twin.row)] : [];
    if (shown === right || (shown?.eq && right?.eq && shown.eq(right))) return [];
    const close =
      right?.toNumber &&
      Math.abs(Number(shown ?? Number.NaN) - right.toNumber()) <= 1e-6 + 1e-9 * Math.abs(right.toNumber());
    return close || String(shown ?? "n/a") === String(right ?? "n/a")
      ? []
      : `${addressOf(cell)} shows ${shown}, not ${right}`;
  });
}

/** A workbook cannot put a table in order again. It must then show n/a there, and no wrong figure or false pass. */
function ownsUp(book, { fresh, shownIn, moved }) {
  const table = moved?.series.table;
  const isOutOfOrder = cellsOf(book).some((cell) => table && cell.series.table === table && shownIn(cell) === null);
  const results = [...book.headlines, ...[...book.checks.values()].map(({ verdict }) => verdict)];
  const claimed = results
    .map((series) => ({ series, row: 0 }))
    .filter((cell) => ![null, "warn", "fail"].includes(shownIn(cell)));
  return isOutOfOrder && differences(claimed, fresh, shownIn).length === 0;
}

async function trialsOf(name) {
  const files = filesOf(name);
  const results = await exampleResults(name);
  const cells = cellsOf(results.report.book);
  const inputs = cells.filter(isInput);
  const [dates, numbers] = [true, false].map((wanted) =>
    inputs.filter(({ series }) => (series.format.kind === "date") === wanted),
  );
  const written = numbers.filter(({ series, row }) => series.placeAt(row)?.column && series.format.kind !== "plain");
  const nudge = (changed, cell) => rewritten(changed, cell, (value) => value.times(0.93)) ?? changed;
  const single = written.filter(({ series }) => series.size === 1);
  const trials = [
    ["every single number", single.reduce(nudge, files)],
    ...dates.flatMap((cell) =>
      DAYS.map((days) => [
        `${addressOf(cell)} ${days} days`,
        rewritten(files, cell, (day) => day.plus(days)),
        cell,
        days,
      ]),
    ),
  ];
  const scaled = written.flatMap((cell) =>
    FACTORS.map((by) => [`${addressOf(cell)} × ${by}`, rewritten(files, cell, (value) => value.times(by))]),
  );
  const recalculator = recalculators();
  async function run([what, changed, moved, days]) {
    const fresh = changed && (await resultsOf(changed))?.report.book;
    const placeOf = ({ series, row }) => series.placeAt(row);
    const typedIn = (cell) => {
      const { series, row } = (moved ? cell : twinIn(fresh, cell)) ?? cell;
      const isMoved = moved && series.format.kind === "date" && placeOf(cell) === placeOf(moved);
      return isMoved ? series.valueAt(row).plus(days) : series.valueAt(row);
    };
    return fresh ? [{ what, fresh, moved, shownIn: recalculator(typedIn) }] : [];
  }
  const made = [];
  for (const trial of trials) made.push(...(await run(trial)));
  return { results, cells, inputs, dates, made, scaled, run };
}

const trials = new Map();
const trialsFor = (name) => trials.get(name) ?? trials.set(name, trialsOf(name)).get(name);

describe.each(examples())("%s", (name) => {
  it("follows each change that a fresh run accepts", { timeout: 900_000 }, async () => {
    const { results, cells, dates, made, scaled, run } = await trialsFor(name);
    expect(
      made.some(({ moved }) => moved),
      "a date was moved",
    ).toBe(dates.length > 0);
    const faultsIn = (trial) => {
      const { what, fresh, shownIn } = trial;
      const found = differences(cells, fresh, shownIn);
      return found.length && !ownsUp(results.report.book, trial) ? `${what}: ${found[0]} (${found.length} cells)` : [];
    };
    const wrong = made.flatMap(faultsIn);
    // These are too many to keep: each has a book of its own.
    for (const trial of scaled) wrong.push(...(await run(trial)).flatMap(faultsIn));
    expect(wrong).toEqual([]);
  });
});

it.skipIf(!hasLibreOffice)("LibreOffice follows a moved date too", { timeout: 900_000 }, async () => {
  const cases = [];
  for (const name of examples()) {
    const { results, cells, inputs, made } = await trialsFor(name);
    const { book } = results.report;
    const { fresh, shownIn } = made.findLast((trial) => trial.moved && !ownsUp(book, trial)) ?? {};
    if (!fresh) continue;
    const placement = new Placement(new Layout(book));
    const placed = (each) =>
      each.flatMap((cell) => (placement.locate(cell) ? [{ ...cell, ...placement.locate(cell) }] : []));
    const values = placed(inputs).map((cell) => [`${cell.sheet}!${cell.cell}`, shownIn(cell)]);
    const bytes = await exampleWorkbook(name);
    cases.push({ name, fresh, cells: placed(cells), edited: withValues(bytes, values) });
  }
  if (!process.env.RATEFILE_EXAMPLES) expect(cases.length).toBeGreaterThan(2);
  for (const [i, bytes] of (await recalculate(cases.map(({ edited }) => edited))).entries()) {
    const [{ name, fresh, cells }, workbook] = [cases[i], readWorkbook(bytes)];
    expect(
      differences(cells, fresh, ({ sheet, cell }) => workbook.cells.get(`${sheet}!${cell}`)?.value),
      name,
    ).toEqual([]);
  }
});
