/** The factors and tolerances are typed from the form in COMAR 31.10.06.19, and not from the product's data. */
import { describe, expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal, warnings } from "../../support/filing.js";
import { disagreements, hasLibreOffice, recalculate, withInputsOf } from "../../support/libreoffice.js";

const row = (year, issue_year, earned_premium, incurred_claims, more) => ({
  year,
  issue_year,
  earned_premium,
  incurred_claims,
  ...more,
});
/** One year's issues, so that the benchmark is 44.2%, with 10,000 of premium. This year's issues must not count. */
const block = (claims, more) => [
  row(2024, 2024, 4000, 0, more),
  row(2025, 2024, 6000, claims, more),
  row(2025, 2025, 3000, 2900, more),
];
const filing = (refund = {}, more = {}) =>
  JSON.parse(
    JSON.stringify({
      refund: { year: 2025, type: "individual", data: block(2210), life_years: 10000, premium_in_force: 0, ...refund },
      ...more,
    }),
  );
const check = (results) => results.toJSON().checks[0];

describe("the worksheet", () => {
  const G = [0, 0, 1.194, 2.245, 3.17, 3.998, 4.754, 5.445, 6.075, 6.65, 7.176, 7.655, 8.093, 8.493, 8.684];
  const INDIVIDUAL = [0, 0, 659, 669, 678, 686, 695, 702, 708, 713, 717, 720, 723, 725, 725];
  const GROUP = [0, 0, 759, 771, 782, 792, 802, 811, 818, 824, 828, 831, 834, 837, 838];

  it.each([
    ["individual", [0.442, 0.493], INDIVIDUAL],
    ["individual-select", [0.442, 0.493], INDIVIDUAL],
    ["group", [0.507, 0.567], GROUP],
    ["Group Medicare Select", [0.507, 0.567], GROUP],
  ])("of type %s weighs each year's issues, with all before the fifteenth in its row", async (type, e, i) => {
    const ages = Array.from({ length: 18 }, (_, n) => n + 1);
    const data = [...ages.map((age) => row(2025 - age, 2025 - age, 100 * age, 0)), row(2025, 2024, 777, 0)];
    let [claims, premium] = [0, 0];
    for (const age of ages) {
      const [b, at, c] = [100 * age, Math.min(age, 15) - 1, age === 1 ? 2.77 : 4.175];
      claims += b * c * e[Math.min(at, 1)] + (b * G[at] * i[at]) / 1000;
      premium += b * c + b * G[at];
    }
    const results = await computed(filing({ type, data }));
    expectNear(results, "refund.benchmark_ratio", claims / premium, 1e-12);
    expectNear(results, "refund.worksheet[15].b", 1500 + 1600 + 1700 + 1800);
  });
});

it.each([
  ["individual", [40, 55, 65, 67, 69, 71, 73, 75, 76, 76, 76, 77, 77, 77, 77]],
  ["group", [46, 63, 75, 77, 80, 82, 84, 87, 88, 88, 88, 88, 89, 89, 89]],
])("the %s worksheet prints the policy year loss ratios", async (type, ratios) => {
  const results = await computed(filing({ type }));
  expect(ratios.map((_, i) => Math.round(100 * numberAt(results, `refund.worksheet[${i + 1}].o`)))).toEqual(ratios);
});

describe("the form", () => {
  it("refunds the premium above what the benchmark supports, as a warning", async () => {
    const results = await computed(filing());
    expectNear(results, "refund.experienced_ratio", 0.221);
    expectNear(results, "refund.amount", 5000);
    expect([results.status, check(results).message]).toEqual(["warn", expect.stringContaining("$5,000 is due")]);
  });

  it("takes earlier refunds off the premium", async () => {
    const results = await computed(filing({ refunds: { last_year: 300, earlier: 700 } }));
    expectNear(results, "refund.experienced_ratio", 2210 / 9000);
    expectNear(results, "refund.amount", 4000);
  });

  it.each(Object.entries({ 500: 15, 999.5: 15, 1000: 10, 2499: 10, 2500: 7.5, 4999: 7.5, 5000: 5, 9999: 5, 10000: 0 }))(
    "allows %s life years a tolerance of %d points",
    async (life_years, points) => {
      const results = await computed(filing({ life_years }));
      expectNear(results, "refund.tolerance", points / 100);
      expectNear(results, "refund.amount", 10000 - (2210 + 100 * points) / 0.442);
    },
  );

  it.each([
    [{ life_years: 499.9 }, /no credibility/],
    [{ data: block(4420) }, /experienced ratio of 44.20% is not below/],
    [{ data: block(3920), life_years: 5000 }, /adjusted ratio of 44.20% is not below/],
    [{ premium_in_force: 1000001 }, /under the de minimis/],
  ])("stops with no refund at %j", async (refund, reason) => {
    const results = await computed(filing(refund));
    expect([numberAt(results, "refund.amount"), results.status]).toEqual([0, "pass"]);
    expect(check(results).message).toMatch(reason);
  });

  it("pays a refund of exactly the de minimis", async () => {
    expectNear(await computed(filing({ premium_in_force: 1000000 })), "refund.amount", 5000);
  });

  it("warns of a year's issues that stop while they still earn premium", async () => {
    const said = async (...older) => warnings(await computed(filing({ data: [...older, ...block(2210)] })));
    expect(await said(row(2023, 2023, 900, 0), row(2024, 2023, 800, 0))).toEqual(["refund-gaps"]);
    expect(await said(row(2023, 2023, 900, 0), row(2024, 2023, 0, 0))).toEqual([]);
  });

  it("warns of the other market's benchmark, unless the group is sold by mail", async () => {
    const said = async (type, form) => warnings(await computed(filing({ type }, { form })));
    expect(await said("individual", { market: "group" })).toEqual(["refund-market"]);
    expect(await said("individual", { market: "group", mass_marketed: true })).toEqual([]);
    expect(await said("group-select", { market: "group" })).toEqual([]);
  });

  it("does not pass where there is no benchmark", async () => {
    const results = await computed(filing({ data: [row(2025, 2020, 6000, 100)] }));
    expect([results.value("refund.amount"), check(results).status, warnings(results)]).toEqual([
      null,
      "warn",
      ["refund-gaps"],
    ]);
  });
});

describe("the premium in force", () => {
  it("is the reporting year's, where it is given by year", async () => {
    const files = { "force.csv": "Calendar Year,Premium in force\n2024,900000\n2025,800000\n2026,2000000\n" };
    const results = await computed(filing({ premium_in_force: { file: "force.csv" } }), files);
    expectNear(results, "refund.lines[premium_in_force].value", 800000);
    expectNear(results, "refund.amount", 5000);
  });

  it.each(["2025-11", "2026-01"])("draws a warning where its last month is %s", async (month) => {
    const files = { "force.csv": `Month,Premium in force\n2025-10,900000\n${month},800000\n` };
    const results = await computed(filing({ premium_in_force: { file: "force.csv" } }), files);
    expect(warnings(results)).toEqual(["row-other-date"]);
  });

  it("draws none for the dates of a year that is not counted", async () => {
    const files = { "force.csv": "Year,As of,Premium in force\n2024,2024-12-31,9\n2025,2025-12-31,8\n" };
    expect(warnings(await computed(filing({ premium_in_force: { file: "force.csv" } }), files))).toEqual([]);
  });

  it("is the last month's, where it is given by month", async () => {
    const files = { "force.csv": "Month,Premium in force\n2025-11,900000\n2025-12,800000\n" };
    expectNear(await computed(filing({ premium_in_force: { file: "force.csv" } }), files), "refund.amount", 5000);
  });
});

it("a plan in its first year owes nothing, however many lives it has", async () => {
  const results = await computed(filing({ data: [row(2025, 2025, 3000, 100)] }));
  expect([results.value("refund.amount"), results.status]).toEqual(["0", "pass"]);
  expect(documentText(results, "exhibits")).toMatch(/issued before this year.*no benchmark ratio/s);
});

const calendar = (year, earned_premium, incurred_claims, new_issue_premium, new_issue_claims) => ({
  year,
  earned_premium,
  incurred_claims,
  new_issue_premium,
  new_issue_claims,
});
const CALENDAR = [
  calendar(2023, 1000, 300, 1000, 300),
  calendar(2024, 6000, 900, 4000, 500),
  calendar(2025, 9000, 4000, 3000, 2900),
];

describe("experience by calendar year alone", () => {
  it("takes line 1b and the worksheet from each year's own issues", async () => {
    const results = await computed(filing({ data: CALENDAR }));
    const benchmark = (4000 * 2.77 * 0.442 + 1000 * 4.175 * 0.493) / (4000 * 2.77 + 1000 * 4.175);
    expectNear(results, "refund.benchmark_ratio", benchmark);
    expectNear(results, "refund.amount", 13000 - 2300 / benchmark);
    expect(warnings(results)).toEqual([]);
  });

  it.each([
    ["new_issue_claims is more", [...CALENDAR.slice(0, 2), calendar(2025, 9000, 4000, 3000, 4001)]],
    ["the years before 2024", CALENDAR.slice(1)],
    ["no experience for 2024", [CALENDAR[0], CALENDAR[2]]],
  ])("warns of %s", async (words, data) => {
    const { diagnostics } = (await computed(filing({ data }))).toJSON();
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });
});

describe("the filed pages", () => {
  const filer = { group_code: "0456", address: "1 Main Street", name: "Preparer", title: "Analyst", phone: "555-0100" };

  it("carry the filer, the description of a refund, and a certification", async () => {
    const results = await computed(filing({ filer, description: "Paid by *check*." }, { actuary: { name: "Signer" } }));
    const text = documentText(results, "exhibits");
    for (const words of [...Object.values(filer), "Paid by *check*.", "I so certify", "Signer"])
      expect(text).toContain(words);
    expect(text).not.toContain("a description of the refund");
  });

  it("mark a missing description only where a refund is due", async () => {
    const isMarked = async (claims) =>
      documentText(await computed(filing({ data: block(claims) })), "exhibits").includes("a description of the refund");
    expect([await isMarked(2210), await isMarked(9000)]).toEqual([true, false]);
  });
});

const [IOWA, OHIO] = [
  { state: "IA", type: "individual" },
  { state: "OH", type: "group" },
];
const divided = (refund = {}, more = {}, lives = 10000) =>
  filing(
    {
      by: ["state", "type"],
      type: undefined,
      data: [...block(2210, IOWA), ...block(4056, OHIO)],
      life_years: [IOWA, OHIO].map((form) => ({ ...form, life_years: form === IOWA ? lives : 10000 })),
      premium_in_force: [IOWA, OHIO].map((form) => ({ ...form, premium_in_force: 100 })),
      refunds: [{ ...OHIO, last_year: 500, earlier: 0 }],
      ...refund,
    },
    more,
  );

describe("several forms", () => {
  it("are worked out apart, and a state's package has only its own", async () => {
    const results = await computed(divided({}, { states: ["IA", "OH"] }));
    expectNear(results, "refund.forms[IA / individual].amount", 5000);
    expectNear(results, "refund.forms[OH / group].amount", 1500);
    expectNear(results, "refund.amount", 6500);
    expect(results.toJSON().checks.map(({ message }) => message.split(":")[0])).toEqual([
      "Iowa, Individual",
      "Ohio, Group",
    ]);
    const text = documentText(results, "exhibits", { state: "OH" });
    expect([/\$1,500 is due/.test(text), /Iowa/.test(text), /Exactly 500 life years/.test(text)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it.skipIf(!hasLibreOffice)("follow their life years in the workbook", { timeout: 300_000 }, async () => {
    const workbook = async (lives) =>
      (await render(await computed(divided({}, {}, lives)), { only: ["xlsx"] })).files.get("workbook.xlsx");
    const [filed, ...fresh] = await Promise.all([10000, 2500, 400].map(workbook));
    const changed = await recalculate(fresh.map((other) => withInputsOf(filed, other)));
    expect(changed.flatMap((book, i) => disagreements(book, fresh[i]))).toEqual([]);
  });
});

it.each([
  ["refund-type", filing({ type: undefined })],
  ["refund-type", divided({ type: "group" })],
  ["refund-states", filing({}, { states: ["IA", "OH"] })],
  ["refund-rows", divided({ life_years: 900 })],
  ["refund-missing", divided({ life_years: [{ ...IOWA, life_years: 900 }] })],
  ["refund-unmatched", divided({ refunds: [{ ...OHIO, state: "UT", last_year: 5, earlier: 0 }] })],
  ["refund-negative", divided({ refunds: [{ ...OHIO, last_year: -5, earlier: 0 }] })],
  ["refund-excess", filing({ refunds: { last_year: 0, earlier: 10000 } })],
  ["refund-year", filing({ year: 2026 })],
  ["refund-state-empty", divided({}, { states: ["IA", "UT"] })],
  ["refund-issues", filing({ data: [row(2025, undefined, 1, 1)] })],
  ["refund-issues", filing({ data: [calendar(2025, 1, 1, 1)] })],
  ["refund-issues", filing({ data: [{ ...calendar(2025, 1, 1, 1, 1), issue_year: 2025 }] })],
  ["refund-issues-exceed", filing({ data: [calendar(2025, 1, 1, 2, 1)] })],
  ["row-key-missing", filing({ data: [...block(1), row(2025, undefined, 1, 1)] })],
  ["refund-missing", filing({ premium_in_force: [{ year: 2024, premium_in_force: 5 }] })],
  ["refund-before-issue", filing({ data: [...block(1), row(2023, 2024, 1, 1)] })],
])("is refused with %s", async (code, sections) => {
  expect(codes(await refusal(sections))).toEqual([code]);
});

it.each([
  ["refund-later", [...block(2210), row(2026, 2024, 9000, 9000)]],
  ["refund-pooled", [...block(2000, { plan: "F" }), row(2025, 2024, 0, 210, { plan: "G" })]],
])("warns with %s", async (code, data) => {
  const results = await computed(filing({ data }));
  expect(warnings(results)).toEqual([code]);
  expectNear(results, "refund.amount", 5000);
});
