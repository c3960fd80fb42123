/** Triangles that are kept a sheet for each class, with their link ratios under them. */
import { describe, expect, it } from "vitest";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, refusal, warnings } from "../../support/filing.js";

const sheet = (size, factor) => `Accident Year,12,24\n2024,${size},${size * factor}\n2025,${size * 2},\n`;
const files = { "ia.csv": sheet(1000, 1.5), "ne.csv": sheet(3000, 1.1) };
const byState = (IA, Nebraska) => ({ by: "state", values: { IA, Nebraska } });
const each = byState({ file: "ia.csv" }, { file: "ne.csv" });
const developing = (t) => ({ development: { t } });

describe("a source for each class", () => {
  it("develops each on its own, and cites its own file", async () => {
    const results = await computed(developing({ data: each }), files);
    expectNear(results, "development.t.by.state[IA].ultimate", 1500 + 3000);
    expectNear(results, "development.t.by.state[NE].ultimate", 3300 + 6600);
    expect(warnings(results)).toEqual([]);
    expect(documentText(results, "exhibits")).toMatch(/2025 2,000 Source: ia\.csv\./);
  });

  it("reads each source's ages in its own unit", async () => {
    const inYears = { ...files, "ne.csv": files["ne.csv"].replace("12,24", "Year 1,Year 2") };
    const results = await computed(developing({ data: each }), inYears);
    expectNear(results, "development.t.class.NE.triangle[2024].24", 3300);
    expect(warnings(results)).toEqual([]);
  });

  it("counts each source's ages from its own start", async () => {
    const fromZero = { ...files, "ne.csv": files["ne.csv"].replace("12,24", "0,1") };
    expectNear(await computed(developing({ data: each }), fromZero), "development.t.by.state[NE].ultimate", 9900);
  });

  it("reads one source's ages in two units", async () => {
    const mixed = { "t.csv": files["ia.csv"].replace("12,24", "12 months,2 years") };
    expectNear(await computed(developing({ data: { file: "t.csv" } }), mixed), "development.t.ultimate", 4500);
  });

  it("warns of a total among the classes, and of policy years beside accident years", async () => {
    const data = { by: "coverage", values: { BI: { file: "ia.csv" }, Total: { file: "ne.csv" } } };
    expect(warnings(await computed(developing({ data }), files))).toEqual(["class-triangle-total"]);
    const unlike = { ...files, "ne.csv": files["ne.csv"].replace("Accident", "Policy") };
    expect(warnings(await computed(developing({ data: each }), unlike))).toEqual(["class-origins-differ"]);
  });

  it("may be divided further by a column", async () => {
    const rows = (size) => ["BI", "PD"].map((coverage, i) => ({ coverage, origin: 2025, 12: size + i }));
    const results = await computed(developing({ data: byState(rows(10), rows(20)), by: "coverage" }));
    expectNear(results, "development.t.class.NE / PD.latest", 21);
  });

  it("serves the triangles of an adjustment too", async () => {
    const counts = (n) => [
      { origin: 2024, 12: n, 24: 1 },
      { origin: 2025, 12: n },
    ];
    const t = {
      data: each,
      paid: byState(counts(100), counts(200)),
      open_claims: byState(counts(10), counts(20)),
      adjust: { case_adequacy: { trend: "0%" } },
    };
    expectNear(await computed(developing(t), files), "development.t.class.NE.triangle[2024].12", 6000);
  });

  it("warns where two classes have the same figures", async () => {
    const results = await computed(developing({ data: byState({ file: "ia.csv" }, { file: "ia.csv" }) }), files);
    expect(warnings(results)).toEqual(["class-triangles-same"]);
  });

  it("refuses a source that has another class's rows, and adding the sources up", async () => {
    const mixed = { ...files, "ne.csv": "state,origin,age,value\nNE,2025,12,5\nKS,2025,12,7\n" };
    expect(codes(await refusal(developing({ data: each }), mixed))).toEqual(["triangle-other-class"]);
    expect(codes(await refusal(developing({ data: each, by: "none" }), files))).toEqual(["keys-conflict"]);
  });

  it("warns of one set of factors for several coverages, though not for several states", async () => {
    const combined = async (data) => warnings(await computed(developing({ data, class_factors: "combined" }), files));
    expect(await combined({ ...each, by: "coverage" })).toEqual(["factors-across-coverages"]);
    expect(await combined(each)).toEqual([]);
  });

  it("says so where a class has no latest ratio, and takes the combined one", async () => {
    const young = { ...files, "ne.csv": "Accident Year,12,24\n2024,0,0\n2025,500,\n" };
    const results = await computed(developing({ data: each, select: { factors: { 12: "latest" } } }), young);
    expectNear(results, "development.t.by.state[NE].ultimate", 750);
    expect(warnings(results)).toContain("class-factors-borrowed");
  });
});

describe("link ratios under a triangle", () => {
  const ratios = "\nLink ratios,,\nAccident Year,12-24,\n2024,1.5,\nSelected,1.4,\n";
  const t = { data: { file: "t.csv" } };

  it("are passed over", async () => {
    const results = await computed(developing(t), { "t.csv": sheet(1000, 1.5) + ratios });
    expectNear(results, "development.t.ultimate", 4500);
    expect(warnings(results)).toEqual([]);
  });

  it("do not hide the next class's rows", async () => {
    const csv = "State,Accident Year,12,24\nIA,2024,10,15\nIA,2025,20,\n,Link ratios,,\nNE,2024,30,33\nNE,2025,60,\n";
    expect(codes(await refusal(developing({ ...t, by: "state" }), { "t.csv": csv }))).toEqual(["row-not-data"]);
  });

  it("do not hide the triangle's own rows after a note", async () => {
    const csv = "AY,12,24\n2023,10,15\nDevelopment factors change here,,\n2024,10,15\n2025,10,\n";
    expect(codes(await refusal(developing(t), { "t.csv": csv }))).toEqual(["row-not-data"]);
  });

  it("do not hide a further triangle", async () => {
    const stacked = { "t.csv": `${sheet(1000, 1.5)}${ratios}\n${sheet(300, 1.1)}` };
    expect(codes(await refusal(developing(t), stacked))).toEqual(["grid-stacked"]);
  });
});

it("holds an earlier estimate to the least factor to ultimate, as it does today's", async () => {
  const data = [
    { origin: 2023, 12: 100, 24: 90 },
    { origin: 2024, 12: 200, 24: 180 },
    { origin: 2025, 12: 300 },
  ];
  const estimate = "development.t.hindsight[2024-12].estimate";
  const tested = (more) => computed(developing({ data, earlier_estimates: { 2024: 0 }, ...more }));
  expectNear(await tested(), estimate, -20);
  expectNear(await tested({ least_to_ultimate: 1 }), estimate, 0);
});
