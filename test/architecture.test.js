import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { AREAS } from "../src/diagnostics/catalogue.ts";
import { declareFiling } from "../src/filing/declare.ts";
import { loadFiling } from "../src/filing/load.ts";
import { filingWith, folderWith, ROOT } from "./support/filing.js";
import { typeErrors } from "./support/typescript.js";

/** package-root.ts, which says where the templates, rules and examples are, imports nothing. */
const BASE = ["package-root", "diagnostics", "sheet"];
const INPUT = [...BASE, "data", "filing"];
const DOMAINS = ["actuarial", "health", "statement", "casualty"];

/** What each folder of src/ may import besides itself. "." is the files directly in src/. */
const MAY_IMPORT = {
  diagnostics: [],
  sheet: ["diagnostics"],
  data: BASE,
  filing: [...INPUT],
  actuarial: INPUT,
  health: [...INPUT, "actuarial"],
  statement: [...INPUT, "actuarial"],
  casualty: [...INPUT, "actuarial"],
  render: [...BASE, "data/files", "data/limits", "data/text", "data/types"],
  ".": [...INPUT, ...DOMAINS, "render"],
  review: [...INPUT, "render", "."],
  cli: [...INPUT, "render", "review", "."],
};

const sources = readdirSync(join(ROOT, "src"), { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => ({ name: name.replaceAll("\\", "/"), text: readFileSync(join(ROOT, "src", name), "utf8") }));
const folderOf = (name) => (name.includes("/") ? name.split("/")[0] : ".");
const importsOf = ({ name, text }) =>
  [...text.matchAll(/(?:from |import\()"(\.[^"]+)\.js"/g)].map(([, path]) => posix.join(posix.dirname(name), path));

it("imports go one way", () => {
  const imports = sources.flatMap((source) => importsOf(source).map((target) => ({ from: source.name, target })));
  const allowed = ({ from, target }) =>
    [folderOf(from), ...MAY_IMPORT[folderOf(from)]].some(
      (place) => place === folderOf(target) || `${target}/`.startsWith(`${place}/`),
    );
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(imports.filter((each) => !allowed(each))).toEqual([]);
});

it("no files import each other in a circle, outside the sheet layer", () => {
  const graph = new Map(sources.map((source) => [source.name.replace(/\.ts$/, ""), importsOf(source)]));
  const reachedFrom = (start) => {
    const reached = new Set(graph.get(start));
    for (const name of reached) for (const next of graph.get(name) ?? []) reached.add(next);
    return reached;
  };
  const inCircles = [...graph.keys()].filter((name) => reachedFrom(name).has(name));
  // A column refers to its table and a table to its columns, which also shows that the search finds a circle.
  expect(inCircles).toContain("sheet/table");
  expect(inCircles.filter((name) => !name.startsWith("sheet/"))).toEqual([]);
});

it("documents are put together with no knowledge of any format, and no format knows another", () => {
  const formatOf = (name) => name.match(/^render\/(pdf|docx|html|xlsx)\//)?.[1];
  const crossing = sources
    .filter(({ name }) => /^render\/[^/]+\//.test(name))
    .flatMap((source) => importsOf(source).map((target) => ({ from: source.name, target })))
    .filter(({ from, target }) => formatOf(target) && formatOf(target) !== formatOf(from));
  expect(crossing).toEqual([]);

  const HOMES = { pdfmake: "render/pdf/", docx: "render/docx/", exceljs: "render/xlsx/" };
  for (const [library, home] of Object.entries(HOMES)) {
    const users = sources.filter(({ text }) => new RegExp(`(from |import\\()"${library}["/]`).test(text));
    expect(users.map(({ name }) => name).filter((name) => !name.startsWith(home))).toEqual([]);
  }
});

it("no actuarial module prints a formula for Excel or lays out a page", () => {
  const actuarial = sources.filter(({ name }) => DOMAINS.includes(folderOf(name)));
  const rendering = (target) => /^sheet\/print\/(excel|grid|layout)$/.test(target);
  expect(
    actuarial
      .filter((source) => importsOf(source).some(rendering) || /\bexcel:/.test(source.text))
      .map(({ name }) => name),
  ).toEqual([]);
});

it("no section looks a result up by its name, and only one that concludes reads the checks", () => {
  const using = (pattern) =>
    sources.filter(({ name, text }) => DOMAINS.includes(folderOf(name)) && pattern.test(text)).map(({ name }) => name);
  expect(using(/\bbook\.(figures|inputs|tables|exhibits|checks)\.(get|has)\(|\bcellAt\(/)).toEqual([]);
  const concluding = using(/\bconcludes: true/).map(posix.dirname);
  // The standards say whether a check before them fails, and they need every health section that can fail one.
  expect(using(/\bbook\.checks\b/).filter((name) => !concluding.includes(posix.dirname(name)))).toEqual([
    "health/standards/exhibit.ts",
  ]);
});

it("the example of a new exhibit compiles and computes", async () => {
  const [, example] = readFileSync(join(ROOT, "docs/architecture.md"), "utf8").match(/^```ts\n(.*?)^```/ms);
  const source = example.replaceAll('from "../', `from "${ROOT.replaceAll("\\", "/")}src/`);
  expect(typeErrors(source)).toBe("");
  const module = join(folderWith({ "refunds.ts": source.replaceAll('.js"', '.ts"') }), "refunds.ts");
  const data = [2024, 2025].map((year, i) => ({ year, premium: 100, refunds: 10 + 20 * i }));
  const filing = await loadFiling(filingWith({ refunds: { data } }), [(await import(module)).refunds], {});
  expect(declareFiling(filing, []).book.figures.get("refunds.share").text).toBe("20.0%");
});

it("each diagnostic code is defined once, and is reported somewhere", () => {
  const codes = Object.values(AREAS).flatMap(Object.keys);
  const reporting = sources
    .filter(({ name }) => !name.startsWith("diagnostics/wording/"))
    .map(({ text }) => text)
    .join("\n");
  expect(codes.filter((code, i) => codes.indexOf(code) !== i)).toEqual([]);
  expect(codes.filter((code) => !reporting.includes(`"${code}"`))).toEqual([]);
});
