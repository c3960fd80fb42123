import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, inject } from "vitest";
import { compute, InputError, load } from "../../src/index.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const HEADER = "format: 1\ntitle: Test\ncompany: { name: Example Insurance Company }\n";

export const example = (name) => join(ROOT, "filings", name);
/** Every example, or those that RATEFILE_EXAMPLES lists with commas. */
export const examples = () => process.env.RATEFILE_EXAMPLES?.split(",") ?? readdirSync(join(ROOT, "filings")).sort();

const scratch = inject("scratch");

/** A new folder that holds the given files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder with a filing made of a three-line header and the given YAML text, or an object of sections. */
export function filingWith(sections, files = {}) {
  const entries = (object) =>
    Object.entries(object).map(([key, value]) => `${key}: ${JSON.stringify(value, null, 1).replaceAll("\n", " ")}\n`);
  const body = typeof sections === "string" ? sections : entries(sections).join("");
  return folderWith({ "filing.yaml": HEADER + body, ...files });
}

export async function computed(sections, files, options) {
  return compute(await load(filingWith(sections, files), options));
}

/** The diagnostics of a filing that must be refused. */
export async function refusal(sections, files, options) {
  const error = await computed(sections, files, options).then(
    () => undefined,
    (thrown) => thrown,
  );
  if (error && !(error instanceof InputError)) throw error;
  expect(error, "the filing was accepted").toBeInstanceOf(InputError);
  return error.diagnostics;
}

export const codes = (diagnostics) => diagnostics.map(({ code }) => code);
export const warnings = (results) => codes(results.toJSON().diagnostics);

/** The number at an address, which must exist and be defined. */
export function numberAt(results, address) {
  const value = results.value(address);
  expect(value, address).toBeTypeOf("string");
  return Number(value);
}

export function expectNear(results, address, expected, within = 1e-9) {
  const actual = numberAt(results, address);
  expect(Math.abs(actual - expected), `${address} is ${actual}, not ${expected}`).toBeLessThanOrEqual(within);
}
