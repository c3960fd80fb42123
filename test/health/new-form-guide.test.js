import { readFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { expect, test } from "vitest";
import { computed, numberAt, ROOT } from "../support/filing.js";

test("the guide's example gives the results that it prints", async () => {
  const page = readFileSync(join(ROOT, "docs/new-form.md"), "utf8");
  const results = await computed(page.match(/```yaml\n(.*?)```/s)[1]);
  const printed = [...page.matchAll(/^\| `(\S+)` \| \$?([\d.]+)(%?) \|$/gm)];
  expect(printed).toHaveLength(6);
  for (const [, address, value, percent] of printed) {
    const actual = numberAt(results, address);
    expect(percent ? (100 * actual).toFixed(1) : actual.toFixed(2), address).toBe(value);
  }
});

test("the guide's workbook example prices a workbook with the headings that it lists", async () => {
  const page = readFileSync(join(ROOT, "docs/new-form.md"), "utf8");
  const part = page.slice(page.indexOf("## From your own workbook"));
  const ages = [30, 40, 60];
  const rows = {
    Mix: ages.map((age) => ["Female", "T", "Family", age, age + 2, 10, 20]),
    "Claim costs": [["18-64", 1, 2, 3, 4.4]],
    Lapses: [["1+", 0.3, 0.2, 0.1]],
  };
  const workbook = new ExcelJS.Workbook();
  for (const [name, own] of Object.entries(rows)) {
    const headings = part.match(new RegExp(`^\\| ${name} \\| (.*) \\|$`, "m"))[1].split(", ");
    workbook.addWorksheet(name).addRows([headings, ...own]);
  }
  const files = { "pricing.xlsx": Buffer.from(await workbook.xlsx.writeBuffer()) };
  const results = await computed(part.match(/```yaml\n(.*?)```/s)[1], files);
  expect(numberAt(results, "pricing.rates[35-49 / Female / T / Family].rate")).toBe(14); // 4.4 × 1.75 / 55%
  expect(numberAt(results, "pricing.projection[2].policies")).toBe(7 + 8 + 9);
});
