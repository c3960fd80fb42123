/** Keywords and headers are compared by their letters and digits alone. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Keywords } from "../types.js";

/** `Earned Premium`, `earned_premium` and `EarnedPremium` all give `earnedpremium`. */
export function folded(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.\p{Pd}\p{Cf}]/gu, "");
}

export function parseKeyword<Choice extends string>(
  text: string,
  { choices, aliases = {} }: Keywords<Choice>,
): Choice | Problem {
  const typed = folded(text);
  return (
    choices.find((choice) => folded(choice) === typed) ??
    Object.entries(aliases).find(([alias]) => folded(alias) === typed)?.[1] ??
    Problem.of("keyword-unknown", { text, choices, nearest: nearest(text.slice(0, 60), choices) })
  );
}
