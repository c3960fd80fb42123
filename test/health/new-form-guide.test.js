import { readFileSync } from "node:fs";
import { join } from "node:path";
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
