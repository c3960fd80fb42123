import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { folderWith, ROOT } from "../../support/filing.js";

it("the guide's example prints the result that the guide shows", async () => {
  const page = readFileSync(join(ROOT, "docs/indication.md"), "utf8");
  const [, yaml] = page.match(/```yaml\n(.*?)```/s);
  const memorandum = documentText(compute(await load(folderWith({ "filing.yaml": yaml }))), "memorandum");
  const rows = page.match(/^\| (Liability|Collision|Total) \|.*/gm);
  expect(rows).toHaveLength(3);
  for (const row of rows) expect(memorandum).toContain(row.replace(/[| ]+/g, " ").trim());
  const [, change, amount] = page.match(/proposed change of (\S+), which adds (\S+)/);
  expect(memorandum).toContain(`overall rate change of ${change}`);
  expect(memorandum).toContain(`add ${amount} to`);
});
