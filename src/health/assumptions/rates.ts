/** One assumption for every class: nested in the filing, in a file's columns, or both. */
import {
  type ByClass,
  type ClassValues,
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
}

export class Rates {
  private readonly found = new WeakMap<ClassValues, Schedule | undefined>();

  private constructor(
    private readonly given: ByClass<RatesConfig>,
    private readonly leaves: ReadonlyMap<RatesConfig, readonly Schedule[]>,
  ) {}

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
      const schedules = (await readSchedules(value, { classes: lives.classes, rows: own }, context)) ?? [];
      leaves.set(
        value,
        schedules.map((schedule) => ({ ...schedule, classes: { ...classes, ...schedule.classes } })),
      );
    }
    if (diagnostics.errorCount > before) return undefined;
    const rates = new Rates(given, leaves);
    for (const row of rows) rates.find(row, diagnostics);
    return diagnostics.errorCount > before ? undefined : rates;
  }

  get schedules(): Schedule[] {
    return [...this.leaves.values()].flat();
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

  private find(row: ClassValues, diagnostics?: Diagnostics): Schedule | undefined {
    const schedules = this.leaves.get(forClass(this.given, row) as RatesConfig) ?? [];
    const [first] = schedules;
    const by = first?.columns ?? [];
    const fitting = by.reduce((left, name) => {
      const value = matching(
        name,
        row[name] ?? "",
        left.map(({ classes }) => classes[name] as string),
      );
      return left.filter(({ classes }) => classes[name] === value);
    }, schedules);
    if (first && !fitting.length) {
      const keys = schedules.map(({ classes }) => classKey(by, classes));
      const missing = { path: first.path, name: by.join(" / "), value: classKey(by, row), keys };
      diagnostics?.report("class-value-missing", missing, first.place);
    }
    return fitting[0];
  }
}
