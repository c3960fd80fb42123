import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { AREAS } from "../src/diagnostics/catalogue.ts";
import { ROOT } from "./support/filing.js";

const BASE = ["diagnostics", "sheet"];
const INPUT = [...BASE, "data", "filing"];
const DOMAINS = ["actuarial", "health", "statement", "casualty"];

/** What each folder of src/ may import besides itself. "." is the files directly in src/. */
const MAY_IMPORT = {
  diagnostics: [],
  sheet: ["diagnostics"],
  data: BASE,
  filing: [...INPUT, "package-root"],
  actuarial: INPUT,
  health: [...INPUT, "actuarial"],
  statement: [...INPUT, "actuarial"],
  casualty: [...INPUT, "actuarial"],
  render: [...BASE, "data/files", "data/limits", "data/text", "data/types", "package-root"],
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
