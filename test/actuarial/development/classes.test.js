import { describe, expect, it } from "vitest";
import { partsIn } from "../../../src/actuarial/development/section.js";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, warnings } from "../../support/filing.js";
import { developed, refused } from "./triangles.js";

const HEAD = "state,origin,12,24,36\n";
const IOWA = "IA,2022,100,150,165\nIA,2023,200,300,\nIA,2024,40,,\n";
const NEBRASKA = "Nebraska,2022,10,30,30\nNebraska,2023,20,60,\nNebraska,2024,50,,\n";
const data = { file: "t.csv" };
const study = (csv, config = {}) => developed({ data, ...config }, { "t.csv": csv });
const ultimateOf = (results, state) => numberAt(results, `development.t.by.state[${state}].ultimate`);
const asRows = (csv) =>
  `State,origin,age,value\n${csv
    .trim()
    .split("\n")
    .flatMap((line) => {
      const [state, origin, ...values] = line.split(",");
      return values.flatMap((value, i) => (value ? `${state},${origin},${12 * (i + 1)},${value}\n` : []));
    })
    .join("")}`;

describe("states in one file", () => {
  it.each([
    ["laid out", HEAD + IOWA + NEBRASKA],
    ["as rows", asRows(IOWA + NEBRASKA)],
    [
      "as a pivot table",
      `${HEAD}IA,2022,100,150,165\n,2023,200,300,\n,2024,40,,\nIA Total,,340,450,165\nNE,2022,10,30,30\n,2023,20,60,\n,2024,50,,\nNE Total,,80,90,30\nGrand Total,,420,540,195\n`,
    ],
  ])("are each developed alone, and add up: %s", async (_, csv) => {
    const results = await study(csv);
    expect([ultimateOf(results, "IA"), ultimateOf(results, "NE")]).toEqual([561, 240]);
    expectNear(results, "development.t.ultimate", 801);
    expectNear(results, "development.t.class.NE.ultimates[2024].ultimate", 150);
    expectNear(results, "development.t.triangle[2022].24", 180);
    expect(warnings(results)).toEqual(["states-apart"]);
  });

  it("take the combined factors if asked, and then add up to the combined triangle's ultimate", async () => {
    const results = await study(HEAD + IOWA + NEBRASKA, { by: "state", class_factors: "combined" });
    expectNear(results, "development.t.class.NE.ultimates[2024].ultimate", 50 * (540 / 330) * (195 / 180));
    expectNear(results, "development.t.ultimate", numberAt(results, "development.t.combined[total].ultimate"));
    expect(warnings(results)).toEqual([]);
  });

  it("are pooled only when the filing says so, and the exhibit names them", async () => {
    const results = await study(HEAD + IOWA + NEBRASKA, { by: "none" });
    expectNear(results, "development.t.ultimates[2024].ultimate", 90 * (540 / 330) * (195 / 180));
    expect(documentText(results, "exhibits")).toContain("Iowa and Nebraska combined");
  });

  it.each(["rows", "laid out"])("are pooled from the filing's own cells: %s", async (layout) => {
    const cells = (state, [first, second, latest]) =>
      layout === "rows"
        ? [
            { state, origin: 2023, age: 12, value: first },
            { state, origin: 2023, age: 24, value: second },
            { state, origin: 2024, age: 12, value: latest },
          ]
        : [
            { state, origin: 2023, 12: first, 24: second },
            { state, origin: 2024, 12: latest },
          ];
    const exposure = ["IA", "NE"].flatMap((state) => [2023, 2024].map((origin) => ({ state, origin, exposure: 500 })));
    const results = await developed({
      by: "none",
      data: [...cells("IA", [100, 150, 40]), ...cells("NE", [20, 90, 50])],
      exposure,
    });
    expectNear(results, "development.t.ultimates[2024].ultimate", 180);
  });

  it("are pooled where the file says to add over them", async () => {
    const results = await study(asRows(IOWA + NEBRASKA), { data: { ...data, add_over: "State" } });
    expectNear(results, "development.t.ultimates[2024].ultimate", 90 * (540 / 330) * (195 / 180));
  });

  it("borrow the combined factor at ages that a new state has not reached", async () => {
    const results = await study(asRows(`${IOWA}NE,2023,20,60\nNE,2024,50`), { by: ["state"] });
    expect(ultimateOf(results, "NE")).toBeCloseTo((60 + 150) * 1.1, 9);
    expect(warnings(results)).toEqual(["class-factors-borrowed"]);
  });

  it("leave a cumulative cell that one lacks out of the combined triangle", async () => {
    const results = await study(asRows(IOWA + NEBRASKA.replace("10,30,30", "10,,30")), { by: "state" });
    expect(results.toJSON().tables["development.t.triangle"].rows[0]).toEqual({ origin: "2022", 12: "110", 36: "195" });
    expect(warnings(results)).toContain("class-gap");
  });

  it("draw a warning where one lacks a part of a grouped origin", async () => {
    const rows = [
      "IA,2023 H1,2023",
      "IA,2023 H2,2023",
      "IA,2023 H1,2024",
      "IA,2023 H2,2024",
      "NE,2023 H1,2023",
      "NE,2023 H2,2023",
      "NE,2023 H1,2024",
    ];
    const results = await study(`state,origin,valuation,value\n${rows.join(",5\n")},9\n`, {
      by: "state",
      origin_period: "year",
    });
    expect(warnings(results)).toEqual(["rows-fewer"]);
  });

  it("may have their own choices under by_state", async () => {
    const by_state = { NE: { development: { t: { tail: 2 } } } };
    const filing = {
      states: ["IA", "NE"],
      development: { t: { data, by: "state", select: { exclude_high_low: true } } },
      by_state,
    };
    expectNear(
      await computed(filing, { "t.csv": HEAD + IOWA + NEBRASKA }),
      "by_state.NE.development.t.class.NE.ultimate",
      480,
    );
  });

  it("take an absent increment as no movement", async () => {
    const results = await study(asRows(IOWA + NEBRASKA.replace("10,30,30", "10,,30")), {
      by: "state",
      incremental: true,
    });
    expectNear(results, "development.t.class.NE.triangle[2022].36", 40);
  });

  it("give a state's package its own triangle alone", async () => {
    const results = await computed(
      { states: ["IA"], development: { t: { data, by: "state" } } },
      { "t.csv": HEAD + IOWA + NEBRASKA },
    );
    const text = documentText(results, "exhibits");
    expect(text).toContain("T, Iowa: development to ultimate");
    expect(text).not.toContain("T, Nebraska: development to ultimate");
  });
});

describe("classes", () => {
  const CSV = `coverage,${HEAD}${[
    ["BI", IOWA],
    ["PD", IOWA],
    ["BI", NEBRASKA],
  ]
    .map(([coverage, rows]) => rows.replace(/^(?=.)/gm, `${coverage},`))
    .join("")}`;
  const by = ["state", "coverage"];

  it("may each have their own tail, selection, exposure and expected ratio", async () => {
    const exposure = [
      ["IA", "BI"],
      ["IA", "PD"],
      ["NE", "BI"],
    ].flatMap(([state, coverage], i) =>
      [2022, 2023, 2024].map((origin) => ({ origin, state, coverage, exposure: 200 + 10 * i })),
    );
    const split = (BI, PD) => ({ by: "coverage", values: { BI, PD } });
    const results = await study(CSV, {
      by,
      tail: split(1.1, 1),
      select: split({}, [2, 1]),
      exposure,
      expected_ratio: split(0.5, 0.7),
      method: { 2024: "expected" },
    });
    expectNear(results, "development.t.classes[IA / BI].ultimate", 495 * 1.1 + 100);
    expectNear(results, "development.t.by.coverage[PD].ultimate", 465 + 147);
    expectNear(results, "development.t.methods[2024].expected", 100 + 147 + 110);
    expectNear(results, "development.t.by.state[total].ultimate", numberAt(results, "development.t.ultimate"));
  });

  it("are found by their values", () => {
    const parts = [{ values: { state: "IA", coverage: "BI" } }, { values: { state: "NE", coverage: "BI" } }];
    expect([{ coverage: "bi" }, { state: "NE" }, { plan: "F" }].map((values) => partsIn(parts, values).length)).toEqual(
      [2, 1, 0],
    );
  });

  it.each([
    [{ by: ["state", "plan"] }, "column-missing"],
    [{ by, tail: { by: "coverage", values: { BI: 1.1 } } }, "class-value-missing"],
    [{ by, method: { 2024: 100 } }, "ultimate-by-class"],
  ])("refuse %j", async (config, code) => {
    expect(
      codes(await refused({ data, ...config }, { "t.csv": CSV })).filter((each) => each !== "states-apart"),
    ).toEqual([code]);
  });
});
