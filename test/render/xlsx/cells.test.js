import { describe, expect, test } from "vitest";
import { firstFormula, runFor } from "../../../src/render/xlsx/shared-formulas.ts";
import { lastAtMost } from "../../../src/sheet/formulas/position.ts";
import { Book, constant, FACTOR, keyed, span, sum, when } from "../../../src/sheet/index.ts";
import { entry, excelAt, exhibit, input, workbookOf, years } from "../../sheet/books.js";
import { disagreements, hasLibreOffice, recalculate } from "../../support/libreoffice.js";
import { partsOf, readWorkbook, withInput } from "../../support/xlsx.js";
import { hasValidator, openXmlFaults } from "../open-xml.js";
import { hasGnumeric, recalculatedInGnumeric } from "./gnumeric.js";
import { hasOpenpyxl, openedByOpenpyxl } from "./validity.js";

describe.each([false, true])("a working column, in a table laid out across: %s,", (across) => {
  function declared() {
    const book = new Book();
    const table = book.table("t", { title: "T", key: ["year", "Year"], rows: keyed([1, 2]), across });
    const hidden = table.input("hidden", "Hidden", () => entry(9), { working: true });
    const shown = table.input("shown", "Shown", () => entry(7));
    table.column("twice", "Twice", shown.times(2));
    exhibit(book, [{ table }]);
    return { book, hidden };
  }

  test("moves no reference to the columns after it", async () => {
    const { book } = declared();
    const { cells } = readWorkbook(await workbookOf(book));
    expect(cells.get(`1 Study!${excelAt(book, across ? "t[twice].1" : "t[1].twice").replace("*2", "")}`)).toMatchObject(
      { value: 7, blue: true, formula: undefined },
    );
  });

  test("cannot be read by a filed formula", async () => {
    const { book, hidden } = declared();
    book.figure("total", "Total", FACTOR, sum(hidden.all()));
    await expect(workbookOf(book)).rejects.toThrow("working value");
  });
});

test("a marked cell stays a number, and shows its mark", async () => {
  const book = new Book();
  const { table, x } = years(book, { x: [3, 4] });
  table.column("y", "Y", x.times(10), { mark: (key) => (key === 2 ? "Left out." : undefined) });
  const cells = [...readWorkbook(await workbookOf(book)).cells.values()];
  expect(cells.filter(({ format }) => format?.includes('"*"')).map(({ value }) => value)).toEqual([40]);
});

test.skipIf(!hasGnumeric)("a search of a range and an exact match are right in Gnumeric", async () => {
  const book = new Book();
  const rows = ["0008", "8", "0008"].map((form, key) => ({ key, form }));
  const table = book.table("t", { title: "T", key: ["row", "Row"], rows });
  const form = table.label("form", "Form", (row) => row.form);
  const amount = table.input("amount", "Amount", ({ key }) => entry(10 ** key));
  const place = lastAtMost(amount.all(), input(book, "bound", 50));
  book.figure("place", "Place", FACTOR, place);
  book.figure(
    "matched",
    "Matched",
    FACTOR,
    amount.sumWhere([form, when(place.above(0), constant("0008"), constant("8"))]),
  );
  const bytes = await workbookOf(book);
  expect(
    Object.values(partsOf(bytes))
      .join()
      .match(/<f t="array"/g),
  ).toHaveLength(2);
  const { cells } = await recalculatedInGnumeric(bytes);
  expect(["place", "matched"].map((name) => cells.get(readWorkbook(bytes).names.get(name)).value)).toEqual([2, 101]);
});

describe("formulas filled down", () => {
  function runs(formulas) {
    const found = [];
    for (const [at, formula] of formulas.entries()) found.push(runFor(formula, at + 1, found.at(-1)));
    return [...new Set(found)].map((run) => `${run.first}-${run.last} ${firstFormula(run)}`);
  }

  test.each([
    [["SUM(B1:B1)*C!D7+$A$1", "SUM(B1:B2)*C!D7+$A$1", "SUM(B1:B3)*C!D7+$A$1"], ["1-3 SUM(B$1:B1)*C!D$7+$A$1"]],
    [
      ["B1*C7", "B2*C7", "B3*C8"],
      ["1-2 B1*C$7", "3-3 B3*C8"],
    ],
    [
      ["B1", "B3"],
      ["1-1 B1", "2-2 B3"],
    ],
    ...['"A#"', "'X A#'!B1", "rate.A#", "part_A#", "A#_rate", "LOG#(B1)", "$A$#", "1E#"].map((form) => {
      const both = [form.replace("#", 1), form.replace("#", 2)];
      return [both, both.map((formula, at) => `${at + 1}-${at + 1} ${formula}`)];
    }),
  ])("%j", (formulas, expected) => expect(runs(formulas)).toEqual(expected));
});

describe("a long sheet", () => {
  function long(rate, rows = 2100) {
    const book = new Book();
    const growth = input(book, "rate", rate).plus(1);
    const scales = years(book, { scale: [2, -3e-15, 5e11] }, "scales");
    const { table, x } = years(book, { x: span(1, rows) });
    const scaled = table.column(
      "scaled",
      "Scaled",
      x.over(7).times(table.byRow(({ key }) => scales.scale.at(1 + (Math.floor(key / 40) % 3)))),
    );
    table.column("grown", "Grown", scaled.previous().times(growth));
    table.column("so_far", "So far", rows > 2100 ? growth : sum(x.toDate()).over(growth));
    return workbookOf(book);
  }

  test("stores each run of formulas once, is valid, and caches twelve digits", async () => {
    const bytes = await long(0.05);
    const cells = [...readWorkbook(bytes).cells].filter(([at]) => at.startsWith("years!C"));
    const figures = cells.map(([, cell]) => cell).filter(({ formula }) => formula !== undefined);
    expect(figures.filter(({ formula }) => formula).length).toBeLessThan(60);
    expect([0, 6, 39, 79].map((row) => figures[row].value)).toEqual([
      0.285714285714,
      2,
      -1.71428571429e-14,
      (80 * 5e11) / 7,
    ]);
    if (hasValidator) expect(await openXmlFaults(bytes, "xlsx")).toEqual([]);
  });

  test.skipIf(!hasLibreOffice || !hasGnumeric)("follows a changed input in both spreadsheets", async () => {
    const [edited, fresh] = [withInput(await long(0.05), "rate", 0.5), await long(0.5)];
    expect(disagreements(edited, fresh)).not.toEqual([]);
    expect(disagreements((await recalculate([edited]))[0], fresh)).toEqual([]);
    expect(disagreements(await recalculatedInGnumeric(edited), fresh)).toEqual([]);
  });

  test("gives every cell its address, without which openpyxl cannot follow a shared formula", async () => {
    const bytes = await long(0.05, 10_000);
    expect(partsOf(bytes)["xl/worksheets/sheet3.xml"].match(/<c (?!r=)/)).toBeNull();
    if (hasOpenpyxl) expect(openedByOpenpyxl([bytes])[0].sheets).toContain("years");
  });
});
