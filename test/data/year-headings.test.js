import { describe, expect, it } from "vitest";
import { revised } from "../health/revision/filings.js";
import { codes, computed, expectNear, refusal, warnings } from "../support/filing.js";

const AMOUNTS = "Earned Premium,Incurred Claims";
const past = { file: "p.csv" };
const experience = (period = "calendar-year", more = {}) => ({
  assumptions: { filed: { interest: "0%" } },
  experience: { assumptions: "filed", period, data: { ...past, ...more } },
});

describe("a heading for the calendar year", () => {
  it.each(["Calendar Year", "CY", "Experience Year", "Cal Yr"])(
    "%s is the year of the past and the future",
    async (heading) => {
      const files = {
        "p.csv": `${heading},${AMOUNTS}\n2024,1000,500\n2025,1000,600\n`,
        "f.csv": `${heading},${AMOUNTS}\n2026,1000,700\n2027,1000,1000\n`,
      };
      const results = await computed(revised({ future: { file: "f.csv" } }, { past }), files);
      expectNear(results, "revision.before.lifetime_loss_ratio", 0.7);
    },
  );

  it("gives the year of a month's number", async () => {
    const months = Array.from({ length: 12 }, (_, i) => `2025,${i + 1},100,${i ? 60 : 180}\n`).join("");
    const results = await computed(experience(), { "p.csv": `Calendar Year,Month,${AMOUNTS}\n${months}` });
    expectNear(results, "experience.years[2025].loss_ratio", 0.7);
  });

  it.each(["Incurred Year", "Experience Year"])("is not chosen over %s", async (other) => {
    const files = { "p.csv": `Calendar Year,${other},${AMOUNTS}\n2025,2024,1000,500\n` };
    expect(codes(await refusal(experience(), files))).toEqual(["column-repeated"]);
    const chosen = await computed(experience("calendar-year", { columns: { year: other } }), files);
    expectNear(chosen, "experience.years[2024].loss_ratio", 0.5);
  });

  it("gives way to a column named year, and is no policy year", async () => {
    const both = await computed(experience(), { "p.csv": `CY,Year,${AMOUNTS}\n2025,2024,1000,500\n` });
    expectNear(both, "experience.years[2024].loss_ratio", 0.5);
    const found = await refusal(experience("policy-year"), { "p.csv": `CY,${AMOUNTS}\n2025,1000,500\n` });
    expect(codes(found)).toEqual(["column-missing"]);
  });
});

describe("a refund's data by calendar year", () => {
  const data = { file: "r.csv" };
  const filing = { refund: { year: 2025, type: "individual", data, life_years: data, premium_in_force: 0 } };
  const file = (heading, ...lives) => ({
    "r.csv": `${heading},Issue Year,${AMOUNTS},Life Years\n${lives.map((n, i) => `${2023 + i},2023,${[4000, 7000, 6000, 5000][i]},100,${n}\n`).join("")}`,
  });

  it("has its life years added through the reporting year", async () => {
    const results = await computed(filing, file("Calendar Year", 400, 700, 600));
    expectNear(results, "refund.forms[all].life_years", 1700);
    expect(warnings(results)).toEqual([]);
    expectNear(await computed(filing, file("CY", 400, 700, 600, 500)), "refund.forms[all].life_years", 1700);
  });

  it("draws a warning for life years that are running totals", async () => {
    expect(warnings(await computed(filing, file("CY", 400, 1100, 1700)))).toEqual(["refund-life-years-to-date"]);
  });

  it("is never told to take the life years for the year", async () => {
    const [{ message }] = await refusal(filing, file("Booked", 400));
    expect(message).toContain('no column "year"');
    expect(message).not.toMatch(/mean "Life Years"/);
  });
});
