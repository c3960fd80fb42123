import { describe, expect, it } from "vitest";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";
import { FUTURE, longTermCare, PAST, statusOf } from "../revision/filings.js";

const TEST = "revision.rate_stability";
// Lifetime premium is 4,420, of which 3,536 is at original rates and 1,420 is in the future. Claims are 3,120.
const BEFORE = 0.58 * 3536 + 0.85 * 884;

describe("the 58/85 test", () => {
  it("requires 58% of the original premium and 85% of every increase", async () => {
    const results = await computed(longTermCare());
    expectNear(results, `${TEST}.required_claims`, BEFORE + 0.85 * 142);
    expectNear(results, `${TEST}.max_increase`, (3120 - BEFORE) / (0.85 * 1420));
    expect(statusOf(results, TEST)).toBe("pass");
    expect(statusOf(await computed(longTermCare({ increase: "26.4%" })), TEST)).toBe("fail");
  });

  it.each([
    ["63.8%", 0.638],
    ["55%", 0.58],
  ])("takes an original loss ratio of %s as %d", async (original, used) => {
    const results = await computed(longTermCare({ original_loss_ratio: original }));
    expectNear(results, `${TEST}.required_claims`, used * 3536 + 0.85 * (884 + 142));
  });

  it("uses the valuation rate, and leaves the loss ratios at the experience's", async () => {
    const results = await computed(longTermCare({ valuation_interest: "0%" }, { interest: "10%" }));
    expectNear(results, `${TEST}.required_claims`, BEFORE + 0.85 * 142);
    expectNear(results, "revision.future_premium", 800 / 1.1 ** 0.5 + 600 / 1.1 ** 1.5 + 20 / 1.1 ** 2.5);
  });

  it("takes a shock lapse off future premium and claims, and adds adverse selection to the claims alone", async () => {
    const results = await computed(longTermCare({ shock_lapse: "10%", adverse_selection: "5%" }));
    const claims = 1800 + 1320 * 0.9 * 1.05;
    const before = (0.58 * 0.8 + 0.85 * 0.2) * (3000 + 1420 * 0.9);
    expectNear(results, `${TEST}.claims`, claims);
    expectNear(results, `${TEST}.required_claims`, before + 0.85 * 142 * 0.9);
    expectNear(results, `${TEST}.max_increase`, (claims - before) / (0.85 * 1420 * 0.9));
  });

  it("counts earlier exceptional increases at 70%", async () => {
    const results = await computed(longTermCare({}, {}, (row) => ({ exceptional_premium: row.earned_premium / 10 })));
    expectNear(results, `${TEST}.required_claims`, 0.58 * 3536 + 0.7 * 442 + 0.85 * (442 + 142));
  });

  it("holds an exceptional increase to returning 70% of itself", async () => {
    const exceptional = (claims) =>
      computed(
        longTermCare(
          { exceptional: true },
          {},
          ({ year }) => year > 2025 && { exceptional_claims: year === 2027 ? claims : 0 },
        ),
      );
    const [enough, short] = await Promise.all([99.4, 99.39].map(exceptional));
    expectNear(enough, `${TEST}.required_claims`, BEFORE + 0.7 * 142);
    expectNear(enough, `${TEST}.max_increase`, 0.1);
    expect([enough, short].map((results) => statusOf(results, `${TEST}.exceptional`))).toEqual(["pass", "fail"]);
  });

  it.each([
    ["stability-column", { future: FUTURE }, {}],
    ["stability-column", {}, { past: PAST }],
    ["stability-coverage", {}, { form: { coverage: "accident" } }],
    ["exceptional-claims", { exceptional: true }, {}],
    ["missing-key", {}, { states: ["CA"] }],
    ["standard-needs", {}, { states: ["MD"], form: undefined }],
  ])("refuses with %s", async (code, revision, more) => {
    expect(codes(await refusal(longTermCare(revision, more)))).toEqual([code]);
  });

  it("warns of original premium above the earned", async () => {
    expect(warnings(await computed(longTermCare({}, {}, () => ({ initial_premium: 2000 }))))).toContain(
      "initial-above-earned",
    );
  });
});

describe("in a state", () => {
  const inState = (state, revision) => computed(longTermCare(revision, { states: [state] }));
  const testsIn = async (state) =>
    (await inState(state))
      .toJSON()
      .checks.map(({ id }) => id.split(".")[2])
      .filter(Boolean);

  it("replaces the 60% standard, but not a state's own minimum", async () => {
    expect(await testsIn("SD")).toEqual(["rate_stability"]);
    expect(await testsIn("UT")).toEqual(["rate_stability"]);
    expect(await testsIn("WA")).toEqual(["future", "lifetime", "rate_stability"]);
  });

  it("warns where the state's enactment is not built in", async () => {
    expect(warnings(await inState("SD", { valuation_interest: "0%" }))).not.toContain("standard-caution");
    expect(warnings(await inState("OH"))).toContain("standard-caution");
  });

  const steps = (increase, ...dates) => ({ increase: undefined, phases: dates.map((date) => ({ date, increase })) });
  it.each([
    ["MD", { increase: "15%" }, "pass"],
    ["MD", { increase: "15.01%" }, "warn"],
    ["MD", steps("10%", "2027-01-01", "2028-01-01"), "pass"],
    ["MD", steps("10%", "2027-01-01", "2027-12-31"), "warn"],
    ["MD", { history: [{ date: "2026-06-01", change: "5%" }] }, "warn"],
    ["CT", { increase: "19.99%" }, "pass"],
    ["CT", { increase: "20%" }, "warn"],
    ["CT", { history: [{ date: "2024-01-01", change: "20%" }] }, "pass"],
    ["CT", { history: [{ date: "2024-01-02", change: "20%" }] }, "warn"],
    ["CT", { history: [{ date: "2026-01-01", change: "19.99%" }] }, "pass"],
    ["CT", steps("7%", "2027-01-01", "2028-01-01", "2029-01-01"), "pass"],
    ["CT", steps("7%", "2027-01-01", "2027-07-01", "2028-01-01"), "warn"],
  ])("%s judges the pace of %j a %s", async (state, revision, status) => {
    expect(statusOf(await inState(state, revision), `standards.${state}.pace`)).toBe(status);
  });
});

it.each([
  ["19.9%", "pass"],
  ["20%", "warn"],
])("Connecticut judges an increase by class by its greatest, %s, and not by its average", async (greatest, status) => {
  const sections = longTermCare({}, { states: ["CT"], sensitivity: false, memorandum: false });
  const byPlan = (all) => ["A", "B"].flatMap((plan) => all.map((row) => ({ ...row, plan })));
  const { experience, revision } = sections;
  const increase = { by: "plan", values: { A: "5%", B: greatest } };
  const results = await computed({
    ...sections,
    experience: { ...experience, data: byPlan(experience.data) },
    revision: { ...revision, by: ["plan"], future: byPlan(revision.future), increase },
  });
  expect(statusOf(results, "standards.CT.pace")).toBe(status);
});
