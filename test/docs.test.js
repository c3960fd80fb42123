import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { Diagnostics } from "../src/diagnostics/diagnostics.ts";
import { header } from "../src/filing/header.ts";
import { objections } from "../src/filing/objections/schema.ts";
import { mapping } from "../src/filing/schema.ts";
import { withSources } from "../src/filing/sourced.ts";
import { without } from "../src/filing/tree.ts";
import { validate } from "../src/filing/validate.ts";
import { parseYaml } from "../src/filing/yaml.ts";
import { jsonSchema } from "../src/json-schema.ts";
import { SECTIONS } from "../src/sections.ts";
import { blocksOf, pages, textOf } from "./docs/pages.js";
import { ratefile } from "./support/command.js";
import { example, filingWith, folderWith, ROOT } from "./support/filing.js";

describe("every YAML example fits the schema", () => {
  const parts = mapping("", {
    ...header.shape,
    objections,
    ...Object.fromEntries(SECTIONS.map(({ key, schema }) => [key, schema])),
  }).partial();
  const accepts = new Ajv({ strict: false }).compile(jsonSchema());
  const problemsOf = (yaml) => {
    const diagnostics = new Diagnostics();
    const tree = parseYaml(yaml, "example", diagnostics);
    // A shared file of assumptions is brought in before the schema applies, and an example's is not here to read.
    tree?.entries.get("assumptions")?.entries.delete("file");
    if (!tree) return diagnostics.all.map(({ message }) => message);
    const root = withSources(tree, diagnostics);
    const named = root.entries.get("narrative")?.kind === "scalar" ? without(root, "narrative") : root;
    validate(parts, without(named, "by_state"), diagnostics);
    const byState = { format: 1, title: "T", company: { name: "C" }, by_state: parse(yaml).by_state ?? {} };
    return [...diagnostics.all.map(({ message }) => message), ...(accepts(byState) ? [] : accepts.errors)];
  };

  it.each(pages.flatMap((page) => blocksOf(page, "yaml").map((yaml, i) => [page, i + 1, yaml])))(
    "%s, example %i",
    (_, __, yaml) => {
      expect(problemsOf(yaml)).toEqual([]);
    },
  );

  it("and a wrong one would not", () => {
    expect(problemsOf("pricing: { assumptions: a, cels: [] }")).not.toEqual([]);
    expect(problemsOf("by_state: { WA: { pricing: { cels: [] } } }")).not.toEqual([]);
  });
});

it.each(pages)("the links of %s lead somewhere", (page) => {
  const anchors = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
    return !existsSync(path) || (anchor && !anchors(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it("the README links every page", () => {
  expect(pages.slice(1).filter((page) => !textOf("README.md").includes(`](${page})`))).toEqual([]);
});

it("the library example runs, on good input and on bad", () => {
  const cwd = folderWith({ "example.mjs": blocksOf("docs/library.md", "js")[0] });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/ratefile"), "junction");
  const run = (filing) => spawnSync(process.execPath, ["example.mjs", filing], { cwd, encoding: "utf8" }).stdout;
  expect(run(example("pharr-hospital"))).toMatch(/^pass 0\.5\d{30}/);
  expect(existsSync(join(cwd, "workbook.xlsx"))).toBe(true);
  expect(run(filingWith("assumptions: { pricing: { lapse: 7 } }\n"))).toMatch(/^rate-too-large 4 A lapse rate/);
});

it("the tutorial's commands succeed, in order", () => {
  const cwd = folderWith();
  const commands = blocksOf("docs/tutorial.md", "sh").join("").trim().split("\n");
  for (const command of commands) {
    if (command.includes("build amended")) cpSync(join(cwd, "filed"), join(cwd, "amended"), { recursive: true });
    expect(ratefile(command.split(" ").slice(1), { cwd }), command).toMatchObject({ status: 0, stderr: "" });
  }
  expect(existsSync(join(cwd, "amended/out/changes.pdf"))).toBe(true);
});
