/** An age or a duration, or a band of them: `40`, `18-39`, `18 to 39`, `70+`, `70 and over`, `under 30`. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { LIMITS } from "../limits.js";
import { parseInteger } from "../values/number.js";

/** Both ends are included. A band with no upper end has no `to`. */
export interface Band {
  readonly from: number;
  readonly to?: number;
  /** As typed, if it is more than one number. */
  readonly label?: string;
}

const NAME = /^(?:(?:issue |attained )?ages?|(?:policy )?y(?:ea)?rs?|dur(?:ations?)?|py|[dqx])[\s._]*(?=\d)/;
const FORMS: readonly (readonly [RegExp, (first: number, second: number) => Band])[] = [
  [/^(\d+) ?(?:-|\.\.|to|through|thru) ?(\d+)$/, (from, to) => ({ from, to })],
  [/^(\d+) ?(?:\+|plus|(?:and|or|&) (?:over|up|older|above|later|after|more))$/, (from) => ({ from })],
  [/^(?:>=|≥) ?(\d+)$/, (from) => ({ from })],
  [/^(?:>|over|above) ?(\d+)$/, (below) => ({ from: below + 1 })],
  [/^(?:<|under|below|less than) ?(\d+)$/, (above) => ({ from: 0, to: above - 1 })],
  [/^(?:<=|≤|up to|through) ?(\d+)$/, (to) => ({ from: 0, to })],
  [/^(\d+) (?:and|or|&) (?:under|younger|below|less)$/, (to) => ({ from: 0, to })],
];

export function single(key: number): Band {
  return { from: key, to: key };
}

function bandIn(text: string): Band | undefined {
  const plain = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/[−‐‑‒–—]/g, "-")
    .replace(NAME, "");
  for (const [form, make] of FORMS) {
    const [whole, first, second] = form.exec(plain) ?? [];
    if (whole) return { ...make(Number(first), Number(second)), label: text.trim() };
  }
  const key = parseInteger(
    plain.replace(/^\[(\d+)\]$/, "$1").replace(/,0+$/, (zeros) => (zeros.length === 4 ? zeros : "")),
  );
  return key instanceof Problem ? undefined : single(key);
}

export function parseBand(text: string): Band | Problem {
  const band = bandIn(text);
  if (!band || band.from > (band.to ?? band.from)) return Problem.of("rate-band", { text });
  const wild = [band.from, band.to ?? 0].find((key) => key < 0 || key > LIMITS.projectionYears);
  return wild === undefined ? band : Problem.of("rate-key-range", { key: wild, limit: LIMITS.projectionYears });
}

/** `last` ends a band that has no end of its own. */
export function keysIn({ from, to }: Band, last: number = LIMITS.projectionYears): number[] {
  return Array.from({ length: (to ?? last) - from + 1 }, (_, step) => from + step);
}

/** The last duration that any of these rates names. */
export function lastDuration(rates: readonly { readonly duration?: Band | undefined }[]): number {
  return rates.reduce((most, { duration }) => Math.max(most, duration?.to ?? duration?.from ?? 0), 0);
}

export function isUltimate(text: string): boolean {
  return /^(?:ult\.?|ultimate)(?: rates?)?$/i.test(text.trim());
}
