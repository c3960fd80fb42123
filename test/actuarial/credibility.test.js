import { expect, it } from "vitest";
import { blended, linearCredibility, squareRootCredibility } from "../../src/actuarial/credibility.ts";
import { Book, constant, RATIO } from "../../src/sheet/index.ts";

const computed = (method, ...values) =>
  new Book().figure("z", "Credibility", RATIO, method(...values.map(constant))).value.toNumber();

it.each([
  [0, 0],
  [499, 0],
  [500, 0],
  [875, 0.25],
  [2000, 1],
  [5000, 1],
])("linear credibility of %d policies is %d, never below zero or above one", (count, expected) => {
  expect(computed(linearCredibility, count, 500, 2000)).toBe(expected);
});

it.each([
  [0, 0],
  [270.5, 0.5],
  [1082, 1],
  [4328, 1],
])("square-root credibility of %d claims is %d", (count, expected) => {
  expect(computed(squareRootCredibility, count, 1082)).toBe(expected);
});

it("the complement takes the weight that is left", () => {
  expect(computed(blended, 0.25, 0.8, 0.6)).toBe(0.65);
});
