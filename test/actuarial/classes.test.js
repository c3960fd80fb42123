import { describe, expect, it } from "vitest";
import * as z from "zod";
import {
  byClass,
  checkByClass,
  classesOf,
  classesUsedBy,
  classList,
  forClass,
  groupByClass,
  leavesOf,
} from "../../src/actuarial/classes.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { rate } from "../../src/filing/index.ts";
import { validate } from "../../src/filing/validate.ts";
import { parseYaml } from "../../src/filing/yaml.ts";

const increase = byClass("An increase.", rate("One increase."));

function read(yaml, schema = increase) {
  const diagnostics = new Diagnostics();
  const given = validate(schema, parseYaml(yaml, "filing.yaml", diagnostics), diagnostics);
  return { given, diagnostics, codes: () => diagnostics.all.map(({ code }) => code) };
}

const NESTED = "{ by: plan, values: { F: 12%, G: { by: issue_age, values: { 18-39: 9%, 40: 8%, 41+: 7% } } } }";

describe("a value by class", () => {
  it.each([
    [{ plan: "F", issue_age: 30 }, "12%"],
    [{ plan: "f" }, "12%"],
    [{ plan: "G", issue_age: 39 }, "9%"],
    [{ plan: "G", issue_age: 40 }, "8%"],
    [{ plan: "G", issue_age: 41 }, "7%"],
    [{ plan: "G", issue_age: 17 }, undefined],
    [{ plan: "N" }, undefined],
  ])("for %o is %s", (row, text) => expect(forClass(read(NESTED).given, row)?.text).toBe(text));

  it("is the same for every row where it is one value", () => {
    expect(forClass(read("5%").given, { plan: "F" }).text).toBe("5%");
  });

  it("finds a state by its name", () => {
    expect(forClass(read("{ by: state, values: { Iowa: 4% } }").given, { state: "IA" }).text).toBe("4%");
  });

  it("lists its values and classes", () => {
    const { given } = read(NESTED);
    expect(classesUsedBy(given)).toEqual(["plan", "issue_age"]);
    expect(leavesOf(given).map(({ value, classes }) => [value.path, classes])).toContainEqual([
      "values.G.values.41+",
      { plan: "G", issue_age: "41+" },
    ]);
  });

  it.each([
    [NESTED, ["plan"], "class-undeclared"],
    [NESTED, ["plan", "issue_age"], "class-value-missing"],
    ["{ by: issue_age, values: { 18-40: 1%, 40+: 2% } }", ["issue_age"], "class-bands-overlap"],
  ])("%s over %o gives %s", (yaml, declared, code) => {
    const { given, diagnostics, codes } = read(yaml);
    expect(checkByClass(given, { declared, listedIn: "by", rows: [{ plan: "N" }] }, diagnostics)).toBe(false);
    expect(codes()).toEqual([code]);
  });

  it("reports a fault deep in the nest at its own place", () => {
    const { diagnostics } = read("by: plan\nvalues:\n  F: { by: sex, values: { M: 12 } }");
    expect(diagnostics.all.map(({ code, place }) => [code, place.line])).toEqual([["rate-too-large", 3]]);
  });

  it("has a JSON Schema", () => {
    expect(JSON.stringify(z.toJSONSchema(increase, { io: "input", target: "draft-7" }))).toContain("By class.");
  });
});

it("a list of classes refuses a repeat, and a column with another meaning", () => {
  const { given, diagnostics, codes } = read("[sex, year, sex, a.b]", classList("Classes."));
  expect(classesOf(given, ["year"], diagnostics)).toEqual(["sex"]);
  expect(codes()).toEqual(["class-name", "class-name", "class-name"]);
});

it("rows are grouped under keys in the order of the names", () => {
  const rows = [
    { sex: "M", plan: "F" },
    { sex: "F", plan: "F" },
    { sex: "M", plan: "F" },
  ];
  const groups = groupByClass(rows, ["plan", "sex"], (row) => row);
  expect(groups.map(({ key, rows }) => [key, rows.length])).toEqual([
    ["F / M", 2],
    ["F / F", 1],
  ]);
});
