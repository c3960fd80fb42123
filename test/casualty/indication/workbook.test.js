import { expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { laidOut } from "../../actuarial/development/triangles.js";
import { computed } from "../../support/filing.js";
import { disagreements, hasLibreOffice, readWorkbook, recalculate, withValue } from "../../support/libreoffice.js";

/** One filing in two versions. The second moves the brackets, the high and low ratios and the on-level geometry. */
function filing(second) {
  const or = (first, other) => (second ? other : first);
  const paid = laidOut([[100, 400, 900], [200, or(500, 1100), 1200], [150, 480, 950], [220, 700], [300]]);
  const claims = {
    closed_claims: laidOut([[30, 70, 90], [40, 80, 92], [35, 60, 91], [45, or(75, 95)], [or(50, 20)]]),
    reported_claims: laidOut([[90, 100, 101], [92, 104, 105], [88, 99, 100], [91, 103], [95]]),
  };
  const reported = laidOut([[800, 1000, 1100], [900, 1300, 1400], [850, 1100, 1200], [990, 1250], [1300]]);
  const years = [2024, 2025];
  return {
    development: {
      paid: { data: paid, ...claims, adjust: { settlement_rate: {} }, select: { exclude_high_low: true } },
      reported: {
        data: reported,
        paid,
        ...claims,
        adjust: { case_adequacy: { trend: or("5%", "8%") }, settlement_rate: { interpolation: "linear" } },
        select: { factors: { 12: "projected", 24: or(1.1, 1.25) } },
        tail: or(1.01, 1.05),
        round: 3,
      },
    },
    trend: { cost: { data: [100, 104, or(111, 125)].map((value, i) => ({ period: 2023 + i, value })) } },
    paid_severity: {
      data: [2023, 2024, 2025].map((origin) => ({
        origin,
        valuation: origin,
        closed_claims: 9,
        paid: or(origin, 900),
      })),
    },
    on_level: {
      policy_term_months: or(6, 24),
      years,
      changes: [{ effective: or("2024-04-01", "2023-02-20"), change: or("5%", "-3%") }],
    },
    indication: {
      effective: or("2026-07-01", "2027-03-15"),
      data: years.map((year) => ({ year, earned_premium: 2500, claim_count: 100 })),
      losses: "reported",
      premium_trend: or("1%", "2%"),
      loss_trend: { current: { fit: "cost" }, as_of: or("2025-07-01", "2025-12-31"), projected: "5%" },
      expenses: { fixed: "6%", variable: or("20%", "25%"), profit: "4%" },
      credibility: { full_standard: or(1082, 150), complement: "3%" },
      investment_income: { interest: or("4%", "9%"), payout: or(["50%", "50%"], ["20%", "80%"]) },
    },
  };
}

const workbookOf = async (sections) =>
  (await render(await computed(sections), { only: ["xlsx"] })).files.get("workbook.xlsx");

it.skipIf(!hasLibreOffice)(
  "follows changed inputs in LibreOffice to the figures that a fresh build gives",
  async () => {
    const [first, second] = [await workbookOf(filing(false)), await workbookOf(filing(true))];
    const [before, after] = [readWorkbook(first).cells, readWorkbook(second).cells];
    const changed = [...after].filter(([at, { blue, value }]) => blue && before.get(at).value !== value);
    expect(changed.length).toBeGreaterThan(20);
    const edited = changed.reduce((bytes, [at, { value }]) => withValue(bytes, at, value), first);
    const [same, followed] = await recalculate([first, edited]);
    expect(disagreements(same, first)).toEqual([]);
    expect(disagreements(followed, second)).toEqual([]);
  },
  300_000,
);
