import { describe, expect, it } from "vitest";
import { diagnosticText } from "../../src/diagnostics/print.ts";
import { compute, load } from "../../src/index.ts";
import { codes, computed, folderWith, HEADER, refusal, warnings } from "../support/filing.js";

const PRICING = `pricing:
  assumptions: base
  cells:
    - { issue_age: 40, to_age: 43, policies: 1000, premium: 200 }
`;
const filing = (set) => `assumptions:\n  base:\n${set.map((line) => `    ${line}\n`).join("")}${PRICING}`;
const CLEAN = filing(["interest: 5%", "claim_cost: [100, 110, 120]"]);
const RATIO = "pricing.anticipated_loss_ratio";
const clean = async () => (await computed(CLEAN)).value(RATIO);
const loaded = async (content) => compute(await load(folderWith({ "filing.yaml": content })));
const refused = (content) =>
  loaded(content).then(
    () => [],
    (error) => error.diagnostics,
  );

describe("a filing as people save it", () => {
  const text = `${HEADER.replace("Test", "Søn – 1")}${CLEAN}`;
  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("–", "\x96"), "latin1")],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["a YAML 1.1 directive", `%YAML 1.1\n---\n${text}`],
  ])("gives the same result with %s", async (_, content) => {
    const results = await loaded(content);
    expect([results.value(RATIO), results.toJSON().title]).toEqual([await clean(), "Søn – 1"]);
  });

  it("keeps numbers exact, and leading zeros in text", async () => {
    const body = filing(["interest: 0.0500000000000000000000001", "claim_cost: 100"]);
    const results = await loaded(`format: 1\ntitle: 1.10\ncompany: { name: NO, naic: 00123 }\n${body}`);
    expect(results.value("assumptions.base.interest")).toBe("0.0500000000000000000000001");
    expect(results.toJSON()).toMatchObject({ title: "1.10", company: "NO", settings: { "company.naic": "00123" } });
  });

  it("takes keywords in any case, their abbreviations, and a quoted thousands separator", async () => {
    const typed = CLEAN.replace("1000", '"1,000"').replace(
      "interest: 5%",
      "interest: 0.05\n    timing: { claims: Middle }",
    );
    const results = await computed(`${typed}form: { renewability: GR, coverage: Disability Income }\n`);
    expect(results.value(RATIO)).toBe(await clean());
    expect(results.report.facts.form).toMatchObject({ renewability: "guaranteed renewable" });
  });

  it("follows anchors and merges, a map's own keys first", async () => {
    const sets =
      "assumptions:\n  a: &a { interest: 9%, claim_cost: &c [100, 110, 120] }\n  b: { claim_cost: *c }\n  base: { <<: *a, interest: 5% }\n";
    expect((await computed(sets + PRICING)).value(RATIO)).toBe(await clean());
  });

  it("reads a Windows path", async () => {
    const files = { "tables/cost.csv": "age,rate\n40,100\n41,110\n42,120\n" };
    const results = await computed(filing(["interest: 5%", "claim_cost: { file: tables\\cost.csv }"]), files);
    expect(results.value(RATIO)).toBe(await clean());
    expect(results.toJSON().inputs.map(({ path }) => path)).toEqual(["filing.yaml", "tables/cost.csv"]);
  });

  it("warns when a # cuts a title short", async () => {
    expect(warnings(await loaded(HEADER.replace("Test", "Exhibit #3") + CLEAN))).toContain("yaml-hash");
  });
});

describe("a filing that is refused", () => {
  it("draws a caret under a rate with no percent sign", async () => {
    const [problem] = await refusal(filing(["interest: 6", "claim_cost: 100"]));
    expect(diagnosticText(problem)).toBe(
      [
        "error[rate-too-large] filing.yaml:6:15",
        "  6 |     interest: 6",
        "    |               ^",
        "  An interest rate of 6 means 600%. Write 6% or 0.06.",
      ].join("\n"),
    );
  });

  it.each([
    ["a tab", "interest: 5%\n\tclaim_cost: 1", "yaml-syntax", 7, "Indent with spaces"],
    ["a repeated key", "interest: 5%\n    interest: 4%", "duplicate-key", 7, "first on line 6"],
    ["thousands in a list", "claim_cost: [1,200, 1,300]", "yaml-comma", 6, "1,200"],
    ["decimal commas in a list", "lapse: [2,5%, 3%]", "yaml-comma", 6, "2,5"],
    ["thousands in a map", "expenses: { per_policy: 1,200 }", "yaml-comma", 6, "1,200"],
    ["a misspelt key", "intrest: 5%", "unknown-key", 6, 'Did you mean "interest"?'],
    ["a misspelt key in one of several shapes", "lapse: { file: a.csv, scael: 2 }", "unknown-key", 6, '"scale"'],
    ["an empty value", "interest:", "no-value", 6, "no value"],
    ["a list for a map", "timing: [start]", "wrong-shape", 6, "is a list"],
    ["an unknown keyword", "decrements: both", "keyword-unknown", 6, "additive"],
    ["a probability above 1", "lapse: [10%, 120%]", "out-of-range", 6, "at most 100%"],
    ["an escape in a path", 'lapse: { file: "tables\\new.csv" }', "path-escape", 6, "single quotes"],
    ["a bad escape in a path", 'lapse: { file: "C:\\data\\x.csv" }', "yaml-syntax", 6, "Windows path"],
    ["an alias with no anchor", "lapse: *nothing", "yaml-alias", 6, "&nothing"],
    ["an anchor within itself", "lapse: &a [*a]", "yaml-limit", 6, "nesting"],
    ["braces in unquoted text", "source: {{x}}", "yaml-key", 6, "quotes"],
    [
      "a URL",
      "lapse: { file: 'https://example.invalid/t.csv' }\n    interest: 5%\n    claim_cost: 100",
      "file-url",
      6,
      "example.invalid",
    ],
  ])("locates %s", async (_, lines, code, line, words) => {
    const [problem] = await refusal(filing([lines]));
    expect(problem).toMatchObject({ code, place: { file: "filing.yaml", line } });
    expect(problem.message).toContain(words);
  });

  it("reports the problems of the header, the sections and the data in one run", async () => {
    const body = `date: soon\n${filing(["interest: 6", "lapse: 7"])}experience: { assumptions: base, period: policy-year, data: { file: gone.csv } }\nextra: 1\n`;
    const found = codes(await refusal(body.replace("to_age: 43", "to_age: 30")));
    expect(found.sort()).toEqual([
      "cell-term",
      "date-invalid",
      "file-missing",
      "rate-too-large",
      "rate-too-large",
      "unknown-key",
    ]);
  });

  it("refuses a later format by name, and says nothing of its keys", async () => {
    const problems = await refused("format: 2\nnovelty: 1\n");
    expect(codes(problems)).toEqual(["format-unknown"]);
    expect(problems[0].message).toContain("format 2");
  });

  it.each([
    ["", "not-a-filing"],
    ["year,premium\n2020,5\n", "not-a-filing"],
    [HEADER, "no-sections"],
    [HEADER.replace("format: 1\n", "") + CLEAN, "missing-key"],
    [`${HEADER}---\n${HEADER}`, "yaml-syntax"],
    [`a: ${"[".repeat(60)}${"]".repeat(60)}`, "yaml-limit"],
    [`a: &a 1\nb: [${Array(1001).fill("*a").join(", ")}]`, "yaml-limit"],
    [`# ${"x".repeat(6 * 1024 * 1024)}`, "file-too-large"],
  ])("refuses file %#", async (content, code) => {
    expect(codes(await refused(content))).toEqual([code]);
  });

  it("refuses nesting deep enough to exhaust the parser", async () => {
    expect(codes(await refused(`a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`))[0]).toMatch(/^yaml-/);
  });

  it("refuses aliases that multiply", async () => {
    const level = (n) =>
      `a${n}: &a${n} [${Array(10)
        .fill(n ? `*a${n - 1}` : "x")
        .join(", ")}]\n`;
    expect(codes(await refused(Array.from({ length: 10 }, (_, n) => level(n)).join("")))).toEqual(["yaml-limit"]);
  });
});

describe("overrides", () => {
  it("replace a value, an item and a list, and are disclosed", async () => {
    const set = {
      "assumptions.base.interest": "5%",
      "pricing.cells.1.premium": "200",
      "assumptions.base.claim_cost": "[100, 110, 120]",
    };
    const results = await computed(filing(["interest: 1%", "claim_cost: 7"]).replace("200", "9"), {}, { set });
    expect(results.value(RATIO)).toBe(await clean());
    expect(results.toJSON().overrides).toContainEqual({ path: "assumptions.base.interest", value: "5%" });
  });

  it.each([
    ["assumptions.base.intrest", "unknown-key"],
    ["pricing.cells.2.premium", "set-path"],
    ["assumptions.base.interest.rate", "set-path"],
    ["assumptions.base.interest", "rate-too-large"],
  ])("refuse %s=6", async (path, code) => {
    const [problem] = await refusal(CLEAN, {}, { set: { [path]: "6" } });
    expect(problem).toMatchObject({ code, place: { file: `--set ${path}` } });
  });

  it("refuse a set that the filing does not have", async () => {
    expect(codes(await refusal(CLEAN, {}, { set: { "assumptions.bsae.interest": "4%" } }))).toEqual(["unknown-name"]);
  });
});
