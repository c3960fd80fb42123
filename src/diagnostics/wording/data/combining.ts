/** How rows were combined: the sentences of the inputs exhibit, and the warnings where a file leaves doubt. */
import { error, listed, warning } from "../entry.js";
import { counted, type Name, type Named, type Nothing, quoted, some, type Text } from "./phrases.js";

type Heading = { heading: string };
type Columns = { columns: readonly string[] };
type Subtotals = { rows: number; label: (Heading & Text) | undefined };

const MOST_VALUES = 6;
const are = ({ columns }: Columns) => `${some(columns)} ${columns.length > 1 ? "are" : "is"}`;
const whose = ({ rows, label }: Subtotals) =>
  `${counted(rows, "row")}${label?.heading ? ` where ${quoted(label.heading)} is ${label.text ? quoted(label.text) : "blank"}` : ""}`;
const equal = (a: Subtotals) => `${whose(a)} ${a.rows === 1 ? "equals" : "equal"} the sum of other rows`;
const addOver = (heading: string | undefined) =>
  heading ? `"add_over: ${heading}"` : '"add_over" with the heading of the first column';

function overWhat({ heading, values }: Heading & { values: readonly string[] }): string {
  if (values.length === 0) return quoted(heading);
  const short = values.length <= MOST_VALUES && values.every((value) => value.length <= 30);
  return `${quoted(heading)} (${short ? values.map((value) => value || "blank").join(", ") : counted(values.length, "value")})`;
}

type Misdated = Heading & Text & { column: string; nature: string; year: number };

function misdated({ column, nature, year, heading, text }: Misdated): string {
  const meant = { opening: `as at January 1, ${year}`, closing: `as at December 31, ${year}` }[nature] ?? `for ${year}`;
  return `${quoted(column)} is taken ${meant} from a row whose ${quoted(heading)} is ${text}.`;
}

export const NOTES = {
  added: (a: { rows: number; by: readonly string[]; over: readonly Parameters<typeof overWhat>[0][] }) =>
    `${counted(a.rows, "row")} are added up${a.by.length > 0 ? ` by ${some(a.by)}` : ""}${a.over.length > 0 ? `, over ${listed([...a.over.slice(0, 8).map(overWhat), ...(a.over.length > 8 ? ["other columns"] : [])])}` : ""}.`,
  subtotals: (a: Subtotals) => `Left out as ${a.rows === 1 ? "a subtotal" : "subtotals"}: ${whose(a)}.`,
  repeated: (a: Columns & Heading) => `${are(a)} repeated at each ${quoted(a.heading)}, and counted once.`,
  atDate: (a: Columns & Heading & { end: string }) => `${are(a)} taken at the ${a.end} ${quoted(a.heading)} only.`,
  differenced: (a: Columns & Heading) =>
    `${are(a)} for the year to date, so each ${quoted(a.heading)} is taken less the one before.`,
  once: (a: { column: string; per: readonly string[] }) =>
    `${quoted(a.column)} is counted once for each ${some(a.per)}.`,
};

export const combining = {
  "subtotals-found": warning(
    "Rows that are the sums of other rows are left out as subtotals",
    (a: Subtotals) =>
      `${equal(a)}, here first. Such rows are left out as subtotals. Labelling them "Total" ends this warning; if they are data, give ${addOver(a.label?.heading)}.`,
    (a) => `In the data, ${equal(a)}. Such rows are left out as subtotals.`,
  ),
  "subtotals-possible": warning(
    "Rows that may be subtotals are counted as data",
    (a: Subtotals) =>
      `${equal(a)}, here first. That may be chance, so such rows are counted as data. If they are subtotals, label them "Total" or keep only the others with "where"; if not, give ${addOver(a.label?.heading)}.`,
    (a) => `In the data, ${equal(a)}. Such rows are counted as data, and not as subtotals.`,
  ),
  "subtotals-in-long-file": warning(
    "A long file has subtotals that no label tells apart",
    (_: Nothing) =>
      'This row, like others, is the sum of the rows next to it. The file is too long to take such rows out by position, so they are counted. Remove them, or label them "Total".',
    () => "Some rows of the data equal the sum of the rows next to them, and are counted as data.",
  ),
  "valuations-latest": warning(
    "Amounts that look cumulative are taken at the latest valuation",
    (a: Columns & Heading) =>
      `The rows repeat for each ${quoted(a.heading)}, and ${are(a)} read as cumulative: only the latest is taken. Confirm that with "latest: ${a.heading}". If each row is an increment, put "incremental" in the column's heading.`,
    (a) => `${are(a)} read as cumulative, and taken at the latest ${quoted(a.heading)}.`,
  ),
  "valuations-added": warning(
    "Amounts are added over valuations",
    (a: Columns & Heading) =>
      `${are(a)} added over each ${quoted(a.heading)}, which is right only for increments. If each valuation repeats the amount to date, give "latest: ${a.heading}"; if not, ${addOver(a.heading)}.`,
    (a) => `${are(a)} read as incremental, and added over each ${quoted(a.heading)}.`,
  ),
  "valuation-lacks-class": warning(
    "A class has no row at the latest valuation",
    (a: Heading & Text & { column: string }) =>
      `${quoted(a.column)} ${quoted(a.text)} has this row but none at the latest ${quoted(a.heading)}, so it is left out of what is taken at that date. Add its row, with zeros if it has ended.`,
    (a) =>
      `${quoted(a.column)} ${quoted(a.text)} has no row at the latest ${quoted(a.heading)}, and is left out of what is taken at that date.`,
  ),
  "amounts-to-date": warning(
    "Amounts that are added over months look like running totals",
    (a: Columns & Heading) =>
      `${are(a)} added over each ${quoted(a.heading)}, but the figures look like year-to-date totals. If they are, give "latest: ${a.heading}"; if not, ${addOver(a.heading)}.`,
    (a) => `${are(a)} added over each ${quoted(a.heading)}, though the figures look like year-to-date totals.`,
  ),
  "row-other-date": warning(
    "A figure for one year comes from a row of another date",
    (a: Misdated) =>
      `${misdated(a)} Keep the rows of the right date with "where", and give zeros for what has ended. If the row does belong, give ${addOver(a.heading)}.`,
    misdated,
  ),
  "dates-unordered": warning(
    "Rows are added over dates that cannot be put in order",
    (a: Heading & Text) =>
      `${quoted(a.text)} under ${quoted(a.heading)} is not a date, so the last cannot be told and every figure is added over that column, balances included. Write it like 2024-03, or give ${addOver(a.heading)}.`,
    (a) => `Every figure is added over ${quoted(a.heading)}, balances included.`,
  ),
  "latest-undated": error(
    "The column that latest names has a value that is not a date",
    (a: Heading & Text) =>
      `${quoted(a.text)} under ${quoted(a.heading)} is not a date or a number, so the latest cannot be told. Write it like 2024-12-31, 2024 Q4 or 12.`,
  ),
  "amount-repeated": warning(
    "An amount that is the same on each row is added up",
    (a: Columns & { names: readonly string[]; per: string; over: string }) =>
      `${are(a)} repeated on every row of each ${quoted(a.per)}, and the rows are added. If it is one amount written again, give "once_per: { ${a.names.map((name) => `${name}: ${a.per}`).join(", ")} }"; if each row has its own, ${addOver(a.over)}.`,
    (a) => `${are(a)} the same on every row of each ${quoted(a.per)}, and the rows are added.`,
  ),
  "once-per-unknown": error(
    "A name under once_per is not a column of figures",
    (a: Name & { known: readonly string[] }) =>
      `"once_per" takes our name for a column of figures on the left, and ${quoted(a.name)} is not one. This table has ${listed(a.known)}.`,
  ),
  "once-per-differs": error(
    "An amount that is to be counted once differs between rows",
    (a: Heading & { per: readonly string[] }) =>
      `${quoted(a.heading)} is to be counted once for each ${some(a.per)}, but differs here from an earlier row. Correct it, or add the column that tells the two apart to "once_per".`,
  ),
  "rows-not-combined": error(
    "A way of combining rows is given for a table whose rows stand alone",
    (_: Nothing) =>
      'The rows of this table are never added up, so "add_over", "latest" and "once_per" do not apply. Remove the key, or keep some rows with "where".',
  ),
  "attribute-differs": error(
    "Rows of one key give different rates or factors",
    (a: Name & { values: readonly string[] }) =>
      `${a.name} is ${a.values[1]} here and ${a.values[0]} in an earlier row with the same key, and it cannot be added up. Give one value, or keep one class with "where".`,
  ),
  "files-overlap": warning(
    "Two files of one table have the same row",
    (a: Named & { other: string }) =>
      `This row is also in ${a.other}, and both are counted. If the files overlap, remove the rows from one of them.`,
    (a) => `${a.file} and ${a.other} have a row in common, and both are counted.`,
  ),
  "rows-overlap": warning(
    "Rows are added that seem to be two views of the same business",
    (a: Heading & { values: readonly string[] }) =>
      `Rows where ${quoted(a.heading)} is ${some(a.values)} are added together, though they seem to cover the same business. Keep one with "where", or confirm the sum with ${addOver(a.heading)}.`,
    (a) => `Rows of the data where ${quoted(a.heading)} is ${some(a.values)} are added together.`,
  ),
  "rows-pooled": warning(
    "Rows are added over states, classes or years that the filing tells apart",
    (a: Heading & { values: readonly string[] }) =>
      `Rows are added over ${overWhat(a)}. Keep the ones that belong with "where", or confirm the sum with ${addOver(a.heading)}.`,
    (a) => `The data is the sum over ${overWhat(a)}.`,
  ),
};
