/** The Policy Experience Exhibit by market and product, in total and for each state. Its loss ratio is direct. */
import { isAbroad, stateName } from "../../data/values/state.js";
import {
  type Book,
  type Column,
  constant,
  groupBy,
  type RowSpec,
  type SummaryRow,
  type Table,
} from "../../sheet/index.js";
import { type Business, COUNTS, namesOf } from "../forms/columns.js";
import { type Condition, type DataSheet, sumOf, UNALLOCATED } from "../forms/data-sheet.js";
import { inOrder } from "../forms/records.js";
import {
  ABROAD,
  isGroupComprehensive,
  PRODUCT_LINES,
  PRODUCT_SUBTOTALS,
  type ProductLine,
  SECTIONS,
  totalLineOf,
} from "./product-lines.js";

type Rows = (RowSpec | SummaryRow)[];

/** Every line of the blank, whether or not it has business. */
export function declareProducts(book: Book, data: DataSheet): Table {
  const used = new Set(data.table.rows.map(({ line }) => line));
  const lines = PRODUCT_LINES.filter(({ key, number }) => number !== "" || used.has(key));
  const table = book.table("policy_experience.products", {
    title: data.state ? "Experience by market and product, all states" : "Experience by market and product",
    key: ["line", "Line"],
    rows: rowsOf(lines, true),
  });
  declareColumns(table, data, data.line, [], true);
  return table;
}

const rankOf = (state: string) => (state === UNALLOCATED ? 2 : Number(isAbroad(state)));

/** A summary with a row for each state, then each state's own exhibit with just the lines that it has. */
export function declareStates(book: Book, data: DataSheet, state: Column) {
  const states = [...groupBy(data.table.rows, (record) => record.state ?? UNALLOCATED)]
    .map(([key, records]) => ({
      key,
      label: key === UNALLOCATED ? "Not allocated to a state" : stateName(key),
      records,
    }))
    .sort((a, b) => rankOf(a.key) - rankOf(b.key) || inOrder(a.label, b.label));
  const summary = book.table("policy_experience.states", {
    title: "Summary by state",
    key: ["state", "State"],
    rows: states,
    total: "Grand total",
  });
  declareColumns(summary, data, state, [], true);
  const each = states.map(({ key, label, records }) => {
    const used = new Set(records.map(({ line }) => line));
    const lines = PRODUCT_LINES.filter((line) => used.has(line.key));
    const table = book.table(`policy_experience.states.${key}`, {
      title: label,
      key: ["line", "Line"],
      rows: rowsOf(lines, false),
    });
    declareColumns(table, data, data.line, [[state, key]], false);
    return table;
  });
  return { summary, each };
}

const COMPREHENSIVE: SummaryRow = {
  key: "heading:group_comprehensive",
  label: "Comprehensive major medical",
  summary: "heading",
  indent: 1,
};

function rowsOf(lines: readonly ProductLine[], subtotals: boolean): Rows {
  const position = (key: string) => PRODUCT_LINES.findIndex((line) => line.key === key);
  const innerTotals = (subtotals ? PRODUCT_SUBTOTALS : []).map(({ key, label, from, through }) => {
    const within = lines.filter(
      (line) => position(line.key) >= position(from) && position(line.key) <= position(through),
    );
    const indent = within.every(isGroupComprehensive) ? 2 : 1;
    return { key, label, summary: "subtotal", indent, members: within.map((line) => line.key) } as const;
  });
  const domestic = lines.filter(({ key }) => key !== ABROAD.key);
  const sections = [...groupBy(domestic, ({ section }) => section)].flatMap(([section, own]): Rows => {
    return [
      { key: `heading:${section}`, label: SECTIONS[section], summary: "heading" },
      ...(own.some(isGroupComprehensive) ? [COMPREHENSIVE] : []),
      ...own.flatMap((line) => [
        { key: line.key, label: `${line.number} ${line.label}`.trim(), indent: isGroupComprehensive(line) ? 2 : 1 },
        ...innerTotals.filter(({ members }) => members.at(-1) === line.key),
      ]),
      {
        key: section,
        label: `${totalLineOf(section)} Total ${section}`,
        summary: "subtotal",
        members: own.map(({ key }) => key),
      },
    ];
  });
  return [
    ...sections,
    { key: "heading:total", label: SECTIONS.total, summary: "heading" },
    ...(domestic.length < lines.length
      ? [{ key: ABROAD.key, label: `${ABROAD.number} ${ABROAD.label}`, indent: 1 }]
      : []),
    { key: "total", label: `${totalLineOf("total")} Grand total`, summary: "total" },
  ];
}

/** The columns carry the blank's numbers, even where a count is not given. */
function declareColumns(table: Table, data: DataSheet, chosenBy: Column, where: Condition[], notes: boolean): void {
  const own: Condition = [chosenBy, table.byRow(({ key }) => constant(String(key)))];
  const summed = (id: string, label: string, column: Column, business: Business, group?: string, number?: string) =>
    table.amount(id, label, sumOf(data, column, business, own, ...where), { group, number, note: false });
  const worked = notes ? {} : ({ note: false } as const);

  const directToNet = (column: Column) => {
    const group = column.label;
    const direct = summed(`direct_${column.id}`, "Direct", column, "direct", group);
    const assumed = summed(`assumed_${column.id}`, "Assumed", column, "assumed", group);
    const ceded = summed(`ceded_${column.id}`, "Ceded", column, "ceded", group);
    table.amount(`net_${column.id}`, "Net", direct.plus(assumed).minus(ceded), { group, ...worked });
    return direct;
  };
  summed("direct_premiums_written", "Direct premiums written", data.given.premiums_written, "direct");
  const earned = directToNet(data.premiumsEarned);
  const claims = directToNet(data.incurredClaims);
  const increase = summed(
    "contract_reserve_increase",
    "Contract reserve change",
    data.contractReserveIncrease,
    "direct",
  );
  table.ratio("loss_ratio", "Loss ratio", claims.plus(increase), earned, worked);
  for (const [i, name] of namesOf(COUNTS).entries()) {
    const counts = data.given[name];
    if (counts) summed(name, COUNT_HEADINGS[name], counts, "direct", undefined, String(12 + i));
  }
}

const COUNT_HEADINGS = {
  policies: "Policies, Dec. 31",
  lives: "Lives, Dec. 31",
  member_months: "Member months",
};
