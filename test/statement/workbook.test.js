import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compute, load, render } from "../../src/index.ts";
import { example, folderWith } from "../support/filing.js";
import {
  disagreements,
  hasLibreOffice,
  readWorkbook,
  recalculate,
  withInput,
  withValue,
} from "../support/libreoffice.js";
import { csv, DISABILITY, form, statementOf } from "./forms.js";

const EXAMPLE = example("annual-statement");
const textOf = (name) => readFileSync(join(EXAMPLE, name), "utf8");
const workbookOf = async (results) => (await render(results, { only: ["xlsx"] })).files.get("workbook.xlsx");
const built = async (filing, set) => workbookOf(compute(await load(filing, { set })));
const sheetOf = (at) => at.slice(0, at.lastIndexOf("!"));

/** The cell of the Data sheet in the row and under the heading that have these texts. */
function dataCell({ cells }, row, heading) {
  const find = (text) =>
    [...cells].find(([at, { value }]) => sheetOf(at) === "Data" && String(value).replaceAll("\n", " ") === text)[0];
  return `${find(heading).replace(/\d+$/, "")}${find(row).match(/\d+$/)[0]}`;
}

/** The example, with amounts changed in its CSV. */
function exampleWith(changes) {
  const [names, ...rows] = textOf("forms.csv")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  for (const [row, , name, amount] of changes) {
    rows.find((cells) => cells.slice(0, 3).join(", ") === row)[names.indexOf(name)] = amount;
  }
  return folderWith({
    "filing.yaml": textOf("filing.yaml"),
    "results-2024.json": textOf("results-2024.json"),
    "forms.csv": [names, ...rows].join("\n"),
  });
}

const CHANGES = [
  ["0008, direct, IA", "Premiums written", "premiums_written", 512345.67],
  ["DI-05, ceded, NE", "Paid on claims of prior years", "paid_prior_years", 700000],
  ["LTC-08, direct, IA", "Additional reserves, December 31", "additional_reserve_end", 9000000],
  ["LTC-08, direct, IA", "Contract reserves on the net level basis, December 31", "net_level_reserve_end", 9900000],
  ["G-100, direct, MN", "Increase in loading", "loading", 4321],
  ["G-100, direct, MN", "Member months", "member_months", 5],
];

test.skipIf(!hasLibreOffice)(
  "in both layouts, amounts changed on the Data sheet give what a new build gives, in every cell",
  async () => {
    const layouts = ["product", "renewability"].map((layout) => ({ "statement.layout": layout }));
    const edited = [];
    for (const set of layouts) {
      const bytes = withInput(await built(EXAMPLE, set), "statement.interest", 0.05);
      const workbook = readWorkbook(bytes);
      edited.push(
        CHANGES.reduce(
          (book, [row, heading, , amount]) => withValue(book, dataCell(workbook, row, heading), amount),
          bytes,
        ),
      );
    }
    // Excel's own matching would take each of these for another.
    const numbers = ["0008", "8", "1E3", "1000", "A*", "AB", "ab", "=1+1", ">5"];
    const awkward = [
      ...numbers.map((number, i) => ({ ...DISABILITY, form: number, premiums_written: 2 ** i * 100.01 })),
      { ...DISABILITY, form: "AB", product: "vision", renewability: "GR", premiums_written: 50 },
      { ...DISABILITY, form: "treaty", business: "ceded", product: "medicare", premiums_written: -7.5 },
    ];
    const unchanged = await workbookOf(await statementOf({ file: "f.csv" }, {}, { "f.csv": csv(awkward) }));

    const recalculated = await recalculate([...edited, unchanged]);
    for (const [i, set] of layouts.entries()) {
      const fresh = await built(exampleWith(CHANGES), { ...set, "statement.interest": "5%" });
      expect(disagreements(edited[i], fresh).length).toBeGreaterThan(300);
      expect(disagreements(recalculated[i], fresh)).toEqual([]);
    }
    expect(disagreements(recalculated.at(-1), unchanged)).toEqual([]);
  },
  300_000,
);

test("every number on a statement sheet is a formula, and the amounts that were typed in are on the Data sheet", async () => {
  const { cells, sheets } = readWorkbook(await built(EXAMPLE));
  const statementSheets = sheets.filter((name) => /^\d/.test(name) && !name.includes("Tie-outs"));
  const numbers = [...cells].filter(
    ([at, { value }]) => statementSheets.includes(sheetOf(at)) && typeof value === "number",
  );
  expect(numbers.length).toBeGreaterThan(4000);
  const fixed = numbers.filter(([, { formula }]) => !/[A-Z]\$?\d|statement\.|policy_experience\./.test(formula ?? ""));
  // Only zeros refer to nothing: the two unused write-in lines, and the bases that add nothing to claims or to premium.
  expect(fixed.map(([, { formula }]) => formula)).toEqual(Array(2 * 12 + 8).fill("0"));
  const unofficial = [...cells].filter(([, { value }]) => String(value).includes("not the official blank"));
  expect(unofficial.map(([at]) => sheetOf(at))).toEqual(expect.arrayContaining(statementSheets));
}, 60_000);

test("each row's source is there for the author, and not in the filed workbook", async () => {
  const rows = [form("A"), form("B"), form("A"), form("A")];
  const results = await statementOf({ file: "f.csv" }, {}, { "f.csv": csv(rows) });
  expect([1, 2].map((row) => results.value(`statement.data[${row}].source`))).toEqual([
    "f.csv:2 and 2 more",
    "f.csv:3",
  ]);
  const { cells } = readWorkbook(await workbookOf(results));
  expect([...cells.values()].filter(({ value }) => /f\.csv:\d/.test(value))).toEqual([]);
});
