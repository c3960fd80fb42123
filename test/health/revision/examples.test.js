import { beforeAll, expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { example, warnings } from "../../support/filing.js";

let results;
beforeAll(async () => {
  results = compute(await load(example("medicare-supplement-increase")));
}, 120_000);

it("the Medicare supplement example has no warning", () => {
  expect(warnings(results)).toEqual([]);
});
