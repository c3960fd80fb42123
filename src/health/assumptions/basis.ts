/** An assumption set's interest and timing as inputs of the book, with its part of the assumptions exhibit. */

import {
  DISCOUNT,
  type Factors,
  type Interest,
  interestText,
  levelFactors,
  type Timing,
  timingText,
  yearlyFactors,
} from "../../actuarial/interest.js";
import { captionOf, type Given } from "../../filing/index.js";
import {
  type Block,
  type Book,
  type Column,
  type Decimal,
  type Formula,
  keyed,
  percent,
  type RowSpec,
  type Scalar,
  type Table,
} from "../../sheet/index.js";
import type { AssumptionSet } from "./set.js";

export class ValuationBasis {
  private readonly interest: Interest;
  private readonly scalars: Scalar[] = [];
  /** The lines that describe it in the exhibit. */
  readonly statements: [string, string][] = [];
  private readonly factorFigures = new Map<string, Scalar>();
  private yearlyInterest: Column | undefined;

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
    if (rate) levelFactors(this.factor, rate, set.timing);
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
    return (this.yearlyInterest as Column).at(Math.min(year, this.lastInterestYear));
  }

  /** The interest rate of each row's year. */
  rate<Row extends RowSpec>(table: Table<Row>, yearOf: (row: Row) => number): Formula {
    if (this.interest.by === "level") return this.levelRate(this.interest.rate);
    const last = this.lastInterestYear;
    return table.lookup(this.yearlyInterest as Column, (row) => Math.min(yearOf(row), last), "for the year");
  }

  /** v and f at this set's interest. Where the rate varies by year, this adds their columns to the table. */
  factors<Row extends RowSpec>(table: Table<Row>, yearOf: (row: Row) => number, timing = this.set.timing): Factors {
    const rate = this.rate(table, yearOf);
    if (this.interest.by !== "level") return yearlyFactors(table, rate, timing);
    return levelFactors(this.factor, rate, timing);
  }

  private readonly factor = (id: string, label: string, value: Formula): Scalar => {
    const known = this.factorFigures.get(id);
    if (known) return known;
    const figure = this.book.figure(
      `assumptions.${this.set.name}.${id}`,
      `${label} (${this.set.name})`,
      DISCOUNT,
      value,
    );
    this.factorFigures.set(id, figure);
    this.scalars.push(figure);
    return figure;
  };

  private levelRate(rate: Given<Decimal>): Scalar {
    return this.scalar(rate, "Interest rate", percent(1));
  }

  /** One of its single inputs, listed in the exhibit unless another basis has listed it. */
  scalar(given: Given<Decimal>, label: string, format = percent(0), print = true): Scalar {
    const input = this.book.input(given.path, `${label} (${this.set.name})`, format, given);
    if (!print) return input;
    if (this.scalars.length === 0) this.blocks.push({ figures: this.scalars });
    if (!this.scalars.includes(input)) this.scalars.push(input);
    return input;
  }

  /** One of its tables of inputs. */
  table<Row extends RowSpec>(
    id: string,
    title: string,
    key: readonly [string, string],
    rows: readonly Row[],
    print = true,
  ) {
    const { name } = this.set;
    const options = { title: `${title} (${name})`, key, rows, numbered: false };
    const table = this.book.table(`assumptions.${name}.${id}`, options);
    this.blocks.push({ table, print });
    return table;
  }

  private interestTable(): void {
    if (this.interest.by === "level") return;
    const { by, rates } = this.interest;
    const table = this.table("interest", "Interest", ["year", captionOf(by.replace("-", " "))], keyed(rates.keys()));
    this.yearlyInterest = table.input("interest", "Interest rate", ({ key }) => rates.get(key), { format: percent(2) });
    table.notes.push("The last rate continues.");
  }
}
