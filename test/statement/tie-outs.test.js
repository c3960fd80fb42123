import { describe, expect, test } from "vitest";
import { codes, warnings } from "../support/filing.js";
import { checkOf, DISABILITY, form, refused, statementOf } from "./forms.js";

describe("control totals", () => {
  const ROWS = [
    { ...DISABILITY, state: "IA", policies: 12 },
    form("G", { state: "NE", premiums_written: 100.37, policies: 5 }),
    form("G", { state: "NE", business: "ceded", premiums_written: 40, policies: 5 }),
  ];
  const control = (given, more) => ({ control_totals: { ledger: { source: "Ledger", ...given } }, ...more });
  const checked = async (given, more) =>
    checkOf(await statementOf(ROWS, control(given, more)), "control_totals.ledger");

  test.each([
    [{ item: "premiums_written" }, 1060.37],
    [{ item: "premiums_written", business: "direct" }, 1100.37],
    [{ item: "premiums_earned", business: "ceded" }, 40],
    [{ item: "premiums_earned", column: "dental" }, 60.37],
    [{ item: "premiums_written", business: "direct", column: "dental" }, 100.37],
    [{ item: "premiums_earned", state: "Iowa" }, 950],
    [{ item: "premiums_earned", market: "group" }, 60.37],
    [{ item: "claim_reserve_start" }, 300],
    [{ item: "contract_reserve_start", business: "direct", market: "individual" }, 2040],
    [{ item: "claims_paid" }, 320],
    [{ item: "contract_reserve_end" }, 2140],
    [{ item: "claim_reserve_end", business: "direct" }, 455],
    [{ item: "gain_after_dividends" }, 224.37],
    [{ item: "policies" }, 17],
  ])("%o passes at %d, and fails a cent away", async (given, amount) => {
    expect((await checked({ ...given, amount })).status).toBe("pass");
    expect((await checked({ ...given, amount: (amount + 0.01).toFixed(2) })).status).toBe("fail");
  });

  test("a difference of cents is stated with both amounts, whether or not it is tolerated", async () => {
    const rounded = { item: "premiums_written", amount: 1060 };
    const checks = [
      await checked(rounded),
      await checked(rounded, { tolerance: 1 }),
      await checked({ ...rounded, tolerance: 0.3 }, { tolerance: 1 }),
    ];
    expect(checks.map(({ status }) => status)).toEqual(["fail", "pass", "fail"]);
    for (const { message } of checks)
      expect(message).toContain("$1,060.37 against $1,060.00 (Ledger), a difference of $0.37");
  });

  test.each([
    [{ item: "premiums_written", column: "noncancellable" }, "control-column"],
    [{ item: "gain_after_dividends", business: "direct" }, "control-scope"],
    [{ item: "gain_after_dividends", market: "group" }, "control-scope"],
    [{ item: "policies", business: "net" }, "control-scope"],
    [{ item: "lives" }, "control-no-data"],
    [{ item: "premium" }, "keyword-unknown"],
  ])("%o is refused", async (given, code) => {
    expect(codes(await refused(ROWS, control({ ...given, amount: 1 })))).toEqual([code]);
  });

  test("a tolerance in dollars does not excuse a missing policy", async () => {
    expect((await checked({ item: "policies", amount: 18 }, { tolerance: 5 })).status).toBe("fail");
  });

  test("a state needs rows with states", async () => {
    expect(codes(await refused([DISABILITY], control({ item: "taxes", state: "IA", amount: 1 })))).toEqual([
      "control-no-data",
    ]);
  });
});

describe("opening balances", async () => {
  const closing = (number, product, amount) =>
    form(number, { product, claim_reserve_start: 0, claim_reserve_end_current_year: amount });
  const opening = (number, product, amount) =>
    form(number, { product, claim_reserve_start: amount, claim_reserve_end_current_year: 0 });
  const lastYear = async (year) =>
    (await statementOf([closing("D", "dental", 70), closing("V", "vision", 30)], { year })).toJSON();
  const [for2024, for2021] = [await lastYear(2024), await lastYear(2021)];
  const file = (json) => ({ "last.json": typeof json === "string" ? json : JSON.stringify(json) });
  const thisYear = (dental, vision, json = for2024, more = {}) =>
    statementOf(
      [opening("D", "dental", dental), opening("V", "vision", vision)],
      { prior_year: "last.json", ...more },
      file(json),
    );
  const statuses = (results) =>
    results
      .toJSON()
      .checks.filter(({ id }) => id.startsWith("statement.opening."))
      .map(({ id, status }) => `${id.split(".").at(-1)} ${status}`);

  test("agree, and the file is listed with its hash", async () => {
    const results = await thisYear(70, 30);
    expect(statuses(results)).toEqual(["premium_reserve pass", "contract_reserve pass", "claim_reserve pass"]);
    expect(results.toJSON().inputs.at(-1)).toEqual({
      path: "last.json",
      sha256: expect.stringMatching(/^[0-9a-f]{64}$/),
    });
  });

  test("warn of a difference", async () => {
    const check = checkOf(await thisYear(70, 30.25), "opening.claim_reserve");
    expect(check.status).toBe("warn");
    expect(check.message).toContain("$100.25 against $100.00 (2024 statement), a difference of $0.25");
  });

  test("find differences that cancel in the total", async () => {
    expect(statuses(await thisYear(60, 40)).slice(2)).toEqual([
      "claim_reserve pass",
      "claim_reserve_vision warn",
      "claim_reserve_dental warn",
    ]);
  });

  test("compare totals only, across the change of layout", async () => {
    expect(statuses(await thisYear(60, 40, for2021, { year: 2022 })).slice(2)).toEqual(["claim_reserve pass"]);
  });

  test("find direct, ceded and net level balances that moved while the net claim reserves did not", async () => {
    const rows = (side, direct, ceded, netLevel) => {
      const claims = side === "end" ? "claim_reserve_end_current_year" : "claim_reserve_start";
      const none = {
        claim_reserve_start: 0,
        claim_reserve_end_current_year: 0,
        net_level_reserve_start: 0,
        net_level_reserve_end: 0,
      };
      return [
        form("D", { ...none, [claims]: direct, [`net_level_reserve_${side}`]: netLevel }),
        form("D", { ...none, [claims]: ceded, business: "ceded" }),
      ];
    };
    const last = file((await statementOf(rows("end", 70, 20, 500), { year: 2024, interest: "3%" })).toJSON());
    const opened = async (...amounts) =>
      statuses(await statementOf(rows("start", ...amounts), { prior_year: "last.json" }, last)).slice(2);
    expect(await opened(80, 30, 501)).toEqual([
      "claim_reserve pass",
      "direct_claim_reserve warn",
      "assumed_claim_reserve pass",
      "ceded_claim_reserve warn",
      "net_level_reserve warn",
    ]);
    expect((await opened(70, 20, 500)).map((status) => status.split(" ")[1])).toEqual(Array(5).fill("pass"));
  });

  test("warn of another company's results", async () => {
    expect(warnings(await thisYear(70, 30, { ...for2024, company: "Another" }))).toEqual(["prior-year-company"]);
  });

  test.each([
    ["prior-year-format", { format: 2 }],
    ["prior-year-wrong", for2021],
    ["prior-year-no-statement", { ...for2024, tables: {} }],
    ["prior-year-not-results", "form,premium\n"],
    ["prior-year-not-results", "null"],
    ["prior-year-not-results", { name: "ratefile" }],
    ["prior-year-not-results", JSON.stringify(for2024).replaceAll('"100"', '"NaN"')],
  ])("refuse a file with %s", async (code, json) => {
    expect(codes(await refused([form("A")], { prior_year: "last.json" }, file(json)))).toEqual([code]);
  });
});

describe("warnings", () => {
  test("sound data has none", async () => {
    expect((await statementOf([DISABILITY])).status).toBe("pass");
  });

  test("adverse development in one column, though the total is favourable", async () => {
    const results = await statementOf([DISABILITY, form("G", { claim_reserve_start: 10, paid_prior_years: 15 })]);
    expect(checkOf(results, "claim_reserve_development")).toMatchObject({
      status: "warn",
      message: expect.stringContaining(
        "$5.00 in Dental Only (Part 3, line 3.3). In total, development was favorable by $25.00",
      ),
    });
  });

  test("negative earned premium on a form, or net of reinsurance", async () => {
    const onForm = checkOf(await statementOf([form("A"), form("B", { premiums_written: -5 })]), "negative_premium");
    const net = checkOf(
      await statementOf([form("A"), form("A", { business: "ceded", premiums_written: 120 })]),
      "negative_premium",
    );
    expect([onForm.status, net.status]).toEqual(["warn", "warn"]);
    expect(onForm.message).toContain("−$5.00 on form B, direct.");
    expect(net.message).toContain("−$20.00 in Dental Only, net of reinsurance");
  });

  test("claims without premium, with every such row listed", async () => {
    const rows = [..."ABCDEFG"].map((number) => form(number, { premiums_written: 0, paid_current_year: 9 }));
    const results = await statementOf([...rows, form("dormant", { premiums_written: 0 })]);
    expect(checkOf(results, "claims_without_premium")).toMatchObject({
      status: "warn",
      message: expect.stringContaining("and 2 more"),
    });
    expect(results.toJSON().tables["statement.questioned"].rows).toHaveLength(7);
    expect(results.value("policy_experience.forms[A].loss_ratio")).toBeNull();
  });

  test("a reserve entered as a credit", async () => {
    const results = await statementOf([{ ...DISABILITY, advance_premium_end: -25 }]);
    expect(checkOf(results, "negative_reserve")).toMatchObject({
      status: "warn",
      message: expect.stringContaining("−$25.00 on form 0008"),
    });
  });

  test.each([
    ["at both ends", { gaap_reserve_start: 0, gaap_reserve_end: 0 }, "warn"],
    ["at the start only", { gaap_reserve_start: 0, gaap_reserve_end: 9 }, "warn"],
    [
      "with no additional reserves",
      { additional_reserve_start: 0, additional_reserve_end: 0, gaap_reserve_start: 0, gaap_reserve_end: 0 },
      "warn",
    ],
    ["nowhere", { gaap_reserve_start: 8, gaap_reserve_end: 9 }, "pass"],
  ])("contract reserves that the GAAP columns leave at zero %s", async (_, amounts, status) => {
    expect(checkOf(await statementOf([{ ...DISABILITY, ...amounts }]), "reserve_not_restated").status).toBe(status);
  });

  test("the data's own premiums earned and incurred claims are tied out, and never replace the calculation", async () => {
    const rows = [{ ...DISABILITY, premiums_earned: 950, incurred_claims: 475.6 }];
    const results = await statementOf(rows);
    expect(checkOf(results, "reported_premiums_earned").status).toBe("pass");
    expect(checkOf(results, "reported_incurred_claims")).toMatchObject({
      status: "warn",
      message: expect.stringContaining("$0.60 on form 0008"),
    });
    expect(results.value("schedule_h.part1[incurred_claims].total")).toBe("475");
    expect(checkOf(await statementOf(rows, { tolerance: 1 }), "reported_incurred_claims").status).toBe("pass");
  });
});
