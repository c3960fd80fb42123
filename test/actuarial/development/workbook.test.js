import { expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { computed } from "../../support/filing.js";
import { disagreements, hasLibreOffice, recalculate, withInputsOf } from "../../support/libreoffice.js";
import { lagStudy, laidOut } from "./triangles.js";

/** One filing in two versions. The second moves the immature months, the base, the tail's points and a borrowed factor. */
function filing(second) {
  const or = (first, other) => (second ? other : first);
  const paid = laidOut([
    [100, 400, 700, or(800, 690), or(820, 740)],
    [200, or(500, 900), 1000, or(1100, 1000)],
    [150, 480, 850],
    [220, 700],
    [300],
  ]);
  const reported = laidOut([
    [500, 700, 800, 830, 840],
    [700, 950, 1100, 1150],
    [600, 900, 1000],
    [750, or(1000, 1200)],
    [900],
  ]);
  const exposure = [1200, 1500, or(1400, 1800), 1600, 1900].map((premium, i) => ({
    origin: 2021 + i,
    exposure: premium,
    loss_adjustment: or(1, 0.9) + i / 100,
  }));
  const byState = [
    ["IA", paid],
    ["NE", laidOut([[0, 0, 0, 0, 0], [20, 50, 90, 95], [15, 40, 70], [25, 60], [30]])],
  ];
  const counts = {
    closed_claims: laidOut([[null, 70, 90, 95, 99], [40, 80, 92, 98], [35, 60, 91], [45, or(75, 95)], [50]]),
    reported_claims: laidOut([[null, 100, 101, 101, 101], [92, 104, 105, 105], [88, 99, 100], [91, 103], [95]]),
  };
  return {
    development: {
      lags: lagStudy(
        {
          immature: { below: or("70%", "30%"), base: or(2, 3), trend: or("6%", "11%") },
          earlier_estimates: { "2024-05": or(1500, 1800) },
        },
        or(300, 4000),
      ),
      paid: {
        data: paid,
        tail: { curve: "inverse-power", periods: 10 },
        standard_error: { last_sigma: "log-linear" },
        exposure,
        expected_ratio: or("65%", "80%"),
        cape_cod: { trend: or("2%", "5%"), decay: or(0.8, 0.5) },
        method: {
          default: { benktander: or("50%", "20%"), "reported.chain-ladder": or("50%", "80%") },
          2021: or(900, 950),
          2025: "cape-cod",
        },
      },
      reported: { data: reported, to_ultimate: { 24: or(1.2, 0.95) }, least_to_ultimate: 1 },
      states: {
        data: byState.flatMap(([state, rows]) => rows.map((row) => ({ state, ...row }))),
        by: "state",
        standard_error: {},
      },
      settled: {
        data: paid,
        ...counts,
        adjust: {
          settlement_rate: {
            count_factors: { 12: or(1.1, 1.3) },
            ultimate_counts: { 2023: or(102, 110) },
            fill_blanks: true,
          },
        },
      },
    },
  };
}

const workbookOf = async (sections) =>
  (await render(await computed(sections), { only: ["xlsx"] })).files.get("workbook.xlsx");

it.skipIf(!hasLibreOffice)(
  "follows changed inputs in LibreOffice to the figures that a fresh build gives",
  async () => {
    const [first, second] = [await workbookOf(filing(false)), await workbookOf(filing(true))];
    const [same, followed] = await recalculate([first, withInputsOf(first, second)]);
    expect(disagreements(same, first)).toEqual([]);
    expect(disagreements(followed, second)).toEqual([]);
  },
  300_000,
);
