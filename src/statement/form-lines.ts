/**
 * The rows of an exhibit by policy form: direct forms under their type of policy and renewability, with subtotals; then
 * total direct, reinsurance, and the total that agrees with Schedule H. Odell's discussion of Pharr, Appendix I.
 */
import { type Book, type Column, type Formula, groupBy, type SummaryRow, sum, type Table } from "../sheet/index.js";
import { type DataSheet, sumOf } from "./forms/data-sheet.js";
import { HEADINGS, POLICY_TYPES } from "./forms/headings.js";
import type { FormRecord } from "./forms/record.js";
import { inOrder } from "./forms/records.js";

export interface FormLine {
  readonly key: string;
  readonly label: string;
  readonly indent?: number;
  /** Nothing for the reinsurance line. */
  readonly records?: readonly FormRecord[];
}

type Rows = (FormLine | SummaryRow)[];

/** A line for each form, or just for each class of forms. */
export type Detail = "forms" | "classes";

export interface FormTable {
  readonly table: Table<FormLine>;
  /** A data column, added up for each line. */
  amountOf(column: Column): Formula;
}

type Names = { readonly title: string; readonly sheet: string };

export function formTable(book: Book, id: string, names: Names, data: DataSheet, detail: Detail): FormTable {
  const table = book.table<FormLine>(id, {
    ...names,
    key: detail === "forms" ? ["form", "Policy form"] : ["class", "Class of policy"],
    rows: linesOf(data.table.rows, detail),
  });
  const keysOf = ({ records = [] }: FormLine) => records.map(({ key }) => key);
  const amountOf = (column: Column) => {
    const direct = sum(table.range(column, keysOf, "for the form"));
    const reinsurance = sumOf(data, column, "assumed").minus(sumOf(data, column, "ceded"));
    return table.byRow(({ records }) => (records ? direct : reinsurance));
  };
  return { table, amountOf };
}

const renewalLabel = (renewal: string) => HEADINGS.renewability.find(({ key }) => key === renewal)?.label ?? renewal;

function linesOf(all: readonly FormRecord[], detail: Detail): Rows {
  const direct = all.filter(({ business }) => business === "direct");
  const divided = dividedForms(direct);
  const lineKey = ({ form, type, renewal }: FormRecord) =>
    divided.has(form) ? `part:${form}:${type}:${renewal}` : form;
  const formsOf = (records: readonly FormRecord[], indent: number): FormLine[] =>
    [...groupBy(records, lineKey)].map(([key, own]) => {
      const { form } = own[0] as FormRecord;
      return { key, label: divided.has(form) ? `${form} (part)` : form, indent, records: own };
    });

  const sections = [...groupBy(direct, ({ type }) => type)].flatMap(([type, ofType]): Rows => {
    const caption = POLICY_TYPES[type];
    const heading: SummaryRow = { key: `heading:${type}`, label: caption, summary: "heading" };
    const classes = [...groupBy(ofType, ({ renewal }) => renewal)].flatMap(([renewal, records]): Rows => {
      const [id, label] = [`${type}:${renewal}`, renewalLabel(renewal)];
      if (detail === "classes") return [{ key: `subtotal:${id}`, label, indent: 1, records }];
      if (renewal === type) return formsOf(records, 1);
      return [
        { key: `heading:${id}`, label, summary: "heading", indent: 1 },
        ...formsOf(records, 2),
        { key: `subtotal:${id}`, label: "Subtotal", summary: "subtotal", indent: 1 },
      ];
    });
    const label = `Total, section ${caption.charAt(0)}`;
    return [heading, ...classes, { key: `subtotal:${type}`, label, summary: "subtotal", members: keysIn(classes) }];
  });

  const wholes = [...(detail === "forms" ? divided : [])].sort(([a], [b]) => inOrder(a, b));
  const memorandum: SummaryRow[] = wholes.map(([form, records]) => {
    return { key: form, summary: "subtotal", indent: 1, members: [...new Set(records.map(lineKey))] };
  });
  if (wholes.length > 0) {
    memorandum.unshift({
      key: "heading:divided",
      label: "Memorandum: the whole of each form listed in parts",
      summary: "heading",
    });
  }
  return [
    ...sections,
    { key: "direct", label: "1. Total direct business", summary: "total", members: keysIn(sections) },
    { key: "reinsurance", label: "2. Reinsurance assumed less ceded" },
    { key: "total", label: "3. Total, as in Schedule H", summary: "total" },
    ...memorandum,
  ];
}

function keysIn(rows: Rows): string[] {
  return rows.flatMap((row) => ("summary" in row ? [] : row.key));
}

/** The forms whose rows fall in more than one class, and so on more than one line. */
function dividedForms(direct: readonly FormRecord[]): Map<string, FormRecord[]> {
  const isDivided = (records: FormRecord[]) => new Set(records.map(({ type, renewal }) => type + renewal)).size > 1;
  return new Map([...groupBy(direct, ({ form }) => form)].filter(([, records]) => isDivided(records)));
}
