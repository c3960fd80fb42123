import { describe, expect, it } from "vitest";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";
import { months } from "./blocks.js";
import { revised, rows } from "./filings.js";

const yearly = (...premiums) => rows(2027 - premiums.length, ...premiums.map((premium) => [premium, premium * 0.7]));
const filing = (past, experience, more) =>
  revised({ future: undefined, projection: { through: 2030, persistency: "100%" } }, { past, experience, ...more });

describe("a last year that is the year to date", () => {
  it.each(["2026-06", "2026-06-30", "2026 Q2"])("ends at %s", async (through) => {
    const results = await computed(filing(yearly(1200, 1200, 660), { through }));
    expectNear(results, "experience.years[2026].months", 6);
    expectNear(results, "revision.future[2027].earned_premium", 600 + 660);
    expect(warnings(results)).not.toContain("year-to-date");
  });

  it.each([
    [true, "half the premium", yearly(1200, 1200, 660)],
    [true, "a date within it", yearly(1200, 1200, 1200), {}, { date: "2026-10-15" }],
    [false, "a date after it", yearly(1200, 1200, 1200), {}, { date: "2027-01-01" }],
    [false, "a block that halves every year", yearly(2400, 1200, 600)],
    [false, "a block that stopped growing", yearly(300, 1200, 1100)],
    [false, "its confirmation", yearly(1200, 1200, 660), { through: "2026-12" }],
    [false, "months", months(30), {}, { date: "2026-10-15" }],
  ])("is suspected (%s) with %s", async (suspected, _, past, experience, more) => {
    expect(warnings(await computed(filing(past, experience, more))).includes("year-to-date")).toBe(suspected);
  });

  it.each([
    ["through-differs", yearly(1200, 1200), { through: "2025-06" }],
    ["through-differs", yearly(1200, 1200), { through: "2027-06" }],
    ["through-differs", months(30), { through: "2026-03" }],
    ["keys-conflict", rows(1, [100, 50]), { through: "2026-03", period: "policy-year" }],
  ])("is refused with %s", async (code, past, experience) => {
    expect(codes(await refusal(filing(past, experience)))).toContain(code);
  });
});
