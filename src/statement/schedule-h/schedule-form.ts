/** One part of Schedule H: a form whose lines are summed from the data sheet under each column heading. */
import {
  AMOUNT,
  addedUp,
  type Book,
  type Column,
  type ColumnOptions,
  constant,
  type Format,
  type Formula,
  type Operand,
  type SummaryRow,
  type Table,
} from "../../sheet/index.js";
import type { Amount, Business } from "../forms/columns.js";
import { CENTS, type DataSheet, sumOf } from "../forms/data-sheet.js";
import type { Heading } from "../forms/headings.js";

export const TOTAL: SummaryRow = { key: "total", label: "Total", summary: "total" };
export const SUBTOTAL = { line: "subtotal" } as const;

/** In whole-dollar mode the schedule is worked twice: as it is printed, and to the cent for the tie-outs. */
export interface Edition {
  readonly prefix: string;
  readonly caption: string;
  readonly format: Format;
}

export const AS_PRINTED: Edition = { prefix: "schedule_h", caption: "", format: AMOUNT };
export const TO_THE_CENT: Edition = { prefix: "schedule_h.cents", caption: ", to the cent", format: CENTS };

export class ScheduleForm {
  readonly table: Table<Heading>;
  private group: string | undefined;

  constructor(
    book: Book,
    private readonly edition: Edition,
    { id, title }: { readonly id: string; readonly title: string },
    headings: readonly (Heading | SummaryRow)[],
    readonly data: DataSheet,
    /** The data column that holds each row's heading. */
    private readonly chosenBy: Column = data.heading,
  ) {
    this.table = book.table<Heading>(`${edition.prefix}.${id}`, {
      title: `${title}${edition.caption}`,
      sheet: `${title.split(".")[0]}${edition.caption}`,
      key: ["line", "Line"],
      rows: headings,
      across: true,
    });
  }

  /** The caption above the lines that follow. */
  section(caption: string): void {
    this.group = caption;
  }

  /** The data columns added up for the forms under each heading. */
  sum(business: Business | "net", ...columns: Column[]): Formula {
    const heading = this.table.byRow(({ key }) => constant(key));
    return addedUp(columns.map((column) => sumOf(this.data, column, business, [this.chosenBy, heading])));
  }

  net(...names: Amount[]): Formula {
    return this.sum("net", ...names.map((name) => this.data.given[name]));
  }

  /** A line that is summed from the forms, and so needs no note of its own. */
  summed(number: string, id: string, label: string, value: Operand): Column {
    return this.line(number, id, label, value, { note: false });
  }

  /** A line that is worked from other lines. */
  line(number: string, id: string, label: string, value: Operand, options: ColumnOptions = {}): Column {
    return this.table.amount(id, label, value, { number, group: this.group, format: this.edition.format, ...options });
  }
}
