import { describe, expect, it } from "vitest";
import { Book } from "../../src/sheet/book.ts";
import { later } from "../../src/sheet/formulas/formula.ts";
import { max, min, round, sum } from "../../src/sheet/formulas/functions.ts";
import { keyed } from "../../src/sheet/rows.ts";
import { Twins } from "../../src/sheet/twins.ts";
import { Decimal } from "../../src/sheet/values/decimal.ts";
import { RATIO } from "../../src/sheet/values/format.ts";

/** `result` reads a recursion, which reads a column of inputs and a rate. */
function declared(model, { rate = 0.1, last = 30, result = (fund) => fund.times(2) } = {}) {
  const book = new Book(new Twins(model));
  const interest = book.input("interest", "Interest", RATIO, { value: new Decimal(rate) });
  const table = book.table("years", { title: "Years", key: ["year", "Year"], rows: keyed([1, 2, 3]) });
  const paid = table.input("paid", "Paid", ({ key }) => ({ value: new Decimal([10, 20, last][key - 1]) }));
  const fund = table.amount(
    "fund",
    "Fund",
    later(() => fund.previous().times(interest.plus(1)).plus(paid)),
  );
  return { book, table, fund, result: table.amount("result", "Result", result(fund, paid)) };
}

describe("a column", () => {
  it("takes the values of its twin, through a recursion and a rounding", () => {
    const options = { result: (fund) => round(fund, 0) };
    const model = declared(undefined, options);
    const { result } = declared(model.book, options);
    expect(result.value(3).toString()).toBe("64");
    expect(result.value(3)).toBe(model.result.value(3));
  });

  it("finds its twin when it is reached through another, though its total is blank", () => {
    const withTotal = (model) => {
      const book = new Book(new Twins(model));
      const table = book.table("t", { title: "T", key: ["year", "Year"], rows: keyed([1, 2]), total: "Total" });
      const inner = table.column("inner", "Inner", table.key.times(2));
      table.column("outer", "Outer", inner.plus(1)).value(1);
      return { book, value: inner.value(1) };
    };
    const model = withTotal();
    expect(withTotal(model.book).value).toBe(model.value);
  });

  it.each([
    ["a scalar input", {}, { rate: 0.2 }, "136.8"],
    ["the last digit of an input", {}, { rate: "0.10000000001" }, "128.20000000084000000000200"],
    ["the last row of an input", {}, { last: 31 }, "130.2"],
    ["the sign of an input", {}, { last: -30 }, "8.2"],
    ["the size of an input", {}, { last: 30e7 }, "600000068.2"],
    ["a constant", {}, { result: (fund) => fund.times(3) }, "192.3"],
    ["an operator", {}, { result: (fund) => fund.plus(2) }, "66.1"],
    ["the column read", {}, { result: (_, paid) => paid.times(2) }, "60"],
    ["the row read", {}, { result: (fund) => fund.at(1).times(2) }, "20"],
    ["a function", { result: max }, { result: min }, "30"],
    [
      "a range",
      { result: (_, paid) => sum(paid.rows([1, 3], "")) },
      { result: (_, paid) => sum(paid.rows([2, 3], "")) },
      "50",
    ],
  ])("is no twin where %s differs", (_, general, own, expected) => {
    const { result } = declared(declared(undefined, general).book, own);
    expect(result.value(3).eq(expected)).toBe(true);
    expect(result.twin).toBeUndefined();
  });

  it("can be read before all that its later rows need has been declared", () => {
    const early = (model) => {
      const { book, table, fund } = declared(model);
      const afterFirstRow = (formula) => table.byRow(({ key }) => (key === 1 ? fund : formula));
      const middle = table.amount("middle", "Middle", afterFirstRow(later(() => second)));
      const first = table.amount("first", "First", afterFirstRow(middle.or(0)));
      const value = first.value(1).toString();
      const second = table.amount("second", "Second", fund.times(10));
      return { book, values: [value, first.value(2).toString()] };
    };
    expect(early(early().book).values).toEqual(["10", "310"]);
  });
});
