import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { computed, example, numberAt, ROOT } from "../../support/filing.js";

const pageOf = (name) => readFileSync(join(ROOT, "docs", name), "utf8");
const blocksOf = (page) => [...page.matchAll(/^```\w*\n(.*?)^```/gms)].map(([, body]) => body);

it("the pivot table gives the ultimate that the manual states", async () => {
  const page = pageOf("triangles.md");
  const [csv, yaml] = blocksOf(page);
  expect(page).toContain(`is ${numberAt(await computed(yaml, { "pivot.csv": csv }), "development.paid.ultimate")}.`);
});

it("the selection gives the ultimates that the manual states", async () => {
  const page = pageOf("reserving.md");
  const results = await computed(blocksOf(page)[0]);
  const [a, b, c] = [2023, 2024, 2025].map((year) =>
    numberAt(results, `development.reported.ultimates[${year}].ultimate`),
  );
  expect(page).toContain(`The ultimates are ${a}, ${b} and ${c}.`);
});

it("the lag example gives the unpaid claims that the manual states", async () => {
  const results = await compute(await load(example("medical-claim-lags")));
  const unpaid = Math.round(numberAt(results, "development.medical.reserve"));
  expect(pageOf("claim-lags.md")).toContain(`unpaid claims are ${unpaid.toLocaleString("en-US")}:`);
});
