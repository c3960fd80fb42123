/** How a memorandum and a response end, and what Word keeps on one page. */
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { render } from "../../src/index.ts";
import { revised } from "../health/revision/filings.js";
import { computed } from "../support/filing.js";
import { documentText } from "./document-text.js";

const answered = (more, item) =>
  computed(revised({}, { objections: { OH: { items: [{ question: "Why?", answer: "So.", ...item }] } }, ...more }));

it.each([
  [{ name: "*N*", credentials: "FSA", title: "Chief actuary", firm: "F" }, "*N*, FSA Chief actuary F"],
  [{ title: "Chief actuary" }, "Chief actuary Example Insurance Company"],
  [undefined, ""],
])("the actuary %j is named under the signature", async (actuary, block) => {
  const results = await answered(actuary && { actuary });
  for (const [name, footer] of [
    ["memorandum", "Actuarial memorandum"],
    ["response", "Response to objections"],
  ])
    expect(documentText(results, name).split("Signature Date")[1].replace(footer, "").trim()).toBe(block);
});

it("in Word, an objection stays with its answer, a what-if with its table, and the closing follows an exhibit", async () => {
  const item = { show: [{ exhibit: "experience.years" }], what_if: { title: "Less", increase: "5%" } };
  const { files } = await render(await answered({}, item), { only: ["docx"] });
  const xml = strFromU8(unzipSync(files.get("response.docx"))["word/document.xml"]);
  const isKept = (words) =>
    xml
      .split("</w:p>")
      .find((each) => each.replace(/<[^>]*>/g, "").includes(words))
      .includes("<w:keepNext");
  expect(["Why?", "calculated again", "with live formulas: Less", "This letter"].map(isKept)).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(xml.match(/<w:sectPr/g)).toHaveLength(2);
});

it("the memorandum words each warning about the data, and no advice, even when a test fails", async () => {
  const results = await computed(revised({ increase: "90%" }), {}, { set: { "assumptions.filed.interest": "0.35" } });
  const text = documentText(results, "memorandum");
  expect(text).toMatch(/Tests and checks FAIL .* WARN An interest rate of 35% is used/);
  expect(text).not.toContain("marked gaps");
});
