import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { expectNear, numberAt, warnings } from "../../support/filing.js";
import { checkOf, developed, lagStudy } from "./triangles.js";

const at = (results, month, column) => numberAt(results, `development.t.ultimates[2024-0${month}].${column}`);

describe("a lag study", () => {
  it("gives completion factors and unpaid claims, and warns of a month that is grossed up", async () => {
    const results = await developed(lagStudy());
    expect([5, 6, 7].map((month) => at(results, month, "completion"))).toEqual([1, 0.6, 0.1]);
    expectNear(results, "development.t.reserve", 600 + 2700);
    const check = checkOf(results, "development.t.maturity");
    expect(check.status).toBe("warn");
    expect(check.message).toContain("2024-07 (10% complete, multiplied by 10.0):");
  });

  it("is called one where it has no title", async () => {
    const { labels } = (await developed(lagStudy())).toJSON();
    expect(labels["development.t.ultimate"].label).toBe("T lag study: incurred claims");
  });

  it("gives immature months the trended cost of the latest other months", async () => {
    const results = await developed(lagStudy({ immature: { below: "70%", base: 2, trend: "12%" } }));
    const cost = (1300 + 1400) / (13 + 12);
    expectNear(results, "development.t.base_cost", cost);
    expect(at(results, 6, "ultimate")).toBeCloseTo(15 * cost * 1.12 ** (1.5 / 12), 9);
    expect(at(results, 7, "ultimate")).toBeCloseTo(16 * cost * 1.12 ** (2.5 / 12), 9);
    expect(at(results, 5, "ultimate")).toBe(1400);
    expect(checkOf(results, "development.t.maturity")).toBeUndefined();
  });

  it("relies on a month that is exactly at the threshold", async () => {
    const results = await developed(lagStudy({ immature: { below: "60%", base: 1 } }));
    expect(at(results, 6, "ultimate")).toBeCloseTo(1500, 9);
    expect(at(results, 7, "ultimate")).toBeCloseTo(1600, 9);
  });

  it("never estimates less than has been paid", async () => {
    const results = await developed(lagStudy({ immature: { below: "50%", base: 1 } }, 5000));
    expect(at(results, 7, "reserve")).toBe(0);
  });

  it("warns of a base that is short, and has no estimate without one", async () => {
    expect(warnings(await developed(lagStudy({ immature: { below: "70%" } })))).toEqual(["immature-base-short"]);
    const none = await developed(lagStudy({ immature: { below: "70%", base: 1 }, tail: 2 }));
    expect([none.value("development.t.reserve"), ...warnings(none)]).toEqual([null, "immature-base-short"]);
  });

  it("leaves accident years, whose first factors are large by nature, untested", async () => {
    const data = [
      { origin: 2023, 12: 10, 24: 100 },
      { origin: 2024, 12: 10 },
    ];
    expect(checkOf(await developed({ data }), "development.t.maturity")).toBeUndefined();
    expect(checkOf(await developed({ data, basis: "incurred" }), "development.t.maturity").status).toBe("warn");
  });

  it("does not warn of a month that another method estimates", async () => {
    const results = await developed(lagStudy({ expected_ratio: 100, method: { "2024-07": "bornhuetter-ferguson" } }));
    expect(checkOf(results, "development.t.maturity").status).toBe("pass");
  });

  it("tests an earlier estimate as a study valued then would have made it", async () => {
    const data = [[10, 60, 30], [20, 50, 50], [15, 70, 25], [30, 45, 60], [5, 90, 20], [25, 40], [12]].map(
      (row, i) => ({ origin: `2024-0${i + 1}`, ...row }),
    );
    const study = lagStudy({
      data,
      immature: { below: "50%", base: 2, trend: "9%" },
      select: { latest: 3, exclude_high_low: true },
    });
    const now = await developed({ ...study, earlier_estimates: { "2024-05": 150 } });
    const then = await developed({ ...study, valued_at: "2024-05" });
    const row = (column) => numberAt(now, `development.t.hindsight[2024-05].${column}`);
    expect(row("estimate")).toBeCloseTo(numberAt(then, "development.t.reserve"), 9);
    expect([row("since"), row("hindsight")]).toEqual([170, 170]);
    expect(row("margin")).toBeCloseTo(row("estimate") / 170 - 1, 12);
    expect(row("held_margin")).toBeCloseTo(150 / 170 - 1, 12);
    const later = await developed({ ...study, earlier_estimates: { "2024-06": 1 } });
    expectNear(later, "development.t.hindsight[2024-06].hindsight", 20 + 40 + at(later, 6, "reserve"));
  });

  it("prints in health terms, and leaves the triangle to the workbook", async () => {
    const text = documentText(
      await developed(lagStudy({ immature: { below: "70%", base: 2, trend: "6%" } })),
      "exhibits",
    );
    for (const words of [
      "Incurred month",
      "Completion factor",
      "Unpaid claims",
      "Hindsight test",
      "For 2024-06 to 2024-07",
      "in the workbook",
    ])
      expect(text).toContain(words);
    expect(text).not.toMatch(/Age in months|\borigin|Still to emerge/i);
  });
});
