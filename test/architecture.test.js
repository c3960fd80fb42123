import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { AREAS } from "../src/diagnostics/catalogue.ts";
import { ROOT } from "./support/filing.js";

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

it("each diagnostic code is defined once, and is reported somewhere", () => {
  const codes = Object.values(AREAS).flatMap(Object.keys);
  const reporting = sources
    .filter(({ name }) => !name.startsWith("diagnostics/wording/"))
    .map(({ text }) => text)
    .join("\n");
  expect(codes.filter((code, i) => codes.indexOf(code) !== i)).toEqual([]);
  expect(codes.filter((code) => !reporting.includes(`"${code}"`))).toEqual([]);
});
