import { error, listed, suggesting, warning } from "../entry.js";
import { type Name, type Named, type Near, type Nothing, quoted, some, type Text } from "./phrases.js";

type Scaled = Text & { stated: string | undefined };

const unitKey = ({ stated = "" }: Scaled) =>
  /^\d/.test(stated) ? `"unit: ${stated}"` : '"unit: thousands" or "unit: millions"';
const taken = ({ declared }: { declared: string | undefined }) =>
  `its figures are ${declared ? `multiplied by ${declared}` : "taken as they stand"}`;

export const columns = {
  "column-missing": error(
    "A table lacks a column that is needed",
    (a: Named & Name & Near & { heading: string; headings: readonly string[] }) =>
      `${a.file} has no column ${quoted(a.heading)}. Its header has ${some(a.headings) || "no names"}.${suggesting(a.nearest)}${a.heading === a.name ? ` Rename a column, or map one with "columns: { ${a.name}: its heading }".` : ""}`,
  ),
  "column-repeated": error(
    "Two columns fit one name",
    (a: Name & { headings: readonly string[]; positions: readonly number[] }) =>
      `Columns ${listed(a.positions)} (${some(a.headings)}) could both be ${a.name}. Rename one, or choose it by its letter, as in "columns: { ${a.name}: column B }". If the sheet has tables side by side, give "range".`,
  ),
  "across-unnamed": error(
    "A table with periods across does not say which line holds the figures",
    (a: Name & Text) =>
      `This table has its periods across the top, and no line is called ${a.name}. Name the line that holds it, as in "columns: { ${a.name}: ${a.text.slice(0, 60)} }".`,
  ),
  "column-ignored": warning(
    "An ignored column looks like a misspelled optional one",
    (a: Name & { heading: string }) =>
      `The column ${quoted(a.heading)} is ignored. If it is ${a.name}, rename it or map it with "columns".`,
    (a) => `The column ${quoted(a.heading)} of the data is not used.`,
  ),
  "column-uneven": error(
    "Only some parts of a table have a column",
    (a: Named & Name & { other: string }) =>
      `${a.file} has no column for ${a.name}, though ${a.other} has. Give every file the same columns.`,
  ),
  "columns-key-unknown": error(
    "A name under columns is not one that this table uses",
    (a: Name & Near & { known: readonly string[] }) =>
      `This table has no field ${quoted(a.name)}. "columns" maps our names, on the left, to the file's headings: ours are ${listed(a.known)}.${suggesting(a.nearest)}`,
  ),
  "unit-undeclared": error(
    "A heading states a unit that the filing does not",
    (a: Scaled) =>
      `The heading ${quoted(a.text)} states a unit. Declare it with ${unitKey(a)}, or give "unit: 1" to take the figures as they stand.`,
  ),
  "unit-differs": error(
    "A heading states another unit than the filing does",
    (a: Scaled) =>
      `The heading ${quoted(a.text)} states another unit than "unit" does. Put all the amounts in one unit, and declare that.`,
  ),
  "unit-twice": error(
    "Percentages would be scaled twice",
    (a: Scaled) =>
      `The column ${quoted(a.text)} already has % signs, so "unit" would divide it by 100 again. Remove "unit".`,
  ),
  "unit-unused": error(
    "A unit is declared for a table with no amounts",
    (_: Nothing) =>
      '"unit" scales money and rate tables, and this table has neither. Remove it, and write percentages with a % sign or as fractions.',
  ),
  "unit-not-applied": warning(
    "A count or factor has a unit in its heading",
    (a: Scaled) =>
      `The heading ${quoted(a.text)} states a unit, but counts and factors are taken as they stand: 5 is five, and 5% is 0.05. Check that the cells are written so.`,
    (a) => `The figures under ${quoted(a.text)} are taken as they stand, with no scale applied.`,
  ),
  "unit-in-title": warning(
    "A title, a footnote or a heading suggests a unit that the filing does not",
    (a: Scaled & { declared: string | undefined }) =>
      `The file says ${quoted(a.text)}, but ${taken(a)}. Declare ${unitKey(a)}${a.declared ? " if it is right" : ', or "unit: 1" if they are right'}.`,
    (a) => `A data file says ${quoted(a.text)}, but ${taken(a)}.`,
  ),
  "decimal-ambiguous": error(
    "A file does not show whether its decimal mark is a point or a comma",
    (a: Text) =>
      `${quoted(a.text)} could have a decimal mark or a thousands separator, and this semicolon-separated file does not show which. Declare "decimal: point" or "decimal: comma".`,
  ),
  "decimal-assumed": warning(
    "A decimal point was assumed",
    (a: Text) =>
      `This file does not show which decimal mark it uses, so ${quoted(a.text)} is read the US way. Declare "decimal: point" or "decimal: comma".`,
    (a) => `Numbers such as ${quoted(a.text)} are read with a decimal point, which the data file does not confirm.`,
  ),
  "where-blank": warning(
    "A row is left out because the cell that where tests is blank",
    (_: Nothing) =>
      'This row, and any like it, is left out because the cell that "where" tests is blank. If a blank means the same as the row above, as in a pivot table, fill the column down.',
    () => "Rows of the data are left out because the column that selects them is blank.",
  ),
  "where-empty": error("No row has the value that where asks for", unmatched),
  "where-unmatched": warning(
    "One of several values under where matches no row",
    unmatched,
    (a) => `The data has no row where ${a.name} is ${quoted(a.text)}.`,
  ),
};

function unmatched(a: Name & Text & Near & { seen: readonly string[] }): string {
  return `No row has ${a.name} ${quoted(a.text)}.${a.seen.length > 0 ? ` The column has ${some(a.seen)}.` : ""}${suggesting(a.nearest) || ' Correct "where", or the file.'}`;
}
