import { describe, expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { computed, expectNear, filingWith, numberAt, warnings } from "../../support/filing.js";
import { study } from "../profit/study.js";

const expenses = { fixed: "6%", variable: "25%", profit: "5%" };
const data = [
  ["IA", 2024, 1000, 500, 100],
  ["IA", 2025, 1200, 700, 120],
  ["NE", 2024, 3000, 2700, 200],
  ["NE", 2025, 3100, 2500, 210],
].map(([state, year, earned_premium, ultimate_losses, claim_count]) => ({
  state,
  year,
  earned_premium,
  ultimate_losses,
  claim_count,
}));
const filing = (more, sections) => ({ states: ["IA", "NE"], indication: { data, expenses, ...more }, ...sections });
const byState = (IA, NE) => ({ by: "state", values: { IA, NE } });

function valuesOf(results) {
  const { figures, tables, checks } = results.toJSON();
  const cells = Object.entries(tables).flatMap(([id, { key, rows, totals }]) =>
    [...rows, ...totals].flatMap((row) => Object.entries(row).map(([name, is]) => [`${id}[${row[key]}].${name}`, is])),
  );
  return new Map([...Object.entries(figures), ...cells, ...checks.map(({ id, status }) => [`check:${id}`, status])]);
}

describe("the results of several states together", () => {
  const trended = { effective: "2027-01-01", premium_trend: "2%", loss_trend: "5%", proposed: "1%" };
  const on_level = { years: [2024, 2025], changes: [{ effective: "2024-07-01", change: "5%" }] };
  const versions = (more) =>
    Promise.all(
      [{}, { data: data.map(({ state, ...row }) => row) }].map(async (rows) =>
        valuesOf(await computed(filing({ ...more, ...rows }, { on_level }))),
      ),
    );

  it("are those of the pooled rows, where every state has full credibility and the same selections", async () => {
    const [apart, pooled] = await versions(trended);
    const linear = [...pooled].filter(([address]) => address !== "indication.fixed_ratio_after");
    expect(linear.length).toBeGreaterThan(60);
    for (const [address, value] of linear) {
      if (Number.isNaN(Number(value))) expect(apart.get(address), address).toBe(value);
      else expect(Number(apart.get(address)), address).toBeCloseTo(Number(value), 9);
    }
  });

  it("have every name that one indication has", async () => {
    const credibility = { full_standard: 1082, complement: "4%" };
    const investment_income = { interest: ["4%", "5%"], payout: ["60%", "40%"] };
    const items = [{ category: "General", ratio: "20%", fixed_share: "25%" }];
    const [apart, pooled] = await versions({
      ...trended,
      expenses: { items, profit: "5%" },
      weights: ["40%", "60%"],
      credibility,
      investment_income,
    });
    expect([...pooled.keys()].filter((address) => !apart.has(address))).toEqual([]);
    expect(apart.get("indication.credibility.claims")).toBe("630");
    expect(Number(apart.get("indication.years[total].weighted_loss_ratio"))).toBeCloseTo(
      Number(apart.get("indication.loss_ratio")),
      12,
    );
  });

  it("weigh credibility by premium, and are not filed", async () => {
    const results = await computed(filing({ credibility: { weight: byState("20%", "60%"), complement: "4%" } }));
    expectNear(results, "indication.credibility", (2200 * 0.2 + 6100 * 0.6) / 8300);
    expect(documentText(results, "exhibits")).not.toContain("All classes:");
  });

  it("take in a year that only one state has", async () => {
    const results = await computed(filing({ data: data.slice(1) }));
    expectNear(results, "indication.years[2024].loss_ratio", 0.9);
    expectNear(results, "indication.years[2024].weight", 3000 / 7300);
  });

  it("warn where the proposed changes exceed the indicated ones in total", async () => {
    const status = async (NE) =>
      (await computed(filing({ proposed: byState("-15%", NE) }))).value("check:indication.proposed");
    expect([await status("30%"), await status("32%")]).toEqual(["pass", "warn"]);
  });

  it("give the steps of a state with changes of its own", async () => {
    const results = await computed(filing({}, { by_state: { NE: { indication: { expenses: { profit: "15%" } } } } }));
    expect(documentText(results, "memorandum")).toMatch(/Underwriting profit provision 15\.0%.*own package describes/);
  });
});

describe("the names of classes", () => {
  const covered = data.flatMap((row) => ["Home", "Auto"].map((coverage) => ({ ...row, coverage })));

  it("start with the state, whether or not a selection varies by it", async () => {
    const results = await computed(filing({ data: covered, by: ["coverage"], proposed: byState("-20%", "9%") }));
    expectNear(results, "indication.classes[NE / Home].proposed", 0.09);
  });

  it("may be one name with no list", async () => {
    const results = await computed(filing({ data: covered, by: "coverage" }));
    expectNear(results, "indication.by.coverage[Home].loss_ratio", 6400 / 8300);
  });
});

describe("a state's own results", () => {
  const selections = { effective: "2027-01-01", loss_trend: byState("3%", "7%"), proposed: byState("-20%", "9%") };
  const set = { "indication.proposed.values.NE": "8%", "indication.loss_trend.values.NE": "6%" };
  const iowa = async (more) =>
    compute(await load(filingWith(filing({ ...selections, ...more })), { set }), { state: "IA" }).toJSON();

  it("hold no other state's selections, rows or overrides", async () => {
    const { settings, overrides } = await iowa();
    expect(JSON.stringify(settings)).not.toMatch(/NE|2700/);
    expect(settings).toMatchObject({ "indication.proposed.values.IA": "-20%" });
    expect(Object.values(settings)).toContain("1200");
    expect(overrides).toEqual([]);
  });

  it("hold no warning about another state's data", async () => {
    const history = [{ year: 2025, other_losses: 100, catastrophe_losses: 9 }];
    const loads = byState({ catastrophe: "5%" }, { catastrophe: { history } });
    const sections = filing({ loads });
    const warned = async (state) => warnings(compute(await load(filingWith(sections)), { state }));
    expect(await warned("NE")).toContain("catastrophe-history-short");
    expect(await warned("IA")).not.toContain("catastrophe-history-short");
  });

  it("disclose another state's override that moves the countrywide complement", async () => {
    const { overrides } = await iowa({ credibility: { weight: "50%", complement: "countrywide" } });
    expect(overrides).toEqual([{ path: "indication.loss_trend.values.NE", value: "6%" }]);
  });
});

it("the profit summary marks the provision that the rates use", async () => {
  const profit = { line: "auto", model: "irr", case: "held_nominal" };
  const results = await computed({ ...study(), indication: { loss_ratio: "70%", expenses: { ...expenses, profit } } });
  expect(numberAt(results, "indication.expenses.profit")).toBeCloseTo(0.045, 12);
  const [summary] = documentText(results, "exhibits").match(/Every case, by line.*?Selected for the rates/);
  expect(summary.match(/\S+%\*/g)).toEqual(["4.50%*"]);
});

it("the memorandum carries the warnings about the data, and names its signer", async () => {
  const credibility = { weight: "50%", complement: "4%" };
  const indication = { loss_ratio: "70%", loads: { catastrophe: "5%" }, credibility, expenses };
  const memorandum = documentText(await computed({ actuary: { name: "A. Signer" }, indication }), "memorandum");
  expect(memorandum).toContain("The complement of 4% is a change before the loads");
  expect(memorandum).toMatch(/Certification.*A\. Signer/);
});
