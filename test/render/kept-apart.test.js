/** Books and packages that are nearly alike must not be given each other's work. */
import { describe, expect, it } from "vitest";
import { writeNewForm } from "../../bench/new-form.js";
import { Book, constant, keyed, number, span } from "../../src/sheet/index.ts";
import { Twins } from "../../src/sheet/twins.ts";
import { entry, workbookOf } from "../sheet/books.js";
import { codes, folderWith } from "../support/filing.js";
import { pdfText } from "../support/pdf.js";
import { pagesOf } from "./html/pages.js";
import { printed } from "./pdf/printing.js";

function declared(twins, { indent = 0, limit, odd = 2, last = "x" } = {}) {
  const book = new Book(twins);
  const rows = keyed(span(1, 1000)).map((row) => ({ ...row, indent }));
  const table = book.table("t", { title: "T", key: ["year", "Year"], rows });
  const inputs = { x: table.input("x", "X", () => entry(6)), y: table.input("y", "Y", () => entry(7)) };
  const { x, y } = inputs;
  table.column(
    "first",
    "First",
    table.byRow(({ key }) => x.times(key === 500 ? odd : 2)),
  );
  const ratio = table.column("ratio", "Ratio", x.over(y), { format: number(2) });
  if (limit) book.keepApart(ratio, 1, constant(limit));
  return { book, sum: table.column("sum", "Sum", x.plus(y).plus(inputs[last])) };
}

describe("a twin's cells are written again", () => {
  it.each([
    ["where its rows are indented", { indent: 1 }],
    ["where a later section keeps a cell apart from a limit", { limit: 0.858 }],
    ["where the column before has more shared formulas", { odd: 3 }],
  ])("%s", async (_, own) => {
    const { book: model } = declared(new Twins());
    await workbookOf(model);
    const [shared, alone] = [declared(new Twins(model), own).book, declared(undefined, own).book];
    expect(Buffer.from(await workbookOf(shared)).equals(await workbookOf(alone))).toBe(true);
  });
});

it("a column that reads the same columns in other places is no twin", () => {
  const { book: model } = declared(new Twins());
  expect(declared(new Twins(model), { last: "y" }).sum.value(1).toString()).toBe("20");
});

it("a state's page leaves out a working table only if the first page has the same", async () => {
  const folder = folderWith();
  writeNewForm(folder, { states: ["AL", "IA"], oldest: 19, toAge: 25 });
  const { pages } = await pagesOf(folder, { set: { "by_state.IA.sensitivity.interest": "2%" } });
  const has = (state) => ({
    table: pages[`${state}/review.html`].includes('aria-label="Sensitivity by year"'),
    pointer: pages[`${state}/review.html`].includes(
      "The same as on the page for all the states: “Sensitivity by year”",
    ),
  });
  expect([has("AL"), has("IA")]).toEqual([
    { table: false, pointer: true },
    { table: true, pointer: false },
  ]);
});

it("a character that the font lacks is marked and reported in a table's row", async () => {
  const { bytes, diagnostics } = await printed("Offices.", { blocks: [{ statements: [["City", "東京"]] }] });
  expect(codes(diagnostics)).toEqual(["glyph-missing"]);
  expect(await pdfText(bytes)).toContain("\ufffd\ufffd");
});
