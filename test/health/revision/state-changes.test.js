import { describe, expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { codes, computed, expectNear, numberAt, refusal } from "../../support/filing.js";
import { everyFeature, longTermCare, own, revised, statusOf } from "./filings.js";

const apart = (sections, increase_by_state) => ({ ...sections, revision: { ...sections.revision, increase_by_state } });
const { OH } = own("60%").standards;
const twoStates = (revision, more) => revised(revision, { states: ["OH", "KY"], standards: { OH, KY: OH }, ...more });

describe("a state's own increase", () => {
  it("is tested in that state alone", async () => {
    const results = await computed(twoStates({ increase_by_state: { Kentucky: "60%" } }));
    expectNear(results, "standards.summary[OH].future", 1320 / (1420 * 1.1));
    expectNear(results, "standards.summary[KY].future", 1320 / (1420 * 1.6));
    expectNear(results, "sensitivity.scenarios[claims_up].margin", (1100 + 2020 * 1.1) / (3000 + 1420 * 1.6) - 0.6);
    expect(["OH", "KY"].map((state) => statusOf(results, `standards.${state}.future`))).toEqual(["pass", "fail"]);
  });

  it("gives what a filing at that increase gives, in the summary and in the state's package", async () => {
    const mixed = await computed(apart(everyFeature("2%"), { IA: "35%", FL: "35%" }));
    const uniform = await computed(everyFeature("35%"));
    for (const address of [
      "standards.summary[IA].lifetime",
      "standards.summary[FL].actual_to_expected",
      "standards.IA.max_increase",
      "standards.bands[IA/2].revised",
      "credibility.states[IA].future_loss_ratio",
    ]) {
      expectNear(mixed, address, numberAt(uniform, address));
    }
    const figures = async (results) =>
      JSON.parse(Buffer.from((await render(results, { only: ["json"] })).files.get("IA/results.json"))).figures;
    expect(await figures(mixed)).toEqual(await figures(uniform));
  });

  it("is held to Maryland's yearly limit in the filed steps", async () => {
    const phases = ["2027-01-01", "2028-01-01"].map((date) => ({ date, share: "50%" }));
    const results = await computed(apart(longTermCare({ phases }, { states: ["MD", "SD"] }), { MD: "32%" }));
    expectNear(results, "standards.MD.most_in_a_year", 0.16);
    expect(statusOf(results, "standards.MD.pace")).toBe("warn");
  });

  it("is stated in the memorandum, and neither it nor a warning reaches another state's documents", async () => {
    const form = { coverage: "medical-expense", renewability: "GR", average_annual_premium: 900 };
    const standards = { OH, IA: own("40%").standards.OH, KY: OH };
    const results = await computed(
      revised({ increase_by_state: { IA: "7%" } }, { states: ["OH", "IA"], form, standards }),
    );
    expect(documentText(results, "memorandum")).toContain("In Iowa the change is 7.0% instead");
    expect(documentText(results, "memorandum", { state: "IA" })).toContain("requests an increase of 7.0%");
    for (const name of ["exhibits", "memorandum", "handout"]) {
      expect(documentText(results, name, { state: "OH" }), name).not.toMatch(/Iowa|\bKY\b/);
    }
  });

  it.each([
    ["state-not-filed", { increase_by_state: { IA: "5%" } }],
    ["increase-general", { increase_by_state: { OH: "5%", KY: "6%" } }],
    [
      "increase-general",
      { increase: undefined, phases: [{ date: "2027-01-01", increase: "5%" }], increase_by_state: { KY: "6%" } },
    ],
    ["increase-only", { shock_lapse: "2%", increase_by_state: { KY: "0%" } }],
    ["rate-too-large", { increase_by_state: { KY: 15 } }],
  ])("is refused with %s", async (code, revision) => {
    expect(codes(await refusal(twoStates(revision)))).toEqual([code]);
  });
});
