/** Keywords that several sections share, with the trade's abbreviations. */
import type { Keywords } from "../data/types.js";

export const COVERAGE = {
  choices: [
    "medical-expense",
    "hospital-indemnity",
    "disability-income",
    "accident",
    "specified-disease",
    "critical-illness",
    "cancer",
    "dental",
    "vision",
    "other",
    "long-term-care",
    "short-term-care",
    "medicare-supplement",
  ],
  aliases: {
    CI: "critical-illness",
    DI: "disability-income",
    LTC: "long-term-care",
    medigap: "medicare-supplement",
    "med supp": "medicare-supplement",
  },
} as const satisfies Keywords;

export const RENEWABILITY = {
  choices: [
    "optionally-renewable",
    "conditionally-renewable",
    "guaranteed-renewable",
    "noncancellable",
    "nonrenewable",
    "collectively-renewable",
    "stated-reasons",
    "other-accident-only",
    "all-other",
  ],
  aliases: {
    OR: "optionally-renewable",
    CR: "conditionally-renewable",
    GR: "guaranteed-renewable",
    NC: "noncancellable",
    NR: "nonrenewable",
    noncancelable: "noncancellable",
    noncan: "noncancellable",
    "non-renewable for stated reasons only": "stated-reasons",
  },
} as const satisfies Keywords;

export const MARKET = { choices: ["individual", "group", "credit"] } as const satisfies Keywords;

export type Coverage = (typeof COVERAGE.choices)[number];
export type Renewability = (typeof RENEWABILITY.choices)[number];
export type Market = (typeof MARKET.choices)[number];

/** `guaranteed-renewable` as `guaranteed renewable`. */
export function inWords(word: string): string {
  const irregular: Record<string, string> = {
    "long-term-care": "long-term care",
    "short-term-care": "short-term care",
    "medicare-supplement": "Medicare supplement",
    "stated-reasons": "nonrenewable for stated reasons only",
  };
  return irregular[word] ?? word.replaceAll("-", " ");
}
