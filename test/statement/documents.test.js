import { expect, test } from "vitest";
import { compute, load, render } from "../../src/index.ts";
import { documentText } from "../render/document-text.js";
import { example } from "../support/filing.js";
import { pdfPages } from "../support/pdf.js";
import { form, statementOf } from "./forms.js";

const filesOf = async (results) => (await render(results, { only: ["pdf"] })).files;

test.each([
  ["product", 26],
  ["renewability", 18],
])(
  "Part 1 by %s prints all %i columns, with its captions on each page",
  { timeout: 120_000 },
  async (layout, columns) => {
    const results = compute(await load(example("annual-statement"), { set: { "statement.layout": layout } }));
    const pages = await pdfPages((await filesOf(results)).get("exhibits.pdf"));
    const part1 = pages.filter((page) => page.includes("Analysis of Underwriting Operations"));
    for (const page of part1) expect(page).toMatch(/1 Premiums written .* XXX .* 14 Gain from underwriting after/);
    const text = part1.join(" ");
    for (let column = 1; column <= columns; column++) expect(text).toContain(`(${column})`);
    expect(text.match(/XXX/g)).toHaveLength(columns);
    expect(text).toContain("not the official blank");
    expect(text.includes("those of the 2025 blank are by product")).toBe(layout === "renewability");
  },
);

test.each([
  ["no premium at all", [form("A", { premiums_written: 0 })]],
  ["ceded business alone", [form("Q", { business: "ceded", paid_current_year: 60 })]],
])("a company with %s gets its documents, which say what was not tied out", async (_, rows) => {
  const results = await statementOf(rows);
  expect(documentText(results, "exhibits")).toContain("has not been tied to the ledger");
  expect(documentText(results, "handout")).toContain("Opening balances have not been checked");
});
