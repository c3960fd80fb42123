/** The states, the District of Columbia and the five territories, by name or postal code. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { STATE_NAMES as NAMES } from "../../sheet/values/states.js";
import { folded } from "./keyword.js";

const CODES = new Map<string, string>([
  ...Object.entries(NAMES).flatMap(([code, name]) => [[folded(code), code] as const, [folded(name), code] as const]),
  ["washingtondc", "DC"],
  ["washington,dc", "DC"],
  ["virginislands", "VI"],
]);

export function parseState(text: string): string | Problem {
  return (
    CODES.get(folded(text)) ??
    Problem.of("state-unknown", { text, nearest: nearest(text.slice(0, 60), Object.values(NAMES)) })
  );
}

/** Business outside the United States, as Schedule T divides it. */
const ABROAD: Readonly<Record<string, { readonly name: string; readonly spellings: RegExp }>> = {
  CAN: { name: "Canada", spellings: /^(canada|can|cn)$/ },
  OT: {
    name: "Other countries",
    spellings:
      /^(ot|(aggregate)?(other)?alien|othercountries|foreign|international|(non|outside(the)?)(usa?|unitedstates))$/,
  },
};

export function parseStateOrAbroad(text: string): string | Problem {
  return (
    CODES.get(folded(text)) ??
    Object.keys(ABROAD).find((code) => ABROAD[code]?.spellings.test(folded(text))) ??
    Problem.of("state-unknown", { text, nearest: nearest(text.slice(0, 60), Object.values(NAMES)), abroad: true })
  );
}

export function isAbroad(code: string): boolean {
  return Object.hasOwn(ABROAD, code);
}

export function stateName(code: string): string {
  return NAMES[code] ?? ABROAD[code]?.name ?? code;
}
