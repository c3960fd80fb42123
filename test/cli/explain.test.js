import ExcelJS from "exceljs";
import { expect, it } from "vitest";
import { compute, load, render } from "../../src/index.ts";
import { explainCell } from "../../src/review/explain.ts";
import { ratefile, SMALL, SMALL_DATA } from "../support/command.js";
import { exampleResults } from "../support/examples.js";
import { example, examples, filingWith } from "../support/filing.js";

const filing = filingWith(SMALL, SMALL_DATA);
const explained = (...args) => JSON.parse(ratefile(["explain", ...args, "--json"]).stdout);
const nodesOf = (node) => [node, ...node.dependsOn.flatMap(nodesOf)];

it("gives the formula in words and in numbers, and the lines that it rests on", () => {
  const { status, stdout } = ratefile(["explain", filing, "pricing.projection[2].loss_ratio"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Formula +incurred claims \/ gross premium\n +In numbers +700 \/ 1,000\n +Workbook +3 Projection!\w+ +=/,
  );
  expect(stdout).toContain("← costs.csv:3");
  expect(stdout).toMatch(/filing\.yaml:11 +Annual premium/);
});

it("names the workbook cell that holds the number", async () => {
  const { workbook } = explained(filing, "pricing.projection[2].claims");
  const { files } = await render(compute(await load(filing)), { only: ["xlsx"] });
  const book = await new ExcelJS.Workbook().xlsx.load(files.get("workbook.xlsx"));
  expect(book.getWorksheet(workbook.sheet).getCell(workbook.cell).value).toEqual({
    formula: workbook.formula,
    result: 700,
  });
});

it("folds a long range, and stops at the depth asked for", () => {
  const tree = explained(example("pharr-hospital"), "pricing.projection[total].claims", "--depth", "1");
  expect(tree.dependsOn).toMatchObject([
    { address: "pricing.projection[1].claims", folded: 23, stops: "depth", dependsOn: [] },
    { address: "pricing.projection[25].claims", stops: "depth" },
  ]);
  expect(tree.sources).toContainEqual({ label: "Claim cost per unit", count: 25, where: "rates.csv:2-26" });
});

it("suggests addresses near a wrong one", () => {
  for (const [wrong, right] of [
    ["pricing.anticipated_loss_raito", "pricing.anticipated_loss_ratio"],
    ["pricing.projection[2].claim", "pricing.projection[2].claims"],
    ["pricing.projection[9].claims", "Its rows are 1, 2 and total"],
  ]) {
    const run = ratefile(["explain", filing, wrong]);
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining(right)]);
  }
});

it.each(examples())("traces each headline figure of %s to a file and line", async (name) => {
  const { book } = (await exampleResults(name)).report;
  expect(book.headlines.length).toBeGreaterThan(0);
  for (const { address } of book.headlines) {
    const tree = explainCell(book, address);
    expect(tree.sources.length, address).toBeGreaterThan(0);
    expect(
      nodesOf(tree).some(({ source }) => source),
      address,
    ).toBe(true);
  }
});

it("cites every line of a sum whose rows share their years", () => {
  const rows = [2024, 2025].flatMap((year) => [1, 2, 3].map((n) => `${year},${100 * n + year},${60 + n * n}\n`));
  const experience = { assumptions: "a", period: "calendar-year", data: { file: "rows.csv" } };
  const folder = filingWith(
    { assumptions: { a: { interest: "0%" } }, experience },
    { "rows.csv": `year,earned_premium,incurred_claims\n${rows.join("")}` },
  );
  const whereOf = (address) =>
    JSON.parse(ratefile(["explain", folder, address, "--json"]).stdout).sources.map(({ where }) => where);
  expect(whereOf("experience.undiscounted_loss_ratio")).toEqual(["rows.csv:2-7", "rows.csv:2-7"]);
  expect(whereOf("experience.years[2024].earned_premium")).toEqual(["rows.csv:2-4"]);
});
