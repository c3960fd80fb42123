import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { example, numberAt, ROOT, warnings } from "../../support/filing.js";

let results;
beforeAll(async () => {
  results = compute(await load(example("medicare-supplement-increase")));
}, 120_000);

it.each([
  ["docs/rate-increase.md", 5],
  ["docs/credibility.md", 4],
])("%s prints what its example gives", (page, count) => {
  const printed = [...readFileSync(join(ROOT, page), "utf8").matchAll(/\| `(\S+)` \| ([\d.]+)% \|/g)];
  expect(printed).toHaveLength(count);
  for (const [, address, percent] of printed)
    expect((100 * numberAt(results, address)).toFixed(1), address).toBe(percent);
});

it("the Medicare supplement example has no warning", () => {
  expect(warnings(results)).toEqual([]);
});
