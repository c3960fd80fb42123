import { expect, it } from "vitest";
import { KEY_CAPTIONS } from "../../src/filing/key-captions.ts";
import { pathInWords } from "../../src/filing/path-words.ts";
import { jsonSchema } from "../../src/json-schema.ts";
import { own, revised } from "../health/revision/filings.js";
import { documentText } from "../render/document-text.js";
import { computed } from "../support/filing.js";

it.each([
  ["revision.increase.by", "Requested rate change, classes"],
  ["revision.increase.values.F", "Requested rate change for F"],
  ["revision.history[2].date", "Past rate change 2, date"],
  ["by_state.Washington.revision.increase", "Washington: Requested rate change"],
  ["revision.increase_by_state.WA", "Washington: Requested rate change"],
  ["by_state.WA.standards.WA.citation", "Washington: Standard applied, citation"],
  ["assumptions.as_filed.interest.by_year.2024", "Interest rate (as filed) in 2024"],
  ["experience.data.where.plan", "Experience data, rows chosen by plan"],
  ["paid_severity.tolerance", "Paid severity, tolerance"],
])("%s is called “%s”", (path, caption) => {
  expect(pathInWords(path)).toBe(caption);
});

it("every caption is for a path that a filing can have", () => {
  const schema = jsonSchema();
  const formsOf = (node) =>
    node.$ref
      ? formsOf(
          node.$ref
            .split("/")
            .slice(1)
            .reduce((outer, key) => outer[key], schema),
        )
      : [node, ...[node.anyOf, node.oneOf, node.allOf].flatMap((forms = []) => forms.flatMap(formsOf))];
  const under = (nodes, key) =>
    nodes
      .flatMap(formsOf)
      .flatMap((node) => ({ "#": node.items, "*": node.additionalProperties, ...node.properties })[key] || []);
  const exists = (path) => path.split(".").reduce(under, [schema]).length > 0;
  expect(exists("revision.history.#.dat")).toBe(false);
  expect(Object.keys(KEY_CAPTIONS).filter((path) => !exists(path))).toEqual([]);
});

it("what differs by state, and what was set on the command line, are given in words", async () => {
  const { OH } = own("60%").standards;
  const by_state = { KY: { revision: { history: "none" } } };
  const filing = revised({}, { states: ["OH", "KY"], standards: { OH, KY: OH }, by_state });
  const results = await computed(filing, {}, { set: { "by_state.KY.revision.increase": "7%" } });
  expect(documentText(results, "exhibits")).toContain("Past rate changes none");
  expect(documentText(results, "handout", { state: "KY" })).toContain("Kentucky: Requested rate change: 7%");
});
