import { describe, expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, filingWith, numberAt, refusal, warnings } from "../../support/filing.js";

const expenses = { variable: "25%", profit: "5%" };
const row = (state, earned_premium, ultimate_losses, more) => ({
  year: 2025,
  state,
  earned_premium,
  ultimate_losses,
  ...more,
});
const two = [row("IA", 1000, 500), row("NE", 3000, 2700)];
const filing = (more, sections) => ({
  states: ["IA", "NE"],
  indication: { data: two, expenses, ...more },
  ...sections,
});
const byState = (IA, NE) => ({ by: "state", values: { IA, NE } });
const inState = async (sections, state) => compute(await load(filingWith(sections)), { state });
const found = (results) => warnings(results).filter((code) => code !== "narrative-missing");

describe("an indication by state", () => {
  it("gives each state its own, and a total that is that of the rows together", async () => {
    const results = await computed(filing());
    expectNear(results, "indication.by.state[IA].change", 0.5 / 0.7 - 1);
    expectNear(results, "indication.by.state[NE].change", 0.9 / 0.7 - 1);
    expectNear(results, "indication.change", 0.8 / 0.7 - 1);
    expectNear(results, "indication.loss_ratio", 0.8);
    expect(documentText(results, "memorandum")).toMatch(/Iowa 1,000 50\.0% \(28\.6%\) Nebraska 3,000 90\.0% 28\.6%/);
  });

  it("shows a state only its own", async () => {
    const results = await computed(filing({ proposed: byState("-30%", "12%") }));
    const [iowa, nebraska] = ["IA", "NE"].map((state) =>
      ["memorandum", "exhibits", "handout"].map((kind) => documentText(results, kind, { state })).join(),
    );
    expect(iowa).toContain("The indicated change is −28.6%");
    expect(iowa).not.toMatch(/Nebraska|90\.0%|12\.0%/);
    expect(nebraska).toContain("The indicated change is 28.6%");
    expectNear(results, "indication.premium_effect", -300 + 360);
    expectNear(results, "indication.proposed", 60 / 4000);
  });

  it("warns of a state with no losses, and still gives the total", async () => {
    const results = await computed(filing({ data: [row("IA", 1000, 0), two[1]] }));
    expectNear(results, "indication.change", 2700 / 4000 / 0.7 - 1);
    expect(found(results)).toEqual(["loss-ratio-unlikely"]);
    expect(documentText(results, "memorandum", { state: "IA" })).toContain("−100.0%");
  });

  it("leaves a state that is not filed in out of the total", async () => {
    expectNear(await computed(filing({ data: [...two, row("KS", 9000, 100)] })), "indication.change", 0.8 / 0.7 - 1);
  });

  it("takes a state's row from its own changes to the filing", async () => {
    const on_level = { years: [2025], changes: [{ effective: "2026-01-01", change: "25%" }] };
    const sections = filing({}, { by_state: { NE: { on_level, indication: { expenses: { profit: "15%" } } } } });
    const results = await computed(sections);
    expectNear(results, "indication.by.state[NE].change", 0.72 / 0.6 - 1);
    expectNear(results, "indication.change", (1000 * (0.5 / 0.7) + 3750 * 1.2) / 4750 - 1);
    expectNear(await inState(sections, "NE"), "indication.change", 0.2);
    expect(documentText(results, "memorandum")).toContain("The memorandum for Nebraska is in the state's own package");
  });

  it("has every state when all have changes of their own, even in words alone", async () => {
    const sections = filing(
      {},
      { by_state: { IA: { narrative: { scope: "Own." } }, NE: { indication: { proposed: "9%" } } } },
    );
    const results = await computed(sections);
    expectNear(results, "indication.change", 0.8 / 0.7 - 1);
    expectNear(results, "indication.by.state[NE].proposed", 0.09);
    expect(documentText(results, "memorandum")).toContain("The indicated rate change is 14.3%");
    expect(documentText(results, "memorandum", { state: "IA" })).toContain("The indicated rate change is −28.6%");
  });

  it("divides a file by its states unless told not to", async () => {
    const files = { "p.csv": "year,state,earned_premium,ultimate_losses\n2025,Iowa,1000,500\n2025,NE,3000,2700\n" };
    const indication = { data: { file: "p.csv" }, expenses };
    const apart = await computed({ indication }, files);
    expectNear(apart, "indication.by.state[IA].loss_ratio", 0.5);
    expect(found(apart)).toEqual(["indication-states-apart"]);
    const together = await computed({ indication: { ...indication, by: "none" } }, files);
    expectNear(together, "indication.years[2025].loss_ratio", 0.8);
    expect(found(together)).toEqual([]);
  });

  it("adds up the states of rows in the filing if told to, and of the rows that support it", async () => {
    const history = [
      { year: 2025, state: "IA", losses: 100, expense: 20 },
      { year: 2025, state: "NE", losses: 300, expense: 20 },
    ];
    const results = await computed(filing({ by: "none", ulae: { history } }));
    expectNear(results, "indication.loss_ratio", 0.8 * 1.1);
  });

  it("adds up a file's states where one skips a year", async () => {
    const lines = "2023,IA,100,50\n2025,IA,100,50\n2023,NE,100,90\n2024,NE,100,90\n2025,NE,100,90";
    const files = { "p.csv": `year,state,earned_premium,ultimate_losses\n${lines}\n` };
    const results = await computed(filing({ data: { file: "p.csv" } }), files);
    expectNear(results, "indication.loss_ratio", 0.74);
    expect(found(results)).toContain("indication-states-pooled");
  });

  it("compares states that share their experience, with no total", async () => {
    const indication = { loss_ratio: "70%", expenses };
    const results = await computed({
      states: ["IA", "NE"],
      indication,
      by_state: { NE: { indication: { loss_ratio: "77%" } } },
    });
    expectNear(results, "indication.by.state[IA].change", 0);
    expectNear(results, "indication.by.state[NE].change", 0.1);
    expect(documentText(results, "memorandum")).toContain("Some states have an indication of their own");
  });

  it("weighs the total by all years, or by the latest", async () => {
    const data = [...two, row("IA", 3000, 1500, { year: 2024 }), row("NE", 1000, 900, { year: 2024 })];
    expectNear(await computed(filing({ data })), "indication.change", 0);
    expectNear(await computed(filing({ data, total_weights: "latest-year" })), "indication.change", 0.8 / 0.7 - 1);
    const asIndicated = await computed(filing({ data, proposed: byState(0.5 / 0.7 - 1, 0.9 / 0.7 - 1) }));
    expectNear(asIndicated, "indication.residual", 0);
    expectNear(asIndicated, "indication.proposed", 0.8 / 0.7 - 1);
  });

  const triangle = (state, first, second) => [
    { state, origin: 2024, age: 12, value: 100 },
    { state, origin: 2024, age: 24, value: first },
    { state, origin: 2025, age: 12, value: second },
  ];
  const premium = two.map(({ ultimate_losses, ...rest }) => rest);

  it("takes each state's triangle and rate history", async () => {
    const changes = [
      { state: "IA", effective: "2026-01-01", change: "25%" },
      { state: "NE", effective: "2026-01-01", change: "0%" },
    ];
    const development = { paid: { data: [...triangle("IA", 150, 400), ...triangle("NE", 200, 1050)] } };
    const results = await computed(
      filing({ data: premium, losses: "paid" }, { development, on_level: { years: [2025], changes } }),
    );
    expectNear(results, "indication.by.state[IA].loss_ratio", 600 / 1250);
    expectNear(results, "indication.by.state[NE].loss_ratio", 0.7);
    expect(documentText(results, "memorandum", { state: "IA" })).toContain("The experience is that of Iowa");
    expect(documentText(results, "exhibits")).toContain("Nebraska: Premium at the current rate level");
  });

  const undivided = { paid: { data: triangle("IA", 150, 400).map(({ state, ...rest }) => rest) } };

  it("never gives two states the losses of one triangle", async () => {
    const sections = filing({ data: premium, losses: "paid" }, { development: undivided });
    expect(codes(await refusal(sections))).toEqual(["class-losses-shared"]);
  });

  it.each([
    ["the losses are not divided", "2025,IA,1000\n2025,NE,3000"],
    ["no rows for Nebraska", "2025,IA,4000"],
    ["cannot all be read", "2025,IA,1000\n2025,Elsewhere,3000"],
  ])("adds up a file's states, and says so, where %s", async (why, lines) => {
    const sections = filing({ data: { file: "p.csv" }, losses: "paid" }, { development: undivided });
    const results = await computed(sections, { "p.csv": `year,state,earned_premium\n${lines}\n` });
    expectNear(results, "indication.loss_ratio", 600 / 4000);
    expect(results.toJSON().diagnostics.find(({ code }) => code === "indication-states-pooled").message).toContain(why);
  });

  it.each([
    ["a state with no rows", { data: [two[0]] }, "indication-class-missing"],
    ["a state with no value", { proposed: { by: "state", values: { IA: "1%" } } }, "class-value-missing"],
    ["a gap in a state's years", { data: [...two, row("IA", 1, 1, { year: 2023 })] }, "class-year-missing"],
    ["one cost for two states", { loads: { reinsurance: { premium: 9, recoveries: 1 } } }, "class-load-shared"],
    ["policies with no state", { in_force: [{ policies: 1, annual_premium: 1 }] }, "class-amounts-shared"],
    [
      "claims with no state",
      { large_losses: { threshold: 9, factor: 1.1, claims: [{ year: 2025, amount: 20 }] } },
      "class-amounts-shared",
    ],
  ])("refuses %s", async (_, more, code) => {
    expect(codes(await refusal(filing(more)))).toEqual([code]);
  });
});

describe("countrywide experience as the complement", () => {
  const data = [...two, row("KS", 6000, 3000)];
  const wider = (complement, more) => filing({ data, credibility: { weight: "40%", complement }, ...more });

  it.each([
    ["countrywide", 6200 / 10000],
    ["other-states", 5700 / 9000],
  ])("is the loss ratio of %s, in the total and in the state's package", async (complement, ratio) => {
    const change = (0.4 * 0.5 + 0.6 * ratio) / 0.7 - 1;
    expectNear(await computed(wider(complement)), "indication.by.state[IA].change", change);
    const own = await inState(wider(complement), "IA");
    expectNear(own, "indication.change", change);
    expect(documentText(own, "exhibits") + documentText(own, "memorandum")).not.toMatch(/Kansas|Nebraska/);
  });

  it("takes the state's weights, and a state that started later", async () => {
    const earlier = [row("IA", 1000, 900, { year: 2024 }), row("NE", 1000, 700, { year: 2024 })];
    const results = await inState(wider("countrywide", { data: [...data, ...earlier], weights: ["25%", "75%"] }), "IA");
    expectNear(results, "indication.countrywide_loss_ratio", 0.25 * 0.8 + 0.75 * 0.62);
  });

  it("is without the other states' catastrophes where there is a load", async () => {
    const rows = data.map((each) => ({ ...each, catastrophe_losses: 100 }));
    const results = await inState(
      wider("countrywide", { data: rows, loads: { catastrophe: byState("5%", "6%") } }),
      "IA",
    );
    expectNear(results, "indication.countrywide_loss_ratio", 0.59);
  });

  it("needs another state, and warns of one rate history for all", async () => {
    const alone = { indication: { data: [two[0]], expenses, credibility: { weight: 0.5, complement: "countrywide" } } };
    expect(codes(await refusal(alone))).toEqual(["complement-no-states"]);
    const on_level = { years: [2025], changes: [{ effective: "2026-01-01", change: "5%" }] };
    expect(found(await computed({ ...wider("countrywide"), on_level }))).toEqual(["complement-one-history"]);
  });

  it("warns of one claim count for every state", async () => {
    const credibility = { full_standard: 1082, claims: 500, complement: "0%" };
    expect(found(await computed(filing({ credibility })))).toEqual(["class-value-shared"]);
  });
});

describe("an indication by state and coverage", () => {
  const data = [
    row("IA", 1000, 500, { coverage: "Liability" }),
    row("IA", 500, 420, { coverage: "Collision" }),
    row("NE", 3000, 2700, { coverage: "Liability" }),
    row("NE", 1500, 600, { coverage: "Collision" }),
  ];
  const more = {
    data,
    by: ["coverage"],
    expenses: { variable: "25%", profit: { by: "coverage", values: { Liability: "5%", Collision: "15%" } } },
  };

  it("adds up either way, in any order of rows", async () => {
    for (const rows of [data, data.toReversed()]) {
      const results = await computed(filing({ ...more, data: rows }));
      expectNear(results, "indication.classes[IA / Collision].change", 0.4);
      expectNear(results, "indication.by.coverage[Collision].change", 1020 / 0.6 / 2000 - 1);
      expectNear(results, "indication.by.state[IA].change", (500 / 0.7 + 700) / 1500 - 1);
      expectNear(results, "indication.change", (3200 / 0.7 + 1700) / 6000 - 1);
    }
  });

  it("gives a state the total of its coverages", async () => {
    const [all, iowa] = [await computed(filing(more)), await inState(filing(more), "IA")];
    expectNear(iowa, "indication.change", numberAt(all, "indication.by.state[IA].change"));
    expect(documentText(iowa, "memorandum")).toContain("There is one for each coverage");
  });

  it("lets a coverage go without a load or a cap, and keeps its catastrophes in", async () => {
    const only = (Liability) => ({ by: "coverage", values: { Liability, Collision: "none" } });
    const claims = [
      { state: "IA", coverage: "liability", year: 2025, amount: 150 },
      { state: "IA", coverage: "Liability", year: 2025, amount: 130 },
      { state: "NE", coverage: "Liability", year: 2025, amount: 400 },
    ];
    const rows = data.map((each) => ({ ...each, catastrophe_losses: 20 }));
    const large_losses = only({ threshold: 100, factor: 1.1, claims });
    const results = await computed(filing({ ...more, data: rows, large_losses, loads: only({ catastrophe: "5%" }) }));
    expectNear(results, "indication.classes[IA / Liability].change", (0.4 * 1.1 + 0.05) / 0.7 - 1);
    expectNear(results, "indication.classes[IA / Collision].change", 0.4);
    expect(documentText(results, "memorandum") + documentText(results, "exhibits")).toContain("Iowa, Collision");
  });

  it("takes the complement from the same coverage", async () => {
    const results = await inState(filing({ ...more, credibility: { weight: 0, complement: "other-states" } }), "IA");
    expectNear(results, "indication.by.coverage[Collision].change", 0.4 / 0.6 - 1);
  });

  it("warns of supporting rows for a coverage that it does not have", async () => {
    const benefit_changes = [{ coverage: "Liabilty", effective: "2026-01-01", change: "5%" }];
    expect(found(await computed(filing({ ...more, benefit_changes })))).toEqual(["class-row-unused"]);
  });
});

describe("the effect on policyholders", () => {
  const in_force = [
    { state: "IA", group: "City", policies: 10, annual_premium: 600, change: "-35%" },
    { state: "IA", group: "Farm", policies: 5, annual_premium: 300, change: "-20%" },
    { state: "NE", group: "City", policies: 20, annual_premium: 3100 },
  ];

  it("takes each group's own change, or its state's", async () => {
    const results = await computed(filing({ in_force, proposed: byState("-30%", "12%") }));
    expectNear(results, "indication.summary.policies", 35);
    expectNear(results, "indication.summary.premium_change", -270 + 372);
    expectNear(results, "indication.summary.minimum_change", -0.35);
    expectNear(results, "indication.summary.by.state[NE].average_change", 0.12);
    expect(results.value("check:indication.class.IA.in_force")).toBe("pass");
    expect(documentText(results, "memorandum", { state: "IA" })).toContain("range from −35.00% to −20.00%");
    expect(documentText(results, "memorandum", { state: "NE" })).toContain("Every policy has the same change");
  });

  it("warns where the groups do not average to the change", async () => {
    const results = await computed(filing({ in_force }));
    expect(results.value("check:indication.class.IA.in_force")).toBe("warn");
    expectNear(results, "indication.summary.maximum_change", 0.9 / 0.7 - 1);
  });
});
