/** The words that mark a totals row, wherever in the row they stand. */

import { LIMITS } from "../limits.js";
import { isBlank } from "../values/field.js";
import { type Header, sampleRows } from "./header.js";
import type { Records } from "./records.js";

/** `certain` is a totals row whatever else it holds. A `likely` one may be data: `Total Disability`, `All`. */
export type Label = "certain" | "likely";

export function totalsLabel(text: string): Label | undefined {
  if (/^(?:grand|sub)?[- ]?totals?:?$/i.test(text)) return "certain";
  if (/\b(?:co|inc|corp|grp|ins|company)\.?$/i.test(text) && !/total/i.test(text)) return undefined;
  return /^(?:grand |sub-?)?totals?\b|\b(?:sub-?)?totals?:?$|^sum:?$|^all(?: (?!other)|$)/i.test(text)
    ? "likely"
    : undefined;
}

/** A label that stands for every class or for none, and so says "total" once its figures prove to be the sums. */
export function isWholeLabel(text: string): boolean {
  return isBlank(text) || totalsLabel(text) !== undefined || WHOLE.test(text);
}

const WHOLE =
  /^[(<[]?(?:all|blank|none|missing|tot|ttl|combined|overall|aggregate|composite|consolidated|summary|rollup|both|(?:state|country|nation|company)[- ]?wide|national|cw|usa?|(?:full )?year|annual|fy|ytd|_all_|\*+|-+)[)>\]]?$/i;

/** Lower-case letters as one number, so that a word is found in a pass over a cell's bytes. */
function packed(word: string): number {
  return [...word].reduce((bits, letter) => (bits << 8) | letter.charCodeAt(0), 0);
}

const [OTAL, ALL, SUM] = [packed("otal"), packed("all"), packed("sum")];

function mayBeLabel(bytes: Uint8Array, start: number, end: number): boolean {
  let letters = 0;
  for (let at = start; at < end; at++) {
    letters = (letters << 8) | (bytes[at] as number) | 32;
    if (letters === OTAL) return true;
    if ((letters === ALL || letters === SUM) && (at + 1 === end || (bytes[at + 1] as number) < 65)) return true;
  }
  return false;
}

export class TotalsLabels {
  /** By column, the labels that have proved to be ordinary values. */
  private readonly ordinary = new Map<number, Set<string>>();
  private sample: string[][] | undefined;

  /** `asked` says whether the filing's `where` names this text in this column. */
  constructor(
    private readonly header: Header,
    private readonly asked: (column: number, text: string) => boolean,
  ) {}

  /** Every row of a ledger is asked, so cells that start and end like figures are passed over. */
  anyIn(records: Records): boolean {
    const { bytes, starts, ends, width } = records;
    for (let column = 0; column < width; column++) {
      const start = starts[column] as number;
      const end = ends[column] as number;
      if (end - start < 3 || ((bytes[start] as number) < 58 && (bytes[end - 1] as number) < 58)) continue;
      if (mayBeLabel(bytes, start, end) && this.of(column, records.text(column))) return true;
    }
    return false;
  }

  /** A text that `where` asks for, or that every row has, is a value even if it reads `Total`. */
  of(column: number, text: string): Label | undefined {
    if (this.ordinary.get(column)?.has(text)) return undefined;
    const label = totalsLabel(text);
    if (!label) return undefined;
    this.sample ??= [...sampleRows(this.header, 200)].filter((cells) => cells.filter(Boolean).length > 1);
    const everywhere = this.sample.length > 1 && this.sample.every((cells) => cells[column] === text);
    if (!everywhere && !this.asked(column, text)) return label;
    this.markOrdinary(column, text);
    return undefined;
  }

  markOrdinary(column: number, text: string): void {
    const texts = this.ordinary.get(column) ?? new Set();
    if (texts.size < LIMITS.rows) this.ordinary.set(column, texts.add(text));
  }
}
