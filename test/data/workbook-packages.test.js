import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { numberFormat } from "../../src/data/workbooks/number-format.js";
import { read } from "./reading.js";

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const HEADER = ["year", "earned_premium", "incurred_claims"];
const cell = (value) =>
  typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (values, more = "") => `<row>${values.map(cell).join("")}${more}</row>`;
const sheet = (claims, rows = "", after = "") =>
  `<worksheet><sheetData>${row(HEADER)}${row([2021, 100, claims])}${rows}</sheetData>${after}</worksheet>`;
const related = (...each) =>
  `<Relationships>${each.map(([id, type, target]) => `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** The workbook part is not in its usual place, and the order of the sheets is not that of their parts. */
function book({ iowa = sheet(60), names = "", parts = {}, level } = {}) {
  const files = {
    "_rels/.rels": related(["a", "officeDocument", "/book/main.xml"]),
    "book/main.xml": `<x:workbook><x:sheets><x:sheet name="Module1" r:id=""/><x:sheet name="Iowa" r:id="b"/><x:sheet name="O'Hio!" r:id="a"/></x:sheets><x:definedNames>${names.replaceAll("definedName", "x:definedName")}</x:definedNames></x:workbook>`,
    "book/_rels/main.xml.rels": related(
      ["a", "worksheet", "sheet1.xml"],
      ["b", "worksheet", "../Book/Sheet2.xml"],
      ["c", "styles", "looks.xml"],
    ),
    "book/sheet1.xml": sheet(90),
    "book/sheet2.xml": iowa,
    ...parts,
  };
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}
const iowa = (bytes, options) => read({ "t.xlsx": bytes }, { sheet: "Iowa", ...options });

describe("the package", () => {
  it("is followed by its relationships, past a macro module", async () => {
    expect(await iowa(book())).toMatchObject({ rows: ["2021 100 60"], found: [] });
    expect((await iowa(book(), { sheet: "Module1" })).codes).toEqual(["sheet-no-cells"]);
  });

  it("is refused if a figure has changed since its checksum was taken", async () => {
    const bytes = book({ level: 0 });
    bytes.write("<v>61", bytes.indexOf("<v>60"));
    expect((await iowa(bytes)).messages).toContain("book/sheet2.xml fails its checksum");
  });

  it("is refused if another sheet fails its checksum", async () => {
    const bytes = book({ level: 0 });
    bytes.write("<v>91", bytes.indexOf("<v>90"));
    expect((await iowa(bytes)).codes).toEqual(["workbook-damaged"]);
  });

  it("leaves out a phonetic guide, and ends a merged key where the merge ends", async () => {
    const guided = (xml) => xml.replace("<t>year</t>", "<r><t>ye</t></r><r><t>ar</t></r><rPh><t>nen</t></rPh>");
    const rows = row([1, 1]).replace("<c>", '<c r="B3">') + row([2023, 2, 2]);
    const bytes = book({ iowa: guided(sheet(60, rows, '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>')) });
    expect((await iowa(bytes)).rows).toEqual(["2021 100 60", "2021 1 1", "2023 2 2"]);
  });

  it("is not unzipped past the size that it states", async () => {
    const bytes = book({ iowa: sheet(60, " ".repeat(100_000)) });
    bytes.writeUInt32LE(500, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect((await iowa(bytes)).messages).toContain("does not unzip to the size that it states");
  });

  it.each([
    '<row r="1048577"><c><v>1</v></c></row>',
    '<row r="0"/>',
    '<row><c r="XFE3"><v>1</v></c></row>',
    '<row><c r="A4294967297"><v>1</v></c></row>',
    '<row><c r="C2"><v>1</v></c></row>',
    '<row><c t="s"><v>7</v></c></row>',
  ])("is refused with %s", async (rows) => {
    expect((await iowa(book({ iowa: sheet(60, rows) }))).codes).toEqual(["workbook-damaged"]);
  });

  it("is read past empty cells, links and merges that cover the sheet, to a row at its very end", async () => {
    const empty = '<row><c r="XFD" s="1"/></row>'.repeat(2000);
    const last = row([2022, 5, 4]).replace("<row>", '<row r="1048576">');
    const after =
      '<mergeCells><mergeCell ref="A3:XFD1048575"/></mergeCells><hyperlinks><hyperlink ref="A1:XFD1048576"/></hyperlinks>';
    expect(await iowa(book({ iowa: sheet(60, empty + last, after) }))).toMatchObject({
      rows: ["2021 100 60", "2022 5 4"],
      found: [],
    });
  });

  it("names the right cell in a far column", async () => {
    const far = (value) => cell(value).replace("<c", '<c r="XFD"');
    const rows = row(HEADER.slice(0, 2), far(HEADER[2])) + row([2021, 1], far("x"));
    const { found } = await iowa(book({ iowa: `<worksheet><sheetData>${rows}</sheetData></worksheet>` }));
    expect(found).toEqual(["number-invalid t.xlsx:Iowa!XFD2"]);
  });
});

describe("names", () => {
  const defined = (name, formula, scope) =>
    `<definedName name="${name}"${scope ? ` localSheetId="${scope}"` : ""}>${formula}</definedName>`;
  const named = book({
    iowa: sheet(60, row([1, 1, 1])),
    names: [
      defined("Own", "Iowa!$A$1:$C$2", 1),
      defined("Own", "'O''Hio!'!$A$1:$C$2", 2),
      defined("_xlnm.Print_Area", "'O''Hio!'!$1:$2", 2),
      defined("Über", "Claims[#All]"),
      defined("Twice", "Iowa!$A$1:Iowa!$C$2"),
      defined("Moving", "OFFSET(Iowa!$A$1,0,0,2,3)"),
      defined("Split", "Iowa!$A$1:$C$1,Iowa!$A$2:$C$2"),
      defined("Linked", "[1]Iowa!$A$1:$C$2"),
      defined("Circle", "Circle"),
    ].join(""),
    parts: {
      "book/_rels/sheet2.xml.rels": related(["a", "table", "t.xml"]),
      "book/t.xml": `<table displayName="Claims" ref="A1:C3" totalsRowCount="1">${HEADER.map((name) => `<tableColumn name="${name}"/>`).join("")}</table>`,
    },
  });
  const ranged = (range, sheet) => read({ "t.xlsx": named }, { range, sheet });

  it.each([
    ["claims", undefined, 60],
    ["Claims[[#All],[year]:[incurred_claims]]", undefined, 60],
    ["über", undefined, 60],
    ["Twice", undefined, 60],
    ["Own", "iowa", 60],
    ["='O''Hio!'!Own", undefined, 90],
    ["Print_Area", undefined, 90],
  ])("%s is read", async (range, sheet, claims) => {
    expect((await ranged(range, sheet)).rows).toEqual([`2021 100 ${claims}`]);
  });

  it.each([
    ["Own", undefined, "range-ambiguous"],
    ["Claims", "O'Hio!", "range-elsewhere"],
    ["Claims[[year]:[paid]]", undefined, "range-invalid"],
    ...["Moving", "Split", "Linked", "Circle"].map((name) => [name, undefined, "range-not-block"]),
  ])("%s is refused", async (range, sheet, code) => {
    expect((await ranged(range, sheet)).codes).toEqual([code]);
  });
});

describe("number formats that scale", () => {
  it.each([
    ["#,##0", 1, 1],
    ["#,##0,", 1e3, 1],
    ['_("$"* #,##0,_);_("$"* \\(#,##0,\\)', 1e3, 1],
    ['0.0,,"M"', 1e6, 1],
    ['[>=1000000]0.0,,"M";0,"K"', 1e6, 1],
    ['#,##0"K"', 1, 1e3],
    ['#,##0",000"', 1, 1e3],
    ["0.0\\ \\M", 1, 1e6],
    ['0" members"', 1, 1],
    ["mmm d, yyyy", 1, 1],
  ])("%s", (code, divisor, suffix) => {
    expect(numberFormat(code)).toMatchObject({ divisor, suffix });
  });

  it.each([
    ["#,##0,", undefined, "2021 100 60", []],
    ["#,##0,", "1", "2021 100 60", []],
    ["#,##0,", "1000", "2021 100000 60000", ["format-divides t.xlsx:Iowa!C2"]],
    ["0\\K", undefined, "2021 100 60", ["format-suffix t.xlsx:Iowa!C2"]],
    ["0\\K", "1000", "2021 100000 60000", []],
  ])("%s with the unit %s", async (code, unit, line, found) => {
    const looks = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`;
    const bytes = book({ iowa: sheet(60).replace("<c><v>60", '<c s="1"><v>60'), parts: { "book/looks.xml": looks } });
    expect(await iowa(bytes, { unit })).toMatchObject({ rows: [line], found });
  });
});

describe.each(["xls", "xlsb"])("a workbook saved as .%s", (bookType) => {
  const fields = { effective: { kind: "date" }, change: { kind: "number" } };
  function saved(change = () => {}, bookSST = true) {
    const made = utils.book_new();
    for (const [name, rate] of Object.entries({ Ohio: 0.5, Iowa: 0.065 })) {
      const rows = [
        Object.keys(fields),
        [
          { t: "n", v: 45322, z: "m/d/yy" },
          { t: "n", v: rate, z: "0%" },
        ],
      ];
      utils.book_append_sheet(made, utils.aoa_to_sheet(rows), name);
    }
    change(made);
    return write(made, { type: "buffer", bookType, bookSST });
  }

  it("gives its dates and percents", async () => {
    expect(await iowa(saved(), { fields })).toMatchObject({ rows: ["2024-01-31 0.065"], found: [] });
  });

  it("gives its errors", async () => {
    const bytes = saved((made) => Object.assign(made.Sheets.Iowa.B2, { t: "e", v: 42 }));
    expect((await iowa(bytes, { fields })).found).toEqual(["cell-error t.xlsx:Iowa!B2"]);
  });

  it("is refused when cut short", async () => {
    expect((await iowa(saved().subarray(0, 2000), { fields })).codes).toEqual(["workbook-damaged"]);
  });

  it.runIf(bookType === "xls")("is refused when its sectors lead in a circle", async () => {
    const bytes = saved();
    const [directory, table] = [bytes.readInt32LE(48), bytes.readInt32LE(76)];
    bytes.writeInt32LE(directory, 512 * (table + 1) + 4 * directory);
    expect((await iowa(bytes, { fields })).messages).toContain("its sectors do not join up");
  });

  it.runIf(bookType === "xls")("is read when its allocation table outgrows the header", async () => {
    const filler = Array.from({ length: 1100 }, (_, at) =>
      Array.from({ length: 14 }, (_, n) => `${at} ${n} `.padEnd(250, "x")),
    );
    const bytes = saved((made) => {
      utils.book_append_sheet(made, utils.aoa_to_sheet(filler), "Filler");
      made.SheetNames.reverse();
    }, false);
    expect(bytes.readUInt32LE(44)).toBeGreaterThan(109);
    expect((await iowa(bytes, { fields })).rows).toEqual(["2024-01-31 0.065"]);
  });

  it.runIf(bookType === "xlsb")(
    "is read by its relationships and names, past a link over the whole sheet",
    async () => {
      const parts = unzipSync(
        saved((made) => {
          made.Sheets.Iowa.A2.l = { Target: "#Ohio!A1" };
          made.Workbook = { Names: [{ Name: "Block", Ref: "Iowa!$A$1:$B$2" }] };
        }),
      );
      const part = Buffer.from(parts["xl/worksheets/sheet2.bin"]);
      const link = part.lastIndexOf(Buffer.from([0xee, 0x03])) + 3;
      part.writeUInt32LE(1_048_575, link + 4);
      part.writeUInt32LE(16_383, link + 12);
      const rels = "xl/_rels/workbook.bin.rels";
      const moved = strToU8(strFromU8(parts[rels]).replace("worksheets/sheet2", "other"));
      const bytes = zipSync({
        ...parts,
        [rels]: moved,
        "xl/other.bin": part,
        "xl/worksheets/sheet2.bin": parts["xl/worksheets/sheet1.bin"],
      });
      expect((await read({ "t.xlsb": bytes }, { fields, range: "Block" })).rows).toEqual(["2024-01-31 0.065"]);
    },
  );
});
