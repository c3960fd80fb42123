/** Sorts a file's rows into the parts of their keys, with what each has in the columns that no field reads. */
import { LIMITS } from "../limits.js";
import { headingKey } from "../tables/header.js";
import type { OtherColumn, Role } from "../tables/other-columns.js";
import type { Records } from "../tables/records.js";
import type { Typed } from "../types.js";
import type { Value } from "../values/field.js";
import { type Group, type Labels, Part, type Tally } from "./tally.js";

/** A column that no field reads, in any of a table's files. */
export interface Axis {
  readonly heading: string;
  readonly role: Role;
  readonly declared: readonly Typed[];
  /** Its place among a part's labels. */
  readonly index: number;
}

/** What the scan remembers for each spelling of the key and of the followed columns. */
export interface Key {
  readonly values: Record<string, Value>;
  group?: Group;
  part?: Part;
}

/** A file up to this size has each row kept apart. */
export const SHORT_FILE = 512 * 1024;
/** A long file is sampled at its top, and then in stretches that each start this many times as far down as the last. */
const SAMPLE = { top: 500, stretch: 150, spacing: 1.5 };
const MOST_APART = 40_000;
/** In a long file, a row is kept apart if it is this many times the mean of those before it, as a subtotal would be. */
const OUTSTANDING = 8;

export class Sorting {
  /** The columns whose text tells one part of a key from another. */
  readonly followed: readonly number[];
  private readonly columns: readonly (OtherColumn & { readonly index: number })[];
  /** The columns whose text says which class or date a row is of. */
  readonly labelled: readonly number[];
  private readonly parts = new Map<Group, Map<string, Part>>();
  private apart = 0;
  private seen = 0;
  /** The rows, counted from 0, of the stretch that is being sampled or is next. */
  private sampleFrom: number;
  private sampleTo = SAMPLE.top;
  private rows = 0;
  private magnitude = 0;

  /** `attributes` are the columns of figures that are taken once. `axes` gains any column that earlier files did not have. */
  constructor(
    private readonly tally: Tally,
    axes: Axis[],
    others: readonly OtherColumn[],
    attributes: readonly number[],
    readonly short: boolean,
  ) {
    this.sampleFrom = short || !tally.summing ? Number.POSITIVE_INFINITY : 0;
    const earlier = [...axes];
    this.columns = others.map((column) => {
      const known = earlier.find(({ heading }) => heading && headingKey(heading) === headingKey(column.heading));
      return { ...column, index: known?.index ?? axes.push({ ...column, index: axes.length }) - 1 };
    });
    this.labelled = others.filter(({ role }) => role !== "figure").map(({ at }) => at);
    this.followed = [...attributes, ...others.filter(({ followed }) => followed).map(({ at }) => at)];
  }

  /** The part that the row goes into, or nothing if the table is over its limit. `size` is that of its first figure. */
  partFor(key: Key, records: Records, size: number): Part | undefined {
    const outstanding = size * this.rows > OUTSTANDING * this.magnitude;
    if (!outstanding || this.magnitude === 0) {
      this.rows++;
      this.magnitude += size;
    }
    const apart = (this.short || outstanding) && this.apart < MOST_APART;
    return (!apart && key.part) || this.open(key, records, apart);
  }

  /** A part for a copy of the row, if it is in a stretch of a long file that is sampled. */
  sampleFor({ group }: Key, records: Records): Part | undefined {
    return this.seen++ < this.sampleFrom || !group ? undefined : this.copy(group, records);
  }

  private copy({ samples }: Group, records: Records): Part {
    const part = new Part(
      this.labels(records, () => true),
      records.place(),
      this.tally.summed.length,
    );
    const stretch = samples.get(this.sampleFrom) ?? [];
    samples.set(this.sampleFrom, stretch);
    stretch.push(part);
    if (this.seen === this.sampleTo) {
      this.sampleFrom = Math.ceil(this.sampleTo * SAMPLE.spacing);
      this.sampleTo = this.sampleFrom + SAMPLE.stretch;
    }
    return part;
  }

  private open(key: Key, records: Records, apart: boolean): Part | undefined {
    const { tally } = this;
    if (!key.group || !tally.summing) key.group = tally.groupFor(key.values);
    if (tally.groups.length > LIMITS.rows) return undefined;
    if (!tally.summing) return tally.newPart(key.group, [], records.place());
    if (apart) {
      this.apart++;
      return tally.newPart(
        key.group,
        this.labels(records, () => true),
        records.place(),
      );
    }
    key.part = this.shared(key.group, records);
    return key.part;
  }

  /** Once there are too many parts, classes are no longer told apart. Dates, and what the filing names, always are. */
  private shared(group: Group, records: Records): Part | undefined {
    const { tally } = this;
    const crowded = tally.partCount > LIMITS.rows / 2;
    const isKept = ({ followed, role, declared }: OtherColumn) =>
      followed && !(crowded && role === "class" && declared.length === 0);
    const blurred = this.columns.filter((column) => !isKept(column)).map(({ at }) => at);
    const id = JSON.stringify(this.followed.map((at) => (blurred.includes(at) ? null : records.text(at))));
    const known = this.parts.get(group) ?? new Map<string, Part>();
    if (!known.has(id) && tally.partCount < 3 * LIMITS.rows)
      this.parts.set(group, known.set(id, tally.newPart(group, this.labels(records, isKept), records.place())));
    return known.get(id);
  }

  private labels(records: Records, isKept: (column: OtherColumn) => boolean): Labels {
    const labels: (string | undefined)[] = [];
    for (const column of this.columns) if (isKept(column)) labels[column.index] = records.text(column.at);
    return labels;
  }
}
