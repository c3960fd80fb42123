import { describe, expect, test } from "vitest";
import { codes, expectNear, warnings } from "../support/filing.js";
import { checkOf, column, DISABILITY, form, refused, statementOf } from "./forms.js";

describe("a change in valuation basis", () => {
  const strengthened = { ...DISABILITY, additional_reserve_end: 7090, valuation_basis_change: 5000 };

  test("stays out of operations, and is reconciled", async () => {
    const [changed, plain] = [await statementOf([strengthened]), await statementOf([DISABILITY])];
    expect(column(changed, "schedule_h.part1")).toEqual(column(plain, "schedule_h.part1"));
    expect(changed.value("policy_experience.net.contract_reserve_increase")).toBe("100");
    expect(column(changed, "schedule_h.part2")).toMatchObject({
      contract_reserve_increase: 5100,
      valuation_basis_change: 5000,
      contract_reserve_increase_in_operations: 100,
    });
    expectNear(changed, "statement.bases[with_basis_change].loss_ratio", (475 + 5100) / 950);
    expect(checkOf(changed, "basis_change_without_reserves").status).toBe("pass");
  });

  test("is net of reinsurance", async () => {
    const ceded = { ...strengthened, business: "ceded", additional_reserve_end: 3090, valuation_basis_change: 1000 };
    const results = await statementOf([strengthened, ceded]);
    expect(column(results, "schedule_h.part2").valuation_basis_change).toBe(4000);
    expect(column(results, "schedule_h.part1").contract_reserve_increase).toBe(0);
  });

  test("may release all of a form's reserves", async () => {
    const results = await statementOf([form("A", { additional_reserve_start: 40, valuation_basis_change: -40 })]);
    expect(checkOf(results, "basis_change_without_reserves").status).toBe("pass");
    expect(column(results, "schedule_h.part1").contract_reserve_increase).toBe(0);
  });

  test("is questioned on a form with no contract reserves", async () => {
    const results = await statementOf([form("A", { valuation_basis_change: -40 })]);
    expect(checkOf(results, "basis_change_without_reserves").status).toBe("warn");
  });
});

describe("interest on discounted claim reserves", () => {
  // 1,000 at 21% for a year, less 200 paid with half a year's interest of 10%, leaves 990.
  const reserved = (closing, more) => ({
    ...DISABILITY,
    claim_reserve_start: 1000,
    paid_prior_years: 200,
    claim_reserve_end_prior_years: closing,
    ...more,
  });
  const rates = { claim_reserve_interest: { "disability-income": "21%" } };
  const test33 = async (...filing) => checkOf(await statementOf(...filing), "claim_reserve_development");

  test("is allowed for, to the cent", async () => {
    expect((await test33([reserved(990)])).status).toBe("warn");
    expect((await test33([reserved(990)], rates)).status).toBe("pass");
    expect(await test33([reserved(990.01)], rates)).toMatchObject({
      status: "warn",
      message: expect.stringContaining("After interest, last year's claim reserves fell short by $0.01"),
    });
  });

  test("leaves Schedule H, and other products, without interest", async () => {
    const results = await statementOf([reserved(990), reserved(990, { form: "D", product: "dental" })], rates);
    expect(column(results, "schedule_h.part3").prior_year_development).toBe(380);
    expect(checkOf(results, "claim_reserve_development").message).toMatch(/short by \$190\.00 in Dental Only \(/);
  });

  test("is net of reinsurance", async () => {
    const ceded = reserved(495, { business: "ceded", claim_reserve_start: 500, paid_prior_years: 100 });
    expectNear(await statementOf([reserved(990), ceded], rates), "statement.reserve_test[total].interest", 95);
  });

  test("may be a column of the data, but not both", async () => {
    expect((await test33([reserved(990, { claim_reserve_interest: 190 })])).status).toBe("pass");
    expect((await test33([reserved(990, { claim_reserve_interest: 189 })])).status).toBe("warn");
    expect(codes(await refused([reserved(990, { claim_reserve_interest: 190 })], rates))).toContain(
      "claim-interest-twice",
    );
  });

  test("warns of a rate for a product that no row has", async () => {
    expect(warnings(await statementOf([form("A")], rates))).toContain("claim-interest-unused");
  });
});

test.each([
  "unearned_premium_start",
  "unearned_premium_end",
  "advance_premium_end",
  "rate_credits_end",
  "additional_reserve_start",
  "additional_reserve_end",
  "contingent_benefit_reserve_end",
  "claim_reserve_start",
  "claim_reserve_end_prior_years",
  "claim_reserve_end_current_year",
])("a ceded %s above the direct one is a negative net reserve, even where the total is positive", async (name) => {
  const check = async (ceded) => {
    const rows = [
      form("A", { [name]: 100 }),
      form("A", { business: "ceded", [name]: ceded }),
      form("V", { product: "vision", [name]: 5000 }),
    ];
    return checkOf(await statementOf(rows), "negative_net_reserve");
  };
  expect((await check(100)).status).toBe("pass");
  expect(await check(900)).toMatchObject({ status: "warn", message: expect.stringMatching(/800\.00 in Dental/) });
});

test.each([
  ["fees_retained_by_agents", "commissions"],
  ["premium_deficiency_reserve", "additional_reserve_end"],
])("the footnote %s cannot exceed its line", async (footnote, line) => {
  const status = async (part, whole) =>
    checkOf(await statementOf([form("A", { [footnote]: part, [line]: whole })]), `footnote.${footnote}`).status;
  expect([await status(50, 50), await status(50.01, 50), await status(0, -5)]).toEqual(["pass", "warn", "pass"]);
});

test("a footnote is held to its line in each column, even where the totals allow it", async () => {
  const rows = [
    form("A", { fees_retained_by_agents: 60, commissions: 50 }),
    form("V", { product: "vision", fees_retained_by_agents: 0, commissions: 900 }),
  ];
  expect(checkOf(await statementOf(rows), "footnote.fees_retained_by_agents").status).toBe("warn");
});

test("business outside the United States has its own line, and is in the totals", async () => {
  const rows = [
    form("A", { state: "IA" }),
    form("A", { state: "Canada", premiums_written: 20 }),
    form("B", { state: "OT", premiums_written: 3 }),
  ];
  const results = await statementOf(rows);
  const written = (table, key) => results.value(`policy_experience.${table}[${key}].direct_premiums_written`);
  expect(["group_dental", "group", "non_us", "total"].map((key) => written("products", key))).toEqual([
    "100",
    "100",
    "23",
    "123",
  ]);
  expect(written("states", "CAN")).toBe("20");
  expect(column(results, "schedule_h.part1", "dental").premiums_written).toBe(123);
});
