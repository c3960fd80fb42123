/** The projection's assumptions as inputs: one rate or a list by projected year, for the block or for each class. */
import { type ByClass, forClass, leavesOf } from "../../actuarial/classes.js";
import type { Given } from "../../filing/index.js";
import { type Book, type Decimal, type Formula, percent, type Scalar, type Table } from "../../sheet/index.js";
import { classWords } from "./cells.js";
import type { CellYear } from "./future.js";
import type { ProjectionConfig } from "./schema.js";

type Yearly = Given<Decimal> | Given<Decimal>[];

export class ProjectionRates {
  readonly scalars: Scalar[] = [];
  /** For the rates that are given as lists. Its last row stands for every later year. */
  readonly table: Table<{ key: number; label: string }> | undefined;

  constructor(
    private readonly book: Book,
    private readonly years: readonly number[],
    { through: _, ...rates }: ProjectionConfig,
  ) {
    const leaves = Object.values(rates).flatMap((given) => leavesOf<Yearly>(given));
    const longest = Math.max(...leaves.map(({ value }) => (Array.isArray(value) ? value.length : 0)));
    const rows = years
      .slice(0, longest)
      .map((key, i) => ({ key, label: i === longest - 1 && longest < years.length ? `${key} and later` : `${key}` }));
    const options = { title: "Assumptions by projected year", key: ["year", "Year"], rows } as const;
    this.table = rows.length ? book.table("revision.yearly_rates", options) : undefined;
  }

  /** The rate for each row's year and class. */
  of(table: Table<CellYear>, id: string, label: string, given: ByClass<Yearly>): Formula {
    const [first = 0] = this.years;
    const declared = leavesOf(given).map(({ value, classes }) => {
      const words = classWords(classes);
      if (!Array.isArray(value)) {
        const input = this.book.input(value.path, words ? `${label}, ${words}` : label, percent(1), value);
        this.scalars.push(input);
        return [value, (): Formula => input] as const;
      }
      const byYear = this.table as NonNullable<typeof this.table>;
      const entry = ({ key }: { key: number }) => value[key - first] ?? value.at(-1);
      const name = [id, ...Object.values(classes)].join("_");
      const column = byYear.input(name, words || label, entry, { format: percent(1), ...(words && { group: label }) });
      return [value, (year: number) => column.at(Math.min(year, first + byYear.rows.length - 1))] as const;
    });
    const rates = new Map<Yearly | undefined, (year: number) => Formula>(declared);
    const rate = table.byRow(({ cell, year }) => rates.get(forClass(given, cell.classes))?.(year) as Formula);
    return declared.length > 1 || Array.isArray(given) ? rate.worded(label.toLowerCase()) : rate;
  }
}
