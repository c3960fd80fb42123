import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compute, InputError, load, render } from "../src/index.ts";
import { newForm } from "./health/revision/filings.js";
import { codes, computed, example, filingWith, HEADER, ROOT } from "./support/filing.js";
import { typeErrors } from "./support/typescript.js";

async function refused(attempt) {
  const error = await (async () => attempt())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error;
}

describe("a filing in memory", () => {
  const folder = example("medical-revision");
  const files = Object.fromEntries(readdirSync(folder).map((name) => [`up/${name}`, readFileSync(join(folder, name))]));

  it("gives what it gives from the disk, named by its file or its folder", async () => {
    const expected = compute(await load(folder)).toJSON();
    expect(expected.inputs.length).toBeGreaterThan(1);
    const asText = { ...files, "up/filing.yaml": files["up/filing.yaml"].toString() };
    expect(compute(await load("up/filing.yaml", { files: asText })).toJSON()).toEqual(expected);
    expect(compute(await load("up", { files })).toJSON()).toEqual(expected);
  });

  it("reads nothing from the disk, and suggests a name among its own files", async () => {
    const real = join(
      filingWith("", { "cells.csv": "issue_age,to_age,policies,premium\n40,42,10,100\n" }),
      "cells.csv",
    );
    const naming = (file) =>
      `${HEADER}assumptions: { a: { interest: 0%, claim_cost: 5 } }\npricing: { assumptions: a, cells: { file: '${file}' } }\n`;
    const attempt = (file) => refused(() => load("f.yaml", { files: { "f.yaml": naming(file), "cells.csv": "" } }));
    expect(codes((await attempt(real)).diagnostics)).toEqual(["file-missing"]);
    expect((await attempt("cels.csv")).message).toContain('"cells.csv"');
  });
});

it("set takes a number or a boolean as it would be typed", async () => {
  const results = await computed(newForm(), {}, { set: { "pricing.cells.1.premium": 120, illustrative: true } });
  expect([results.value("pricing.anticipated_loss_ratio"), results.toJSON().illustrative]).toEqual(["0.5", true]);
});

describe("a wrong argument is an InputError that says what is wanted", () => {
  const folder = filingWith(newForm());
  const results = async () => compute(await load(folder));

  it.each([
    ["the path of a filing", () => load({ format: 1 })],
    ["The value for title in set", () => load(folder, { set: { title: null } })],
    ["It is NaN", () => load(folder, { set: { title: Number.NaN } })],
    ["an object of values by path", () => load(folder, { set: new Map([["title", "T"]]) })],
    ["text or a Uint8Array", () => load("a.yaml", { files: { "a.yaml": { format: 1 } } })],
    ["a filing that load gave", () => compute({ inputs: [], diagnostics: [], settings: {} })],
    ["needs await", () => compute(load(folder))],
    ['such as { state: "WA" }', async () => compute(await load(folder), "OH")],
    ["second argument of load", () => load(folder, null)],
    ["onFile must be a function", () => load(folder, { onFile: "log" })],
    ["onProgress must be a function", async () => render(await results(), { onProgress: true })],
    ["the results that compute gave", async () => render((await results()).toJSON())],
    ['"xslx" is not a kind of output', async () => render(await results(), { only: ["json", "xslx"] })],
    ['"undefined" is not a kind', async () => render(await results(), { only: [undefined] })],
    ["an empty list", async () => render(await results(), { only: [] })],
  ])("%s", async (words, attempt) => {
    expect((await refused(attempt)).message).toContain(words);
  });

  it("and a kind that the filing has no file of is a warning", async () => {
    const experience = {
      assumptions: "a",
      period: "calendar-year",
      data: [{ year: 2024, earned_premium: 2, incurred_claims: 1 }],
    };
    const study = await computed({ assumptions: { a: { interest: "0%" } }, experience });
    expect(codes((await render(study, { only: ["csv"] })).diagnostics)).toEqual(["output-none"]);
  });
});

it("a program that is written against the first release's types compiles", async () => {
  const program = `import { compute, load, type Results, render } from ${JSON.stringify(join(ROOT, "dist/index.js"))};
    const set: Record<string, string> = { title: "T" };
    const all: Results[] = [await load("a", { set })].map(compute);
    for (const results of all) await render(results, { only: ["pdf", "xlsx", "json"] });
    compute(await load("a"), { state: "WA" });`;
  expect(typeErrors(program)).toBe("");
  expect(typeErrors(program.replace("state:", "stat:"))).toContain("'stat'");
  expect([await load(filingWith(newForm()))].map(compute)).toHaveLength(1);
});

it("the package ships one file of types, with no internal one in it", () => {
  const shipped = readdirSync(join(ROOT, "dist"), { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  expect(shipped).toEqual(["index.d.ts"]);
  const types = readFileSync(join(ROOT, "dist/index.d.ts"), "utf8");
  expect(types).not.toMatch(/^import|\b(Book|LoadedFiling|Report|Decimal|CATALOGUE)\b/m);
  const names =
    "load compute render InputError Filing Results ComputeOptions LoadOptions RenderOptions Rendered OutputKind Diagnostic Place Progress InputFile Status ResultsJson TableJson RowJson ColumnJson DiagnosticJson";
  expect(
    types
      .match(/^export \{(.*)\}/m)[1]
      .match(/\w+(?=[, ]*(,| $))/g)
      .sort(),
  ).toEqual(names.split(" ").sort());
});
