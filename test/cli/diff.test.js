import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { own, revised } from "../health/revision/filings.js";
import { ratefile, SMALL, SMALL_DATA, standard } from "../support/command.js";
import { filingWith, folderWith } from "../support/filing.js";
import { pdfPages } from "../support/pdf.js";

const RATIO = "pricing.anticipated_loss_ratio";
const filed = filingWith(SMALL + standard("55%"), SMALL_DATA);
// Claims rise from 120 to 150, and then the premium from 200 to 300: 60%, 75%, 50%.
const amended = filingWith(SMALL.replace("premium: 100", "premium: 150") + standard("0.55"), {
  "costs.csv": "age,rate\n40,50\n41,100\n",
});
const diffed = (...args) => JSON.parse(ratefile(["diff", ...args, "--json"]).stdout);
const stored = (filing) => folderWith({ "results.json": ratefile(["check", "--json", filing]).stdout });

it("lists the inputs that changed, the figures that moved and the checks that flipped", () => {
  const differences = diffed(filed, amended);
  expect(differences.inputs).toEqual([{ path: "pricing.cells.1.premium", old: "100", new: "150" }]);
  expect(differences.files.map(({ path }) => path)).toEqual(["costs.csv"]);
  expect(differences.data).toMatchObject([
    { address: "assumptions.base.by_age[41].claim_cost", old: "70", new: "100" },
  ]);
  expect(differences.figures).toContainEqual(expect.objectContaining({ address: RATIO, old: "0.6", new: "0.5" }));
  expect(differences.checks).toMatchObject([{ id: "standards.OH.anticipated", old: "pass", new: "fail" }]);
});

it("attributes a move to each changed input in turn", () => {
  expect(diffed(filed, amended).attribution[RATIO]).toEqual([
    { inputs: "costs.csv", value: "0.75", effect: "0.15" },
    { inputs: "pricing.cells.1.premium", value: "0.5", effect: "-0.25" },
  ]);
  expect(diffed(filed, amended, "--figure", "pricing.projection[2].claims").attribution).toEqual({
    "pricing.projection[2].claims": [{ inputs: "costs.csv", value: "1000", effect: "300" }],
  });
});

it("takes together changes that are not valid apart", () => {
  const reserved = (method) =>
    filingWith(`${SMALL}  reserves:\n    held: { assumptions: base, ${method} }\n`, SMALL_DATA);
  const address = "pricing.reserves.held.net_premium";
  const { attribution } = diffed(
    reserved("method: net-level"),
    reserved("method: preliminary-term, years: 1"),
    "--figure",
    address,
  );
  expect(attribution[address]).toEqual([
    { inputs: "pricing.reserves.held.method and pricing.reserves.held.years", value: "70", effect: "10" },
  ]);
});

it("answers a what-if through --set", () => {
  const { stdout } = ratefile(["diff", filed, filed, "--set", "pricing.cells.1.premium=120"]);
  expect(stdout).toMatch(/Anticipated loss ratio +60\.00% +50\.00% +−10\.00%/);
});

it("finds the same differences between stored results, without attribution", () => {
  expect(diffed(join(stored(filed), "results.json"), stored(amended))).toEqual({
    ...diffed(filed, amended),
    attribution: {},
  });
});

it("says so when nothing differs", () => {
  expect(ratefile(["diff", stored(filed), filed])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("same inputs and results"),
  });
});

it("writes a PDF exhibit", async () => {
  const out = folderWith();
  expect(ratefile(["diff", filed, amended, "--out", out]).status).toBe(0);
  const text = (await pdfPages(readFileSync(join(out, "diff.pdf")))).join(" ").replace(/\s+/g, " ");
  expect(text).toContain("costs.csv 75.00% 15.00%");
  expect(text).toMatch(/premium 50\.00% \(25\.00%\)/);
  expect(text).not.toMatch(/\b(pricing|standards|assumptions)\.\w/);
});

describe("by state", () => {
  const { OH } = own("60%").standards;
  const filing = (revision, by_state) =>
    filingWith(revised(revision, { states: ["OH", "KY"], standards: { OH, KY: OH }, by_state }));
  const [same, apart] = [filing({}), filing({}, { KY: { revision: { increase: "20%" } } })];

  it("reports the one state whose increase changed, from the general figures that it had", () => {
    const { states, attribution } = diffed(same, apart);
    expect(states.map(({ state }) => state)).toEqual(["KY"]);
    const moved = Object.fromEntries(
      states[0].figures.map((figure) => [figure.address, [figure.old, figure.new].map(Number)]),
    );
    expect(moved["by_state.KY.revision.increase"]).toEqual([0.1, 0.2]);
    expect(moved["standards.KY.margin"][1]).toBeCloseTo(3120 / (3000 + 1420 * 1.2) - 0.6, 9);
    expect(attribution["by_state.KY.revision.increase"]).toMatchObject([
      { inputs: "by_state.KY.revision.increase", effect: "0.1" },
    ]);
    expect(diffed(stored(same), stored(apart)).states).toEqual(states);
  });

  it("prints it in captions", async () => {
    const phases = (date) => [
      { date: "2027-01-01", share: "50%" },
      { date, share: "50%" },
    ];
    const version = (date, KY) => filing({ phases: phases(date), increase_by_state: { KY } });
    const out = folderWith();
    const { stdout } = ratefile(["diff", version("2028-01-01", "5%"), version("2028-07-01", "8%"), "--out", out]);
    expect(stdout).toMatch(/Figures that moved in Kentucky\n.*\n *Requested rate change +5\.00% +8\.00%/);
    const text = (await pdfPages(readFileSync(join(out, "diff.pdf")))).join(" ").replace(/\s+/g, " ");
    expect(text).toContain("Steps of the requested change, step 2: date 2028-01-01 2028-07-01");
    expect(text).toContain("Kentucky: Requested rate change 5% 8%");
    expect(text).not.toMatch(/\w\.[a-z]+_|by_state|revision\.\w/);
  });
});

it.each([
  ['{ "format": 2 }', "format-unknown"],
  ['{ "name": "other" }', "results-invalid"],
  ["{", "results-invalid"],
])("refuses %s as stored results", (content, code) => {
  const run = ratefile(["diff", join(folderWith({ "r.json": content }), "r.json"), filed]);
  expect([run.status, run.stderr]).toEqual([2, expect.stringContaining(`error[${code}]`)]);
});

it("compares one state's package alone, from filings or from built folders", () => {
  const { OH } = own("60%").standards;
  const filing = (increase) =>
    filingWith(
      revised({}, { states: ["OH", "KY"], standards: { OH, KY: OH }, by_state: { KY: { revision: { increase } } } }),
    );
  const [older, newer, out] = [filing("5%"), filing("8%"), folderWith()];
  expect(diffed(older, newer, "--state", "OH")).toMatchObject({ inputs: [], figures: [] });
  const { inputs, attribution } = diffed(older, newer, "--state", "Kentucky");
  expect(inputs).toEqual([{ path: "revision.increase", old: "5%", new: "8%" }]);
  expect(attribution["revision.increase"]).toMatchObject([{ effect: "0.03" }]);
  const both = { OH: { revision: { increase: "1%" } }, KY: { revision: { increase: "8%" } } };
  const [plain, apart] = [undefined, both].map((by_state) =>
    filingWith(revised({}, { states: ["OH", "KY"], standards: { OH, KY: OH }, by_state })),
  );
  expect(JSON.stringify(diffed(plain, apart, "--state", "KY"))).not.toMatch(/\bOH\b|Ohio/);
  ratefile(["build", older, "--only", "json", "--out", out]);
  expect(diffed(out, newer, "--state", "KY").inputs).toEqual(inputs);
  expect(ratefile(["diff", join(out, "results.json"), newer, "--state", "KY"]).stderr).toContain("error[diff-state]");
});

describe("solved rates", () => {
  const form = (loss_ratio, more, files) =>
    filingWith(
      {
        assumptions: { base: { interest: "0%", claim_cost: { by: "sex", values: { F: 30, M: 45 } } } },
        pricing: {
          assumptions: "base",
          by: ["sex"],
          cells: ["F", "M"].map((sex) => ({ sex, issue_age: 40, to_age: 42, policies: 10 })),
          solve: { loss_ratio, rate_by: ["sex"] },
          rate_pages: { effective: "2027-01-01", labels: { sex: { F: "Women" } } },
        },
        states: ["OH", "KY"],
        standards: Object.fromEntries(
          ["OH", "KY"].map((code) => [code, { minimum_loss_ratio: "50%", citation: "A rule" }]),
        ),
        ...more,
      },
      files,
    );

  it("are listed for the state whose own they are, without the answers to its objections", async () => {
    const amendments = {
      by_state: { KY: { pricing: { solve: { loss_ratio: "75%" } } } },
      objections: { KY: { answers: "answers.md", items: [{ question: "Why?" }] } },
    };
    const versions = [form("60%"), form("60%", amendments, { "answers.md": "# 1\nBecause.\n" })];
    const { stdout } = ratefile(["diff", ...versions, "--state", "KY"]);
    expect(stdout).toMatch(/Annual rates that changed\n.*\n +F +50\.00 +40\.00 +−20\.00%\n +M +75\.00 +60\.00/);
    expect(stdout).not.toMatch(/answers\.md/);
    expect(diffed(...versions, "--state", "OH").rates).toBeNull();
    expect(stdout).toMatch(/loss_ratio +\$50\.00 +−\$12\.50/);
    const out = join(folderWith(), "changes.pdf");
    ratefile(["diff", ...versions, "--state", "KY", "--out", out]);
    expect((await pdfPages(readFileSync(out))).join(" ")).toMatch(/Women\s+50\.00\s+40\.00\s+\(20\.00%\)/);
  });

  it("never show a move as none", () => {
    const { stdout } = ratefile(["diff", filed, filed, "--set", "pricing.cells.1.premium=100.001"]);
    expect(stdout).toMatch(/Anticipated loss ratio +60\.00% +60\.00% +Under 0\.01%/);
    expect(stdout).toMatch(/pricing\.cells\.1\.premium +59\.999% +−0\.001%/);
    expect(stdout).not.toMatch(/[ −]0\.0+%/);
  });
});

it("shows a long text where it differs, and a file's values as the exhibits print them", () => {
  const version = (year, lapse) =>
    filingWith(
      {
        narrative: { expenses: `${"The study covers every function. ".repeat(9)}It is that of ${year}.` },
        assumptions: { base: { interest: "0%", claim_cost: 5, lapse: { file: "lapses.csv" } } },
        pricing: { assumptions: "base", cells: [{ issue_age: 40, to_age: 42, policies: 1, premium: 9 }] },
      },
      { "lapses.csv": `duration,rate\n1+,${lapse}\n` },
    );
  const { stdout } = ratefile(["diff", version(2025, 0.1), version(2026, 0.12345)]);
  expect(stdout).toMatch(/….* that of 2025\. +….* that of 2026\./);
  expect(stdout).toMatch(/lapse +10\.000% +12\.345%/);
});
