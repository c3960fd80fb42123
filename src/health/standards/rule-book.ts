/** The built-in standards, which are the files of rules/. Each is read when a filing first names its state. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { PACKAGE_ROOT } from "../../package-root.js";
import { type Rule, rulesSchema, type StateRules } from "./rule.js";

export const NATIONAL = "national";

const FOLDER = join(PACKAGE_ROOT, "rules");
const read = new Map<string, StateRules>();
let schema: ReturnType<typeof rulesSchema> | undefined;
let names: string[] | undefined;

/** The codes of the states that have a file. */
export function statesWithRules(): string[] {
  names ??= readdirSync(FOLDER).flatMap((name) => /^([A-Z]{2})\.yaml$/.exec(name)?.[1] ?? []);
  return names.toSorted();
}

export function rulesOf(code: string): StateRules {
  if (code !== NATIONAL && !statesWithRules().includes(code)) return { sources: [] };
  schema ??= rulesSchema();
  const rules = read.get(code) ?? schema.parse(parse(readFileSync(join(FOLDER, `${code}.yaml`), "utf8")));
  read.set(code, rules);
  return rules;
}

/** In the order that they are tried. */
export function minimumsOf(code: string): Rule[] {
  return rulesOf(code).sources.flatMap(({ rules, ...source }) => rules.map((rule) => ({ ...source, ...rule })));
}
