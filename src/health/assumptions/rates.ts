/** One assumption for every class: nested in the filing, in a file's columns, or both. */
import {
  type ByClass,
  type ClassValues,
  type ClassWords,
  checkByClass,
  classKey,
  forClass,
  leavesOf,
  matching,
} from "../../actuarial/classes.js";
import type { ReadContext } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { readSchedules, type Schedule } from "./schedule.js";
import type { RatesConfig } from "./schema.js";
import { spellingsOf } from "./spellings.js";

/** Policies that are looked up alike. Their classes include `issue_age`. */
export interface Insured {
  readonly issueAge: number;
  readonly term: number;
  readonly classes: ClassValues;
}

/** The policies that rates are wanted for, and the classes that divide them. */
export interface Lives {
  readonly insured: readonly Insured[];
  readonly classes: readonly string[];
  /** A file may hold these in place of a class's values. */
  readonly words?: ClassWords;
}

export class Rates {
  private readonly found = new WeakMap<ClassValues, Schedule | undefined>();

  private constructor(
    readonly schedules: readonly Schedule[],
    private readonly find: (row: ClassValues) => Schedule | undefined,
    /** The columns that the schedules vary by, where their order is already set. */
    readonly keys?: readonly string[],
  ) {}

  /** Each life's schedule is known. */
  static assigned(lives: readonly (readonly [ClassValues, Schedule])[], keys: readonly string[]): Rates {
    const byLife = new Map(lives);
    return new Rates([...new Set(byLife.values())], (row) => byLife.get(row), keys);
  }

  /** Nothing if a file cannot be read, or some of the lives have no schedule. */
  static async read(given: ByClass<RatesConfig>, lives: Lives, context: ReadContext): Promise<Rates | undefined> {
    const { diagnostics } = context;
    const before = diagnostics.errorCount;
    const rows = lives.insured.map(({ classes }) => classes);
    const declared = [...lives.classes, "issue_age"];
    if (!checkByClass(given, { declared, listedIn: "pricing.by", rows }, diagnostics)) return undefined;
    const leaves = new Map<RatesConfig, Schedule[]>();
    for (const { value, classes } of leavesOf(given)) {
      const own = rows.filter((row) => forClass(given, row) === value);
      const schedules =
        (await readSchedules(value, { classes: lives.classes, rows: own, words: lives.words }, context)) ?? [];
      leaves.set(
        value,
        schedules.map((schedule) => ({ ...schedule, classes: { ...classes, ...schedule.classes } })),
      );
    }
    if (diagnostics.errorCount > before) return undefined;
    const find = (row: ClassValues, reporting?: Diagnostics) =>
      fitting(leaves.get(forClass(given, row) as RatesConfig) ?? [], row, lives.words, reporting);
    for (const row of rows) find(row, diagnostics);
    return diagnostics.errorCount > before ? undefined : new Rates([...leaves.values()].flat(), find);
  }

  /** For one of the lives that it was read for. */
  scheduleFor({ classes }: Pick<Insured, "classes">): Schedule {
    if (!this.found.has(classes)) this.found.set(classes, this.find(classes));
    return this.found.get(classes) as Schedule;
  }

  /** Each schedule in use, with the longest term for each issue age that uses it. */
  usesBy(insured: readonly Insured[]): Map<Schedule, Map<number, number>> {
    const uses = new Map(this.schedules.map((schedule) => [schedule, new Map<number, number>()]));
    for (const each of insured) {
      const terms = uses.get(this.scheduleFor(each)) as Map<number, number>;
      terms.set(each.issueAge, Math.max(each.term, terms.get(each.issueAge) ?? 0));
    }
    return new Map([...uses].filter(([, terms]) => terms.size > 0));
  }
}

/** The one of a file's schedules that is for this row. */
function fitting(
  schedules: readonly Schedule[],
  row: ClassValues,
  words: ClassWords | undefined,
  diagnostics?: Diagnostics,
) {
  const [first] = schedules;
  const by = first?.columns ?? [];
  const [found] = by.reduce((left, name) => {
    const values = left.map(({ classes }) => classes[name] as string);
    const [value] = spellingsOf(name, row[name] ?? "", words).flatMap((each) => matching(name, each, values) ?? []);
    return left.filter(({ classes }) => classes[name] === value);
  }, schedules);
  if (first && !found) {
    const keys = schedules.map(({ classes }) => classKey(by, classes));
    const missing = { path: first.path, name: by.join(" / "), value: classKey(by, row), keys };
    diagnostics?.report("class-value-missing", missing, first.place);
  }
  return found;
}
