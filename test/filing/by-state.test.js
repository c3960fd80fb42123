import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { declareFiling } from "../../src/filing/declare.ts";
import { flag, section } from "../../src/filing/index.ts";
import { loadFiling } from "../../src/filing/load.ts";
import { compute, load, render } from "../../src/index.ts";
import { jsonSchema } from "../../src/json-schema.ts";
import { explainCell } from "../../src/review/explain.ts";
import { FACTOR } from "../../src/sheet/index.ts";
import {
  byState,
  everyFeature,
  longTermCare,
  newForm,
  own,
  revised,
  rows,
  statusOf,
} from "../health/revision/filings.js";
import { documentText } from "../render/document-text.js";
import { codes, computed, expectNear, filingWith, numberAt, refusal } from "../support/filing.js";
import { disagreements, hasLibreOffice, recalculate, withInputsOf } from "../support/libreoffice.js";

const { OH } = own("60%").standards;
const STATES = { states: ["OH", "KY", "IN"], standards: { OH, KY: OH, IN: OH } };
const three = (by_state, revision, more) => revised(revision, { ...STATES, by_state, ...more });

const isMap = (value) => value?.constructor === Object;
const overlaid = (base, changes) =>
  isMap(base) && isMap(changes)
    ? {
        ...base,
        ...Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, overlaid(base[key], value)])),
      }
    : changes;

async function packageText(results, state) {
  return Buffer.from((await render(results, { only: ["json"] })).files.get(`${state}/results.json`)).toString();
}

const priced = () =>
  newForm({ states: ["IA", "OH"], standards: { IA: OH, OH } }, { interest: "3%", years: 4, cost: [50, 60, 70] });

describe("a state's row and its package equal a filing written with its values", () => {
  it.each([
    ["the increase", everyFeature(), { revision: { increase: "35%" } }],
    ["the lapses", everyFeature(), { revision: { shock_lapse: "9%", projection: { persistency: "70%" } } }],
    [
      "the date",
      everyFeature(),
      { revision: { effective: "2028-01-01", phases: [{ date: "2028-01-01", share: "100%" }] } },
    ],
    ["the history", everyFeature(), { revision: { history: [{ date: "2024-07-01", change: "30%" }] } }],
    ["the interest", everyFeature(), { assumptions: { filed: { interest: { by_year: { 2025: "9%" } } } } }],
    [
      "the experience",
      everyFeature(),
      { experience: { data: byState.map((row) => ({ ...row, incurred_claims: 250 })) } },
    ],
    ["the credibility", everyFeature(), { credibility: { full: 9000 } }],
    ["the form", everyFeature(), { form: { average_annual_premium: 90, renewability: "non-cancellable" } }],
    ["the standard", everyFeature(), { standards: { IA: { minimum_loss_ratio: "80%", citation: "Own rule" } } }],
    ["the cells", priced(), { pricing: { cells: [{ issue_age: 30, to_age: 39, policies: 5, premium: 130 }] } }],
    ["the claim costs", priced(), { assumptions: { base: { claim_cost: 30 } } }],
  ])("for %s", async (_, general, IA) => {
    const [mixed, alone] = [await computed({ ...general, by_state: { IA } }), await computed(overlaid(general, IA))];
    const [plain, json] = [await computed(general), alone.toJSON()];
    const rowsOf = (results, state) => {
      const { tables, checks } = results.toJSON();
      const cells = ["standards.summary", "credibility.states"].map((id) => {
        const { increase: _, ...row } = tables[id]?.rows.find((each) => each.state === state) ?? {};
        return row;
      });
      return [cells, checks.filter(({ id }) => id.startsWith(`standards.${state}.`))];
    };
    expect(rowsOf(mixed, "IA")).toEqual(rowsOf(alone, "IA"));
    expect(rowsOf(mixed, "OH")).toEqual(rowsOf(plain, "OH"));
    expect(mixed.toJSON().tables).not.toEqual(plain.toJSON().tables);
    expect(Object.keys(mixed.toJSON().tables)).toEqual(
      expect.arrayContaining(Object.keys(json.tables).filter((id) => id.startsWith("revision.values"))),
    );
    const packages = async (results, state) => JSON.parse(await packageText(results, state)).figures;
    expect(await packages(mixed, "IA")).toEqual(await packages(alone, "IA"));
    expect(await packages(mixed, "OH")).toEqual(await packages(plain, "OH"));
  });
});

it("a state's failure is the filing's, and its own figures have addresses", async () => {
  const results = await computed(three({ Kentucky: { revision: { increase: "60%" } } }));
  expect([results.status, statusOf(results, "standards.OH.future")]).toEqual(["fail", "pass"]);
  expectNear(results, "by_state.KY.revision.after.future_loss_ratio", 1320 / (1420 * 1.6));
  expectNear(results, "sensitivity.scenarios[filed].margin", 1320 / (1420 * 1.6) - 0.6);
  const { sources } = explainCell(results.report.book, "standards.summary[KY].future");
  expect(sources.map(({ label }) => label)).toContain("Kentucky: Requested rate change");
  expect(documentText(results, "exhibits")).toMatch(/What differs by state.*Kentucky: Requested rate change 60\.0%/);
});

it("a state whose steps replace the increase is not said to request none", async () => {
  const phases = ["2027-01-01", "2028-01-01"].map((date) => ({ date, increase: "10%" }));
  const revision = { increase: null, phases };
  const text = documentText(await computed(three({ KY: { revision } })), "exhibits");
  expect(text).toContain("Kentucky: Requested rate change 21.00%");
  expect(text).not.toContain("Requested rate change None");
});

it("a section's own check is made again with the state's values", async () => {
  const results = await computed(
    longTermCare({}, { states: ["MD", "SD"], by_state: { SD: { revision: { increase: "300%" } } } }),
  );
  const ids = results.toJSON().checks.flatMap(({ id, status }) => (status === "fail" ? id : []));
  expect(ids).toEqual(["by_state.SD.revision.rate_stability", "standards.SD.rate_stability"]);
});

it("the sensitivity takes a state's own sizes", async () => {
  const results = await computed(three({ KY: { sensitivity: { claims: "50%" } } }));
  expectNear(results, "sensitivity.scenarios[claims_down].margin", (1320 * 0.5) / (1420 * 1.1) - 0.6);
});

it("a filing for one state is the merged filing", async () => {
  const results = await computed(revised({}, { by_state: { OH: { revision: { increase: "30%" } } } }));
  expectNear(results, "revision.after.future_loss_ratio", 1320 / (1420 * 1.3));
});

it("a state's rule is chosen on its own form alone", async () => {
  const form = { coverage: "medical-expense", renewability: "GR", average_annual_premium: 900 };
  const sections = revised({}, { states: ["OH", "IA"], by_state: { IA: { form } } });
  expect(numberAt(await computed(sections), "standards.IA.minimum_loss_ratio")).toBe(0.55);
});

it("null removes a key", async () => {
  const results = await computed(
    three({ KY: { revision: { shock_lapse: null } } }, { shock_lapse: "50%", adverse_selection: "0%" }),
  );
  expectNear(results, "by_state.KY.revision.after.future_premium", 1420 * 1.1);
  expectNear(results, "revision.after.future_premium", 710 * 1.1);
});

it("work that a change does not reach is neither read nor declared again, and no input is doubled", async () => {
  const filing = await load(
    filingWith(three({ KY: { revision: { increase: "5%" } }, IN: { narrative: { reason: "Why" } } })),
  );
  const again = (code) =>
    [...filing.byState.get(code).data].flatMap(([section, data]) =>
      data === filing.general.data.get(section) ? [] : section.key,
    );
  expect(again("KY")).toEqual(expect.arrayContaining(["revision"]));
  expect([again("KY"), again("IN")].flat()).not.toContain("experience");
  const { tables, inputs } = compute(filing).report.book;
  const parts = [...tables.values()].filter(({ id }) => id.startsWith("by_state."));
  expect(new Set(parts.map(({ id }) => id.split(".", 3).join(".")))).toEqual(
    new Set(["by_state.KY.revision", "by_state.KY.sensitivity"]),
  );
  expect(parts.flatMap(({ columns }) => columns).filter(({ role }) => role === "input")).toEqual([]);
  expect([...inputs.keys()].filter((path) => path.startsWith("by_state."))).toEqual(["by_state.KY.revision.increase"]);
});

it("a package holds no other state's value, file, warning or override", async () => {
  const by_state = {
    KY: { revision: { increase: "1.7", future: { file: "kentucky.csv" } }, narrative: { reason: "Bluegrass" } },
    IN: { revision: { increase: "4%" } },
  };
  const files = { "kentucky.csv": "year,earned_premium,incurred_claims\n2026,987654,700\n2027,800,700\n2028,1,1\n" };
  const set = {
    "by_state.KY.revision.shock_lapse": "3.21%",
    "revision.increase": "12.34%",
    "by_state.IN.revision.increase": "5%",
  };
  const results = await computed(three(by_state), files, { set });
  expect(results.toJSON().diagnostics.find(({ code }) => code === "change-large").message).toMatch(/^In Kentucky: /);
  const [ohio, indiana, kentucky] = await Promise.all(["OH", "IN", "KY"].map((state) => packageText(results, state)));
  for (const text of [ohio, indiana]) expect(text).not.toMatch(/kentucky|\bKY\b|Bluegrass|987654|3\.21%|change-large/i);
  expect(JSON.parse(ohio).overrides).toEqual([{ path: "revision.increase", value: "12.34%" }]);
  expect(JSON.parse(indiana).overrides).toEqual([{ path: "by_state.IN.revision.increase", value: "5%" }]);
  expect(indiana).not.toContain("12.34%");
  expect(JSON.parse(kentucky).inputs.map(({ path }) => path)).toEqual(["filing.yaml", "kentucky.csv"]);
  expect(
    JSON.parse(kentucky)
      .diagnostics.map(({ message }) => message)
      .join(),
  ).not.toContain("In Kentucky:");
});

describe("a fault", () => {
  const yaml = (by_state, revision) =>
    `${Object.entries(three(undefined, revision))
      .map(([key, value]) => `${key}: ${JSON.stringify(value, null, 1).replaceAll("\n", " ")}`)
      .join("\n")}\nby_state:\n${by_state}`;

  it("in a state's changes is placed there", async () => {
    const found = await refusal(
      yaml("  KY:\n    revision:\n      increse: 5%\n  IN:\n    revision: { shock_lapse: 200% }\n"),
    );
    expect(found.map(({ code, place }) => [code, place.line])).toEqual([
      ["unknown-key", 12],
      ["out-of-range", 14],
    ]);
  });

  it("that the filing has anyway, or that states share, is reported once", async () => {
    const changes = "  KY: &late { revision: { effective: 2060-01-01 } }\n  IN: *late\n";
    expect(codes(await refusal(yaml(changes, { shock_lapse: "200%" })))).toEqual(["out-of-range"]);
    expect((await refusal(yaml(changes))).map(({ message }) => message.split(":")[0])).toEqual([
      "In Kentucky and Indiana",
    ]);
  });

  it("is a key left empty, which removes nothing", async () => {
    expect(codes(await refusal(yaml("  KY:\n    revision:\n      shock_lapse:\n", { shock_lapse: "2%" })))).toEqual([
      "no-value",
    ]);
  });

  it.each([
    ["state-not-filed", { IA: { revision: { increase: "5%" } } }],
    ["duplicate-key", { KY: { title: "A" }, Kentucky: { title: "B" } }],
    ["wrong-shape", { KY: "5%" }],
    ["wrong-shape", ["KY"]],
    ["unknown-key", { KY: { increase: "5%" } }],
    ["same-in-every-state", { KY: { illustrative: false } }],
    ["same-in-every-state", { KY: { revision: { increase_by_state: { KY: "5%" } } } }],
    ["standard-of-other-state", { KY: { standards: { OH: { minimum_loss_ratio: "99%" } } } }],
    ["nothing-to-remove", { KY: { revision: { shock: null } } }],
    ["state-other-kind", { KY: { revision: null, ...newForm(), assumptions: newForm().assumptions } }],
    ["keys-conflict", { KY: { revision: { increase: "5%" } } }, { increase_by_state: { KY: "6%" } }],
  ])("is refused with %s", async (code, by_state, revision) => {
    expect(codes(await refusal(three(by_state, revision)))).toEqual([code]);
  });
});

it("the JSON schema takes part of a section under by_state, and no misspelt key", () => {
  const accepts = new Ajv({ strict: false }).compile(jsonSchema());
  const filing = (KY) => ({ format: 1, title: "T", company: { name: "C" }, by_state: { KY } });
  expect(accepts(filing({ revision: { increase: "5%", shock_lapse: null } }))).toBe(true);
  expect(accepts(filing({ revision: { increase: { values: { F: "5%" } } } }))).toBe(true);
  expect(accepts(filing({ revision: { shock_lapse: { value: "2%", source: "A study" } } }))).toBe(true);
  expect([{ revision: { increse: "5%" } }, { states: ["KY"] }].map((KY) => accepts(filing(KY)))).toEqual([
    false,
    false,
  ]);
});

it.skipIf(!hasLibreOffice)("the workbook follows a general input and a state's own", { timeout: 200_000 }, async () => {
  const filing = (claims, increase) =>
    three({ KY: { revision: { increase } } }, { future: rows(2026, [1000, 700], [800, claims], [600, 600], [20, 20]) });
  const workbook = async (sections) =>
    (await render(await computed(sections), { only: ["xlsx"] })).files.get("workbook.xlsx");
  const [before, after] = [await workbook(filing(700, "5%")), await workbook(filing(750, "8%"))];
  const [changed] = await recalculate([withInputsOf(before, after)]);
  expect(disagreements(changed, after).filter((line) => !/^Checks!C/.test(String(line.at ?? line)))).toEqual([]);
});

it("a section that differs for a state by itself takes along those that need it", async () => {
  const counting = (key, more, value) =>
    section({
      key,
      schema: flag(key),
      read: async () => true,
      declare: (_, context) => context.book.figure(key, key, FACTOR, value(context)),
      ...more,
    });
  const first = counting("first", { differsFor: (_, code) => code === "KY" }, ({ states }) => states.length);
  const second = counting("second", { needs: [first] }, ({ resultOf }) => resultOf(first).times(10));
  const filing = await loadFiling(filingWith({ states: ["OH", "KY"], first: true, second: true }), [first, second], {});
  const { figures } = declareFiling(filing, ["OH", "KY"]).book;
  const values = Object.fromEntries([...figures].map(([address, { value }]) => [address, Number(value)]));
  expect(values).toEqual({ first: 2, "by_state.KY.first": 1, second: 20, "by_state.KY.second": 10 });
});
