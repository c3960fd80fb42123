/** Business that a rule does not reach, or reaches in its own way, and the standards that the user supplies. */
import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";
import { FUTURE, messageOf, newForm, revised, rows, statusOf } from "../revision/filings.js";

const QUICK = { sensitivity: false, memorandum: false };
const FORM = {
  coverage: "accident",
  renewability: "GR",
  average_annual_premium: 800,
  issue_ages: { from: 18, to: 64 },
};
const OWN = { minimum_loss_ratio: "58%", citation: "Own rule" };
const priced = (state, form, own, more) =>
  newForm(
    {
      states: [state],
      form: { ...FORM, ...form },
      ...(own && { standards: { [state]: own } }),
      ...QUICK,
      ...more,
    },
    { premium: 800, cost: 480 },
  );
const changed = (state, form, own, revision, more) =>
  revised(revision, {
    states: [state],
    form: { ...FORM, ...form },
    standards: own && { [state]: own },
    ...QUICK,
    ...more,
  });
const tests = (results) => results.toJSON().checks.map(({ id }) => id.split(".")[2]);
const said = (results) => results.toJSON().diagnostics.map(({ message }) => message);

describe("a rule whose governing text is not built in", () => {
  it.each([
    ["NY", priced, { coverage: "specified-disease" }],
    ["NY", priced, { coverage: "long-term-care", market: "group" }],
    ["VA", changed, {}],
    ["CA", priced, { coverage: "medical-expense", type: "short-term" }],
    ["DE", priced, {}],
  ])("in %s is no plain pass, until the user supplies the standard", async (state, filing, form) => {
    const own = { ...OWN, minimum_loss_ratio: state === "CA" ? "70%" : "60%" };
    const [alone, supplied] = [await computed(filing(state, form)), await computed(filing(state, form, own))];
    expect(said(alone).join()).toContain(`standards.${state}`);
    expect([alone.status === "pass", warnings(supplied)]).toEqual([false, []]);
  });

  it.each(["CO", "KY", "ME", "MI", "NH", "KS", "OH", "AL"])(
    "in %s needs a standard, or warns on a target",
    async (state) => {
      expect(codes(await refusal(priced(state)))).toEqual(["standard-absent"]);
      const results = await computed(priced(state, { target_loss_ratio: "60%" }));
      expect([statusOf(results, `standards.${state}.anticipated`), results.status]).toEqual(["pass", "warn"]);
    },
  );
});

describe("a provision with no number", () => {
  it.each([
    ["AK", "21.51.405"],
    ["AR", "23-79-110(b)"],
    ["CT", "38a-481"],
    ["GA", "33-29-19"],
    ["MD", "12-205(b)(6)"],
    ["NE", "44-710"],
    ["SC", "38-71-310"],
    ["TX", "1701.057"],
    ["WV", "33-16B-2"],
    ["WY", "26-15-111"],
  ])("in %s is cited, and the user's target is tested", async (state, citation) => {
    expect((await refusal(priced(state)))[0].message).toContain(`${citation} sets no minimum loss ratio`);
    const results = await computed(priced(state, { target_loss_ratio: "60%" }));
    expect(results.status).toBe("pass");
    expect(documentText(results, "exhibits")).toContain(`${citation} sets no minimum loss ratio`);
  });

  it("takes a target for the one state, which can fail", async () => {
    expect((await computed(priced("TX", {}, { minimum_loss_ratio: "60.1%" }))).status).toBe("fail");
  });
});

describe("business outside a rule", () => {
  it.each([
    ["WA", { coverage: "disability-income", market: "group", group_size: 200 }],
    ["WA", { coverage: "vision" }],
    ["WA", { approved: "1983-08-31" }],
    ["WA", { coverage: "medical-expense", market: "group", excepted_benefits: false, grandfathered: false }],
    ["CA", { coverage: "dental" }],
    ["CA", { coverage: "medical-expense", type: "short-term", term_months: 6 }],
  ])("in %s with %j is not tested, and is no plain pass", async (state, form) => {
    const results = await computed(priced(state, form, undefined, { sensitivity: true }));
    expect([tests(results), results.status, said(results)]).toEqual([
      [],
      "warn",
      [expect.stringContaining("does not reach")],
    ]);
  });

  it("leaves the other states tested, and takes the user's standard", async () => {
    const form = { coverage: "dental" };
    expect(tests(await computed(priced("WA", form, undefined, { states: ["WA", "UT"] })))).toEqual(["anticipated"]);
    expect((await computed(priced("WA", form, OWN))).status).toBe("pass");
  });

  it.each([
    ["2027-06-30", []],
    ["2027-07-01", ["future"]],
  ])("includes North Dakota dental rates that change on %s", async (effective, made) => {
    expect(tests(await computed(changed("ND", { coverage: "dental" }, undefined, { effective })))).toEqual(made);
  });
});

describe("a rule's own way of testing", () => {
  it("takes the premium tax off Washington's 74%", async () => {
    const form = { coverage: "medical-expense", excepted_benefits: false };
    const results = await computed(priced("WA", form, { premium_tax: "2%" }));
    expectNear(results, "standards.WA.minimum_loss_ratio", 0.72);
    expect(warnings(results)).toEqual([]);
    expect(warnings(await computed(priced("IA", {}, { premium_tax: "2%" })))).toEqual(["choice-unused"]);
  });

  it("lets a Washington insurer choose the period, and asks for it where that decides", async () => {
    const low = (own) =>
      computed(changed("WA", {}, own, { increase: "0%" }, { past: rows(2024, [1000, 0], [1000, 0]) }));
    expect(said(await low()).join()).toContain("standards.WA.period");
    const [future, lifetime] = [await low({ period: "future" }), await low({ period: "lifetime" })];
    expect([tests(future), statusOf(future, "standards.WA.future"), tests(lifetime), lifetime.status]).toEqual([
      ["future"],
      "pass",
      ["lifetime"],
      "fail",
    ]);
  });

  it("asks a Washington group increase for actual to expected", async () => {
    expect(said(await computed(changed("WA", { market: "group", group_size: 5 }))).join()).toContain(
      "actual to expected",
    );
  });

  it("tests only the future of a Virginia short-term revision", async () => {
    expect(tests(await computed(changed("VA", { type: "short-term" })))).toEqual(["future"]);
  });

  it("holds only an increase to West Virginia's 65%", async () => {
    expectNear(await computed(changed("WV", {}, { premium_tax: "3%" })), "standards.WV.minimum_loss_ratio", 0.62);
    expect(codes(await refusal(changed("WV", {}, undefined, { increase: "0%" })))).toEqual(["standard-absent"]);
  });

  it("holds Florida's annually rated groups to their target", async () => {
    const form = { market: "group", type: "annually-rated", target_loss_ratio: "85%" };
    expect(messageOf(await computed(changed("FL", form)), "standards.FL.future")).toMatch(/^84.5% does not meet/);
  });

  it.each([
    [1100, "pass"],
    [1099, "warn"],
  ])("holds Maryland's specified disease to date, with past claims of %d", async (claims, status) => {
    const past = rows(2024, [1000, 0], [1000, claims]);
    const results = await computed(changed("MD", { coverage: "cancer" }, undefined, { future: FUTURE }, { past }));
    expect(statusOf(results, "standards.MD.actual")).toBe(status);
  });
});

describe("a company's chart", () => {
  const CHART = [
    { state: "AL", coverage: "accident", renewability: "NC", minimum_loss_ratio: "45%", citation: "Rule 1" },
    { state: "AL", market: "group", minimum_loss_ratio: "70%", citation: "Rule 2" },
    { state: "AL", issued_before: "2010-01-01", minimum_loss_ratio: "52%", citation: "Rule 3" },
    { state: "AL", issued_from: "2010-01-01", minimum_loss_ratio: "56%", citation: "Rule 4" },
    { state: "NY", minimum_loss_ratio: "59%", citation: "Rule 5" },
  ];
  const charted = (state, form, own, chart = CHART) => [
    priced(state, form, own, { standards_chart: { file: "chart.yaml" } }),
    { "chart.yaml": JSON.stringify(chart, null, 1) },
  ];
  const issued = (first_issued, last_issued) => ({ first_issued, last_issued });

  it.each([
    [{ renewability: "NC" }, 0.45],
    [{ market: "group" }, 0.7],
    [issued("2005-01-01", "2009-12-31"), 0.52],
    [issued("2005-01-01", "2010-01-01"), 0.56],
    [{}, 0.56],
  ])("gives %j the minimum %d", async (form, minimum) => {
    const results = await computed(...charted("AL", form));
    expectNear(results, "standards.AL.minimum_loss_ratio", minimum);
    expect(warnings(results)).toEqual([]);
  });

  it("comes after the filing's own entry, and before what is built in", async () => {
    expectNear(await computed(...charted("AL", {}, OWN)), "standards.AL.minimum_loss_ratio", 0.58);
    const results = await computed(...charted("NY", { coverage: "cancer" }));
    expect([messageOf(results, "standards.NY.anticipated"), results.status]).toEqual([
      expect.stringContaining("59.0% in New York (Rule 5)"),
      "pass",
    ]);
    expectNear(await computed(...charted("IA")), "standards.IA.minimum_loss_ratio", 0.5);
  });

  it("warns where its rows leave some issue dates out", async () => {
    expect(warnings(await computed(...charted("AL", {}, undefined, [CHART[2]])))).toEqual(["standard-caution"]);
  });

  it("is read from Excel, with percentages as Excel holds them", async () => {
    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet("Chart");
    sheet.addRows([
      ["State", "Coverage", "Minimum loss ratio", "Citation", "Notes"],
      ["Alabama", "Cancer", 0.65, "Rule 6", "Checked in May"],
      ["Alabama", null, 0.575, "Rule 7", null],
    ]);
    sheet.getColumn(3).numFmt = "0.0%";
    const files = { "chart.xlsx": Buffer.from(await book.xlsx.writeBuffer()) };
    const results = await computed(priced("AL", {}, undefined, { standards_chart: { file: "chart.xlsx" } }), files);
    expectNear(results, "standards.AL.minimum_loss_ratio", 0.575);
    expect(warnings(results)).toEqual([]);
  });

  it.each([
    ["rate-too-large", { minimum_loss_ratio: 55 }],
    ["chart-row", {}],
    ["missing-key", { base_share: "58%" }],
  ])("is refused with %s at its row", async (code, row) => {
    const found = await refusal(...charted("IA", {}, undefined, [{ state: "AL", citation: "A rule", ...row }]));
    expect(found.map((each) => [each.code, each.place.file])).toEqual([[code, "chart.yaml"]]);
  });
});

describe("what a rule asks besides its ratio", () => {
  const own = { minimum_loss_ratio: "75%", citation: "Own rule" };

  it("is still checked under a minimum of the user's own", async () => {
    const actual = await computed(changed("MD", { coverage: "cancer" }, own));
    expect(statusOf(actual, "standards.MD.actual")).toBe("warn");
    expect(said(await computed(changed("WA", {}, own))).join()).toContain("actual to expected");
    expect(said(await computed(changed("IA", { coverage: "medicare-supplement" }, own))).join()).toContain(
      "third year",
    );
  });

  it("is asked of groups that Washington counts as individual", async () => {
    const results = await computed(changed("WA", { coverage: "cancer", market: "group", mass_marketed: true }));
    expect(said(results).join()).toContain("actual to expected");
  });
});

it.each([
  ["CO", "individual", /4-2-11/],
  ["ME", "individual", /Rule 940/],
  ["ME", "group", /^$/],
  ["VA", "group", /^$/],
])("a dental statute with no number, in %s for %s plans, warns of %s", async (state, market, unread) => {
  const results = await computed(priced(state, { coverage: "dental", market, target_loss_ratio: "55%" }));
  const cautions = results.toJSON().diagnostics.filter(({ code }) => code === "standard-caution");
  expect(cautions.map(({ message }) => message).join()).toMatch(unread);
});
