import { expect, it } from "vitest";
import { LIMITS } from "../../src/data/limits.js";
import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { parseYaml } from "../../src/filing/yaml.js";

function problems(source) {
  const diagnostics = new Diagnostics();
  parseYaml(source, "f.yaml", diagnostics);
  return diagnostics.all.map(({ code, arguments: { what, kind }, place }) => `${code} ${what ?? kind} ${place.line}`);
}
const aliases = (count) => `a: &a 1\nb:\n${"  - *a\n".repeat(count)}`;

it.each([
  ["brackets", "[".repeat(4_000_000), "levels of nesting 1"],
  ["braces", "{a: ".repeat(1_000_000), "levels of nesting 1"],
  ["dashes", "- ".repeat(2_000_000), "levels of nesting 1"],
  ["question marks", "? ".repeat(2_000_000), "levels of nesting 1"],
  ["aliases", aliases(600_000), `aliases ${LIMITS.yamlAliases + 3}`],
  [
    "aliases of a long list",
    `a: &a [${"x, ".repeat(2000)}]\nb: [${"*a, ".repeat(900)}]`,
    "values once its aliases are expanded 1",
  ],
])("refuses too many %s where the limit is passed", (_, source, problem) => {
  expect(problems(source)).toEqual([`yaml-limit ${problem}`]);
});

it("takes a file that is at the limits", () => {
  const depth = LIMITS.yamlDepth;
  expect([`${"[".repeat(depth)}x${"]".repeat(depth)}`, aliases(LIMITS.yamlAliases)].flatMap(problems)).toEqual([]);
});

it("refuses a second document", () => {
  expect(problems("a: 1\n---\nb: 2\n")).toEqual(["yaml-syntax MULTIPLE_DOCS 2"]);
});

it("gives an alias the latest anchor of its name", () => {
  const { items } = parseYaml("[&a x, *a, &a y, *a]", "f.yaml", new Diagnostics());
  expect(items.map(({ text }) => text)).toEqual(["x", "x", "y", "y"]);
});
