import { describe, expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal, warnings } from "../../support/filing.js";
import { byPlan, IN_FORCE, planRows, RATES } from "./blocks.js";
import { NO_STATE, own } from "./filings.js";

const errorsOf = async (sections) => codes((await refusal(sections)).filter(({ severity }) => severity === "error"));
const rowsOf = (results, id) => results.toJSON().tables[id].rows;
const quiet = (results) =>
  warnings(results).filter((code) => !["narrative-missing", "future-short", "credibility-count"].includes(code));

describe("an increase by plan", () => {
  it("values each plan at its own increase", async () => {
    const results = await computed(byPlan());
    // Plan F has 400 of premium and 320 of claims a year, and plan G 600 and 420. Three years are past and two future.
    expectNear(results, "revision.by.plan[F].future_after", 320 / 480);
    expectNear(results, "revision.by.plan[G].lifetime_after", 2100 / (1800 + 1260));
    expectNear(results, "revision.after.future_loss_ratio", 740 / 1110);
    expectNear(results, "revision.increase", 0.11);
    expect(quiet(results)).toEqual([]);
  });

  it("gives each state's own ratios by plan", async () => {
    const results = await computed(byPlan());
    expectNear(results, "revision.state.OH.by.plan[F].future_after", 220 / 360);
    expectNear(results, "revision.state.OH.by.plan[G].lifetime_after", 1700 / (1500 + 1050));
    expectNear(results, "revision.state.OH.by.plan[total].future_after", 560 / 885);
    expectNear(results, "revision.state.OH.years[2027].change_earned", 85 / 800);
  });

  describe("Florida's actual to expected", () => {
    // Plan F expects 90% of its 400 of premium, and plan G 30% of its 600.
    const future = planRows(2026, 2028).map((row) => ({
      ...row,
      expected_claims: row.earned_premium * (row.plan === "F" ? 0.9 : 0.3),
    }));

    it("raises each plan's expected claims by its own increase", async () => {
      const results = await computed(byPlan({ future, shock_lapse: "10%" }));
      expectNear(results, "revision.future_actual_to_expected", 740 / 540);
      expectNear(results, "revision.after.actual_to_expected", 740 / (360 * 1.2 + 180 * 1.05));
      const phases = ["2027-01-01", "2028-01-01"].map((date) => ({ date, share: "50%" }));
      const stepped = await computed(byPlan({ future, phases }));
      expectNear(stepped, "revision.after.actual_to_expected", 740 / (360 * 1.15 + 180 * 1.0375));
    });

    it("follows each plan's premium in the filing's own projection with the change", async () => {
      const future_with_change = planRows(2027, 2028).map((row) => ({
        ...row,
        earned_premium: row.earned_premium * (row.plan === "F" ? 1.1 : 1),
      }));
      const results = await computed(byPlan({ future, future_with_change }));
      expectNear(results, "revision.after.actual_to_expected", 740 / (360 * 1.1 + 180));
    });
  });

  it("asks a state only for its own change, where the increase is by state", async () => {
    const increase = { by: "state", values: { OH: "10%", IA: "30%" } };
    const results = await computed(byPlan({ increase }));
    expectNear(results, "revision.increase", 0.1);
    expectNear(results, "revision.greatest_increase", 0.1);
    expectNear(results, "revision.after.future_loss_ratio", 740 / (880 + 260));
    const form = { coverage: "long-term-care", renewability: "GR" };
    const standards = { MD: own("50%").standards.OH, IA: own("50%").standards.OH };
    const both = JSON.stringify(byPlan({ increase }, { states: ["MD", "IA"], standards, form }));
    expectNear(await computed(JSON.parse(both.replaceAll('"OH"', '"MD"'))), "standards.MD.most_in_a_year", 0.1);
  });

  it("scales the plans together for the largest increase", async () => {
    const sections = (F, G) =>
      byPlan(
        { increase: { by: "plan", values: { F, G } }, in_force: IN_FORCE, takes_effect: "on-anniversary" },
        { interest: "4%" },
      );
    const filed = await computed(sections("20%", "5%"));
    const scale = numberAt(filed, "standards.OH.max_increase") / numberAt(filed, "revision.increase");
    const largest = await computed(sections(`${20 * scale}%`, `${5 * scale}%`));
    expectNear(largest, "standards.OH.margin", 0);
  });

  it("gives pace limits the greatest plan's increase, not the average", async () => {
    const form = { coverage: "long-term-care", renewability: "GR" };
    const results = await computed(byPlan({}, { states: ["MD"], standards: { MD: own("50%").standards.OH }, form }));
    expectNear(results, "standards.MD.most_in_a_year", 0.2);
    const phases = ["2027-01-01", "2028-01-01"].map((date) => ({ date, share: "50%" }));
    const stepped = await computed(
      byPlan({ phases }, { states: ["MD"], standards: { MD: own("50%").standards.OH }, form }),
    );
    expectNear(stepped, "standards.MD.most_in_a_year", 0.1);
    expectNear(stepped, "revision.increases[F].step_2", 1.2 / 1.1 - 1);
  });

  it("brings each plan to its own current rates, and trends it at its own rate", async () => {
    const results = await computed(
      byPlan({
        future: undefined,
        history: [{ date: "2025-07-01", change: { by: "plan", values: { F: "10%", G: "0%" } } }],
        projection: {
          through: 2028,
          persistency: "100%",
          trend: { by: "plan", values: { F: "10%", G: ["5%", "0%"] } },
        },
      }),
    );
    expectNear(results, "revision.future[2027].earned_premium", (400 * 1.1) / 1.05 + 600);
    expectNear(results, "revision.future[2027].incurred_claims", 320 * 1.21 + 420 * 1.05);
    expectNear(results, "revision.restated[2024].premium", 440 + 600);
  });

  it.each([
    ["class-value-missing", { increase: { by: "plan", values: { F: "5%" } } }],
    ["class-value-missing", { rates: [{ plan: "N", rate: 5 }] }],
    ["class-name", { by: ["year"] }],
    ["row-key-missing", { in_force: [{ state: "OH", policies: 1, annual_premium: 1 }] }],
    ["in-force-negative", { in_force: [{ plan: "F", policies: -1, annual_premium: 1 }] }],
    ["current-rate", { rates: [RATES[0], RATES[0]] }],
    ["current-rate", { rates: [{ plan: "F", rate: -1 }] }],
  ])("refuses with %s", async (code, revision) => {
    expect(await errorsOf(byPlan(revision))).toEqual([code]);
  });

  it("weights the plans' earlier changes by premium, and gives each row in force its own", async () => {
    const history = [{ date: "2025-01-01", change: { by: "plan", values: { F: "60%", G: "0%" } } }];
    const results = await computed(byPlan({ history, in_force: IN_FORCE }));
    expectNear(results, "revision.current_level", 1000 / (500 + 200));
    expectNear(results, "revision.in_force[1].cumulative", 1.6 * 1.2 - 1);
  });

  it("adjusts each plan's balances for interest as it does the block's", async () => {
    const past = planRows(2024, 2025).map(({ incurred_claims, ...row }) => ({
      ...row,
      paid_claims: incurred_claims,
      claim_reserve: 50,
    }));
    const results = await computed(
      byPlan({}, { past, interest: "10%", experience: { accruals: "interest-adjusted" } }),
    );
    const paid = 320 * (1.1 ** 2.5 + 1.1 ** 1.5 + 1.1 ** 0.5);
    expectNear(results, "revision.by.plan[F].past_claims", paid + 100 * 1.1);
    expectNear(results, "revision.past_claims", (paid * 740) / 320 + 200 * 1.1);
  });

  it("needs the class in the experience", async () => {
    const past = planRows(2024, 2025).map(({ plan: _, ...row }) => row);
    expect(await errorsOf(byPlan({}, { past }))).toEqual(["revision-class"]);
  });

  it.each([
    ["future-classes", { future: planRows(2026, 2028).filter(({ plan, state }) => plan !== "F" || state !== "IA") }],
    ["future-class-gap", { future: planRows(2026, 2028).toSpliced(5, 1) }],
    ["changes-offset", { increase: { by: "plan", values: { F: "15%", G: "-10%" } } }],
    ["in-force-empty", { in_force: IN_FORCE.filter(({ state }) => state === "IA") }],
  ])("warns of %s", async (code, revision) => {
    expect(quiet(await computed(byPlan(revision)))).toContain(code);
  });
});

describe("plans and states add up to the nation", () => {
  const random = (seed) => () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const features = [
    { shock_lapse: "4%", adverse_selection: "2%", takes_effect: "on-anniversary" },
    { restate: true, history: [{ date: "2025-04-01", change: { by: "plan", values: { F: "9%", G: "3%" } } }] },
    { future: undefined, by: ["plan", "state"], projection: { through: 2031, persistency: "80%", trend: "5%" } },
    { own: true },
  ];

  it.each(features.map((more, i) => [i + 1, more]))("case %i", async (seed, { own: supplied, ...more }) => {
    const next = random(seed * 7919);
    const noisy = (rows) =>
      rows.map((row) => ({
        ...row,
        ...Object.fromEntries(
          ["earned_premium", "initial_premium", "incurred_claims"].map((name) => [
            name,
            Math.round(100 + 900 * next()),
          ]),
        ),
      }));
    const phases = [
      { date: "2027-04-16", share: "60%" },
      { date: "2028-07-01", share: "40%" },
    ];
    const revision = { effective: "2027-04-16", phases, future: noisy(planRows(2026, 2031)), ...more };
    if (supplied) revision.future_with_change = noisy(planRows(2027, 2031));
    const states = { states: ["IA", "OH"], standards: { IA: own("60%").standards.OH, ...own("60%").standards } };
    const results = await computed(byPlan(revision, { ...states, interest: "5%", past: noisy(planRows(2024, 2025)) }));
    const parts = [
      ["past_premium", "[past].premium"],
      ["past_claims", "[past].claims"],
      ["future_premium", "[future].premium"],
      ["after_premium", "[future].premium_after"],
      ["after_claims", "[future].claims_after"],
    ];
    for (const name of ["plan", "state"]) {
      for (const [column, whole] of parts) {
        const total = rowsOf(results, `revision.by.${name}`).reduce((sum, row) => sum + Number(row[column]), 0);
        expectNear(results, `revision.summary${whole}`, total, 1e-7);
      }
    }
    for (const code of ["IA", "OH"]) {
      expectNear(
        results,
        `revision.state.${code}.after.lifetime_loss_ratio`,
        numberAt(results, `revision.by.state[${code}].lifetime_after`),
      );
    }
    // The sensitivity values the tests' own measures, which must give the filed ratio again.
    expectNear(
      results,
      "sensitivity.scenarios[filed].lifetime",
      numberAt(results, "revision.after.lifetime_loss_ratio"),
    );
  });
});

describe("a state beside the nation", () => {
  const counted = planRows(2024, 2025).map((row) => ({ ...row, policies: 625 }));

  it("has its own ratios, and a blend of the two by its credibility", async () => {
    const results = await computed(byPlan({}, { past: counted }));
    const nation = 740 / 1110;
    expectNear(results, "revision.state.OH.after.future_loss_ratio", 560 / 885);
    expectNear(results, "credibility.states[OH].future_loss_ratio", 0.5 * (560 / 885) + 0.5 * nation);
    expect(documentText(results, "memorandum")).toMatch(
      /Nationwide, the future loss ratio is 74\.0%.*On Ohio's own business/,
    );
  });

  it.each(["state", "blended"])(
    "tested on the %s basis, has a largest increase that leaves no margin",
    async (basis) => {
      const standards = { OH: { ...own("60%").standards.OH, basis } };
      const sections = (scale) =>
        byPlan(
          { increase: { by: "plan", values: { F: `${20 * scale}%`, G: `${5 * scale}%` } } },
          { past: counted, standards, interest: "3%" },
        );
      const filed = await computed(sections(1));
      const most = numberAt(filed, "standards.OH.max_increase");
      expectNear(filed, "sensitivity.scenarios[filed].max_increase", most);
      expectNear(filed, "sensitivity.scenarios[filed].margin", numberAt(filed, "standards.OH.margin"));
      expectNear(await computed(sections(most / numberAt(filed, "revision.increase"))), "standards.OH.margin", 0);
    },
  );

  it("warns where the future has states and the experience has none", async () => {
    const past = planRows(2024, 2025).map(({ state: _, ...row }) => row);
    expect(quiet(await computed(byPlan({}, { past })))).toEqual(["future-states-pooled"]);
  });

  it("adds the other states into one line of a package, unless the revision is by state", async () => {
    const third = (given) => [
      ...given,
      ...given.filter(({ state }) => state === "IA").map((row) => ({ ...row, state: "NE" })),
    ];
    const packaged = async (by) => {
      const more = {
        past: third(planRows(2024, 2025)),
        states: ["IA", "OH"],
        standards: { IA: own("60%").standards.OH, ...own("60%").standards },
      };
      const { files } = await render(await computed(byPlan({ by, future: third(planRows(2026, 2028)) }, more)), {
        only: ["json"],
      });
      const { rows } = JSON.parse(Buffer.from(files.get("OH/results.json"))).tables["revision.by.state"];
      return rows.map(({ group, past_premium, future_premium }) => [group, past_premium, future_premium].join(" "));
    };
    expect(await packaged(["plan"])).toEqual(["OH 2400 1600", "Other states 1200 800"]);
    expect(await packaged(["plan", "state"])).toEqual(["IA 600 400", "NE 600 400", "OH 2400 1600"]);
  });

  it("compares the increases in effect, and weighs the state against the nation at its own rate level", async () => {
    const layered = (given) =>
      given.map((row) => ({ ...row, initial_premium: row.earned_premium / (row.state === "IA" ? 2 : 1.25) }));
    const revision = {
      restate: true,
      history: [{ date: "2024-01-01", change: "25%" }],
      future: layered(planRows(2026, 2028)),
    };
    const results = await computed(byPlan(revision, { past: layered(counted) }));
    expectNear(results, "revision.state_levels[IA].cumulative_change", 1);
    expectNear(results, "credibility.states[OH].nationwide_loss_ratio", 740 / (800 + 125));
    expect(warnings(results)).not.toContain("history-disagrees");
  });

  it("values every state even where none is filed in", async () => {
    expectNear(await computed(byPlan({}, NO_STATE)), "revision.by.state[IA].future_before", 180 / 200);
  });
});

describe("the rate summary", () => {
  const twoStates = { states: ["IA", "OH"], standards: { IA: own("60%").standards.OH, ...own("60%").standards } };

  it("covers the states filed in, and weights the average by their premium", async () => {
    const results = await computed(byPlan({ in_force: IN_FORCE, last_filing: "EXMP-1" }));
    const figures = [
      "policies",
      "written_premium",
      "premium_change",
      "average_change",
      "minimum_change",
      "maximum_change",
    ];
    expect(figures.map((name) => numberAt(results, `revision.summary.${name}`))).toEqual([
      40, 1000, 170, 0.17, 0.05, 0.2,
    ]);
    expectNear(results, "revision.increase", 0.17);
    const bands = rowsOf(results, "revision.summary.distribution").map(({ band, policies }) => [
      band,
      Number(policies),
    ]);
    expect(bands.filter(([, policies]) => policies)).toEqual([
      ["to 5", 10],
      ["to 20", 30],
    ]);
    expect(documentText(results, "memorandum")).toContain("SERFF tracking number EXMP-1");
  });

  it("leaves a plan with no policies out of the greatest change", async () => {
    const in_force = IN_FORCE.map((row) => (row.plan === "F" ? { ...row, policies: 0, annual_premium: 0 } : row));
    expectNear(await computed(byPlan({ in_force })), "revision.summary.maximum_change", 0.05);
  });

  it("takes each state at its own increase", async () => {
    const by_state = { IA: { revision: { increase: { values: { F: "30%" } } } } };
    const results = await computed(byPlan({ in_force: IN_FORCE }, { ...twoStates, by_state }));
    expectNear(results, "revision.summary.premium_change", 170 + 30 + 5);
    expectNear(results, "revision.summary.maximum_change", 0.3);
    expectNear(results, "revision.state_changes[IA].increase", 0.175);
  });

  it("warns where several states share rows that name none", async () => {
    const in_force = IN_FORCE.map(({ state: _, ...row }) => row);
    const results = await computed(byPlan({ in_force }, twoStates));
    expect(quiet(results)).toContain("in-force-pooled");
    expectNear(results, "revision.summary.policies", 50);
  });
});

describe("current and proposed rates", () => {
  it("rounds each step half up from the current rate", async () => {
    const phases = [
      { date: "2027-01-01", share: "50%" },
      { date: "2028-01-01", share: "50%" },
    ];
    const results = await computed(byPlan({ rates: RATES, phases }));
    const rates = rowsOf(results, "revision.rates").map((row) => [row.rate, row.step_1, row.proposed]);
    expect(rates).toEqual([
      ["F / 65", "110.06", "120.06"],
      ["G / 65", "102.6", "105.11"],
    ]);
    expect(documentText(results, "rates")).toContain("105.11");
  });

  it("keeps only the rates of the state filed in, and warns where it has none", async () => {
    const rates = ["IA", "OH"].map((state) => ({ state, plan: "F", rate: 100 }));
    expect(rowsOf(await computed(byPlan({ rates })), "revision.rates").map(({ rate }) => rate)).toEqual(["OH / F"]);
    expect(quiet(await computed(byPlan({ rates: rates.slice(0, 1) })))).toEqual(["rates-empty"]);
  });

  it("keys a file's rates by its own columns", async () => {
    const rates = { file: "r.csv", columns: { plan: "Plan Code", rate: "Annual" } };
    const results = await computed(byPlan({ rates }), { "r.csv": "Issue Age,Plan Code,Annual\n65,F,100\n" });
    expectNear(results, "revision.rates[65 / F].proposed", 120);
  });
});
