import { describe, expect, it } from "vitest";
import { compute, load } from "../../src/index.ts";
import { documentText } from "../render/document-text.js";
import { codes, computed, example, folderWith, refusal, warnings } from "../support/filing.js";
import {
  byState,
  everyCareFeature,
  everyFeature,
  longTermCare,
  NO_STATE,
  newForm,
  own,
  PAST,
  revised,
  rows,
} from "./revision/filings.js";

const COMPLIANCE = /complies|reasonable in relation|filing meets|meets its minimum/;

function printed(results) {
  const text = (name) => {
    const [document, state] = name.split("/").reverse();
    return documentText(results, document, { state });
  };
  return { text, memorandum: results.report.book.documents.length ? text("memorandum") : undefined };
}

describe("the examples", () => {
  it.each([
    [
      "accident-new-form",
      "VA",
      ["How the rates were set", "Average annual premium", "Anticipated loss ratio", "14VAC5-130-65"],
    ],
    ["medical-revision", "IA", ["Business affected", "Earlier rate changes", "Credibility", "191-36.10"]],
    [
      "long-term-care-increase",
      "MD",
      ["Rate stability test", "valuation interest rate", "Future increases", "COMAR 31.14.02.06"],
    ],
  ])("%s has no gap or warning, and its %s memorandum has every item", async (name, state, items) => {
    const results = compute(await load(example(name)));
    expect(results.status).toBe("pass");
    const memorandum = documentText(results, "memorandum", { state });
    for (const item of [...items, "Issue ages", "Sensitivity", "Intended users", "is produced unsigned"]) {
      expect(memorandum).toContain(item);
    }
    expect(memorandum).toMatch(COMPLIANCE);
    expect(memorandum).not.toContain("To be supplied");
  });
});

describe("each marked gap is in the warning", () => {
  const tennessee = {
    states: ["TN"],
    form: { coverage: "accident", renewability: "GR" },
    standards: { TN: { premium_adjustment: true } },
  };
  const study = { experience: { assumptions: "base", period: "calendar-year", data: byState } };
  it.each([
    ["a new form", newForm(own("60%"))],
    ["a failing new form with experience", newForm({ ...own("70%"), ...study }, { mortality: 0.01 })],
    ["a new form that asks for a lower standard", newForm(tennessee)],
    ["a new form with no state", newForm({ narrative: { scope: "A test." } })],
    ["a revision", { ...everyFeature(), states: ["FL"] }],
    ["a long-term care increase", { ...everyCareFeature(), states: ["WA"] }],
    ["a long-term care increase in Maryland", { ...everyCareFeature(), states: ["MD"] }],
    ["a long-term care increase with no state", longTermCare({ history: "none" })],
  ])("for %s", async (_, sections) => {
    const results = await computed(sections);
    const { message } = results.toJSON().diagnostics.find(({ code }) => code === "narrative-missing");
    const gaps = printed(results).memorandum.split("[To be supplied").length - 1;
    expect(message).toContain(`has ${gaps} marked gaps`);
  });
});

describe("the wording", () => {
  const narrative = { opinion: "This filing complies in every way." };

  it("claims no compliance where a test fails, though a passing state's own package does", async () => {
    const form = { coverage: "medical-expense", renewability: "GR", average_annual_premium: 900 };
    const { text } = printed(await computed(revised({}, { ...own("70%"), states: ["IA", "OH"], form, narrative })));
    for (const name of ["memorandum", "handout", "exhibits", "OH/memorandum"]) {
      expect(text(name), name).not.toMatch(COMPLIANCE);
      expect(text(name), name).toContain("does not meet the standard of Ohio");
    }
    expect(text("IA/memorandum")).toContain(narrative.opinion);
    expect(text("IA/memorandum")).not.toContain("Ohio");
  });

  it("claims none where nothing is tested, or the rate stability test fails", async () => {
    for (const sections of [
      revised({}, { ...NO_STATE, narrative }),
      longTermCare({ increase: "40%" }, { narrative }),
    ]) {
      const { memorandum } = printed(await computed(sections));
      expect(memorandum).not.toMatch(COMPLIANCE);
      expect(memorandum).toContain("no statement of compliance");
    }
  });

  it("drafts no certificate on a result that is not a plain pass, and says why in neutral words", async () => {
    const form = { coverage: "accident", renewability: "GR", average_annual_premium: 900 };
    const inState = (code, more) => revised({}, { states: [code], standards: undefined, form, ...more });
    const memorandum = async (sections) => printed(await computed(sections)).memorandum;
    expect(await memorandum(inState("IA"))).toContain("I certify");
    for (const [sections, reason] of [
      [inState("VA"), "compliance with that standard is not shown"],
      [inState("IA", { standards: { IA: own("40%").standards.OH } }), "in place of the standard of"],
      [inState("IA", { past: rows(2025, [100, 70]), form: { ...form, first_issued: "2019-01-01" } }), "starts in 2025"],
      [inState("WA", { form: { coverage: "dental" } }), "does not reach stand-alone dental"],
    ]) {
      const text = await memorandum(sections);
      expect(text).toContain(reason);
      expect(text).toContain("no statement of compliance");
      expect(text).not.toMatch(/I certify|not built in|Confirm|standards\.[A-Z]/);
    }
  });

  it("knows of the checks of every other section", async () => {
    const data = [2024, 2025].map((year) => ({ year, issue_year: 2024, earned_premium: 1000, incurred_claims: 100 }));
    const refund = { year: 2025, type: "individual", data, life_years: 10000, premium_in_force: 0 };
    const warned = async (more) =>
      (await computed(revised({ history: "none" }, more))).report.book.documents[0].facts.warned;
    expect([await warned({}), await warned({ refund })]).toEqual([false, true]);
  });

  it("keeps a company's own template from drafting one, unless the actuary gives the opinion", async () => {
    const closing = "{{#if certifiable}}Drafted.{{else}}Withheld.{{/if}}";
    const templates = folderWith({ "memorandum/closing.md": closing });
    const form = { coverage: "accident", renewability: "GR", average_annual_premium: 900 };
    const said = async (state, narrative) => {
      const results = await computed(revised({}, { states: ["IA", "VA"], standards: undefined, form, narrative }));
      return documentText(results, "memorandum", { state, templates }).match(/Drafted|Withheld/)[0];
    };
    const opinion = { by_state: { VA: { opinion: "It complies." } } };
    expect([await said("IA"), await said("VA"), await said("VA", opinion)]).toEqual(["Drafted", "Withheld", "Drafted"]);
  });

  it("does not say that the filing meets a standard on the blend while the nation fails rate stability", async () => {
    const past = byState.map((row) => ({ ...row, initial_premium: row.earned_premium * 0.8 }));
    const more = { past, states: ["IA"], standards: { IA: { basis: "blended" } } };
    const { memorandum } = printed(await computed(longTermCare({ increase: "40%" }, more)));
    expect(memorandum).toContain("The tests are met in Iowa, but another check fails");
    expect(memorandum).not.toMatch(COMPLIANCE);
  });

  it("gives a state its own narrative, and the other documents the common one", async () => {
    const { OH } = own("60%").standards;
    const { text } = printed(
      await computed(
        revised(
          {},
          {
            states: ["OH", "KY"],
            standards: { OH, KY: OH },
            narrative: { ...narrative, by_state: { Ohio: { opinion: "In the words of one state." } } },
          },
        ),
      ),
    );
    const opinions = async (name) => text(name).match(/complies in every way|words of one state/g);
    expect(await opinions("OH/memorandum")).toEqual(["words of one state"]);
    for (const name of ["memorandum", "KY/memorandum"]) expect(await opinions(name)).toEqual(["complies in every way"]);
    expect(codes(await refusal(revised({}, { narrative: { by_state: { KY: narrative } } })))).toEqual([
      "state-not-filed",
    ]);
  });

  it("calls a decrease a decrease, and rounds the largest increase down", async () => {
    // The largest increase is 54.9296%.
    const { memorandum } = printed(await computed(revised({ increase: "-5%", disclose_largest_increase: true })));
    expect(memorandum).toContain("requests a decrease of 5.0%");
    expect(memorandum).toContain("in Ohio is 54.92%");
    expect(printed(await computed(revised({ increase: "-5%" }))).memorandum).not.toContain("54.92%");
    expect(memorandum).not.toMatch(/54\.93|with(out)? the increase/);
  });

  it.each([
    [
      "a revision",
      revised({ increase: "54.93%" }),
      /lifetime loss ratio is 70\.6% without it and 59\.9999\d*% with it/,
    ],
    ["a new form", newForm(own("60%"), { cost: 59.996 }), /anticipated loss ratio is 59\.996%/],
  ])("never prints a failing ratio of %s as its standard", async (_, sections, sentence) => {
    const { text } = printed(await computed(sections));
    for (const name of ["memorandum", "handout"]) expect(text(name), name).toMatch(sentence);
  });

  it("says when the lifetime is incomplete", async () => {
    const { memorandum } = printed(await computed(revised({}, { past: PAST, form: { first_issued: "2019-03-01" } })));
    expect(memorandum).toContain("The experience starts in 2024, after the form did");
  });
});

it("a bare study gets no memorandum and no warning, and the key overrides that either way", async () => {
  const made = async (more) => {
    const results = await computed(newForm(more));
    return [printed(results).memorandum !== undefined, warnings(results)];
  };
  expect(await made({})).toEqual([false, []]);
  expect(await made({ ...own("60%"), memorandum: false })).toEqual([false, []]);
  expect(await made({ memorandum: true })).toEqual([true, ["narrative-missing"]]);
});
