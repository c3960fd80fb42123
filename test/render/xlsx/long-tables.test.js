import { afterEach, expect, it, vi } from "vitest";
import { Part } from "../../../src/render/archive.ts";
import { shelfOf } from "../../../src/render/xlsx/kept.ts";
import { Placement } from "../../../src/render/xlsx/placement.ts";
import { Book } from "../../../src/sheet/book.ts";
import { constant } from "../../../src/sheet/formulas/formula.ts";
import { sum } from "../../../src/sheet/formulas/functions.ts";
import { keyed, span } from "../../../src/sheet/rows.ts";
import { Twins } from "../../../src/sheet/twins.ts";
import { Decimal } from "../../../src/sheet/values/decimal.ts";
import { number, percent } from "../../../src/sheet/values/format.ts";
import { workbookOf } from "../../sheet/books.js";
import { hasValidator, openXmlFaults } from "../open-xml.js";

afterEach(() => vi.restoreAllMocks());

/** A long table that reads a short one. Only `first` changes a value of the long one. */
function declared(twins, options = {}) {
  const { sheet = "Rates", before = false, places = 4, rate = number(2), long = {}, scattered, first = 1 } = options;
  const book = new Book(twins);
  const rates = book.table("rates", { title: "Rates", sheet, key: ["age", "Age"], rows: keyed([1, 2]) });
  if (before) rates.label("band", "Band", ({ key }) => key);
  const given = rates.input("rate", "Rate", ({ key }) => ({ value: new Decimal(key * first) }), { format: rate });
  const rows = keyed(span(1, scattered ? 4000 : 400).map((row) => ` cell <${row}>`));
  const cells = book.table("cells", { title: "Cells", key: ["cell", "Cell"], rows, detail: true });
  const units = cells.input("units", "Units", () => ({ value: new Decimal(3) }));
  cells.column("cost", "Cost", units.times(given.at(2)).over(7), { format: number(places), ...long });
  const odd = sum(
    units.rows(
      rows.flatMap(({ key }, row) => (row % 2 ? key : [])),
      "",
    ),
  );
  if (scattered)
    cells.amount(
      "odd",
      "Odd rows",
      cells.byRow((row) => (row === rows[0] ? odd : 0)),
    );
  return book;
}

/** How many tables the second workbook repeated from the first. It must be the same as one made alone. */
async function repeats(general, own) {
  const model = declared(new Twins(), general);
  await workbookOf(model, { subject: "All the states" });
  const repeat = vi.spyOn(Part.prototype, "repeat");
  const [shared, alone] = [
    await workbookOf(declared(new Twins(model), own)),
    await workbookOf(declared(undefined, own)),
  ];
  expect(Buffer.from(shared).equals(alone)).toBe(true);
  return repeat.mock.calls.length;
}

it("a long table is repeated under another byline", async () => {
  expect(await repeats({}, {})).toBe(1);
});

it.each([
  ["what it reads is on another sheet", {}, { sheet: "Other rates" }],
  ["what it reads is in another column", { before: true }, {}],
  ["an earlier sheet gives its styles other numbers", { rate: number(0) }, { rate: percent(1) }],
  [
    "a cell is marked",
    { long: { mark: (key) => key === " cell <1>" && "A note." } },
    { long: { mark: () => "A note." } },
  ],
  ["one of its columns has other values", {}, { first: 5 }],
])("it is written again where %s", async (_, general, own) => {
  expect(await repeats(general, own)).toBe(0);
});

it.each([
  ["a column has another format", {}, { places: 3 }],
  ["a limit adds places", { places: 2 }, { long: { limit: constant(0.858) }, places: 2 }],
  ["one of its formulas is in parts", { scattered: true }, { scattered: true }],
])("its rows are the same, and the rest of the workbook its own, where %s", async (_, general, own) => {
  expect(await repeats(general, own)).toBe(1);
});

it("only the columns that differ are written again", async () => {
  const model = declared(new Twins());
  await workbookOf(model);
  const asked = vi.spyOn(Placement.prototype, "formulaAt");
  await workbookOf(declared(new Twins(model), { first: 5 }));
  const written = new Set(asked.mock.calls.map(([{ series }]) => `${series.table.id}.${series.id}`));
  expect([...written]).toEqual(["rates.rate", "cells.cost"]);
});

it("columns that another thread kept are not written again", async () => {
  const [there, here] = [declared(new Twins()), declared(new Twins())];
  await workbookOf(there);
  for (const [key, value] of structuredClone(shelfOf(there))) shelfOf(here).set(key, value);
  const alone = await workbookOf(declared());
  const asked = vi.spyOn(Placement.prototype, "formulaAt");
  expect(Buffer.from(await workbookOf(declared(new Twins(here)))).equals(alone)).toBe(true);
  expect(asked).not.toHaveBeenCalled();
});

it.skipIf(!hasValidator)("its inline texts are valid Open XML", async () => {
  expect(await openXmlFaults(await workbookOf(declared()), "xlsx")).toEqual([]);
});
