import { describe, expect, it } from "vitest";
import { codes, computed, expectNear, numberAt, refusal, warnings } from "../support/filing.js";

const filing = (data, more = {}, interest = "0%") => ({
  assumptions: { filed: { interest } },
  experience: { assumptions: "filed", period: "calendar-year", data, ...more },
});
const fromFile = (text, options, more) => computed(filing({ file: "e.csv", ...options }, more), { "e.csv": text });
const monthName = (i) => `${2024 + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, "0")}`;
/** From January 2024. */
const monthly = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, i) => ({
    month: monthName(i),
    earned_premium: 100,
    incurred_claims: 60,
    ...more(i),
  }));
const monthsOf = (results) => results.toJSON().tables["experience.years"].rows.map((row) => Number(row.months));

describe("the months that a year covers", () => {
  it.each([
    ["month", ["202411", "202412", "202501"], [2, 1]],
    ["Incurred Month", ["Nov 2024", "Dec 2024", "Jan 2025"], [2, 1]],
    ["quarter", ["2024 Q3", "2024 Q4", "2025 Q1"], [6, 3]],
    ["year,month", ["2024,11", "2024,12", "2025,1"], [2, 1]],
    ["year,month", ["2024,Nov", "2024,December", "2025,Jan"], [2, 1]],
    ["year,quarter", ["2024,4", "2025,Q1", "2025,2"], [3, 6]],
    ["month", ["2024-09-30", "2024-12-31", "2025-03-31"], [6, 3]],
    ["year,month", ["2023,12", "2024,12", "2025,12"], [12, 12, 12]],
    ["year,month", ["2023,12", "2024,12", "2025,6"], [12, 12, 6]],
    ["year,month", ["2024,", "2025,1", "2025,2"], [12, 2]],
  ])("%s of %j", async (heading, periods, months) => {
    const results = await fromFile(
      `${heading},earned_premium,incurred_claims\n${periods.map((period, i) => `${period},${100 + i},60\n`).join("")}`,
    );
    expect([monthsOf(results), warnings(results)]).toEqual([months, []]);
    expectNear(results, "experience.years[total].earned_premium", 303);
  });

  it("takes a month where the year is wanted", async () => {
    const results = await fromFile("when,earned_premium,incurred_claims\n202412,500,300\n202501,1000,800\n", {
      columns: { year: "when" },
    });
    expect(monthsOf(results)).toEqual([1, 1]);
  });

  it.each([
    ["months-missing", monthly(6).toSpliced(3, 1), [6]],
    ["member-months-partial", monthly(2, (i) => ({ member_months: i ? 5 : "" })), [2]],
    ["month-unread", monthly(3, () => ({ year: 2025 })), [12]],
    [
      "month-absent",
      [...monthly(6, () => ({ year: 2024 })), { year: 2024, earned_premium: 0, incurred_claims: 9 }],
      [6],
    ],
    ["months-uneven", [...monthly(6, () => ({ state: "IA" })), ...monthly(5, () => ({ state: "NE" }))], [6]],
  ])("warns of %s", async (code, data, months) => {
    const results = await computed(filing(data));
    expect([warnings(results), monthsOf(results)]).toEqual([[code], months]);
  });

  it("keeps the rows of a chosen year, and lets one month correct another's count", async () => {
    const text =
      "year,month,earned_premium,incurred_claims,claim_count\n2024,12,7,5,1\n2025,1,100,60,4\n2025,2,90,50,-1\n";
    expectNear(await fromFile(text, { where: { year: 2025 } }), "experience.years[total].earned_premium", 190);
  });

  it("refuses a month that has no year", async () => {
    expect(codes(await refusal(filing(monthly(1, () => ({ month: "June" })))))).toEqual(["period-invalid"]);
  });
});

it("values a part year at its own midpoint, whatever the timing", async () => {
  const sections = filing(monthly(18).slice(8), {}, "10%");
  sections.assumptions.filed.timing = { premiums: "start", claims: "end" };
  const results = await computed(sections);
  expectNear(results, "experience.premium_value", 400 / 1.1 ** (2 / 12) + 600 / 1.1 ** (7 / 12));
  expectNear(results, "experience.claim_value", 240 / 1.1 ** (2 / 12) + 360 / 1.1 ** (7 / 12));
});

it("takes balances and policies at each year's last month, in early years and late, and adds up member months", async () => {
  const row = (plan) => (i) => ({
    plan,
    incurred_claims: undefined,
    paid_claims: 50,
    claim_reserve: 10 * (i + 1),
    policies: 100 - i,
    member_months: 20,
  });
  const results = await computed(filing([...monthly(54, row("F")), ...monthly(54, row("G"))], { by: "plan" }));
  const values = (column) => [2024, 2027, 2028].map((year) => numberAt(results, `experience.years[${year}].${column}`));
  expect(values("incurred_claims")).toEqual([1440, 1440, 720]);
  expect(values("member_months")).toEqual([480, 480, 240]);
  expect(values("claims_per_member_month")).toEqual([3, 3, 3]);
  expectNear(results, "experience.by.plan[F].incurred_claims", 54 * 60);
  expectNear(results, "experience.by.plan[F].policies", 89 + 77 + 65 + 53 + 47);
});

it("shows the latest months, with a ratio over twelve", async () => {
  const results = await computed(filing(monthly(30, (i) => ({ incurred_claims: i }))));
  const { rows } = results.toJSON().tables["experience.periods"];
  expect([rows[0].period, rows.length]).toEqual(["2024-07", 24]);
  expectNear(results, "experience.periods[2026-06].twelve_month_loss_ratio", 23.5 / 100);
});

describe("incurred claims from a lag study", () => {
  // Each month doubles once, so the ultimates are 80, 100 and 60.
  const cells = [
    ["2024-02", 1, 40],
    ["2024-02", 2, 80],
    ["2024-02", 3, 80],
    ["2024-03", 1, 50],
    ["2024-03", 2, 100],
    ["2024-04", 1, 30],
  ];
  const development = { paid: { data: cells.map(([origin, age, value]) => ({ origin, age, value })) } };
  const completed = (data, name = "paid") => ({ ...filing(data, { incurred_from: name }), development });
  const premiumOnly = () => ({ incurred_claims: undefined });

  it("takes the ultimates, and the data's claims for earlier months", async () => {
    const results = await computed(completed(monthly(4)));
    expectNear(results, "experience.years[2024].incurred_claims", 60 + 240);
  });

  it("shares what is unpaid by premium", async () => {
    const plan = (name, premium, paid) =>
      monthly(4, (i) => ({ ...premiumOnly(), plan: name, earned_premium: premium, paid_claims: paid[i] }));
    const sections = completed([...plan("F", 100, [5, 70, 60, 10]), ...plan("G", 200, [7, 10, 40, 20])]);
    sections.experience.by = "plan";
    const results = await computed(sections);
    expectNear(results, "experience.by.plan[F].incurred_claims", 145 + 10);
    expectNear(results, "experience.by.plan[G].incurred_claims", 77 + 20);
  });

  it("takes each class's own ultimates where the study has the class", async () => {
    const scaled = (plan, times) => development.paid.data.map((cell) => ({ ...cell, plan, value: cell.value * times }));
    const sections = (plans) => ({
      ...filing(
        plans.flatMap((plan) => monthly(4, () => ({ plan }))),
        { incurred_from: "paid", by: "plan" },
      ),
      development: { paid: { by: "plan", data: [...scaled("F", 1), ...scaled("G", 3)] } },
    });
    expectNear(await computed(sections(["F", "G"])), "experience.by.plan[G].incurred_claims", 60 + 720);
    expect(codes(await refusal(sections(["F", "N"])))).toEqual(["lag-study-class"]);
  });

  it.each([
    ["lag-study-unknown", completed(monthly(4), "piad")],
    ["lag-study-periods", completed(monthly(5))],
    ["lag-study-earlier", completed(monthly(4, premiumOnly))],
    [
      "lag-study-shares",
      completed(["IA", "NE"].flatMap((state) => monthly(4, () => ({ ...premiumOnly(), state })).slice(1))),
    ],
  ])("refuses with %s", async (code, sections) => {
    expect(codes(await refusal(sections))).toEqual([code]);
  });
});

it.each([
  [-1100, false],
  [-1101, true],
])("with a month's premium of %d, a warning that the year's is negative is %s", async (premium, warned) => {
  const results = await computed(filing(monthly(24, (i) => (i === 3 ? { earned_premium: premium } : {}))));
  expect(warnings(results).includes("premium-year-negative")).toBe(warned);
});
