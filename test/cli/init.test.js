import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { contentsOf, ratefile } from "../support/command.js";
import { example, examples, folderWith } from "../support/filing.js";

describe("init", () => {
  it.each([
    ["new-form", "memorandum.pdf"],
    ["rate-revision", "memorandum.pdf"],
    ["refund", "exhibits.pdf"],
    ["annual-statement", "handout.pdf"],
    ["homeowners", "IA/memorandum.pdf"],
    ["indication", "memorandum.pdf"],
  ])("%s builds at once", (kind, document) => {
    const cwd = folderWith();
    expect(ratefile(["init", kind, "mine"], { cwd }).status).toBe(0);
    expect(ratefile(["build", "mine", "--only", "pdf,xlsx"], { cwd }).status).toBe(0);
    const written = Object.keys(contentsOf(join(cwd, "out")));
    expect(written).toEqual(expect.arrayContaining(["exhibits.pdf", "workbook.xlsx", document]));
  });

  const keptIn = (cwd, ...settings) => {
    const { stdout } = ratefile(["check", ".", "--json", ...settings.flatMap((each) => ["--set", each])], { cwd });
    return JSON.parse(stdout).diagnostics.find(({ code }) => code === "example-kept")?.message;
  };

  it.each(["new-form", "annual-statement", "indication"])("%s warns of the example once it is for filing", (kind) => {
    const cwd = folderWith();
    ratefile(["init", kind], { cwd });
    expect(keptIn(cwd)).toBeUndefined();
    expect(keptIn(cwd, "illustrative=false")).toMatch(/\.csv; .*title; company \(name/);
  });

  it("lists the example's data, figures and statements, until each is replaced", () => {
    // A filing that an earlier version began, when this kind was another example.
    const cwd = folderWith();
    cpSync(example("medical-revision"), cwd, { recursive: true });
    appendFileSync(join(cwd, "filing.yaml"), "from_example: rate-revision\n");
    const items = ["experience.csv", "shock_lapse", "qualification"];
    const listedIn = (message) => [...items, "history"].filter((item) => message.includes(item));
    expect(listedIn(keptIn(cwd, "illustrative=false"))).toEqual([...items, "history"]);
    appendFileSync(join(cwd, "experience.csv"), "2025,OH,1,1000,500,500\n");
    const own = ["revision.shock_lapse=2%", "narrative.qualification=Mine.", "revision.history.1.change=7%"];
    expect(listedIn(keptIn(cwd, "illustrative=false", ...own))).toEqual(["history"]);
  });

  it("never replaces a file, and then writes none", () => {
    const cwd = folderWith({ "filing.yaml": "mine" });
    const run = ratefile(["init", "new-form"], { cwd });
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("error[init-exists]")]);
    expect(contentsOf(cwd)).toEqual({ "filing.yaml": "mine" });
  });
});

describe("schema", () => {
  const schema = JSON.parse(ratefile(["schema"]).stdout);
  const accepts = new Ajv({ strict: false }).compile(schema);
  const filingOf = (name) => parse(readFileSync(join(example(name), "filing.yaml"), "utf8"), { merge: true });

  it("describes every key", () => {
    const keys = (node, path) =>
      typeof node !== "object" || node === null
        ? []
        : [
            ...Object.entries(node.properties ?? {}).map(([key, { description }]) => ({
              path: `${path}.${key}`,
              description,
            })),
            ...Object.entries(node).flatMap(([key, child]) => keys(child, `${path}/${key}`)),
          ];
    const all = keys(schema, "");
    expect(all.length).toBeGreaterThan(200);
    expect(all.filter(({ description }) => !description)).toEqual([]);
  });

  it.each(examples())("accepts %s as an editor reads it", (name) => {
    accepts(filingOf(name));
    expect(accepts.errors).toBeNull();
  });

  it("rejects a misspelt key and an unknown keyword", () => {
    const filing = filingOf("pharr-hospital");
    expect(accepts({ ...filing, pricng: {} })).toBe(false);
    expect(accepts({ ...filing, assumptions: { a: { decrements: "both" } } })).toBe(false);
  });
});
