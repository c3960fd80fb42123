import fc from "fast-check";
import { expect, test } from "vitest";
import { compute, load } from "../../src/index.ts";
import { example, numberAt } from "../support/filing.js";
import { checkOf, column, csv, DISABILITY, form, statementOf } from "./forms.js";

const WHOLE = { rounding: "whole-dollars" };
const AMOUNTS = Object.keys(DISABILITY).filter((name) => typeof DISABILITY[name] === "number");

/** Where every amount is whole, a sum that holds unrounded holds as printed. */
function fractionsIn(results) {
  const printed = Object.entries(results.toJSON().tables).filter(([id]) =>
    /^(schedule_h\.part\d$|policy_experience\.|statement\.(bases|loss_ratios)$)/.test(id),
  );
  expect(printed.length).toBeGreaterThan(8);
  return printed.flatMap(([id, { rows, totals = [] }]) =>
    [...rows, ...totals].flatMap((row) =>
      Object.entries(row)
        .filter(([name, value]) => !/ratio$|^loss_ratio|^pre_1979|^difference/.test(name) && /^-?\d+\.\d+$/.test(value))
        .map(([name]) => `${id} ${name}`),
    ),
  );
}

test("every amount in the example's exhibits is whole, and its tie-outs still hold to the cent", async () => {
  const results = compute(await load(example("annual-statement")));
  expect(fractionsIn(results)).toEqual([]);
  expect(results.value("statement.control_totals[direct_premiums].statement")).toBe("98425105.16");
  expect(results.value("policy_experience.products[total].direct_premiums_written")).toBe("98425105");
  expect(results.toJSON().checks.filter(({ id, status }) => /control|opening/.test(id) && status !== "pass")).toEqual(
    [],
  );
});

test("any forms foot, tie, and stay within a dollar of their own amounts", async () => {
  const amount = fc.integer({ min: 0, max: 99999 }).map((cents) => (cents / 100).toFixed(2));
  const row = fc.record({
    ...Object.fromEntries(AMOUNTS.map((name) => [name, amount])),
    business: fc.constantFrom("direct", "direct", "assumed", "ceded"),
    product: fc.constantFrom("dental", "vision", "disability-income"),
    market: fc.constantFrom("group", "individual"),
  });
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 25, size: "max" }), async (rows) => {
    const data = rows.map((each, i) => ({ ...DISABILITY, ...each, form: `F${i}` }));
    const results = await statementOf(data, WHOLE);
    expect(fractionsIn(results)).toEqual([]);
    for (const name of ["premiums_earned", "incurred_claims", "contract_reserve_increase"]) {
      expect(results.value(`policy_experience.forms[total].${name}`)).toBe(
        results.value(`schedule_h.part1[${name}].total`),
      );
    }
    const direct = data.filter(({ business }) => business === "direct");
    const commissions = (forms) => forms.reduce((cents, each) => cents + Math.round(each.commissions * 100), 0) / 100;
    expect(numberAt(results, "policy_experience.forms[direct].commissions")).toBe(Math.round(commissions(direct)));
    for (const each of direct) {
      const printed = numberAt(results, `policy_experience.forms[${each.form}].commissions`);
      expect(Math.abs(printed - each.commissions)).toBeLessThan(1);
    }
  });
  await fc.assert(property, { numRuns: 12, seed: 17 });
});

test("a column of Schedule H stays within a dollar, although its forms are scattered among others", async () => {
  const forms = Array.from({ length: 20 }, (_, i) =>
    form(`F${i}`, { product: i % 2 ? "vision" : "dental", premiums_written: 100.5 }),
  );
  const results = await statementOf(forms, WHOLE);
  expect(column(results, "schedule_h.part1", "dental").premiums_written).toBe(1005);
  expect(column(results, "schedule_h.part1", "vision").premiums_written).toBe(1005);
});

test("ceded amounts are rounded apart from direct ones, and so are write-ins and a change of basis", async () => {
  const amounts = { premiums_written: 100.4, loading: 7.4, additional_reserve_end: 50, valuation_basis_change: 20.4 };
  const forms = [form("A", amounts), form("B", amounts), form("A", { ...amounts, business: "ceded", loading: 0 })];
  const results = await statementOf([...forms, form("C", amounts)], { ...WHOLE, write_ins: { loading: "Loading" } });
  expect(results.value("schedule_h.part4[ceded_premiums_written].total")).toBe("100");
  expect(column(results, "schedule_h.part1")).toMatchObject({ write_ins: 22, contract_reserve_increase: 100 - 41 });
});

test("the rounding of each line is shown", async () => {
  const results = await statementOf([form("A", { premiums_written: 100.4, paid_current_year: 50.6 })], WHOLE);
  const gain = (name) => results.value(`schedule_h.rounding[gain_after_dividends].${name}`);
  expect(["carried", "printed", "difference"].map(gain)).toEqual(["49.8", "49", "-0.8"]);
});

test("next year's opening balances are compared with this year's to the cent", async () => {
  const reserves = (side, amount) => ({
    [`unearned_premium_${side}`]: amount,
    [side === "end" ? "claim_reserve_end_current_year" : "claim_reserve_start"]: amount,
    net_level_reserve_start: side === "start" ? amount : 0,
    net_level_reserve_end: side === "end" ? amount : 0,
  });
  const forms = (side, amount) => [
    form("A", reserves(side, amount)),
    form("B", { ...reserves(side, 3.3), business: "ceded" }),
  ];
  const more = { ...WHOLE, interest: "3%" };
  const files = { "2024.json": JSON.stringify(await statementOf(forms("end", 10.4), { ...more, year: 2024 })) };
  const opening = async (amount) => {
    const results = await statementOf(forms("start", amount), { ...more, prior_year: "2024.json" }, files);
    return ["premium_reserve", "direct_claim_reserve", "net_level_reserve"].map(
      (id) => checkOf(results, `opening.${id}`).status,
    );
  };
  expect(await opening(10.4)).toEqual(["pass", "pass", "pass"]);
  expect(await opening(10.3)).toEqual(["warn", "warn", "warn"]);
});

test("thousands of forms do not exhaust the stack", async () => {
  const forms = Array.from({ length: 2500 }, (_, i) =>
    form(`F${i}`, { product: i ? "vision" : "dental", premiums_written: 1.01 }),
  );
  const results = await statementOf({ file: "f.csv" }, WHOLE, { "f.csv": csv(forms) });
  expect(results.value("schedule_h.part1[premiums_written].total")).toBe("2525");
});
