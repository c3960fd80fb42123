/** Inputs of a revision that must agree with one another, and results that the whole can hide. */
import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { computed, expectNear, folderWith, warnings } from "../../support/filing.js";
import { issued } from "../long-term-care/blocks.js";
import { byPlan, HISTORIES, IN_FORCE, months, planRows, RATES } from "./blocks.js";
import { messageOf, revised, statusOf } from "./filings.js";

const said = async (sections, code) =>
  (await computed(sections)).toJSON().diagnostics.flatMap((each) => (each.code === code ? each.message : []));

describe("a lag study", () => {
  const cells = [
    ["2024-01", [40, 100]],
    ["2024-02", [40, 100]],
    ["2024-03", [40]],
  ].flatMap(([origin, paid]) => paid.map((value, i) => ({ origin, age: i + 1, value })));
  const withPaid = (paid) => ({
    assumptions: { filed: { interest: "0%" } },
    development: { paid: { data: cells } },
    experience: {
      assumptions: "filed",
      period: "calendar-year",
      incurred_from: "paid",
      data: months(3, (i) => ({ incurred_claims: undefined, paid_claims: paid[i] })),
    },
  });

  it.each([
    [[100, 90, 5], 0],
    [[100, 89, 40], 1],
    [[100, 110, 40], 0],
    [[100, 111, 40], 1],
  ])("against paid claims of %j draws %d warnings", async (paid, count) => {
    const messages = await said(withPaid(paid), "lag-study-differs");
    expect(messages).toHaveLength(count);
    for (const message of messages)
      expect(message).toContain(`come to ${paid[0] + paid[1]}, and the development "paid" has 200`);
  });
});

describe("a Medicare supplement plan", () => {
  const supplement = (G, more) =>
    byPlan(
      { increase: { by: "plan", values: { F: "0%", G } } },
      { standards: undefined, form: { coverage: "medicare-supplement" }, ...more },
    );

  it("is warned of where it falls short and the whole does not", async () => {
    const [met, missed] = [await computed(supplement("7%")), await computed(supplement("8%"))];
    expect([met, missed].map((results) => statusOf(results, "standards.OH.plans"))).toEqual(["pass", "warn"]);
    expect(statusOf(missed, "standards.OH.future")).toBe("pass");
    expect(messageOf(missed, "standards.OH.plans")).toBe(
      "Nationwide, with the change, the future loss ratio of plan G is below the minimum of 65.0% in Ohio.",
    );
  });

  it("is held to the lifetime ratio too, and to that alone where it has no future", async () => {
    const judged = async (incurred_claims) => {
      const closed = { year: 2024, state: "OH", plan: "J", earned_premium: 100, incurred_claims };
      const results = await computed(
        byPlan(
          { increase: "0%" },
          { standards: undefined, form: { coverage: "medicare-supplement" }, past: [...planRows(2024, 2025), closed] },
        ),
      );
      return messageOf(results, "standards.OH.plans");
    };
    expect(await judged(65)).toContain("every plan by itself meets");
    expect(await judged(64)).toContain("change, the lifetime loss ratio of plan J is below");
  });

  it("is taken on the state's own experience where that is tested", async () => {
    const results = await computed(supplement("7%", { standards: { OH: { basis: "state" } } }));
    expect(messageOf(results, "standards.OH.plans")).toMatch(/^On Ohio's own experience.* plan G is below/);
  });

  it("has its years, in the nation and in the state", async () => {
    const results = await computed(supplement("7%"));
    expectNear(results, "revision.years_by.plan[2027].premium_G", 642);
    expectNear(results, "revision.years_by.plan[2025].loss_ratio_F", 0.8);
    expectNear(results, "revision.state.OH.years_by.plan[total].claims_G", 5 * 340);
    expect(statusOf(await computed(byPlan()), "standards.OH.plans")).toBeUndefined();
  });

  it.each([
    [35, true],
    [36, false],
  ])("with %d months of experience is asked for its third year: %s", async (count, asked) => {
    const more = { past: months(count), standards: undefined, form: { coverage: "medicare-supplement" } };
    const sections = revised({ future: undefined, projection: { through: 2030, persistency: "50%" } }, more);
    expect((await said(sections, "standard-caution")).join().includes("third year")).toBe(asked);
  });
});

describe("the business in force", () => {
  const form = { coverage: "medical-expense", renewability: "GR" };
  const inForce = (OH, IA = 200) => [
    { state: "OH", plan: "F", policies: 1, annual_premium: OH },
    { state: "IA", plan: "G", policies: 2, annual_premium: IA },
  ];

  it("gives the average premium, and each state's own chooses its band", async () => {
    const results = await computed(byPlan({ in_force: inForce(1000, 300) }, { states: ["OH", "IA"], form }));
    expectNear(results, "revision.average_premium", 1300 / 3);
    expectNear(results, "revision.after.average_premium", (1200 + 315) / 3);
    expectNear(results, "standards.IA.average_premium", 150);
    expectNear(results, "standards.IA.average_premium_after", 157.5);
    expectNear(results, "standards.IA.minimum_loss_ratio", 0.5);
    expect(documentText(results, "memorandum", { state: "IA" })).toContain("It is $150.00 at current rates");
  });

  it.each([
    [1050, 0],
    [1051, 1],
  ])("against a stated average of %d draws %d warnings", async (average_annual_premium, count) => {
    const sections = byPlan({ in_force: inForce(1000) }, { form: { ...form, average_annual_premium } });
    expect(await said(sections, "in-force-average")).toHaveLength(count);
  });

  it.each([
    [266, 1],
    [267, 0],
    [2400, 0],
    [2401, 1],
  ])("of %d a year, where 800 is earned, draws %d warnings", async (premium, count) => {
    expect(await said(byPlan({ in_force: inForce(premium) }), "in-force-differs")).toHaveLength(count);
  });

  it("is affected only where its rates change", async () => {
    const increase = { by: "plan", values: { F: "0%", G: "5%" } };
    const results = await computed(byPlan({ increase, in_force: IN_FORCE }));
    expectNear(results, "revision.summary.policies", 40);
    expectNear(results, "revision.summary.policies_affected", 10);
    expectNear(results, "revision.summary.distribution[none].policies", 30);
    expectNear(results, "revision.summary.distribution[total].policies", 40);
  });
});

it("Maryland's majority is of the policies that the increase applies to", async () => {
  const rows = (first, last) =>
    planRows(first, last).map(({ state, ...row }) => ({ ...row, initial_premium: row.earned_premium }));
  const in_force = [
    { plan: "F", issue_age: 80, policies: 3, annual_premium: 300 },
    { plan: "F", issue_age: 50, policies: 2, annual_premium: 200 },
    { plan: "G", issue_age: 80, policies: 5, annual_premium: 500 },
  ];
  const increase = { by: "plan", values: { F: "20%", G: "0%" } };
  const majority = async (states, history = "none", share = 0.3) => {
    const revision = { increase, history, future: rows(2026, 2028) };
    const inStates = states.flatMap((state) => in_force.map((row) => ({ ...row, state })));
    const more = { revision: { ...revision, in_force: inStates }, past: rows(2024, 2025) };
    const results = await computed(issued(states, ["2005-01-01", "2006-01-01"], more));
    expectNear(results, "revision.contingent_benefit.share", share);
    expectNear(results, "revision.contingent_benefit.eligible_share", 0.6);
    return statusOf(results, "standards.MD.contingent_benefit");
  };
  expect([await majority(["MD"]), await majority(["MD", "CT"])]).toEqual(["warn", "warn"]);
  // An earlier increase brings plan G to its trigger as well, but this increase does not apply to it.
  expect(await majority(["MD"], [{ date: "2015-01-01", change: "20%" }], 0.8)).toBe("warn");
});

it("a test of the user's own, or the model's, names the issue dates that it governs", async () => {
  const test = { citation: "The newer rule", issued_from: "2003-10-01", base_share: "60%", increase_share: "85%" };
  const text = async (own) =>
    documentText(await computed(issued("VA", ["2000-01-01", "2006-01-01"], { own })), "exhibits");
  expect(await text({ long_term_care: [test] })).toContain("For policies issued from October 1, 2003, The newer rule");
  expect(await text()).toContain("For policies issued from October 1, 2003, NAIC Model 641");
});

it("a state's misspelt class is warned of", async () => {
  const own = (values) => byPlan({}, { by_state: { OH: { revision: { increase: { values } } } } });
  expect((await said(own({ H: "9%" }), "class-value-unused")).join()).toContain("No row has plan H");
  expect(await said(own({ G: "9%" }), "class-value-unused")).toEqual([]);
});

it("states with different histories are warned of one set of current rates", async () => {
  const standards = { OH: { minimum_loss_ratio: "60%", citation: "Own rule" } };
  const form = { coverage: "accident", renewability: "GR", average_annual_premium: 900 };
  const warned = async (history, by_state) =>
    warnings(
      await computed(byPlan({ history, rates: RATES }, { states: ["OH", "IA"], standards, form, by_state })),
    ).includes("rates-shared");
  const same = HISTORIES.values.IA;
  expect([
    await warned(HISTORIES),
    await warned(same, { IA: { revision: { history: "none" } } }),
    await warned({ by: "state", values: { OH: same, IA: same } }),
    await warned(HISTORIES, { IA: { revision: { rates: RATES.map((row) => ({ ...row, rate: 90 })) } } }),
  ]).toEqual([true, true, false, false]);
});

it("a copy of the first release's closing gives the true reason for drafting no certificate", async () => {
  const untested = "**No standard is tested in this filing, so no statement of compliance is drafted here.**";
  const templates = folderWith({
    "memorandum/closing.md": `{{#if failed}}\n{{else if (not certifiable)}}\n${untested}\n{{/if}}`,
  });
  const form = { coverage: "accident", renewability: "GR", average_annual_premium: 900 };
  const text = async (states) =>
    documentText(await computed(revised({}, { states, standards: undefined, form })), "memorandum", { templates });
  expect(await text(["VA"])).toContain("The result for Virginia is qualified, as stated above");
  expect(await text(["VA"])).not.toContain("No standard is tested");
  expect(await text(undefined)).toContain("No standard is tested in this filing");
});
