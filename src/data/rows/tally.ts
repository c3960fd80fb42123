/**
 * The rows of one table as they build up. A key's rows are held as parts: one for each row of a short file, and one for
 * each combination of classes and dates in a long one. How the parts combine is decided once all are in.
 */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { Decimal, ZERO } from "../../sheet/values/decimal.js";
import type { Faults } from "../tables/faults.js";
import type { Fields, Row } from "../types.js";
import { type Addend, ExactSum } from "../values/exact-sum.js";
import { isSummed, type Value } from "../values/field.js";
import { parseState } from "../values/state.js";

/** Which addend goes into which of a part's sums. */
export interface Feed {
  readonly addend: Addend;
  readonly slot: number;
}

/** What a part's rows have in each column that no field reads. `undefined` where they may differ. */
export type Labels = readonly (string | undefined)[];

export class Part {
  count = 0;
  readonly sums: (ExactSum | undefined)[];
  /** For each sum, the first row that left it blank. */
  blanks: (Place | undefined)[] | undefined;
  dashes: readonly string[] | undefined;
  firstLine = 0;
  lastLine = 0;

  constructor(
    readonly labels: Labels,
    readonly place: Place,
    slots: number,
  ) {
    this.sums = new Array<ExactSum | undefined>(slots).fill(undefined);
  }

  add(feeds: readonly Feed[], row: { readonly line: number; place(): Place }): void {
    if (this.count++ === 0) this.firstLine = row.line;
    this.lastLine = row.line;
    for (let at = 0; at < feeds.length; at++) {
      const { addend, slot } = feeds[at] as Feed;
      if (addend.blank) {
        this.blanks ??= [];
        this.blanks[slot] ??= row.place();
      } else {
        this.sums[slot] ??= new ExactSum();
        this.sums[slot].add(addend);
      }
    }
  }

  /** Near enough to compare rows by. No result is made from it. */
  roughly(slot: number): number {
    return this.sums[slot]?.roughly ?? 0;
  }
}

/** The rows that have one key. */
export class Group {
  parts: Part[] = [];
  /** Copies of its rows from stretches of a long file, by stretch, to look for patterns in. They are never counted. */
  readonly samples = new Map<number, Part[]>();
  /** For each sum that is not of all the parts, those that it is of. */
  readonly chosen: (readonly Part[] | undefined)[] = [];
  /** For each sum that is a running total, the parts that hold the total before it. */
  readonly deducted: (readonly Part[] | undefined)[] = [];

  constructor(readonly key: Readonly<Record<string, Value>>) {}
}

export function rowCount(parts: readonly Part[]): number {
  return parts.reduce((rows, { count }) => rows + count, 0);
}

export function roughSum(parts: readonly Part[], slot: number): number {
  return parts.reduce((sum, part) => sum + part.roughly(slot), 0);
}

export function exactSum(parts: readonly Part[], slot: number): Decimal | undefined {
  let total: ExactSum | undefined;
  for (const { sums } of parts) {
    const sum = sums[slot];
    if (!sum) continue;
    total ??= new ExactSum();
    total.absorb(sum);
  }
  return total?.value;
}

/** Where the first row stands and, for several, the lines that they span in each file. */
function placeOf(parts: readonly Part[]): Place {
  return rowCount(parts) === 1 ? (parts[0] as Part).place : spanning(parts);
}

/** The first one's place, with the lines that all of them span in each file. */
export function spanning(parts: readonly Pick<Part, "place" | "firstLine" | "lastLine">[]): Place {
  const { place } = parts[0] as Part;
  const spans = new Map<string, { file: string; first: number; last: number }>();
  for (const { place, ...part } of parts) {
    const { first: firstLine = part.firstLine, last: lastLine = part.lastLine } = place.spans?.[0] ?? {};
    const { first, last } = spans.get(place.file) ?? { first: firstLine, last: lastLine };
    spans.set(place.file, { file: place.file, first: Math.min(first, firstLine), last: Math.max(last, lastLine) });
  }
  return { ...place, spans: [...spans.values()] };
}

export class Tally {
  /** The fields that are figures, in the order of a part's sums. */
  readonly summed: readonly string[];
  /** For each of them, the most decimal places that a cell has had. */
  readonly places: number[];
  groups: Group[] = [];
  partCount = 0;
  readonly present = new Set<string>();
  /** The files' heading for each field. */
  readonly headings = new Map<string, string>();
  readonly unread = new Set<string>();
  private readonly byKey = new Map<string, Group>();

  constructor(
    readonly fields: Fields,
    readonly summing: boolean,
    /** The calendar year that all of the table is taken to be for, if there is one. */
    readonly year?: number,
  ) {
    this.summed = Object.entries(fields).flatMap(([name, field]) => (isSummed(field) ? [name] : []));
    this.places = this.summed.map(() => 0);
  }

  groupFor(key: Readonly<Record<string, Value>>): Group {
    const id = this.summing ? JSON.stringify(Object.keys(this.fields).map((name) => key[name])) : undefined;
    let group = id === undefined ? undefined : this.byKey.get(id);
    if (!group) {
      group = new Group(key);
      this.groups.push(group);
      if (id !== undefined) this.byKey.set(id, group);
    }
    return group;
  }

  newPart(group: Group, labels: Labels, place: Place): Part {
    const part = new Part(labels, place, this.summed.length);
    group.parts.push(part);
    this.partCount++;
    return part;
  }

  /** Text is compared as typed, so `Gold` and `gold` are two keys, which is seldom meant. States are left to their own parser. */
  warnOfSpellings(faults: Faults): void {
    for (const name of Object.keys(this.fields).filter((name) => this.fields[name]?.kind === "text")) {
      const spellings = new Map<string, string>();
      for (const { key, parts } of this.groups) {
        const text = key[name];
        if (typeof text !== "string" || (name === "state" && !(parseState(text) instanceof Problem))) continue;
        const plain = text.toLowerCase().replace(/\s+/g, " ");
        const other = spellings.get(plain) ?? text;
        spellings.set(plain, other);
        if (other !== text)
          faults.warn(Problem.of("key-spellings", { name, text, other }), () => (parts[0] as Part).place);
      }
    }
  }

  rows<F extends Fields>(unit: Decimal | undefined, faults: Faults): Row<F>[] {
    return this.groups.map(({ key, parts, chosen, deducted }) => {
      const values: Record<string, Value> = Object.fromEntries(
        Object.keys(this.fields).map((name) => [name, key[name]]),
      );
      const used = new Set<readonly Part[]>();
      for (const [slot, name] of this.summed.entries()) {
        if (!this.present.has(name)) continue;
        const [field, from] = [this.fields[name], chosen[slot] ?? parts];
        used.add(from);
        const blank = from.find(({ blanks }) => blanks?.[slot])?.blanks?.[slot];
        const repeats = field?.nature === "repeats";
        const before = deducted[slot];
        const stated = repeats ? agreed(from, slot, name, faults) : exactSum(from, slot);
        const sum = before ? stated?.minus(exactSum(before, slot) ?? ZERO) : stated;
        if (before) used.add(before);
        if (sum && blank && !repeats) faults.add(Problem.of("blank-among-values", { name }), blank);
        const value = unit && field?.kind === "amount" ? sum?.times(unit) : sum;
        if (value) values[name] = value.isZero() ? ZERO : new Decimal(value);
        else if (this.summing && field?.absentIsZero && !blank) values[name] = ZERO;
      }
      const sources =
        used.size === 0 || (used.has(parts) && deducted.length === 0) ? parts : [...new Set([...used].flat())];
      const dashes = parts[0]?.dashes;
      return { values, place: placeOf(sources), count: rowCount(sources), ...(dashes && { dashes }) } as Row<F>;
    });
  }
}

/** An attribute's one value. The rows of a part have the same text in its column. */
function agreed(parts: readonly Part[], slot: number, name: string, faults: Faults): Decimal | undefined {
  const given = parts.flatMap(({ sums, count, place }) =>
    sums[slot] ? [{ value: sums[slot].value.div(count), place }] : [],
  );
  const [first] = given;
  const other = first && given.find(({ value }) => !value.eq(first.value));
  if (other)
    faults.add(Problem.of("attribute-differs", { name, values: [first.value, other.value].map(String) }), other.place);
  return first?.value;
}
