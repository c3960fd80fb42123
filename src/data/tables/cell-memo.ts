/** Remembers what some cells of a row came to, by their bytes, so that a ledger's few distinct keys are parsed once. */
import type { Records } from "./records.js";

interface Entry<T> {
  readonly spelling: Uint8Array;
  readonly value: T;
  readonly next: Entry<T> | undefined;
}

/** When the spellings are this many the memo starts again, which bounds its memory. */
const CAPACITY = 1 << 16;
/** Follows each cell, with its length, so that `1`, `23` is not taken for `12`, `3`. */
const BREAK = 0;

export class CellMemo<T> {
  private readonly slots = new Array<Entry<T> | undefined>(CAPACITY).fill(undefined);
  private size = 0;
  private spelling = new Uint8Array(256);
  private length = 0;
  private slot = 0;

  constructor(private readonly columns: readonly number[]) {}

  get(records: Records): T | undefined {
    this.spell(records);
    const { spelling, length } = this;
    for (let entry = this.slots[this.slot]; entry !== undefined; entry = entry.next) {
      const known = entry.spelling;
      if (known.length !== length) continue;
      let at = 0;
      while (at < length && known[at] === spelling[at]) at++;
      if (at === length) return entry.value;
    }
    return undefined;
  }

  /** For the row that `get` has just failed to find. */
  remember(value: T): T {
    if (++this.size > CAPACITY) {
      this.slots.fill(undefined);
      this.size = 1;
    }
    this.slots[this.slot] = { spelling: this.spelling.slice(0, this.length), value, next: this.slots[this.slot] };
    return value;
  }

  /** Copies the cells end to end, and hashes them (FNV-1a). */
  private spell({ bytes, starts, ends, width }: Records): void {
    const { columns } = this;
    let hash = 0x811c9dc5 | 0;
    let length = 0;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] as number;
      const start = starts[column] as number;
      const end = column < width ? (ends[column] as number) : start;
      if (length + end - start + 2 > this.spelling.length) {
        const larger = new Uint8Array(2 * (length + end - start + 2));
        larger.set(this.spelling);
        this.spelling = larger;
      }
      const { spelling } = this;
      for (let at = start; at < end; at++) {
        const byte = bytes[at] as number;
        spelling[length++] = byte;
        hash = Math.imul(hash ^ byte, 0x01000193);
      }
      spelling[length++] = BREAK;
      spelling[length++] = (end - start) & 0xff;
      hash = Math.imul(hash, 0x01000193);
    }
    this.length = length;
    this.slot = (hash ^ (hash >>> 16)) & (CAPACITY - 1);
  }
}
