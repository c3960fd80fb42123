/**
 * Every table headed "Result | Address | Value" is held to the example that stands nearest above it: a YAML block,
 * `ratefile init KIND`, or `filings/NAME` with any `--state`. A CSV block is the file that is named just before it.
 */
import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { exampleFolder } from "../../src/filing/example.ts";
import { compute, load } from "../../src/index.ts";
import { computed, example, numberAt } from "../support/filing.js";
import { blocksIn, pages, rowsIn, textOf } from "./pages.js";

const RESULTS = /^\| Result \| Address \| Value \|\n.*\n((?:\|.*\n)+)/gm;
const EXAMPLE =
  /^```yaml\n(?<yaml>[^`]*)|ratefile init (?<kind>[\w-]+)|filings\/(?<name>[\w-]+)(?: --state (?<state>\w+))?/gm;
const FILE = /`([\w-]+\.csv)`[^`]*```csv\n([^`]*)/g;

async function resultsAbove(text) {
  const { yaml, kind, name, state } = [...text.matchAll(EXAMPLE)].at(-1).groups;
  if (yaml) return computed(yaml, Object.fromEntries([...text.matchAll(FILE)].map((match) => match.slice(1))));
  return compute(await load(kind ? exampleFolder(kind) : example(name)), { state });
}

/** A number with the places, dollar sign and percent sign of `like`. */
function printedAs(like, value) {
  const places = like.match(/\.(\d+)/)?.[1].length ?? 0;
  const [before, after] = [like.includes("$") ? "$" : "", like.endsWith("%") ? "%" : ""];
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  const size = Math.abs(after ? 100 * value : value).toLocaleString("en-US", digits);
  return `${value < 0 ? "−" : ""}${before}${size}${after}`;
}

const tables = pages.flatMap((page) => [...textOf(page).matchAll(RESULTS)].map((table) => [page, table]));

it.each(tables)("%s prints what its example gives", async (_, { input, index, 1: body }) => {
  const results = await resultsAbove(input.slice(0, index));
  const printed = rowsIn(body).map(([, address, value]) => [address.replaceAll("`", ""), value]);
  expect(printed).toEqual(printed.map(([address, value]) => [address, printedAs(value, numberAt(results, address))]));
});

describe("the guides", () => {
  const [jobs] = textOf("README.md").match(/^## Jobs\n.*?^## /ms);
  const guides = [...jobs.matchAll(/\[(.*?)\]\((docs\/.*?)\)/g)].map(([, title, page]) => [page, title]);

  it("are seven", () => expect(guides).toHaveLength(7));

  it.each(guides)("%s has the title and the parts of a guide, and a result", (page, title) => {
    const headings = textOf(page).match(/^##? .*/gm);
    expect(headings.slice(0, 4)).toEqual([`# ${title}`, "## An example", "## Your own data", "## Finish and send"]);
    expect(tables.map(([each]) => each)).toContain(page);
  });
});

/** Runs the YAML that follows a guide's table of sheets, on a workbook with those headings and the given rows. */
async function fromWorkbook(page, rows) {
  const part = textOf(page).slice(textOf(page).indexOf("| Sheet | Its headings |"));
  const workbook = new ExcelJS.Workbook();
  for (const [name, headings] of rowsIn(part.match(/^.*\n.*\n((?:\|.*\n)+)/)[1]))
    workbook.addWorksheet(name).addRows([headings.split(", "), ...rows[name]]);
  const [yaml] = blocksIn(part, "yaml");
  return computed(yaml, { [yaml.match(/\w+\.xlsx/)[0]]: Buffer.from(await workbook.xlsx.writeBuffer()) });
}

describe("a workbook with the headings that a guide lists", () => {
  it("prices a new form", async () => {
    const results = await fromWorkbook("docs/new-form.md", {
      Mix: [30, 40, 60].map((age) => ["Female", "T", "Family", age, age + 2, 10, 20]),
      "Claim costs": [["18-64", 1, 2, 3, 4.4]],
      Lapses: [["1+", 0.3, 0.2, 0.1]],
    });
    expect(numberAt(results, "pricing.rates[35-49 / Female / T / Family].rate")).toBe(14); // 4.4 × 1.75 / 55%
    expect(numberAt(results, "pricing.projection[2].policies")).toBe(7 + 8 + 9);
  });

  it("tests a long-term care increase", async () => {
    const each = (years, row) => years.flatMap((year) => ["Compound", "None"].map((option) => row(year, option)));
    const results = await fromWorkbook("docs/long-term-care.md", {
      Experience: each([2024, 2025], (year, option) => [year, "MD", option, 10, 1100, 1000, 400]),
      Projection: each([2026, 2027], (year, option) => [year, "MD", option, 1100, 1000, 1650]),
      Inforce: each([2025], (_, option) => ["MD", option, 62, 10, 1100]),
      Rates: each([2025], (_, option) => [option, 62, 50]),
    });
    expect(numberAt(results, "revision.increase")).toBeCloseTo(0.1, 12); // 14% and 6%, on equal premiums
    expect(numberAt(results, "revision.after.future_loss_ratio")).toBeCloseTo(1.5 / 1.1, 12);
    expect(numberAt(results, "revision.rates[Compound / 62].proposed")).toBe(57);
    expect(results.toJSON().checks.map(({ id }) => id)).toContain("standards.MD.rate_stability");
  });

  it("fills in a refund form, with no warning about the data", async () => {
    const results = await fromWorkbook("docs/refund.md", {
      Experience: [
        ["Ohio", "G", 2024, 2024, 1000000, 200000, 4000],
        ["Ohio", "G", 2024, 2025, 1900000, 380000, 7000],
      ],
      Inforce: [["Ohio", "G", 1800000]],
    });
    // 11,000 life years have no tolerance, and the first year's benchmark is 44.2%.
    expect(numberAt(results, "refund.amount")).toBeCloseTo(2900000 * (1 - 0.2 / 0.442), 0);
    expect(results.toJSON().diagnostics).toEqual([]);
  });
});
