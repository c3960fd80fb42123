import { expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { documentText } from "../../render/document-text.js";
import { computed, example } from "../../support/filing.js";

it("leads the example's reader from the loss ratio to the proposed change", async () => {
  const results = compute(await load(example("auto-liability")));
  const [memorandum, handout] = [documentText(results, "memorandum"), documentText(results, "handout")];
  expect(memorandum).toContain("would add $1,289,811 to the earned premium of 2025");
  expect(memorandum).toContain("The first step of loss trend is the fit to the latest 16 points");
  // The weighted ratio that the text quotes stands in the table, beside the ratio of the totals.
  expect(memorandum).toMatch(/Total [\d,]+ [\d,]+ 75\.1% 100% 74\.8%/);
  expect(memorandum).not.toContain("To be supplied");
  expect(handout).toContain("These alone indicate 4.1%, which is given a credibility of 81.6%");
});

it("calls a decrease one, marks what the actuary has not written, and leaves out what does not apply", async () => {
  const data = [{ year: 2025, earned_premium: 1000, ultimate_losses: 600 }];
  const indication = { data, expenses: { variable: "20%", profit: "5%" }, proposed: "-20%" };
  const memorandum = documentText(await computed({ indication }), "memorandum");
  expect(memorandum).toContain("would take $200 from the earned premium of 2025");
  expect(memorandum).toMatch(/The indicated change is −20\.0% ?, a decrease\./);
  expect(memorandum).toContain("To be supplied: the source of the expense assumptions");
  expect(memorandum).toContain("No expense is taken to be fixed.");
  expect(memorandum).not.toContain("expense models");
});
