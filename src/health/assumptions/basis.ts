/** An assumption set as inputs of the book, with its part of the assumptions exhibit. */

import {
  type Factors,
  type Interest,
  interestText,
  levelFactors,
  type Timing,
  timingText,
  yearlyFactors,
} from "../../actuarial/interest.js";
import { captionOf } from "../../filing/index.js";
import {
  type Block,
  type Book,
  type Column,
  type Formula,
  fitting,
  formatValue,
  keyed,
  percent,
  type RowSpec,
  type Scalar,
  span,
  type Table,
} from "../../sheet/index.js";
import { type LifeYear, pointOf, type Schedule } from "./schedule.js";
import { type AssumptionSet, RATE_KINDS, RATE_NAMES, type RateName } from "./set.js";

const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

export class ValuationBasis {
  private readonly interest: Interest;
  private readonly scalars: Scalar[] = [];
  private readonly statements: [string, string][] = [];
  /** Input columns, by `lapse`, `mortality age` or `mortality select 3`. */
  private readonly columns = new Map<string, Column>();
  private projected = false;

  constructor(
    private readonly book: Book,
    readonly set: AssumptionSet,
    private readonly blocks: Block[],
  ) {
    if (!set.interest) throw new Error(`${set.path} is used without a check of its interest`);
    this.interest = set.interest;
    if (set.source) this.statements.push(["Source", set.source]);
    this.statements.push(["Interest", interestText(set.interest)], ["Timing", captionOf(timingText(set.timing))]);
    blocks.push({ statements: this.statements, title: `${captionOf(set.name)} basis` });
    const rate = this.interest.by === "level" && this.levelRate(this.interest.rate);
    if (rate) levelFactors(book, set.name, rate, set.timing, this.scalars);
    else this.interestTable();
  }

  /** The basis line of an exhibit. */
  describe(timing: Timing = this.set.timing): string {
    return `Interest at ${interestText(this.interest)}; ${timingText(timing)}`;
  }

  get isLevel(): boolean {
    return this.interest.by === "level";
  }

  /** The last year that has a rate of its own. Its rate continues. */
  get lastInterestYear(): number {
    return this.interest.by === "level" ? 1 : Math.max(...this.interest.rates.keys());
  }

  rateIn(year: number): Formula {
    if (this.interest.by === "level") return this.levelRate(this.interest.rate);
    return (this.columns.get("interest") as Column).at(Math.min(year, this.lastInterestYear));
  }

  /** The interest rate of each row's year. */
  rate<Row extends RowSpec>(table: Table<Row>, yearOf: (row: Row) => number): Formula {
    if (this.interest.by === "level") return this.levelRate(this.interest.rate);
    const last = this.lastInterestYear;
    return table.lookup(this.columns.get("interest") as Column, (row) => Math.min(yearOf(row), last), "for the year");
  }

  /** v and f at this set's interest. Where the rate varies by year, this adds their columns to the table. */
  factors<Row extends RowSpec>(table: Table<Row>, yearOf: (row: Row) => number, timing = this.set.timing): Factors {
    const rate = this.rate(table, yearOf);
    if (this.interest.by !== "level") return yearlyFactors(table, rate, timing);
    return levelFactors(this.book, this.set.name, rate, timing, this.scalars);
  }

  /** Each row's rate, scaled; nothing if the set has none. Every table that asks must cover the same lives. */
  rates<Row extends RowSpec & LifeYear>(name: RateName, table: Table<Row>): Formula | undefined {
    if (!this.projected) this.declareRates(table.rows);
    const schedule = this.set.rates.get(name);
    if (!schedule) return undefined;
    if (schedule.level) return this.book.inputs.get(schedule.level.path);
    const cell = table.byRow((life) => {
      const point = pointOf(schedule, life);
      if (point.axis === "select")
        return (this.columns.get(`${name} select ${point.year}`) as Column).at(point.issueAge);
      return (this.columns.get(`${name} ${point.axis}`) as Column).at("key" in point ? point.key : 0);
    });
    const rate = cell.worded(`${RATE_KINDS[name].label.toLowerCase()} (${this.set.name})`);
    return rate.times((schedule.scale && this.book.inputs.get(schedule.scale.path)) ?? 1);
  }

  private levelRate(rate: NonNullable<Schedule["level"]>): Scalar {
    return this.scalar(rate, "Interest rate", percent(1));
  }

  private scalar(given: NonNullable<Schedule["level"]>, label: string, format = percent(0)): Scalar {
    const input = this.book.input(given.path, `${label} (${this.set.name})`, format, given);
    if (this.scalars.length === 0) this.blocks.push({ figures: this.scalars });
    if (!this.scalars.includes(input)) this.scalars.push(input);
    return input;
  }

  private table(id: string, title: string, key: readonly [string, string], keys: readonly number[]) {
    const { name } = this.set;
    const options = { title: `${title} (${name})`, key, rows: keyed(keys), numbered: false };
    const table = this.book.table(`assumptions.${name}.${id}`, options);
    this.blocks.push({ table });
    return table;
  }

  private interestTable(): void {
    if (this.interest.by === "level") return;
    const { by, rates } = this.interest;
    const table = this.table("interest", "Interest", ["year", captionOf(by.replace("-", " "))], [...rates.keys()]);
    this.columns.set(
      "interest",
      table.input("interest", "Interest rate", ({ key }) => rates.get(key), { format: percent(2) }),
    );
    table.notes.push("The last rate continues.");
  }

  private declareRates(lives: readonly LifeYear[]): void {
    this.projected = true;
    const { decrements, rates } = this.set;
    if (rates.has("lapse") && rates.has("mortality")) {
      const survival = decrements === "additive" ? "1 − mortality − lapse" : "(1 − mortality) × (1 − lapse)";
      this.statements.push(["Decrements", `${captionOf(decrements)}: survival is ${survival}`]);
    }
    for (const name of RATE_NAMES) this.describeRate(name, rates.get(name));
    const used = [...rates].map(([name, schedule]) => ({
      name,
      schedule,
      points: lives.map((life) => pointOf(schedule, life)),
    }));
    for (const axis of ["year", "age"] as const) {
      const onAxis = used
        .map((rate) => ({ ...rate, keys: new Set(rate.points.flatMap((p) => (p.axis === axis ? p.key : []))) }))
        .filter(({ keys }) => keys.size > 0);
      if (!onAxis.length) continue;
      const label = axis === "age" ? "Attained age" : "Policy year";
      const keys = ascending(onAxis.flatMap((rate) => [...rate.keys]));
      const table = this.table(`by_${axis}`, `Rates by ${label.toLowerCase()}`, [axis, label], keys);
      if (axis === "year") table.notes.push("The last value in each column continues.");
      for (const { name, schedule, keys: inUse } of onAxis) {
        const values = axis === "age" ? schedule.byAge : schedule.byDuration;
        const { label: heading, format } = RATE_KINDS[name];
        const column = table.input(name, heading, ({ key }) => (inUse.has(key) ? values?.get(key) : undefined), {
          format,
        });
        this.columns.set(`${name} ${axis}`, column);
      }
    }
    for (const { name, schedule } of used) if (schedule.select) this.selectTable(name, schedule, lives);
  }

  private selectTable(name: RateName, { select, selectPeriod = 0 }: Schedule, lives: readonly LifeYear[]): void {
    const { label, format } = RATE_KINDS[name];
    const terms = new Map<number, number>();
    for (const { issueAge, year } of lives) terms.set(issueAge, Math.max(year, terms.get(issueAge) ?? 0));
    const table = this.table(`select_${name}`, `${label}, select`, ["issue_age", "Issue age"], ascending(terms.keys()));
    for (const year of span(1, Math.min(selectPeriod, Math.max(...terms.values())))) {
      const rate = ({ key }: { key: number }) =>
        year <= (terms.get(key) ?? 0) ? select?.get(key)?.get(year) : undefined;
      this.columns.set(
        `${name} select ${year}`,
        table.input(`${year}`, `${year}`, rate, { format, group: "Policy year" }),
      );
    }
  }

  private describeRate(name: RateName, schedule: Schedule | undefined): void {
    const { label, format, absent } = RATE_KINDS[name];
    const level = schedule?.level;
    if (level) this.scalar(level, label, format);
    const scale = schedule?.scale && this.scalar(schedule.scale, `${label} scale`);
    const typed = level
      ? `${formatValue(level.value, fitting(format, [level.value]), "minus")} in every year`
      : `By ${schedule?.byAge ? "attained age" : "policy year"}`;
    const text = schedule ? `${schedule.description ?? typed}${scale ? ", times the scale below" : ""}` : absent;
    if (text) this.statements.push([label, text]);
    if (schedule?.corrections?.length)
      this.statements.push([`${label}, overridden`, captionOf(schedule.corrections.join("; "))]);
  }
}
