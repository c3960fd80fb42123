import { describe, expect, it } from "vitest";
import { render } from "../../src/index.ts";
import { block, CELLS, FILES, reference } from "../health/classed-block.js";
import { documentText } from "../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal } from "../support/filing.js";
import { disagreements, hasLibreOffice, recalculate } from "../support/libreoffice.js";

const SOLVE = { loss_ratio: "55%", rate_by: ["issue_age", "benefit"], age_bands: ["18-44", "45+"] };
const LOWER_LAPSES = { assumptions: { priced: { lapse: "2%" } } };
const RATIO = "what_if.1.pricing.anticipated_loss_ratio";

const supposing = (what_if, pricing = { solve: SOLVE }, letter = {}) =>
  block(
    { policy_fee: 6, rate_pages: { effective: "2027-01-01", labels: { benefit: { base: "Policy" } } }, ...pricing },
    {},
    {
      states: ["OH"],
      standards: { OH: { minimum_loss_ratio: "50%", citation: "A rule" } },
      objections: {
        OH: { ...letter, items: [{ question: "If?", answer: "So.", what_if: { title: "T", ...what_if } }] },
      },
    },
  );
const rateOf = (results, prefix, { issue_age, benefit }) =>
  numberAt(results, `${prefix}pricing.rates[${issue_age < 45 ? "18-44" : "45+"} / ${benefit}].rate`);

describe("a what-if on solved rates", () => {
  it("keeps the filed rates, so that the loss ratio moves", async () => {
    const results = await computed(supposing({ changes: LOWER_LAPSES }), FILES);
    const expected = reference((cell) => rateOf(results, "", cell), { fee: 6, lapse: () => 0.02 });
    expectNear(results, RATIO, expected.claims / expected.premium);
    expect(numberAt(results, RATIO)).toBeGreaterThan(0.57);
    for (const cell of CELLS) expect(rateOf(results, "what_if.1.", cell)).toBe(rateOf(results, "", cell));
    const policiesAged = (prefix) => numberAt(results, `${prefix}pricing.by.issue_age[18-44].policies`);
    expect([policiesAged(""), policiesAged("what_if.1.")]).toEqual([400, 400]);
    const letter = documentText(results, "response");
    expect(letter).toContain("The premium rates stay as filed.");
    expect(letter).toContain("Profit margin, before income tax");
    expect(letter).not.toMatch(/solved again|would change/);
  });

  it("lists no changed rates when a mix of business leaves some unused", async () => {
    const cells = CELLS.filter(({ benefit }) => benefit === "base");
    const results = await computed(supposing({ changes: { pricing: { cells, riders: null } } }), FILES);
    const letter = documentText(results, "response");
    expect(letter).toContain("The premium rates stay as filed.");
    expect(letter).not.toContain("would change");
  });

  it("names the classes in words, and does not say that the filed rates have none", async () => {
    const { rate_by, ...solve } = SOLVE;
    const results = await computed(supposing({ changes: { pricing: { solve: { rate_by } } } }, { solve }), FILES);
    expect(documentText(results, "response")).toContain("vary by As in the exhibits issue age, benefit");
  });

  it.each([
    ["asked to", { changes: LOWER_LAPSES, rates: "solved" }, 0.55],
    ["the target changes", { changes: { pricing: { solve: { loss_ratio: "60%" } } } }, 0.6],
  ])("solves again when %s, and prints the rates", async (_, what_if, target) => {
    const results = await computed(supposing(what_if), FILES);
    expectNear(results, RATIO, target, 0.001);
    const [filed, supposed] = ["", "what_if.1."].map((prefix) => rateOf(results, prefix, CELLS[0]).toFixed(2));
    expect(supposed).not.toBe(filed);
    const letter = documentText(results, "response");
    expect(letter).toContain("The premium rates are solved again.");
    expect(letter).toContain(`18-44 / Policy ${filed} ${supposed}`);
    expect(letter).toContain("Average annual premium at issue");
  });

  it("keeps the state's own rates, where states are priced on their own cells", async () => {
    const cells = ["OH", "KY"].flatMap((state) => CELLS.map((cell) => ({ ...cell, state })));
    const pricing = {
      cells,
      by: ["benefit", "sex", "state"],
      solve: { loss_ratio: "55%", rate_by: ["state", "benefit"] },
    };
    const results = await computed(supposing({ changes: LOWER_LAPSES }, pricing), FILES);
    const rate = ({ benefit }) => numberAt(results, `pricing.rates[OH / ${benefit}].rate`);
    const expected = reference(rate, { fee: 6, lapse: () => 0.02 });
    expectNear(results, RATIO, expected.claims / expected.premium);
  });

  it("refuses a cell with no filed rate, and a choice that is none", async () => {
    const cells = [...CELLS, { ...CELLS[0], issue_age: 41 }];
    const refused = async (...parts) => codes(await refusal(supposing(...parts), FILES));
    expect(await refused({ changes: { pricing: { cells } } }, { solve: { loss_ratio: "55%" } })).toContain(
      "held-rate-missing",
    );
    expect(await refused({ changes: LOWER_LAPSES, rates: "solved" }, { premium: 9 })).toContain("what-if-rates");
    const retargeted = { changes: { pricing: { solve: { loss_ratio: "60%" } } }, rates: "filed" };
    expect(await refused(retargeted)).toContain("what-if-rates");
  });

  it.skipIf(!hasLibreOffice)("has a workbook that recalculates at those rates", { timeout: 200_000 }, async () => {
    const results = await computed(supposing({ changes: LOWER_LAPSES }), FILES);
    const workbook = (await render(results, { only: ["xlsx"] })).files.get("what-if-1.xlsx");
    expect(disagreements((await recalculate([workbook]))[0], workbook)).toEqual([]);
  });
});

it("the letter lists its other enclosures", async () => {
  const filing = supposing({ changes: LOWER_LAPSES }, undefined, { enclosures: ["Amended rate pages"] });
  expect(documentText(await computed(filing, FILES), "response")).toMatch(
    /Enclosed:.*Amended rate pages.*what-if-1\.xlsx, with live formulas: T/,
  );
});
