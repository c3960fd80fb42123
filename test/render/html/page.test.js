import { beforeAll, describe, expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { explainCell } from "../../../src/review/explain.ts";
import { SMALL, SMALL_DATA, standard } from "../../support/command.js";
import { example, filingWith, folderWith } from "../../support/filing.js";
import { buttonsOf, dataOf, pagesOf, sectionOf } from "./pages.js";

const small = (more = "") => filingWith(SMALL + more, SMALL_DATA);
const verdictOf = (page) => /id="verdict">([^<]*)/.exec(page)[1];
const digitsOf = (text) => text.replace(/[^\d.]/g, "");

describe("the opening", () => {
  it("gives a failed check, each diagnostic with its line, the gaps and the overrides", async () => {
    const { results, pages } = await pagesOf(small(standard("50%")), { set: { "pricing.cells.1.premium": "200" } });
    const opening = sectionOf(pages["review.html"], "part-1");
    expect(verdictOf(pages["review.html"])).toBe("Fails");
    expect(opening).toMatch(/badge fail.*30\.0%.*50\.0%/);
    expect(opening).toMatch(/Values set on the command line[\s\S]*200/);
    expect(opening).toMatch(/href="#memorandum".*\[To be supplied: /);
    const { diagnostics } = results.report;
    expect(diagnostics.length).toBeGreaterThan(0);
    for (const { code } of diagnostics) expect(opening).toContain(code);
    expect(dataOf(pages["review.html"]).options).toEqual(["--set", "pricing.cells.1.premium=200"]);
  });

  it("shows the line that a warning is about", async () => {
    const { results, pages } = await pagesOf(filingWith(SMALL.replace("interest: 0%", "interest: 0.45"), SMALL_DATA));
    expect(results.status).toBe("warn");
    expect(verdictOf(pages["review.html"])).toBe("Warnings");
    expect(sectionOf(pages["review.html"], "part-1")).toMatch(/filing\.yaml:6:\d+ · .*<pre>interest: 0\.45<\/pre>/);
  });

  it("has nothing to attend to in a sound filing", async () => {
    const { pages } = await pagesOf(small());
    expect(verdictOf(pages["review.html"])).toBe("Passes");
    expect(pages["review.html"]).not.toContain("Needs attention");
  });
});

describe("a filing in several states, with objections", () => {
  let results;
  let pages;
  beforeAll(async () => {
    ({ results, pages } = await pagesOf(example("objections")));
  });

  it("has a page for all of them, which links to one for each", () => {
    expect(Object.keys(pages)).toEqual(["review.html", "IA/review.html", "WA/review.html"]);
    expect(pages["review.html"]).toContain('href="WA/review.html"');
    expect(dataOf(pages["WA/review.html"]).options).toEqual(["--state", "WA"]);
  });

  it("opens with what to confirm and the largest increase, which is in no workbook", () => {
    const opening = sectionOf(pages["review.html"], "part-1");
    expect(opening).toMatch(/To confirm[\s\S]*Confirm that[\s\S]*not filed[\s\S]*Largest increase/);
    const { cells, series } = dataOf(pages["review.html"]);
    const largest = cells.find(({ address }) => address === "standards.max_increase");
    expect([largest.cell, series[largest.series].workbook]).toEqual([undefined, undefined]);
    expect(largest.formula).toBeTypeOf("string");
  });

  it("holds every exhibit and chart", () => {
    const { exhibits, charts } = results.report.book;
    const sections = [...exhibits.keys()].map((id) => sectionOf(pages["review.html"], `exhibit-${id}`));
    expect(sections).not.toContain(undefined);
    expect(charts.length).toBeGreaterThan(0);
    expect(sections.join("").match(/<svg /g)).toHaveLength(charts.length);
  });

  it("leads each printed number to its own cell, opened", () => {
    for (const page of Object.values(pages)) {
      const { cells } = dataOf(page);
      const buttons = buttonsOf(page);
      expect(buttons.length).toBeGreaterThan(100);
      expect(
        buttons.filter(({ id, text }) => cells[id].closed || digitsOf(text) !== digitsOf(cells[id].shown)),
      ).toEqual([]);
    }
  });

  it("says of a cell what explain says", () => {
    const { cells } = dataOf(pages["review.html"]);
    expect(cells.filter(({ closed }) => closed)).toEqual([]);
    for (const cell of cells.filter((_, i) => i % 150 === 0)) {
      const { value, formula, numbers, workbook, source, dependsOn } = explainCell(
        results.report.book,
        cell.address,
        1,
      );
      expect(cell).toMatchObject({ value, ...(formula ? { formula, numbers } : source && { source: source.text }) });
      expect([cell.cell, cell.excel]).toEqual([workbook && `${workbook.sheet}!${workbook.cell}`, workbook?.formula]);
      const read = (cell.reads ?? []).map((id) => cells[id]?.address);
      expect(read).toEqual(expect.arrayContaining(dependsOn.map(({ address }) => address)));
    }
  });

  it("leaves to the first page a state's tables that are the same, and keeps those that differ", () => {
    const same = sectionOf(pages["IA/review.html"], "exhibit-revision.years");
    expect(same).toContain('href="../review.html#exhibit-revision.years"');
    expect(same).not.toContain("<table");
    expect(sectionOf(pages["WA/review.html"], "exhibit-revision.years")).toContain("<table");
    for (const state of ["IA", "WA"]) {
      const numbers = [...pages[`${state}/review.html`].matchAll(/class="label">Exhibit (\d+)/g)].map(([, n]) =>
        Number(n),
      );
      expect(numbers).toEqual([...results.packageOf(state).book.exhibits.keys()].map((_, i) => i + 1));
    }
  });

  it("traces a what-if's figure to the what-if's own workbook", () => {
    const { cells, series } = dataOf(pages["WA/review.html"]);
    const cell = cells.find(({ address, formula }) => address.startsWith("what_if.1.") && formula);
    const { book } = results.packageOf("WA");
    const { value, workbook } = explainCell(book, cell.address, 1);
    expect(cell).toMatchObject({ value, cell: `${workbook.sheet}!${workbook.cell}` });
    expect(series[cell.series].workbook).toBe(`${results.packageOf("WA").response.whatIfs[0].name}.xlsx`);
  });
});

it("keeps a large filing's page small, and still leads from its result to a file and line", async () => {
  const ages = Array.from({ length: 80 }, (_, i) => 20 + i);
  const cells = ages.slice(0, 50).flatMap((age) => [90, 95, 100].map((to) => `${age},${to},10,100`));
  const { results, pages } = await pagesOf(
    filingWith(SMALL.replace(/cells:\n.*/, "cells: { file: cells.csv }"), {
      "costs.csv": `age,rate\n${ages.map((age) => `${age},${age}`).join("\n")}`,
      "cells.csv": `issue_age,to_age,policies,premium\n${cells.join("\n")}`,
    }),
  );
  const inBook = [...results.report.book.tables.values()].reduce(
    (n, each) => n + each.columns.length * each.key.size,
    0,
  );
  const data = dataOf(pages["review.html"]);
  expect(data.cells.length).toBeLessThan(inBook / 5);
  expect(buttonsOf(pages["review.html"]).filter(({ id }) => data.cells[id].closed)).toEqual([]);
  const reached = new Set([data.cells.findIndex(({ address }) => address === "pricing.anticipated_loss_ratio")]);
  for (const id of reached) for (const read of data.cells[id]?.reads ?? []) reached.add(read);
  expect([...reached].some((id) => id < 0)).toBe(true);
  expect([...reached].map((id) => data.cells[id]?.source)).toEqual(
    expect.arrayContaining(["costs.csv:2", "cells.csv:2"]),
  );
});

it("keeps on a state's page an exhibit whose numbers are the same, but come from its own file", async () => {
  const rows = "year,earned_premium,incurred_claims\n2024,100,60\n2025,110,70\n";
  const filing = `states: [IA, WA]
assumptions: { filed: { interest: 0% } }
experience: { assumptions: filed, period: calendar-year, data: { file: all.csv } }
by_state: { WA: { experience: { data: { file: own.csv } } } }
`;
  const { pages } = await pagesOf(filingWith(filing, { "all.csv": rows, "own.csv": rows }));
  const filesOf = (state) => JSON.stringify(dataOf(pages[`${state}/review.html`]));
  const years = (state) => sectionOf(pages[`${state}/review.html`], "exhibit-experience.years");
  expect(years("IA")).toContain("Its figures are the same");
  expect(years("WA")).toContain("<table");
  expect(filesOf("WA")).toContain("own.csv");
});

it("works out one row of each column that a state's page has no room for", async () => {
  const { pages } = await pagesOf(example("critical-illness"));
  const { cells } = dataOf(pages["AZ/review.html"]);
  const worked = new Set(cells.filter(({ formula }) => formula).map(({ series }) => series));
  const closed = cells.filter((cell) => cell.closed);
  expect(closed.length).toBeGreaterThan(0);
  expect(closed.filter(({ series }) => !worked.has(series)).map(({ address }) => address)).toEqual([]);
});

it("is written by default, with the same bytes whatever else is, and wherever the filing is", async () => {
  const [first, second] = [await pagesOf(small()), await pagesOf(small())];
  expect(second.pages).toEqual(first.pages);
  const { files } = await render(second.results);
  expect(Buffer.from(files.get("review.html")).toString()).toBe(first.pages["review.html"]);
});

it("takes a template of the user's own, and reports its faults", async () => {
  const withTemplate = (text) => pagesOf(small(), { templates: folderWith({ "review.md": text }) });
  const { pages } = await withTemplate('# Ours\n\nThe ratio is {{figure "pricing.anticipated_loss_ratio"}}.\n');
  expect(sectionOf(pages["review.html"], "part-1")).toContain('The ratio is <button value="0">60.0%</button>.');
  await expect(withTemplate("{{nothing}}")).rejects.toThrow(/review\.md:1/);
});
