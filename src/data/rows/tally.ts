/** The rows of one table as they build up: each kept apart, or added to the others that have its key. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { Decimal, ZERO } from "../../sheet/values/decimal.js";
import type { Faults } from "../tables/faults.js";
import type { Fields, Row } from "../types.js";
import { type Addend, ExactSum } from "../values/exact-sum.js";
import { isSummed, type Value } from "../values/field.js";
import { parseState } from "../values/state.js";

/** Which addend goes into which of a group's sums. */
export interface Feed {
  readonly addend: Addend;
  readonly slot: number;
}

export class Group {
  count = 0;
  readonly sums: (ExactSum | undefined)[];
  /** For each sum, the first row that left it blank. */
  blanks: (Place | undefined)[] | undefined;

  constructor(
    readonly key: Readonly<Record<string, Value>>,
    readonly place: Place,
    slots: number,
  ) {
    this.sums = new Array<ExactSum | undefined>(slots).fill(undefined);
  }

  add(feeds: readonly Feed[], row: { place(): Place }): void {
    this.count++;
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
}

export class Tally {
  /** The fields that are numbers to add, in the order of a group's sums. */
  readonly summed: readonly string[];
  readonly groups: Group[] = [];
  readonly present = new Set<string>();
  readonly unread = new Set<string>();
  private readonly byKey = new Map<string, Group>();

  constructor(
    readonly fields: Fields,
    readonly summing: boolean,
  ) {
    this.summed = Object.entries(fields).flatMap(([name, field]) => (isSummed(field) ? [name] : []));
  }

  groupFor(key: Readonly<Record<string, Value>>, place: Place): Group {
    const id = this.summing ? JSON.stringify(Object.keys(this.fields).map((name) => key[name])) : undefined;
    let group = id === undefined ? undefined : this.byKey.get(id);
    if (!group) {
      group = new Group(key, place, this.summed.length);
      this.groups.push(group);
      if (id !== undefined) this.byKey.set(id, group);
    }
    return group;
  }

  /** Text is compared as typed, so `Gold` and `gold` are two keys, which is seldom meant. States are left to their own parser. */
  warnOfSpellings(faults: Faults): void {
    for (const name of Object.keys(this.fields).filter((name) => this.fields[name]?.kind === "text")) {
      const spellings = new Map<string, string>();
      for (const { key, place } of this.groups) {
        const text = key[name];
        if (typeof text !== "string" || (name === "state" && !(parseState(text) instanceof Problem))) continue;
        const plain = text.toLowerCase().replace(/\s+/g, " ");
        const other = spellings.get(plain) ?? text;
        spellings.set(plain, other);
        if (other !== text) faults.warn(Problem.of("key-spellings", { name, text, other }), () => place);
      }
    }
  }

  rows<F extends Fields>(unit: Decimal | undefined, faults: Faults): Row<F>[] {
    return this.groups.map(({ key, place, count, sums, blanks }) => {
      const values: Record<string, Value> = Object.fromEntries(
        Object.keys(this.fields).map((name) => [name, key[name]]),
      );
      for (const [slot, name] of this.summed.entries()) {
        const [field, sum, blank] = [this.fields[name], sums[slot]?.value, blanks?.[slot]];
        if (sum && blank) faults.add(Problem.of("blank-among-values", { name }), blank);
        const value = unit && field?.kind === "amount" ? sum?.times(unit) : sum;
        if (value) values[name] = value.isZero() ? ZERO : new Decimal(value);
        else if (this.summing && field?.absentIsZero && !blank && this.present.has(name)) values[name] = ZERO;
      }
      return { values, place, count } as Row<F>;
    });
  }
}
