import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { example, numberAt, ROOT, warnings } from "../../support/filing.js";

it("the guide to a rate increase prints what its example gives", async () => {
  const results = compute(await load(example("medicare-supplement-increase")));
  const printed = [
    ...readFileSync(join(ROOT, "docs/rate-increase.md"), "utf8").matchAll(/\| `(\S+)` \| ([\d.]+)% \|/g),
  ];
  expect(printed).toHaveLength(5);
  for (const [, address, percent] of printed)
    expect((100 * numberAt(results, address)).toFixed(1), address).toBe(percent);
  expect(warnings(results)).toEqual([]);
});
