/** Remembers what some cells of a row came to, by their bytes, so that a ledger's few distinct keys are parsed once. */
import type { Records } from "./records.js";

interface Entry<T> {
  /** Each cell's length, then its bytes. */
  readonly spelling: readonly number[];
  readonly value: T;
  readonly next: Entry<T> | undefined;
}

/** When the spellings are this many the memo starts again, which bounds its memory. */
const CAPACITY = 1 << 16;

export class CellMemo<T> {
  private readonly slots = new Array<Entry<T> | undefined>(CAPACITY).fill(undefined);
  private readonly columns: Int32Array;
  private size = 0;
  private slot = 0;

  constructor(columns: readonly number[]) {
    this.columns = Int32Array.from(columns);
  }

  get(records: Records): T | undefined {
    const { bytes, starts, ends, width } = records;
    const { columns } = this;
    let hash = 0;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] as number;
      const start = starts[column] as number;
      const end = column < width ? (ends[column] as number) : start;
      for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] as number)) | 0;
      hash = Math.imul(hash, 0x01000193);
    }
    this.slot = (hash ^ (hash >>> 16)) & (CAPACITY - 1);
    for (let entry = this.slots[this.slot]; entry !== undefined; entry = entry.next)
      if (this.spells(records, entry.spelling)) return entry.value;
    return undefined;
  }

  /** For the row that `get` has just failed to find. */
  remember(records: Records, value: T): T {
    if (++this.size > CAPACITY) {
      this.slots.fill(undefined);
      this.size = 1;
    }
    const { bytes, starts, ends, width } = records;
    const spelling: number[] = [];
    for (const column of this.columns) {
      const cell = column < width ? bytes.subarray(starts[column], ends[column]) : [];
      spelling.push(cell.length);
      for (const byte of cell) spelling.push(byte);
    }
    this.slots[this.slot] = { spelling, value, next: this.slots[this.slot] };
    return value;
  }

  private spells({ bytes, starts, ends, width }: Records, spelling: readonly number[]): boolean {
    const { columns } = this;
    let known = 0;
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] as number;
      const start = starts[column] as number;
      const end = column < width ? (ends[column] as number) : start;
      if (spelling[known++] !== end - start) return false;
      for (let at = start; at < end; at++) if (spelling[known++] !== bytes[at]) return false;
    }
    return true;
  }
}
