/** Sentences and notes that a regulator could misread. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { compute, load } from "../../src/index.ts";
import { bound } from "../../src/render/document/tables.ts";
import { example, ROOT } from "../support/filing.js";
import { documentText, manuscriptsOf } from "./document-text.js";

const resultsOf = async (name, options) => compute(await load(example(name), options));

it("unpaid claims are quoted in dollars", async () => {
  expect(documentText(await resultsOf("medical-claim-lags"), "handout")).toContain("unpaid claims are $6,552,532");
});

it("the margins of a gain analysis name the expenses that the pricing does not count", async () => {
  const handout = async (set) => documentText(await resultsOf("long-term-care-gains", { set }), "handout");
  expect(await handout()).toContain("would be 18.0%. Both margins are after non-deferrable expenses of 7.0%");
  expect(await handout({ "gains.other_expenses": "0%" })).toMatch(/would be 25\.0%\. Exhibit/);
});

it("a note does not end a line inside a name", () => {
  expect(bound("(2) − prior (3) for CY 4; see Table 2A").replaceAll("\u00a0", "~")).toBe(
    "(2) − prior~(3) for CY~4; see Table~2A",
  );
});

it("the printed columns of a table are numbered without a gap", async () => {
  const { body } = manuscriptsOf(await resultsOf("disability-income")).exhibits;
  const table = body.find(({ title }) => title === "Actual loss ratios").body.find(({ list }) => list === false);
  const numbers = table.columns.flatMap(({ number }) => number ?? []);
  expect(numbers).toEqual(Array.from({ length: 18 }, (_, i) => `(${i + 1})`));
});

it("the addresses that the manual quotes in a narrative and in an answer are real", async () => {
  const results = compute(await load(example("objections")), { state: "WA" });
  const addresses = ["memorandum", "objections"].flatMap((page) =>
    readFileSync(join(ROOT, `docs/${page}.md`), "utf8").match(/(?<=\{\{figure ")[^"]+/g),
  );
  expect(addresses.length).toBeGreaterThan(2);
  expect(addresses.filter((address) => results.value(address) === undefined)).toEqual([]);
});
