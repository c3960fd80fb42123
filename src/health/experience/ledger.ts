/** The summed records as the workbook's inputs, and the sums that a table of years or of groups takes from them. */
import { type Months, monthsIn, monthsText } from "../../actuarial/periods.js";
import { placeText } from "../../diagnostics/place.js";
import { captionOf } from "../../filing/index.js";
import {
  AMOUNT,
  type Book,
  type Column,
  constant,
  type Formula,
  groupBy,
  number,
  type Operand,
  type RowSpec,
  type Scalar,
  sum,
  type Table,
} from "../../sheet/index.js";
import { closesYear } from "./combining.js";
import {
  type ExperienceRecord,
  type Group,
  groupKey,
  isOpened,
  type Opening,
  openingBalances,
  type Records,
} from "./records.js";
import { type Amount, type Balance, isAtDate } from "./schema.js";
import { LABELS } from "./sources.js";

/** Beyond this the records stay out of results.json. */
const MOST_RECORDS_STORED = 2000;

export type YearTable = Table<{ readonly key: number; readonly label?: string }>;

/** Each row's year. The key column will not do where it prints the months of a part year. */
export function yearIn(table: YearTable): Formula {
  return table.rows.some(({ label }) => label) ? table.byRow(({ key }) => constant(key)) : table.key;
}

export interface GroupYear {
  readonly key: string;
  readonly run: string;
  readonly year: number;
  readonly values: Group;
}

/** What a table with a row for each year, of the block or of one group, reads from the ledger. */
export interface Sums {
  of(name: Amount): Formula;
  /** The balance before the table's first year. */
  opening(name: Balance): Operand;
}

/** Declares incurred claims that come from elsewhere as a column of the records. */
export type Completing = (table: Table<ExperienceRecord>, inputs: ReadonlyMap<Amount, Column>) => Column;

/** `covered` is absent for opening balances, which have no year. */
function inputTable(
  book: Book,
  id: string,
  title: string,
  records: Records,
  covered?: Months,
  completing?: Completing,
) {
  const { rows, dimensions, amounts, description } = records;
  const detail = rows.length > MOST_RECORDS_STORED;
  const table = book.table(id, { title, sheet: title, key: ["record", "Record"], rows, total: "Total", detail });
  const year = covered && table.label("year", "Year", (row) => row.year);
  const inParts = covered && rows.some(({ months }) => monthsIn(months) < 12);
  if (inParts) table.label("period", "Period", ({ months }) => monthsText(months));
  const closed = inParts
    ? table.label("closes", "Closes the year", (row) => (closesYear(row, covered) ? row.year : undefined))
    : year;
  for (const name of dimensions) table.label(`by_${name}`, captionOf(name), ({ values }) => values[name]);
  const column = (name: Amount) => {
    const entry = ({ amounts: values, place }: ExperienceRecord) => values[name] && { value: values[name], place };
    const adds = !covered || !isAtDate(name) || (name === "policies" && !inParts);
    const [id, label] =
      completing && name === "incurred_claims" ? ["reported_claims", "Claims in the data"] : [name, LABELS[name]];
    return table.input(id, label, entry, { format: AMOUNT, total: adds ? "sum" : "none" });
  };
  const columns = new Map(amounts.map((name) => [name, column(name)]));
  if (completing) columns.set("incurred_claims", completing(table, new Map(columns)));
  table.label("rows", "Rows summed", ({ count }) => count, { format: number(0) });
  table.label("source", "First row", ({ place }) => placeText({ ...place, column: undefined }), { working: true });
  table.notes.push(`From ${description}. Rows with the same key are added up exactly as they are read.`);
  if (inParts) table.notes.push("A year's balances and policies are those of its last period.");
  return { year, closed, columns };
}

export class Ledger {
  /** The opening balances of the whole block that a ratio uses. */
  readonly openingInputs = new Set<Scalar>();
  private readonly data: ReturnType<typeof inputTable>;
  private readonly openingColumns: ReadonlyMap<Amount, Column>;

  constructor(
    private readonly book: Book,
    readonly records: Records,
    private readonly opening: Opening | undefined,
    private readonly covered: Months,
    private readonly completing?: Completing,
  ) {
    this.data = inputTable(book, "experience.data", "Experience data", records, covered, completing);
    const rows =
      opening && "rows" in opening ? inputTable(book, "experience.opening", "Opening balances", opening) : undefined;
    this.openingColumns = rows?.columns ?? new Map();
  }

  has(name: Amount): boolean {
    return this.data.columns.has(name);
  }

  opens(name: Balance): boolean {
    return isOpened(this.opening, name);
  }

  /** Whether the records, and any opening values of these balances, are split by a column. */
  splitsBy(dimension: string, balances: readonly Balance[]): boolean {
    const opened = openingBalances(this.opening).some((name) => balances.includes(name));
    const split = this.opening && "rows" in this.opening && this.opening.dimensions.includes(dimension);
    return this.records.dimensions.includes(dimension) && (!opened || split === true);
  }

  /** An amount over the records that each row of a table stands for. */
  of<Row extends RowSpec>(
    name: Amount,
    table: Table<Row>,
    recordsOf: (row: Row) => readonly ExperienceRecord[],
  ): Formula {
    const keysOf = (row: Row) => recordsOf(row).map(({ key }) => key);
    return this.fromData(name, sum(table.range(this.column(name), keysOf, "for the group")));
  }

  byYear(table: YearTable): Sums {
    const year = yearIn(table);
    return {
      of: (name) => {
        const years = (isAtDate(name) ? this.data.closed : this.data.year) as Column;
        return this.fromData(name, this.column(name).sumWhere([years, year]));
      },
      opening: (name) => {
        const given = this.opening && "scalars" in this.opening ? this.opening.scalars[name] : undefined;
        const input =
          given && this.book.input(given.path, `Opening balance: ${LABELS[name].toLowerCase()}`, AMOUNT, given);
        if (input) this.openingInputs.add(input);
        if (input) return input;
        return this.openingColumns.get(name)?.total().worded("opening balance") ?? 0;
      },
    };
  }

  /** A row for each group and year, from the group's first balance to the year after its last record. */
  groupYears(dimensions: readonly string[], years: readonly number[]): GroupYear[] {
    const keyOf = ({ values }: ExperienceRecord) => groupKey(values, dimensions);
    const groups = groupBy([...this.records.rows, ...this.openingRows(dimensions)], keyOf);
    return [...groups].flatMap(([run, records], i) => {
      const given = new Set(records.map(({ year }) => year));
      const [first, last] = [Math.min(...given), Math.max(...given, (years[0] ?? 0) - 1) + 1];
      const { values } = records[0] as ExperienceRecord;
      return years
        .filter((year) => year >= first && year <= last)
        .map((year) => ({ key: `${i + 1}/${year}`, run, values, year }));
    });
  }

  /** For a table whose rows are `groupYears`. */
  byGroup(table: Table<GroupYear>, dimensions: readonly string[]): Sums {
    const closing = groupBy(this.records.rows, ({ values, year }) => `${groupKey(values, dimensions)}${year}`);
    const opening = groupBy(this.openingRows(dimensions), ({ values }) => groupKey(values, dimensions));
    const total = (column: Column, recordsOf: (row: GroupYear) => readonly ExperienceRecord[] | undefined) =>
      sum(table.range(column, (row) => recordsOf(row)?.map(({ key }) => key) ?? [], "for the group"));
    return {
      of: (name) =>
        this.of(name, table, ({ run, year }) =>
          (closing.get(`${run}${year}`) ?? []).filter((row) => !isAtDate(name) || closesYear(row, this.covered)),
        ),
      opening: (name) => {
        const column = this.openingColumns.get(name);
        return column ? total(column, ({ run }) => opening.get(run)).worded("opening balance") : 0;
      },
    };
  }

  private openingRows(dimensions: readonly string[]): readonly ExperienceRecord[] {
    const { opening } = this;
    return opening && "rows" in opening && dimensions.every((name) => opening.dimensions.includes(name))
      ? opening.rows
      : [];
  }

  column(name: Amount): Column {
    const column = this.data.columns.get(name);
    if (!column) throw new Error(`The experience has no ${name}`);
    return column;
  }

  private fromData(name: Amount, total: Formula): Formula {
    const completed = this.completing && name === "incurred_claims";
    return total.worded(
      completed
        ? "claims completed by the lag study (workbook)"
        : `${LABELS[name].toLowerCase()}, from ${this.records.description}`,
    );
  }
}
