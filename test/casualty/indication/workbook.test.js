import { expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { laidOut } from "../../actuarial/development/triangles.js";
import { computed } from "../../support/filing.js";
import { disagreements, hasLibreOffice, readWorkbook, recalculate } from "../../support/libreoffice.js";
import { withValues } from "../../support/xlsx.js";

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

/** Two states and two coverages, with every kind of support. The second version moves claims across the threshold. */
function divided(second, method) {
  const or = (first, other) => (second ? other : first);
  const cells = ["IA", "NE", "KS"].flatMap((state) => ["Home", "Contents"].map((coverage) => ({ state, coverage })));
  const years = [2024, 2025];
  const each = (rows) => cells.flatMap((cell, i) => years.map((year) => ({ ...cell, year, ...rows(i + year - 2023) })));
  const spread = { annual_loss: or(900, 700), base: 9000, growth: or("1%", "3%"), years: 2 };
  return {
    states: ["IA", "NE"],
    by_state: { NE: { indication: { ulae: or(1.2, 1.3) } } },
    on_level: {
      years,
      changes: [{ effective: or("2024-04-01", "2025-03-01"), change: or("5%", "9%") }],
      in_force_changes: [{ effective: or("2025-02-01", "2024-06-15"), change: or("3%", "-2%") }],
    },
    indication: {
      method,
      by: ["coverage"],
      effective: "2027-01-01",
      data: each((n) => ({
        earned_premium: 9000 * n,
        earned_exposure: or(90, 80) * n,
        ultimate_losses: 4000 + or(3000, 3500) * n,
        catastrophe_losses: or(50, 90),
        claim_count: or(60, 300) * n,
      })),
      loss_trend: { frequency: or("-1%", "1%"), severity: or("5%", "7%") },
      benefit_changes: [{ effective: or("2024-10-01", "2025-10-01"), change: or("4%", "6%") }],
      large_losses: {
        threshold: or(500, 800),
        trend: or("5%", "8%"),
        claims: each((n) => ({ amount: 400 + or(90, 110) * n })),
        history: years.map((year) => ({ year, losses: or(90000, 70000) })),
      },
      ulae: { history: years.map((year) => ({ year, losses: 100, expense: or(8, 11) })) },
      credibility: { full_standard: 1082, complement: "countrywide" },
      loads: {
        catastrophe: {
          history: years.map((year) => ({ year, other_losses: 100, catastrophe_losses: or(9, 30) })),
          modelled: spread,
        },
      },
      expenses: {
        history: years.map((year) => ({ category: "General", year, amount: or(10, 14), premium: 100, exposure: 2 })),
        items: [
          { category: "General", fixed_share: or("50%", "70%") },
          { category: "Commission", fixed_share: 0, ratio: or("12%", "15%") },
        ],
        fixed_trend: { annual: or("3%", "4%"), years: 2 },
        profit: "5%",
      },
      proposed: { by: "coverage", values: { Home: or("4%", "12%"), Contents: or("-2%", "1%") } },
      in_force: cells.map((cell) => ({ ...cell, policies: or(10, 12), annual_premium: or(900, 1100) })),
    },
  };
}

const workbookOf = async (sections) =>
  (await render(await computed(sections), { only: ["xlsx"] })).files.get("workbook.xlsx");

it.skipIf(!hasLibreOffice)(
  "follows changed inputs in LibreOffice to the figures that a fresh build gives",
  async () => {
    const [built, edits] = [[], []];
    for (const version of [
      filing,
      (second) => divided(second, "loss-ratio"),
      (second) => divided(second, "pure-premium"),
    ]) {
      const [first, second] = [await workbookOf(version(false)), await workbookOf(version(true))];
      const [before, after] = [readWorkbook(first).cells, readWorkbook(second).cells];
      const changed = [...after].filter(([at, { blue, value }]) => blue && before.get(at).value !== value);
      expect(changed.length).toBeGreaterThan(20);
      built.push(first, second);
      edits.push(
        first,
        withValues(
          first,
          changed.map(([at, { value }]) => [at, value]),
        ),
      );
    }
    for (const [i, result] of (await recalculate(edits)).entries()) expect(disagreements(result, built[i])).toEqual([]);
  },
  300_000,
);
