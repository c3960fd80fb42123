/** The workbook of every folder in filings/. */
import { crc32 } from "node:zlib";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { Placement } from "../../../src/render/xlsx/placement.ts";
import { cellAt } from "../../../src/sheet/address.ts";
import { Book, Table } from "../../../src/sheet/index.ts";
import { isWorking } from "../../../src/sheet/print/audience.ts";
import { Layout } from "../../../src/sheet/print/layout.ts";
import { exampleResults, exampleWorkbook, ownFiles } from "../../support/examples.js";
import { example, examples } from "../../support/filing.js";
import { disagreements, hasLibreOffice, recalculate } from "../../support/libreoffice.js";
import { readWorkbook, withValues } from "../../support/xlsx.js";
import { hasValidator, openXmlFaults } from "../open-xml.js";
import { hasGnumeric, recalculatedInGnumeric } from "./gnumeric.js";
import { faultsOf, hasOpenpyxl, openedByOpenpyxl } from "./validity.js";

/** Excel 2016 and LibreOffice both have these, under these names. */
const FUNCTIONS =
  `ABS AND AVERAGE CHAR COUNT COUNTIF COUNTIFS DAY EOMONTH EXACT EXP GEOMEAN IF IFERROR INDEX INT INTERCEPT IRR
  ISNUMBER LN MAX MIN MONTH NA NPV OR PRODUCT ROUND ROW RSQ SLOPE SQRT STDEV SUM SUMIFS SUMPRODUCT YEAR`.split(/\s+/);

const afresh = async (name, set) => compute(await load(example(name), { set }));

const built = {};
beforeAll(async () => {
  for (const name of examples()) {
    const [results, bytes] = [await exampleResults(name), await exampleWorkbook(name)];
    const { book } = results.report;
    const placement = new Placement(new Layout(book));
    const cells = cellsOf(book).map((cell) => {
      const location = placement.locate(cell);
      return { ...cell, at: `${location.sheet}!${location.cell}` };
    });
    built[name] = { results, book, bytes, cells, workbook: readWorkbook(bytes) };
  }
});
afterEach(() => vi.unstubAllEnvs());

function cellsOf({ inputs, figures, checks, tables }) {
  const scalars = [...inputs.values(), ...figures.values(), ...[...checks.values()].map(({ verdict }) => verdict)];
  return [...scalars, ...[...tables.values()].flatMap(({ columns }) => columns)]
    .filter((series) => !isWorking(series))
    .flatMap((series) => Array.from({ length: series.size }, (_, row) => ({ series, row })))
    .filter(({ series, row }) => series.valueAt(row) !== undefined);
}

function inWorkbook({ series, row }) {
  const value = series.valueAt(row);
  return value === null ? "n/a" : (value?.toNumber?.() ?? value);
}

describe.each(examples())("%s", (name) => {
  test("every derived cell is a formula with its value, and the inputs, and nothing else, are blue constants", () => {
    const { cells, workbook } = built[name];
    const inputs = [];
    const wrong = cells.filter(({ series, row, at }) => {
      const { value, formula } = workbook.cells.get(at);
      const derived = series.termAt(row) !== undefined;
      if (series.role === "input" && !derived) inputs.push(at);
      return derived !== (formula !== undefined) || value !== inWorkbook({ series, row });
    });
    expect(wrong.map(({ series, row }) => series.addressAt(row))).toEqual([]);
    const blue = [...workbook.cells].filter(([, cell]) => cell.blue).map(([at]) => at);
    expect(blue.sort()).toEqual(inputs.sort());
  });

  test("each input is named for its path and each figure for its address", () => {
    const { book, workbook } = built[name];
    for (const [address, scalar] of new Map([...book.figures, ...book.inputs])) {
      if (isWorking(scalar)) continue;
      const cell = workbook.cells.get(workbook.names.get(address.replace(/[^\w.]/g, "_")));
      expect(cell?.value, address).toBe(scalar.value?.toNumber() ?? scalar.valueAt() ?? "n/a");
      expect(cell.blue, address).toBe(scalar.role === "input");
    }
  });

  test("formulas use only the allowed functions, and no other workbook", () => {
    const formulas = [...built[name].workbook.cells.values()].flatMap(({ formula }) => formula ?? []);
    const code = formulas.join("\n").replace(/"[^"]*"|'[^']*'/g, "");
    const used = new Set(code.match(/[\w.]+(?=\()/g));
    expect(used.size).toBeGreaterThan(1);
    expect([...used].filter((each) => !FUNCTIONS.includes(each))).toEqual([]);
    expect(code).not.toContain("[");
  });

  test("keeps to Excel's rules", () => expect(faultsOf(built[name].workbook)).toEqual([]));

  test.skipIf(!hasValidator)("passes the Open XML validator", async () =>
    expect(await openXmlFaults(built[name].bytes, "xlsx")).toEqual([]),
  );

  test.skipIf(!hasGnumeric)("agrees with every cached value when Gnumeric recalculates it", async () => {
    expect(disagreements(await recalculatedInGnumeric(built[name].bytes), built[name].workbook)).toEqual([]);
  });

  test("has the same bytes in another time zone on another day", async () => {
    vi.stubEnv("TZ", "Pacific/Kiritimati");
    vi.useFakeTimers({ toFake: ["Date"], now: new Date("2031-07-04") });
    const { files } = await afresh(name)
      .then((results) => ownFiles(results, "xlsx"))
      .finally(() => vi.useRealTimers());
    expect(Buffer.compare(files.get("workbook.xlsx"), built[name].bytes)).toBe(0);
  });
});

test.skipIf(!hasOpenpyxl)("openpyxl finds every sheet, name and chart", () => {
  const all = Object.values(built);
  expect(openedByOpenpyxl(all.map(({ bytes }) => bytes))).toEqual(
    all.map(({ book, workbook }) => ({
      sheets: workbook.sheets,
      names: workbook.names.size,
      series: book.charts.map(({ series, base, labels }) => series.length + (base ? 1 : 0) + (labels ? 1 : 0)),
    })),
  );
});

/** A few per cent less, by a different amount for each input. Dates and counts of years shape the tables, and stay. */
function nudged(value, format, i) {
  const shaping = format?.kind === "date" || format?.kind === "plain";
  return shaping ? value : value.times(1 - (1 + ((i * 7) % 11)) / 200).toSD(8);
}

/** The values of a fresh run, where they stand in the first workbook. A check that now fails may have added rows. */
function inPlaceOf({ book, cells, workbook }, { report: { book: fresh } }) {
  const pairs = cells.flatMap(({ series, row, at }) => {
    const address = series.addressAt(row);
    const twin =
      book.inputs.get(address) === series ? { series: fresh.inputs.get(address), row: 0 } : cellAt(fresh, address);
    return twin ? [[at, { ...workbook.cells.get(at), value: inWorkbook(twin) }]] : [];
  });
  expect(pairs.length).toBeGreaterThan(0.95 * cells.length);
  return { ...workbook, cells: new Map(pairs) };
}

/** The filing computed with every blue cell changed, each as it is declared. */
async function withEveryInputChanged(name) {
  // A state's part asks for an input again, and must get the same value.
  const changed = (entry, format) =>
    entry && { ...entry, value: nudged(entry.value, format, crc32(`${entry.value} ${JSON.stringify(entry.place)}`)) };
  const [scalar, column] = [Book.prototype.input, Table.prototype.input];
  vi.spyOn(Book.prototype, "input").mockImplementation(function (path, label, format, entry, source) {
    return scalar.call(this, path, label, format, changed(entry, format), source);
  });
  vi.spyOn(Table.prototype, "input").mockImplementation(function (id, label, of, options) {
    return column.call(this, id, label, (row) => changed(of(row), options?.format), options);
  });
  return afresh(name).finally(() => vi.restoreAllMocks());
}

/** A fresh run with single inputs set in the filing, and the same changes to their named cells in the first workbook. */
async function withSettings(name, wanted) {
  const { book, results, workbook } = built[name];
  const inputs = [...book.inputs.values()].filter((each) => each.address in results.report.settings && wanted(each));
  const values = inputs.map(({ address, value, format }, i) => [address, nudged(value, format, i)]);
  if (!values.length) return { changes: [] };
  const fresh = await afresh(name, Object.fromEntries(values.map(([path, value]) => [path, value.toString()])));
  const changes = values.map(([path, value]) => [workbook.names.get(path.replace(/[^\w.]/g, "_")), Number(value)]);
  return { name, changes, fresh: inPlaceOf(built[name], fresh) };
}

describe.skipIf(!hasLibreOffice)("recalculated in LibreOffice", () => {
  const trials = new Map();
  beforeAll(async () => {
    for (const name of examples()) {
      const { workbook } = built[name];
      const [canary] = [...workbook.cells].findLast(([, { formula, value }]) => formula && Math.abs(value) > 1e-3);
      trials.set(`${name} as built`, { name, changes: [[canary, -987654321]], fresh: workbook });
      const interest = await withSettings(name, ({ address }) => address.endsWith("interest"));
      if (interest.changes.length) trials.set(`${name} interest`, interest);
      const rates = await withSettings(name, ({ format }) => format.kind !== "date" && format.kind !== "plain");
      if (rates.changes.length) trials.set(`${name} settings`, rates);
      const fresh = inPlaceOf(built[name], await withEveryInputChanged(name));
      const inputs = [...fresh.cells].flatMap(([at, { blue, value }]) => (blue ? [[at, value]] : []));
      trials.set(`${name} inputs`, { name, changes: inputs, fresh });
    }
    const edited = [...trials.values()].map(({ name, changes }) => withValues(built[name].bytes, changes));
    const recalculated = await recalculate(edited);
    for (const trial of trials.values()) trial.recalculated = recalculated.shift();
  }, 900_000);

  function expectAgreement(key) {
    const { name, changes, recalculated, fresh } = trials.get(key);
    const edited = {
      cells: new Map([...built[name].workbook.cells, ...changes.map(([at, value]) => [at, { value }])]),
    };
    expect(disagreements(edited, fresh), "stale values, which only a recalculation can mend").not.toEqual([]);
    expect(disagreements(recalculated, fresh)).toEqual([]);
  }

  describe.each(examples())("%s", (name) => {
    if (name === "pharr-hospital")
      test("has interest rates to change", () => expect(trials.get(`${name} interest`).changes).toHaveLength(2));

    test("agrees with every cached value, and mends a wrong one", () => expectAgreement(`${name} as built`));

    test("agrees with a fresh run after its interest rates, or all its single inputs, are changed", ({ skip }) => {
      const keys = [`${name} interest`, `${name} settings`].filter((key) => trials.has(key));
      skip(!keys.length, "it has no single input");
      for (const key of keys) expectAgreement(key);
    });

    test("agrees with a fresh run after every blue cell is changed", () => expectAgreement(`${name} inputs`));
  });
});
