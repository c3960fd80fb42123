import { expect, it } from "vitest";
import { exposureAtNewRates } from "../../src/actuarial/exposure.ts";
import { Book, constant, FACTOR } from "../../src/sheet/index.ts";

// The areas of the parallelogram diagram, for a change on July 1.
it.each([
  ["the year before", -1.5, 1, 0],
  ["the year of the change", -0.5, 1, 0.125],
  ["the next year", 0.5, 1, 0.875],
  ["the year after that", 1.5, 1, 1],
  ["the year of the change, with six-month policies", -0.5, 0.5, 0.25],
  ["the year of the change, made at once", -0.5, "at-once", 0.5],
])("%s", (_, start, term, share) => {
  const exposure = exposureAtNewRates(constant(start), constant(start + 1), term);
  expect(new Book().figure("share", "Share", FACTOR, exposure).value.toNumber()).toBe(share);
});
