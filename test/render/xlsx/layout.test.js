import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { headerAndFooter } from "../../../src/render/xlsx/running.ts";
import { Book, keyed, one, percent, span } from "../../../src/sheet/index.ts";
import { exhibit, input, workbookOf, years } from "../../sheet/books.js";
import { exampleWorkbook } from "../../support/examples.js";
import { examples } from "../../support/filing.js";
import { hasLibreOffice, print } from "../../support/libreoffice.js";
import { elements, parseXml, readWorkbook } from "../../support/xlsx.js";

async function sheetsWith(lists, kind = "line") {
  const book = new Book();
  input(book, "rate", 0.05);
  const { table, x } = years(book, lists);
  exhibit(book, [
    { table },
    { chart: { id: "c", title: "Chart", kind, categories: table.key, series: [{ column: x }] } },
  ]);
  const workbook = readWorkbook(await workbookOf(book));
  const found = (path, name) => elements(parseXml(workbook.parts[workbook.paths.get(path) ?? path]), name);
  return { ...workbook, found, attributes: (path, name) => found(path, name).map(({ attributes }) => attributes) };
}

test("the index comes first and links to every sheet, and each links back", async () => {
  const { sheets, attributes } = await sheetsWith({ x: [1, 2] });
  const linksOn = (sheet) => attributes(sheet, "hyperlink").map(({ location }) => location);
  expect(sheets).toEqual(["Index", "Inputs", "1 Study", "Checks"]);
  expect(linksOn("Index")).toEqual(["Inputs!A1", "'1 Study'!A1", "Checks!A1"]);
  expect(sheets.slice(1).flatMap(linksOn)).toEqual(Array(3).fill("Index!A1"));
  expect(attributes("xl/workbook.xml", "calcPr")[0].fullCalcOnLoad).toBe("1");
});

test("a long table's header is frozen and printed on each page, and its chart covers no cell", async () => {
  const { attributes, found, cells } = await sheetsWith({ x: span(1, 200) });
  expect(cells.get("1 Study!B8").value).toBe(1);
  expect(attributes("1 Study", "pane")[0]).toMatchObject({ state: "frozen", topLeftCell: "B8" });
  expect(found("xl/workbook.xml", "definedName").map(({ text }) => text)).toContain("'1 Study'!$6:$7");
  const rows = [...cells.keys()].flatMap((at) => at.match(/(?<=^1 Study![A-Z]+)\d+/) ?? []).map(Number);
  expect(Number(found("xl/drawings/drawing2.xml", "xdr:row")[0].text)).toBeGreaterThanOrEqual(Math.max(...rows));
  expect(found("xl/charts/chart1.xml", "c:f").map(({ text }) => text)).toEqual([
    "'1 Study'!$A$8:$A$207",
    "'1 Study'!$B$8:$B$207",
  ]);
});

test("input cells take only numbers", async () => {
  const { attributes } = await sheetsWith({ x: [1, 2, undefined, 4] });
  const rules = ["Inputs", "1 Study"].flatMap((sheet) => attributes(sheet, "dataValidation"));
  expect(rules.map(({ type, sqref }) => `${type} ${sqref}`).sort()).toEqual([
    "decimal B11",
    "decimal B6",
    "decimal B8:B9",
  ]);
});

test("bars that are much alike stand on zero, and negative ones are not cut off", async () => {
  const floorOf = async (x) => (await sheetsWith({ x }, "bar")).attributes("xl/charts/chart1.xml", "c:min");
  expect(await floorOf([70, 72])).toEqual([{ val: "0" }]);
  expect(await floorOf([-5, 72])).toEqual([]);
});

test("a line ends before an undefined last cell", async () => {
  const book = new Book();
  const { table, x } = years(book, { x: [4, 2, 0] });
  const series = [{ column: table.column("inverse", "Inverse", one.over(x)) }];
  exhibit(book, [{ table }, { chart: { id: "c", title: "Chart", kind: "line", categories: table.key, series } }]);
  const chart = parseXml(readWorkbook(await workbookOf(book)).parts["xl/charts/chart1.xml"]);
  expect(elements(chart, "c:f").map(({ text }) => text)).toEqual(["'1 Study'!$A$8:$A$10", "'1 Study'!$C$8:$C$9"]);
});

test("negatives are in parentheses, and a value that the PDFs round down has two more places", async () => {
  const book = new Book();
  book.figure("usual", "Usual", percent(2), 0.043556);
  book.figure("most", "Most", { ...percent(2), down: true }, 0.043556);
  const { cells, names } = readWorkbook(await workbookOf(book));
  expect(cells.get(names.get("usual")).format).toBe("#,##0.00%_);\\(#,##0.00%\\);#,##0.00%_);@_)");
  expect(cells.get(names.get("most")).format).toMatch(/^#,##0\.0000%/);
});

test("a long workbook reports its progress", async () => {
  const book = new Book();
  years(book, { x: span(1, 30_000) });
  const shares = [];
  await workbookOf(book, {}, { onProgress: ({ done, total }) => shares.push(done / total) });
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted());
  expect(shares.at(-1)).toBeGreaterThan(0.9);
});

test("a table longer than a worksheet is refused, with a remedy", async () => {
  const book = new Book();
  book.table("t", { title: "Policies", key: ["k", "K"], rows: keyed(span(1, 1_048_576)) });
  await expect(workbookOf(book)).rejects.toMatchObject({ diagnostics: [{ code: "sheet-too-long" }] });
});

test.skipIf(!hasLibreOffice)("every example prints with no ### and no empty page", { timeout: 600_000 }, async () => {
  const workbooks = [];
  for (const name of examples()) workbooks.push(await exampleWorkbook(name));
  for (const [i, pdf] of (await print(workbooks)).entries()) {
    const { text: pages } = await extractText(pdf);
    const spoiled = pages.flatMap((text, page) => (text.includes("##") || text.split("\n").length < 4 ? page + 1 : []));
    expect(spoiled, examples()[i]).toEqual([]);
  }
});

test("a footer is cut after a word, so that it names no other form", () => {
  const title = "Rate revision for individual medical expense form MX-15";
  const footers = span(380, 620).map((width) => headerAndFooter(["", "", "Illustrative data"], title, width).oddFooter);
  expect(footers.filter((footer) => footer.includes("expense form…")).length).toBeGreaterThan(0);
  expect(footers.filter((footer) => /form M[X\d-]*…/.test(footer))).toEqual([]);
});
