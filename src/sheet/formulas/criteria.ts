/** Whether SUMIFS would find the same rows as an exact match does. */
import { isNumber, type Series, type Value } from "./term.js";

const PLAIN_WORD = /^[A-Za-z][A-Za-z_ ,-]{0,250}$/;
const READ_AS_A_VALUE = /^(true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)$/i;

interface Keys {
  /** The spellings of each text, by its lower case. */
  readonly spellings: ReadonlyMap<string, ReadonlySet<string>>;
  /** Excel takes `ß` for `ss`, and the like. */
  readonly ascii: boolean;
  readonly textWithDigits: boolean;
}

const known = new WeakMap<Series, Keys>();

function keysOf(series: Series): Keys {
  let keys = known.get(series);
  if (!keys) {
    const values = new Set(Array.from({ length: series.size }, (_, row) => series.valueAt(row)));
    const texts = [...values].filter((value) => typeof value === "string");
    const spellings = new Map<string, Set<string>>();
    for (const text of texts) {
      spellings.set(text.toLowerCase(), (spellings.get(text.toLowerCase()) ?? new Set<string>()).add(text));
    }
    const ascii = texts.every((text) => /^[ -~]*$/.test(text));
    keys = { spellings, ascii, textWithDigits: texts.some((text) => /\d/.test(text)) };
    known.set(series, keys);
  }
  return keys;
}

/** SUMIFS ignores case, reads `0008` as 8 and `1E3` as 1000, and takes `*`, `?` and `<` as patterns. */
export function matchesPlainly(series: Series, wanted: Value): boolean {
  const { spellings, ascii, textWithDigits } = keysOf(series);
  if (isNumber(wanted)) return !textWithDigits;
  if (typeof wanted !== "string" || !ascii || !PLAIN_WORD.test(wanted) || READ_AS_A_VALUE.test(wanted)) return false;
  return [...(spellings.get(wanted.toLowerCase()) ?? [])].every((spelling) => spelling === wanted);
}
