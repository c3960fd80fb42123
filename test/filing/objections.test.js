import { describe, expect, it } from "vitest";
import { compute, InputError, load, render } from "../../src/index.ts";
import { explainCell } from "../../src/review/explain.ts";
import { own, revised } from "../health/revision/filings.js";
import { documentText } from "../render/document-text.js";
import { codes, computed, example, expectNear, filingWith, refusal, warnings } from "../support/filing.js";
import { disagreements, hasLibreOffice, readWorkbook, recalculate, withInput } from "../support/libreoffice.js";

const asked = (more) => ({ question: "Why?", answer: "Because.", ...more });
const one = (items, letter, revision) =>
  revised(revision, { date: "2026-06-01", objections: { OH: { items, ...letter } } });
const { OH } = own("60%").standards;
const two = (objections, more) => revised({}, { states: ["OH", "KY"], standards: { OH, KY: OH }, objections, ...more });
const supposing = (what_if) => [asked({ what_if: { title: "Other", ...what_if } })];
const text = (bytes) => Buffer.from(bytes).toString();

describe("a what-if", () => {
  it("prints beside the filed results, and its failure is not the filing's", async () => {
    const results = await computed(one(supposing({ increase: "60%" })));
    expectNear(results, "what_if.1.revision.after.future_loss_ratio", 1320 / (1420 * 1.6));
    expect(results.status).not.toBe("fail");
    const letter = documentText(results, "response");
    expect(letter).toContain("Requested rate change 10% 60%");
    expect(letter).toContain("Future loss ratio with the change 84.5% 58.1%");
    expect(letter).toContain("Future loss ratio in Ohio Passes Fails");
    expect(letter).not.toMatch(/without the change|these checks fail/);
    const filed = ({ figures, tables, checks, settings }) => ({ figures, tables, checks, settings });
    expect(filed(results.toJSON())).toEqual(filed((await computed(revised({}, { date: "2026-06-01" }))).toJSON()));
  });

  it("states an increase that is made of steps, on either side", async () => {
    const phases = ["2027-01-01", "2028-01-01"].map((date) => ({ date, increase: "10%" }));
    const letter = async (changes, filed) =>
      documentText(await computed(one(supposing({ changes: { revision: changes } }), {}, filed)), "response");
    const [whole, stepped] = [
      { increase: "10%", phases: null },
      { increase: null, phases },
    ].map((each) => ({ effective: "2027-01-01", ...each }));
    expect(await letter({ increase: null, phases }, { effective: "2027-01-01" })).toContain("rate change 10% 21.00%");
    expect(await letter(whole, { ...stepped, increase: undefined })).toContain("rate change 21.00% 10%");
  });

  it("says None of an amount that was not filed, and not of a choice", async () => {
    const revision = { shock_lapse: "5%", takes_effect: "on-anniversary" };
    const letter = documentText(await computed(one(supposing({ changes: { revision } }))), "response");
    expect(letter).toContain("Shock lapse None 5%");
    expect(letter).toContain("As in the exhibits on-anniversary");
  });

  it("starts from the state's own values", async () => {
    const by_state = { KY: { revision: { increase: "20%" } } };
    const objections = { Kentucky: { items: supposing({ changes: { revision: { shock_lapse: "50%" } } }) } };
    const results = compute(await load(filingWith(two(objections, { by_state }))), { state: "kentucky" });
    expectNear(results, "what_if.1.revision.after.future_premium", 710 * 1.2);
    const { workbook, sources } = explainCell(results.report.book, "what_if.1.revision.after.future_premium");
    expect(workbook.formula).toBeTypeOf("string");
    expect(sources.map(({ label }) => label)).toContain("Shock lapse");
  });

  it("compares the figures that it names, and gives its own warnings", async () => {
    const future = [2026, 2027, 2028].map((year) => ({ year, earned_premium: 1000, incurred_claims: 700 }));
    const results = await computed(
      one(supposing({ changes: { revision: { future } }, figures: ["revision.past_claims"] })),
    );
    expect(documentText(results, "response")).toMatch(
      /Projection without the change As in the exhibits As in its workbook [^$]*\$1,800 \$1,800 .*Warning\./,
    );
    expect(results.toJSON().advice.join()).toContain("What-if 1: ");
    expect(warnings(results)).toEqual(warnings(await computed(revised({}, { date: "2026-06-01" }))));
  });

  it("does not repeat the memorandum's gaps when it fails a test that the filing meets", async () => {
    const results = await computed(one(supposing({ increase: "60%" })));
    expect(warnings(results)).toContain("narrative-missing");
    expect(results.toJSON().advice?.join() ?? "").not.toContain("gaps");
  });

  it.skipIf(!hasLibreOffice)("has a live workbook that says what it is", { timeout: 200_000 }, async () => {
    const workbook = async (increase) =>
      (await render(await computed(one(supposing({ increase }))), { only: ["xlsx"] })).files.get("what-if-1.xlsx");
    const [before, after] = [await workbook("5%"), await workbook("7%")];
    const { sheets, cells } = readWorkbook(before);
    const marked = [...cells].filter(([, { value }]) => /What-if 1/.test(value)).map(([at]) => at.replace(/!.*/, ""));
    expect(new Set(marked)).toEqual(new Set(sheets));
    const [changed] = await recalculate([withInput(before, "revision.increase", 0.07)]);
    expect(disagreements(changed, after)).toEqual([]);
  });
});

it("the letter goes to its own state alone", async () => {
  const objections = {
    KY: { answers: "kentucky.md", items: [{ question: "Bluegrass?", what_if: { title: "T", increase: "3%" } }] },
  };
  const set = { "objections.KY.reference": "KY-77" };
  const results = await computed(two(objections), { "kentucky.md": "# 1\nYes.\n" }, { set });
  const { files } = await render(results, { only: ["json"] });
  expect([...files.keys()]).toEqual(["results.json", "OH/results.json", "KY/results.json", "KY/what-if-1.json"]);
  expect(text(files.get("OH/results.json"))).not.toMatch(/kentucky|Bluegrass|KY/i);
  expect(JSON.parse(text(files.get("KY/results.json"))).inputs.map(({ path }) => path)).toContain("kentucky.md");
  expect(results.packageOf("OH").book.documents.map(({ file }) => file)).not.toContain("response.pdf");
});

it("typed text stays text, a missing answer is a gap, and a failed test is not hidden", async () => {
  const items = [asked({ answer: '**{{figure "revision.increase"}}**' }), { number: "2a", question: "And?" }];
  const results = await computed(one(items, {}, { increase: "60%" }));
  const letter = documentText(results, "response");
  expect(letter).toContain('**{{figure "revision.increase"}}**');
  expect(letter).toMatch(
    /Objection 2a And\? \[To be supplied: the answer\].*these checks fail:.*Future loss ratio in Ohio/,
  );
  expect(warnings(results)).toEqual(expect.arrayContaining(["answer-tags", "answer-missing"]));
});

it("the warnings of a state's response are the filing's", async () => {
  const results = await computed(
    two({ KY: { items: [{ question: "Why?", what_if: { title: "Same", increase: "0.1" } }] } }),
  );
  expect(warnings(results)).toEqual(expect.arrayContaining(["answer-missing", "what-if-idle"]));
});

it("answers are found under their numbers, with their lower headings", async () => {
  const items = [
    { number: "1", question: "A?" },
    { number: "1.2", question: "B?" },
  ];
  const answers =
    '# Answers\n## Response to objection 1.2: trend\nIt is {{figure "revision.increase"}}.\n### Detail\nMore.\n## 1. First\nOne.\n';
  const results = await computed(one(items, { answers: "a.md" }), { "a.md": answers });
  expect(documentText(results, "response")).toContain("Objection 1 A? One. Objection 1.2 B? It is 10.0%. Detail More.");
});

it.each([
  ["unknown-address", [asked({ show: [{ figures: ["revision.incrase"] }] })]],
  ["unknown-address", [asked({ show: [{ derivation: "what_if.1.revision.increase" }] })]],
  ["unknown-address", supposing({ increase: "5%", figures: ["nothing"] })],
  ["shown-unknown", [asked({ show: [{ table: "revision.year" }] })]],
  ["shown-unknown", [asked({ show: [{ table: "revision.years", columns: ["nothing"] }] })]],
  ["shown-unknown", [asked({ show: [{ exhibit: "nothing" }] })]],
  ["shown-unknown", [asked({ show: [{ chart: "nothing" }] })]],
  ["objection-twice", [asked(), asked({ number: 1 })]],
  ["missing-key", supposing({})],
  ["rate-too-large", supposing({ increase: 10 })],
  ["unknown-key", supposing({ changes: { increase: "10%" } })],
  ["unknown-name", supposing({ changes: { assumptions: { fild: { interest: "1%" } } } })],
  ["same-in-every-state", supposing({ changes: { states: ["KY"] } })],
  ["keys-conflict", supposing({ increase: "5%", changes: { revision: { increase: "6%" } } })],
  ["answer-twice", [asked()], "# 1\nYes.\n"],
  ["answer-twice", [{ question: "Why?" }], "# 1\nYes.\n# Objection 1\nNo.\n"],
  ["answer-heading", [{ question: "Why?" }], "# Objection 2\nYes.\n"],
])("%s is found by computing the filing for all its states", async (code, items, answers) => {
  const found = await refusal(two({ KY: { items, ...(answers && { answers: "a.md" }) } }), { "a.md": answers ?? "" });
  const errors = found.filter(({ severity }) => severity === "error");
  expect(codes(errors)).toEqual([code]);
  expect(errors[0].place.line).toBeGreaterThan(0);
});

it("objections of a state that the filing is not for are refused, and so are its results", async () => {
  expect(codes(await refusal(two({ IA: { items: [asked()] } })))).toEqual(["state-not-filed"]);
  const filing = await load(filingWith(two()));
  expect(() => compute(filing, { state: "IA" })).toThrow(InputError);
});

it("the example answers five objections, in words that a regulator can read", async () => {
  const results = compute(await load(example("objections")), { state: "WA" });
  const letter = documentText(results, "response");
  expect(letter.match(/Objection \d/g)).toHaveLength(5);
  expect(letter).toContain("At 10% the future loss ratio would be 75.1%, against 72.5% as filed");
  expect(letter).not.toMatch(/Iowa|To be supplied|filing\.yaml|default|\{\{|revision\./);
});
