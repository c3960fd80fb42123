import { describe, expect, it } from "vitest";
import { codes, expectNear, warnings } from "../../support/filing.js";
import { checkOf, developed, laidOut, refused } from "./triangles.js";

const cell = (origin, age, name = "triangle") => `development.t.${name}[${origin}].${age}`;

describe("case adequacy", () => {
  // Average case reserves at 12 months are 100, 140 and 169; at 24 months, 200 and 260.
  const config = {
    data: laidOut([[1100, 1400, 1700], [1520, 1740], [1830]]),
    paid: laidOut([[100, 400, 1100], [120, 440], [140]]),
    open_claims: laidOut([[10, 5, 2], [10, 5], [10]]),
  };
  const adjusted = (case_adequacy, more) => developed({ ...config, adjust: { case_adequacy }, ...more });

  it("takes the latest average back at the severity trend", async () => {
    const results = await adjusted({ trend: "10%" });
    expectNear(results, cell(2021, 12), 100 + (10 * 169) / 1.21);
    expectNear(results, cell(2022, 12), 120 + (10 * 169) / 1.1);
    expectNear(results, cell(2021, 24), 400 + (5 * 260) / 1.1);
    expect(results.value("development.t.latest")).toBe("5270");
  });

  it("keeps each diagonal's average in Rosenberg and Halpert's variant, times (1.3 / 1.1)^n", async () => {
    const results = await adjusted({ trend: "10%", observed_trend: "30%" });
    expectNear(results, cell(2021, 12, "adjusted_average_case"), 100 * (1.3 / 1.1) ** 2);
    expectNear(results, cell(2022, 12), 120 + 1400 * (1.3 / 1.1));
    expectNear(results, cell(2021, 24), 400 + 1000 * (1.3 / 1.1));
  });

  it("restates the last age of an origin that has left the latest diagonal", async () => {
    const results = await adjusted(
      { trend: "10%" },
      {
        data: laidOut([[1100, 1400], [1520, 1740], [1830]]),
        paid: laidOut([[100, 400], [120, 440], [140]]),
        open_claims: laidOut([[10, 5], [10, 5], [10]]),
      },
    );
    expectNear(results, cell(2021, 24), 400 + (5 * 260) / 1.1);
  });

  it("is held against the unadjusted triangle, by the chosen average and by the latest ratios", async () => {
    const results = await adjusted({ trend: "10%" }, { tail: 1.1 });
    const last = 1700 / 1400;
    const unadjusted = (first) => 1.1 * (1700 + 1740 * last + 1830 * first * last);
    expectNear(results, "development.t.unadjusted_ultimate", unadjusted(3140 / 2620));
    expectNear(results, "development.t.comparison[total].unadjusted_latest", unadjusted(1740 / 1520));
    expect(results.value("development.t.comparison[total].adjusted")).toBe(results.value("development.t.ultimate"));
  });

  it("takes open claims as reported less closed", async () => {
    const counts = {
      reported_claims: laidOut([[12, 15, 15], [12, 15], [12]]),
      closed_claims: laidOut([[2, 10, 13], [2, 10], [2]]),
    };
    const results = await adjusted({ trend: "10%" }, { open_claims: undefined, ...counts });
    expectNear(results, cell(2022, 12), 120 + (10 * 169) / 1.1);
  });

  it("says so when the latest diagonal has no open claim to average", async () => {
    const results = await adjusted({ trend: "10%" }, { open_claims: laidOut([[10, 5, 2], [10, 0], [10]]) });
    expect(results.value(cell(2021, 24))).toBeNull();
    expect(results.value(cell(2022, 24))).toBe("1740");
    expect(warnings(results)).toEqual(["adjustment-undefined", "factor-undefined"]);
  });

  it("refuses data that it cannot work from", async () => {
    const adjust = { case_adequacy: { trend: "10%" } };
    expect(codes(await refused({ data: config.data, adjust }))).toEqual(["measure-missing"]);
    const paid = laidOut([[100, 400, 1100], [120], [140]]);
    expect(codes(await refused({ ...config, paid, adjust }))).toEqual(["measure-latest-blank"]);
  });
});

describe("settlement rate", () => {
  const reported_claims = laidOut([[100, 100, 100], [100, 100], [100]]);
  const settled = (closed, paid, interpolation = "exponential") =>
    developed({
      data: laidOut(paid),
      closed_claims: laidOut(closed),
      reported_claims,
      adjust: { settlement_rate: { interpolation } },
    });
  const paid = [[100, 400, 900], [200, 500], [300]];
  const status = (results, name) => checkOf(results, `development.t.${name}`).status;

  it("interpolates between the counts that bracket the new one", async () => {
    const closed = [[30, 70, 90], [40, 80], [50]];
    const [curved, straight] = [await settled(closed, paid), await settled(closed, paid, "linear")];
    expectNear(curved, cell(2021, 12), 200);
    expectNear(curved, cell(2021, 24), 600);
    expectNear(straight, cell(2021, 12), 250);
    expectNear(straight, cell(2022, 12), 275);
    expect(status(curved, "extrapolation")).toBe("pass");
  });

  it("passes over a whole age to find the bracket", async () => {
    expectNear(await settled([[30, 40, 90], [40, 80], [65]], paid), cell(2021, 12), 600);
  });

  it("extends the nearest pair outside the observed counts, and warns", async () => {
    const slower = await settled([[30, 70, 90], [40, 80], [10]], paid);
    expectNear(slower, cell(2021, 12), 50);
    expect(checkOf(slower, "development.t.extrapolation").message).toContain("2021 at 12 months and 2022 at 12 months");
    const faster = await settled([[30, 70, 80], [40, 90], [50]], paid, "linear");
    expectNear(faster, cell(2021, 24), 1400);
    expect(status(faster, "extrapolation")).toBe("warn");
  });

  it("finds a pair that differs where the closed count stands still", async () => {
    expectNear(await settled([[30, 70, 70], [40, 80], [50]], paid, "linear"), cell(2021, 24), 475);
  });

  it("warns when the link ratios come out less stable, as Rosenberg and Halpert show that they can", async () => {
    const closed = [[30, 40, 75], [45, 55], [50]];
    expect(status(await settled(closed, [[100, 200, 900], [150, 300], [300]]), "stability")).toBe("warn");
    const onOneCurve = closed.map((row) => row.map((count) => 10 * count));
    expect(status(await settled(closed, onOneCurve, "linear"), "stability")).toBe("pass");
  });

  it("restates the last age of an origin that has left the latest diagonal", async () => {
    const results = await developed({
      data: laidOut([[100, 400], [200, 500], [300]]),
      closed_claims: laidOut([[30, 90], [40, 80], [50]]),
      reported_claims: laidOut([[100, 100], [100, 100], [100]]),
      adjust: { settlement_rate: { interpolation: "linear" } },
    });
    expectNear(results, cell(2021, 24), 350);
  });

  it("warns of an age that is less stable, though the sum over the ages falls", async () => {
    const results = await developed({
      data: laidOut([[100, 400, 480, 500], [200, 400, 480], [200, 440], [200]]),
      closed_claims: laidOut([[20, 70, 90, 95], [40, 80, 90], [40, 80], [40]]),
      reported_claims: laidOut([[100, 100, 100, 100], [100, 100, 100], [100, 100], [100]]),
      adjust: { settlement_rate: { interpolation: "linear" } },
    });
    expect(Number(results.value("development.t.stability[total].change"))).toBeLessThan(0);
    expect(checkOf(results, "development.t.stability").message).toContain("less stable at 24–36 months (0.0000 to");
  });

  it("restates open claims and paid losses too when both adjustments are made", async () => {
    const results = await developed({
      data: laidOut([[800, 1000, 1100], [900, 1100], [1300]]),
      paid: laidOut(paid),
      closed_claims: laidOut([[30, 70, 90], [40, 80], [50]]),
      reported_claims,
      adjust: { settlement_rate: { interpolation: "linear" }, case_adequacy: { trend: "25%" } },
    });
    expectNear(results, cell(2022, 12), 275 + (50 * 20) / 1.25);
    expectNear(results, cell(2021, 24), 650 + (20 * 30) / 1.25);
  });
});
