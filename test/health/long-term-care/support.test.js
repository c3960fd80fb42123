import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal, warnings } from "../../support/filing.js";
import { revised, statusOf } from "../revision/filings.js";
import { CLAIMS, FUTURE_PREMIUM, issued, on, PREMIUM } from "./blocks.js";

const SHARE = "revision.contingent_benefit.share";
const block = (revision, more, date = "2008-01-01", state = "MD") =>
  issued(state, on(date), { revision: { history: "none", ...revision }, ...more });
const holders = (...ages) => ages.map((issue_age) => ({ issue_age, policies: 10, annual_premium: 100 }));

describe("the make-up and if-knew increases", () => {
  it("bring the lifetime ratio to the original, from now and from issue", async () => {
    const history = [{ date: "2025-01-01", change: "25%" }];
    const results = await computed(block({ original_loss_ratio: "60%", history }));
    expectNear(results, "revision.make_up_increase", (CLAIMS / 0.6 - PREMIUM) / FUTURE_PREMIUM);
    expectNear(results, "revision.if_knew_increase", CLAIMS / 0.6 / (PREMIUM + 250) - 1);
  });

  it("the make-up increase, once requested with its shock lapse, gives the original ratio", async () => {
    const terms = { original_loss_ratio: "60%", shock_lapse: "5%", adverse_selection: "2%" };
    const first = await computed(block(terms));
    expectNear(first, "revision.if_knew_increase", CLAIMS / 0.6 / PREMIUM - 1);
    const increase = first.value("revision.make_up_increase");
    expectNear(await computed(block({ ...terms, increase })), "revision.after.lifetime_loss_ratio", 0.6);
  });

  it("there is no if-knew increase without the rate history", async () => {
    const results = await computed(block({ original_loss_ratio: "60%", history: undefined }));
    expect(results.value("revision.if_knew_increase")).toBeUndefined();
  });
});

describe("the contingent benefit upon lapse", () => {
  it("has the triggers of COMAR 31.14.01.13E at both ends of each band", async () => {
    const fives = [200, 190, 170, 150, 130, 110, 90];
    const trigger = (age) =>
      age < 60
        ? fives[Math.max(0, Math.floor(age / 5) - 5)]
        : age <= 65
          ? 70 - 4 * (age - 60)
          : age <= 80
            ? 50 - 2 * (age - 65)
            : Math.max(10, 100 - age);
    const ages = Array.from({ length: 78 }, (_, i) => i + 18);
    const results = await computed(block({ in_force: holders(...ages) }));
    expect(
      ages.map((_, i) => Math.round(100 * numberAt(results, `revision.contingent_benefit.rows[${i + 1}].trigger`))),
    ).toEqual(ages.map(trigger));
  });

  it.each([
    ["25%", 0.5],
    ["24.99%", 0.25],
  ])("counts earlier increases, and a trigger that %s just reaches", async (increase, share) => {
    const history = [{ date: "2020-01-01", change: "20%" }];
    const results = await computed(block({ history, increase, in_force: holders(60, 64, 65, 66) }));
    expectNear(results, SHARE, share);
    expect(statusOf(results, "standards.MD.contingent_benefit")).toBe("pass");
  });

  it.each([
    ["MD", "2017-08-31", 0],
    ["MD", "2017-09-01", 1],
    ["SD", "2017-09-01", 0],
  ])("in %s, issued on %s, is capped at 100%% or not", async (state, date, share) => {
    expectNear(await computed(block({ increase: "100%", in_force: holders(40) }, {}, date, state)), SHARE, share);
  });

  it.each([
    ["2008-02-29", "40%", "30%", 0],
    ["2008-03-01", "39.9%", "30%", 0],
    ["2008-03-01", "40%", "30%", 0.5],
    ["2008-03-01", "40%", "29.9%", 0],
    ["2008-03-01", "40%", "50%", 1],
  ])("for limited pay issued on %s, %s paid, with %s, reaches %d", async (date, share_paid, increase, share) => {
    const more = { long_term_care: { limited_pay: { share_paid } } };
    expectNear(await computed(block({ increase, in_force: holders(64, 65) }, more, date)), SHARE, share);
  });

  it.each([
    ["2037-08-31", 0.5],
    ["2037-09-01", 0],
  ])("for Maryland's limited pay, on %s, has a second trigger of %d", async (effective, trigger) => {
    const revision = {
      effective,
      in_force: holders(50),
      future: undefined,
      projection: { through: 2040, persistency: "50%" },
    };
    const results = await computed(
      block(revision, { long_term_care: { limited_pay: { share_paid: "80%" } } }, "2017-09-01"),
    );
    expectNear(results, "revision.contingent_benefit.rows[1].trigger", trigger);
    expectNear(results, "revision.contingent_benefit.paid_up", 0.72);
  });

  it("takes each state at its own increase", async () => {
    const in_force = ["MD", "SD"].flatMap((state) => holders(80).map((row) => ({ ...row, state })));
    const results = await computed(
      block({ in_force, increase_by_state: { SD: "20%" } }, {}, "2008-01-01", ["MD", "SD"]),
    );
    expectNear(results, SHARE, 0.5);
    expectNear(results, "standards.MD.contingent_share", 0);
  });

  it("for a majority in Maryland asks for a plan, and recomputes the increase at the original ratio", async () => {
    const results = await computed(
      block({ in_force: holders(60, 90, 91), original_loss_ratio: "62%" }, { memorandum: true }),
    );
    expect(statusOf(results, "standards.MD.contingent_benefit")).toBe("warn");
    expectNear(
      results,
      "long_term_care.recomputed.max_increase",
      (CLAIMS - (0.62 * 0.8 + 0.17) * PREMIUM) / (0.85 * FUTURE_PREMIUM),
    );
    expect(documentText(results, "memorandum")).toContain("[To be supplied: the plan for administration");
  });

  it("says what it lacks", async () => {
    expect(warnings(await computed(block({ in_force: [{ policies: 1, annual_premium: 1 }] })))).toContain(
      "care-issue-ages",
    );
    expect(warnings(await computed(block({ in_force: holders(70), history: undefined })))).toContain("care-history");
  });
});

it("actual to expected is a ratio of summed counts, for each assumption", async () => {
  const count = (year, assumption, actual, expected) => ({ year, assumption, actual, expected });
  const counts = [
    count(2024, "lapses", 10, 20),
    count(2024, "lapses", 5, 10),
    count(2025, "lapses", 15, 10),
    count(2025, "incidence", 12, 9.6),
  ];
  const results = await computed(block({}, { long_term_care: { counts } }));
  expectNear(results, "long_term_care.counts[2024].lapses_ratio", 0.5);
  expectNear(results, "long_term_care.lapses.actual_to_expected", 0.75);
  expectNear(results, "long_term_care.incidence.actual_to_expected", 1.25);
});

const option = (premium_change, claims_change, take_up) => ({
  option: "Shorter period",
  premium_change,
  claims_change,
  take_up,
});

it("a reduced-benefit option moves the premium and the loss ratios, and not the tests", async () => {
  const results = await computed(
    block({}, { long_term_care: { options: [option("-20%", "-30%", "10%"), option("-10%", "-5%", "20%")] } }),
  );
  expectNear(results, "long_term_care.options[1].net_change", 1.1 * 0.8 - 1);
  expectNear(results, "long_term_care.options[1].future_loss_ratio", (1320 * 0.7) / (1562 * 0.8));
  expectNear(results, "long_term_care.lifetime_with_options", (1800 + 1320 * 0.96) / (3000 + 1562 * 0.96));
  expectNear(results, "revision.after.lifetime_loss_ratio", CLAIMS / 4562);
});

it.each([
  ["care-only", revised({}, { long_term_care: { limited_pay: { share_paid: "50%" } } })],
  ["care-option-change", block({}, { long_term_care: { options: [option("20%", "-5%")] } })],
  [
    "care-take-up",
    block({}, { long_term_care: { options: [option("-5%", "-5%", "60%"), option("-5%", "-5%", "41%")] } }),
  ],
  [
    "care-count-negative",
    block({}, { long_term_care: { counts: [{ year: 2025, assumption: "deaths", actual: -1, expected: 1 }] } }),
  ],
])("is refused with %s", async (code, sections) => {
  expect(codes(await refusal(sections))).toContain(code);
});

it("Maryland's four items are gaps until supplied, and only under rate stability there", async () => {
  const narrative = {
    design_considered: "A.",
    new_business_rates: "B.",
    pricing_margin: "C.",
    contingent_benefit: "D.",
  };
  const gaps = async (more, ...where) =>
    documentText(await computed(block({}, { memorandum: true, ...more }, ...where)), "memorandum").split(
      "[To be supplied",
    ).length;
  const supplied = await gaps({ narrative });
  expect([await gaps({}), await gaps({}, "2008-01-01", "TX"), await gaps({}, "1999-01-01")]).toEqual([
    supplied + 4,
    supplied,
    supplied - 1,
  ]);
});
