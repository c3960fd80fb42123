import { describe, expect, test } from "vitest";
import { cellAt } from "../../src/sheet/address.ts";
import { atPlace, lastAtMost, lastBelow } from "../../src/sheet/formulas/position.ts";
import { standardDeviation } from "../../src/sheet/formulas/spread.ts";
import * as sheet from "../../src/sheet/index.ts";
import { formatValue, POINT_IN_YEARS } from "../../src/sheet/values/format.ts";
import { entry, input, valuesOf, years } from "./books.js";

const { Book, constant, Decimal, FACTOR, later, one, sum, undefinedValue } = sheet;
const figure = (formula) => new Book().figure("x", "x", FACTOR, formula);
const worth = (formula) => {
  const value = figure(formula).valueAt();
  return value instanceof Decimal ? value.toString() : value;
};

describe("arithmetic", () => {
  test("is decimal, to 34 digits", () => {
    expect(worth(constant(0.1).plus(0.2))).toBe("0.3");
    expect(worth(one.over(3))).toBe(`0.${"3".repeat(34)}`);
    expect(worth(constant(-1).times(0))).toBe("0");
  });

  test.each([
    ["a division by zero", one.over(0)],
    ["zero over zero", constant(0).over(0)],
    ["a root of a negative number", constant(-8).toThe(one.over(3))],
    ["a negative power of zero", constant(0).toThe(-1)],
    ["the logarithm of zero", sheet.ln(0)],
    ["zero times an undefined value", undefinedValue.times(0)],
    ["a comparison with an undefined value", undefinedValue.above(0)],
    ["a choice on an undefined test", sheet.when(undefinedValue.above(0), 1, 2)],
    ["the greatest of an undefined value and a number", sheet.max(undefinedValue, 1)],
  ])("%s is undefined", (_, formula) => expect(worth(formula)).toBeNull());

  test("a choice is not spoiled by the branch that it leaves", () => {
    expect(worth(sheet.when(one.above(0), 5, one.over(0)))).toBe("5");
    expect(worth(sheet.unlessUndefined(one.over(0), 7))).toBe("7");
  });

  test("an exact tie stays one, whatever the 34th digit has come to", () => {
    const tie = constant(0.55).over(3).times(3);
    expect(worth(tie)).not.toBe("0.55");
    expect([tie.atLeast(0.55), tie.equals(0.55), tie.below(0.55)].map(worth)).toEqual([true, true, false]);
    expect(worth(constant(0.55).minus(1e-20).atLeast(0.55))).toBe(false);
    expect(sheet.formatValue(figure(tie).value, sheet.number(1))).toBe("0.6");
    expect(worth(sheet.floor(one.over(3).times(3)))).toBe("1");
  });

  test("rounding takes a tie away from zero", () => {
    const rounded = [28.5, -28.5, 28.4999].map((value) => worth(sheet.round(value, 0)));
    expect(rounded).toEqual(["29", "-29", "28"]);
  });

  test("a date is its day number in Excel, and a point in years", () => {
    expect(sheet.serialOf("2027-07-01").toString()).toBe("46569");
    expect(worth(sheet.inYears(sheet.dateConstant("2027-07-01")))).toBe("2027.5");
    expect(Number(worth(sheet.inYears(sheet.dateConstant("2024-02-16"))))).toBeCloseTo(2024 + (1 + 15 / 29) / 12, 12);
  });
});

describe("columns", () => {
  test("blank, undefined and zero stay apart, in a cell and in a total", () => {
    const { table, claims, premium } = years(new Book(), { claims: [0, 5, undefined], premium: [4, 0, 2] });
    const each = table.amount("each", "Each", claims.over(premium));
    expect(valuesOf(each)).toEqual(["0", null, undefined, null]);
    expect(valuesOf(claims)).toEqual(["0", "5", undefined, "5"]);
    expect(valuesOf(table.column("filled", "Filled", claims.or(9)))).toEqual(["0", "5", "9", undefined]);
    const over = [sheet.count, sheet.average, sheet.sumOfDefined].map((fn) => worth(fn(each.all())));
    expect(over).toEqual(["1", "0", "0"]);
  });

  test("a ratio's total is the ratio of the totals, and a cumulative ratio has none", () => {
    const { table, claims, premium } = years(new Book(), { claims: [1, 9], premium: [4, 12] });
    expect(valuesOf(table.ratio("ratio", "Ratio", claims, premium))).toEqual(["0.25", "0.75", "0.625"]);
    const cumulative = table.ratio("cumulative", "Cumulative", sum(claims.toDate()), sum(premium.toDate()));
    expect(valuesOf(cumulative)).toEqual(["0.25", "0.625", undefined]);
  });

  test("recursions run either way, and start again with each run of rows", () => {
    const rows = ["a", "a", "a", "b", "b"].map((run, key) => ({ key, run }));
    const table = new Book().table("t", { title: "T", key: ["k", "K"], rows });
    const grown = table.column("grown", "Grown", later(() => grown.previous(1)).times(2));
    const left = table.column("left", "Left", grown.plus(later(() => left.next())));
    expect(valuesOf(grown)).toEqual(["2", "4", "8", "2", "4"]);
    expect(valuesOf(left)).toEqual(["14", "12", "8", "6", "4"]);
    expect(valuesOf(table.column("onward", "Onward", sum(grown.onward())))).toEqual(valuesOf(left));
  });

  test("a total adds data rows, never the subtotals among them", () => {
    const subtotal = (key, members) => ({ key, summary: "subtotal", members });
    const rows = [{ key: 1 }, { key: 2 }, subtotal("low"), { key: 4 }, subtotal("high"), subtotal("ends", [1, 4])];
    const table = new Book().table("t", { title: "T", key: ["k", "K"], rows, total: "Total" });
    expect(valuesOf(table.input("x", "X", ({ key }) => entry(key)))).toEqual(["1", "2", "3", "4", "4", "5", "7"]);
  });

  test("functions of ranges give their textbook values", () => {
    const { table, y, flows } = years(new Book(), { y: [3, 5, 7], flows: [-100, 10, 110] });
    const line = [y.all(), table.key.all()];
    expect([sheet.slope, sheet.intercept, sheet.rSquared].map((fn) => worth(fn(...line)))).toEqual(["2", "1", "1"]);
    expect([sheet.sumProduct(...line), standardDeviation(y.all())].map(worth)).toEqual(["34", "2"]);
    expect([sheet.irr(flows.all()), sheet.irr(y.all())].map(worth)).toEqual(["0.1", null]);
    expect([lastAtMost(y.all(), 5), lastBelow(y.all(), 5), lastBelow(y.all(), 3)].map(worth)).toEqual(["2", "1", "0"]);
    expect([2, 0, 4].map((place) => worth(atPlace(y.all(), place)))).toEqual(["5", null, null]);
  });

  test("a mistake in a declaration is an error that names it", () => {
    const book = new Book();
    const { table, x } = years(book, { x: [1, 2] });
    const longer = years(book, { x: [1, 2, 3] }, "longer");
    const loop = table.column("loop", "Loop", later(() => loop).plus(1));
    expect(() => loop.value(1)).toThrow("years[1].loop depends on itself");
    expect(() => longer.table.column("y", "Y", x).value(3)).toThrow('years.x has no row for "3" of longer');
    expect(() => table.column("x", "Again", 1)).toThrow('two columns "x"');
    expect(() => worth(sheet.sumProduct(x.all(), longer.x.all()))).toThrow("different lengths");
    expect(() => worth(sheet.isDefined(one.above(0)))).toThrow("needs a number");
  });
});

test("a check that is undefined does not pass", () => {
  const book = new Book();
  const status = (id, holds) => book.check({ id, title: id, holds, otherwise: "fail", message: String }).status;
  const statuses = [one.above(0), one.below(0), undefinedValue.above(0)].map((holds, i) => status(`c${i}`, holds));
  expect(statuses).toEqual(["pass", "fail", "fail"]);
});

test("an address finds an input or a cell, and turns with a table laid out across", () => {
  const book = new Book();
  input(book, "rate", 0.05);
  years(book, { x: [7, undefined] });
  years(book, { x: [8] }, "form", { across: true });
  const found = ["rate", "years[1].x", "form[x].1", "years[2].x", "years[3].x"].map((address) => {
    const cell = cellAt(book, address);
    return cell?.series.valueAt(cell.row).toString();
  });
  expect(found).toEqual(["0.05", "7", "8", undefined, undefined]);
});

describe("display", () => {
  test.each([
    ["1234567.5", sheet.AMOUNT, "1,234,568"],
    ["-1234.5", sheet.dollars(), "($1,235)"],
    ["-0.0004", sheet.RATIO, "0.0%"],
    ["0.12999", { ...sheet.RATIO, down: true }, "12.9%"],
    ["2027", sheet.PLAIN, "2027"],
    ["46569", sheet.DATE, "2027-07-01"],
  ])("%s", (value, format, text) => expect(sheet.formatValue(new Decimal(value), format)).toBe(text));

  test("a value under its limit never prints as the limit", () => {
    const shown = (value) => new Book().figure("x", "x", sheet.RATIO, value, { limit: constant(0.55) }).text;
    expect([0.54996, 0.55, 0.55004, 0.549999999999999].map(shown)).toEqual([
      "54.996%",
      "55.0%",
      "55.0%",
      "54.999999999999%",
    ]);
  });
});

test.each([
  ["2027.75", "2027-10-01"],
  ["2027.0833333333333333", "2027-02-01"],
  ["2028.125", "2028-02-16"],
  ["2027.9999", "2028-01-01"],
])("the point in years %s is printed as %s", (years, date) => {
  expect(formatValue(new Decimal(years), POINT_IN_YEARS)).toBe(date);
});
