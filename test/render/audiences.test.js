import { describe, expect, it } from "vitest";
import { Diagnostics, Problem } from "../../src/diagnostics/diagnostics.ts";
import { csvFiles } from "../../src/render/csv.ts";
import { Assembly } from "../../src/render/document/assembly.ts";
import { filedWarnings } from "../../src/render/warnings.ts";
import { Book, Decimal, dollars, RATIO } from "../../src/sheet/index.ts";
import { Layout } from "../../src/sheet/print/layout.ts";
import { codes, computed, folderWith, refusal } from "../support/filing.js";
import { documentText, textOf, wordsOf } from "./document-text.js";
import { PLAN } from "./pdf/printing.js";

const exhibit = (book, id, blocks, more) =>
  book.exhibit({
    id,
    title: `About ${id}`,
    sheet: id,
    basis: "",
    wording: { template: "exhibits/assumptions" },
    blocks,
    ...more,
  });

function tableOf(book, id, pairs, options) {
  const rows = pairs.map(([claims, premium], i) => ({ key: 2001 + i, claims, premium }));
  const table = book.table(id, { title: `Years of ${id}`, key: ["year", "Year"], rows, ...options });
  const input = (name) => table.input(name, name, (row) => ({ value: new Decimal(row[name]) }));
  return { table, claims: input("claims"), premium: input("premium") };
}

async function assembled(book, audience, template = "") {
  const report = { ...(await computed(PLAN)).report, book };
  const options = { diagnostics: new Diagnostics(), templates: folderWith({ "trial.md": template }) };
  return new Assembly(report, new Layout(book, audience), options);
}
const exhibitsText = async (book, audience) => textOf((await assembled(book, audience)).exhibits());

describe("what is marked as working", () => {
  const book = new Book();
  const { table, claims, premium } = tableOf(book, "a", [[30, 100]]);
  const secret = table.column("secret", "Secret column", claims.times(7), { working: true });
  const ratio = table.ratio("ratio", "Open ratio", claims, premium);
  const figures = [
    book.figure("open", "Open figure", RATIO, ratio.at(2001), { headline: true }),
    book.figure("hidden", "Secret figure", RATIO, secret.at(2001), { headline: true, working: true }),
  ];
  const chart = {
    id: "c",
    title: "Chart",
    kind: "line",
    categories: table.key,
    series: [{ column: ratio }, { column: secret, label: "Secret series" }],
  };
  book.handout.push({ template: "exhibits/assumptions", rank: 0, charts: [chart] });
  tableOf(book, "loose", [[1, 2]], { working: true });
  const placed = tableOf(book, "Secret table", [[1, 2]], { working: true }).table;
  exhibit(book, "Secret exhibit", [], { working: true });
  exhibit(book, "open", [
    { table },
    { figures },
    { chart },
    { table: placed },
    { working: true, statements: [["Secret block", "x"]] },
  ]);

  it("is in no filed document, and leaves no gap in the numbers of exhibits or columns", async () => {
    const filed = await assembled(book, "filed");
    const text = textOf(filed.exhibits());
    expect(text + textOf(filed.handout())).not.toContain("Secret");
    expect(text).toMatch(/Open figure 30\.0% .*Exhibit 1 About open .* Open ratio \(3\) .* \(3\) = \(1\) \/ \(2\)/);
    expect([filed.layout.working, filed.layout.otherFigures]).toEqual([[], []]);
  });

  it("is shown to the author, under the same numbers", async () => {
    const text = await exhibitsText(book, "working");
    for (const what of ["column (4) Open ratio (3)", "figure", "series", "block"])
      expect(text).toContain(`Secret ${what}`);
    expect(text).toMatch(/Exhibit 1 About open .*Exhibit 2 About Secret exhibit/);
  });

  it("prints where a template asks for it by name", async () => {
    const assembly = await assembled(
      book,
      "filed",
      '{{exhibitNumber "Secret exhibit"}} {{figure "hidden"}} {{table "a" columns="secret"}}',
    );
    expect(wordsOf(assembly.fill("trial")).join(" ")).toMatch(/^Exhibit.2 21,000\.0% .*Secret column/);
  });
});

describe("a warning", () => {
  it("that is advice is not filed, or counted among the filed warnings", async () => {
    const results = await computed(PLAN);
    const advice = Problem.of("narrative-preamble", {}).at({ file: "n.md", line: 3 });
    const advised = { report: { ...results.report, diagnostics: [advice] } };
    expect(documentText(advised, "exhibits")).toBe(documentText(results, "exhibits"));
    expect(documentText(advised, "exhibits", { audience: "working" })).toContain(`${advice.message} (n.md:3)`);
  });

  it("about the data is filed once, in its own words, and names its states", () => {
    const at = (line) => Problem.of("encoding-assumed", { text: "Café" }).at({ file: "a.csv", line });
    const [filed, ...others] = filedWarnings([at(2), at(3)]);
    expect([filed.includes("Café"), /Save it|a\.csv/.test(filed), others]).toEqual([true, false, []]);
    expect(filedWarnings([{ ...at(2), states: ["Iowa"] }])).toEqual([`In Iowa: ${filed}`]);
  });
});

describe("the source of an input", () => {
  const planWith = (more) => ({ ...PLAN, assumptions: { pricing: { ...PLAN.assumptions.pricing, ...more } } });
  const plan = planWith({
    interest: { value: "3%", source: "The *2025* yield" },
    claim_cost: { value: [40, 50, 60], source: "Our study" },
  });

  it("prints in words beside the value, under its table and in the list of sources, and changes no result", async () => {
    const [results, bare] = [await computed(plan), await computed(planWith({ interest: "3%" }))];
    const text = documentText(results, "exhibits");
    expect(text).toContain("3.0% The *2025* yield");
    expect(text).toContain("Source: Our study.");
    expect(text).toMatch(
      /Selected value Source Interest rate[^*]+\*2025\* yield Claim costs \(pricing\) Our study (?!Claim)/,
    );
    expect(results.toJSON().figures).toEqual(bare.toJSON().figures);
    expect(documentText(bare, "exhibits")).toContain("3.0% Input");
    expect(documentText(bare, "exhibits", { audience: "working" })).toContain("3.0% filing.yaml:4");
  });

  it("is the innermost one, and is not called a default where ratefile chose the value", async () => {
    const claim_cost = { value: [40, { value: 50, source: "Inner" }, 60], source: "Outer" };
    const results = await computed(planWith({ claim_cost }));
    results.report.book.exhibits.get("assumptions").blocks.push({
      figures: [results.report.book.input("chosen", "Chosen", RATIO, { value: new Decimal(1) }, "default")],
    });
    const text = documentText(results, "exhibits");
    expect(text).toContain("Source: Outer; Inner.");
    expect(text).toContain("Chosen 100.0% Assumed");
  });

  it("is not claimed for a value that was set in its place, which is disclosed without its key", async () => {
    const text = documentText(await computed(plan, {}, { set: { "assumptions.pricing.interest": "4%" } }), "exhibits");
    expect(text).not.toMatch(/yield|assumptions\.pricing/);
    expect(text).toMatch(/command line .* Interest rate[^:]*: 4%/);
  });

  it.each([[""], [["a"]]])("must be words, not %j", async (source) => {
    expect(codes(await refusal(planWith({ interest: { value: "3%", source } })))).toEqual(["source-not-words"]);
  });
});

describe("a table", () => {
  it("marks cells, with one sign for each note, and keeps the note wherever a mark is printed", async () => {
    const book = new Book();
    const { table, claims, premium } = tableOf(book, "a", [
      [1, 10],
      [2, 10],
      [3, 10],
      [-4, -10],
      [-5, 10],
      [6, -10],
    ]);
    table.ratio("ratio", "Ratio", claims, premium, {
      mark: (year) => ({ 2001: "Left out.", 2002: "Selected.", 2003: "Left out." })[year],
    });
    exhibit(book, "a", [{ table }]);
    const text = await exhibitsText(book);
    expect(text.match(/\S+%\S*/g)).toEqual(["10.0%*", "20.0%†", "30.0%*", "40.0%‡", "(50.0%)", "(60.0%)"]);
    expect(text).toContain("* Left out. † Selected. ‡ Both amounts are negative");
    const placed = async (columns) =>
      wordsOf((await assembled(book, "filed", `{{table "a" columns="${columns}" notes=false}}`)).fill("trial"));
    expect(await placed("ratio")).toContain("* Left out.");
    expect(await placed("claims")).not.toContain("* Left out.");
  });

  it("is named in a note where its exhibit has several", async () => {
    const book = new Book();
    const [a, b, c] = ["a", "b", "c"].map((id) => tableOf(book, id, [[1, 2]]));
    exhibit(book, "two", [
      { table: a.table },
      { table: b.table },
      { figures: [book.figure("f", "F", RATIO, b.claims.at(2001).over(c.premium.at(2001)))] },
    ]);
    exhibit(book, "one", [{ table: c.table }]);
    expect(await exhibitsText(book)).toMatch(
      /Table 1A\. Years of a .*Table 1B\. Years of b .*claims \(Table 1B, col\. 1\).*premium \(Exhibit 2, col\. 2\)/,
    );
  });

  it("cites no number for a column that is left to the workbook", async () => {
    const book = new Book();
    const { table, claims, premium } = tableOf(book, "a", [[1, 2]]);
    table.ratio("ratio", "Ratio", table.amount("twice", "Twice", claims.times(2), { printed: false }), premium);
    exhibit(book, "a", [{ table }]);
    expect(await exhibitsText(book)).toContain("(3) = twice (workbook) / (2)");
  });

  it("shows how a figure was derived, to the depth that is asked for", async () => {
    const results = await computed(PLAN);
    const derived = async (depth) => {
      const assembly = await assembled(
        results.report.book,
        "filed",
        `{{derivation "pricing.anticipated_loss_ratio" depth=${depth}}}`,
      );
      return [wordsOf(assembly.fill("trial")).join(" ").replace(/\s+/g, " "), codes(assembly.diagnostics.all)];
    };
    expect((await derived(1))[0]).toMatch(
      /50\.0% = present value of claims \/ present value of premiums = \$150 \/ \$300 Present value of claims \$150 Exhibit 2 /,
    );
    expect((await derived(2))[0]).toMatch(/\{40; 50; 60\}/);
    expect(await derived(9)).toEqual(["", ["template-usage"]]);
  });
});

describe("a CSV file", () => {
  function csvOf(labels, columns) {
    const book = new Book();
    const rows = labels.map((label, key) => ({ key, text: label }));
    const table = book.table("t", {
      title: "T",
      key: ["row", "Row"],
      rows,
      total: "Total",
      csv: { file: "t.csv", columns },
    });
    table.label("plan", "Plan", ({ text }) => text);
    const rate = table.input("rate", "Rate", ({ key }) => ({ value: new Decimal(key ? "-0.125" : "1234.5") }));
    table.column("charged", "Charged", rate, { format: dollars(2) });
    table.column("secret", "Secret", rate, { working: true });
    return Buffer.from(new Map(csvFiles(book)).get("t.csv")).toString();
  }

  it("has the data rows and the filed columns, with numbers plain and unrounded", () => {
    expect(csvOf(["A", "B"])).toBe("row,plan,rate,charged\r\n0,A,1234.5,1234.50\r\n1,B,-0.125,-0.125\r\n");
  });

  it.each([
    ["=1+1", "'=1+1"],
    [" @SUM(A1)", "' @SUM(A1)"],
    ["-x", "'-x"],
    ["-1+1", "'-1+1"],
    ["-", "-"],
    ["+25%", "+25%"],
    ["007", "007"],
    ["1E5", "1E5"],
    ["5-9", "5-9"],
    ["18-39", "18-39"],
    ["0-17", "0-17"],
    ["70+", "70+"],
    ['a,"b"', '"a,""b"""'],
  ])("keeps %j as text", (text, field) => {
    expect(csvOf([text], ["plan"])).toBe(`plan\r\n${field}\r\n`);
  });

  it("tells Excel that it is UTF-8 when that matters", () => {
    expect(csvOf(["Élite"], ["plan"])).toBe("\ufeffplan\r\nÉlite\r\n");
  });
});
