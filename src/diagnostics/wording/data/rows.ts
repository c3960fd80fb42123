import { error, listed, suggesting, warning } from "../entry.js";
import { counted, type Name, type Near, type Nothing, quoted, type Text, type Widths } from "./phrases.js";

export const rows = {
  "table-empty": error(
    "A table has no rows",
    (a: { source: string }) => `There are no rows of data in ${a.source}. Give at least one.`,
  ),
  "table-too-long": error("A table has more rows or keys than the limit", (a: { limit: number; summing: boolean }) =>
    a.summing
      ? `The rows up to here already have ${counted(a.limit, "different key")}, which is the limit. Group by fewer columns, or keep fewer rows with "where".`
      : `This table has more than ${counted(a.limit, "row")}, which is the limit. Keep fewer with "where", or sum them first.`,
  ),
  "grid-too-large": error(
    "A triangle has more cells than the limit",
    (a: { limit: number }) =>
      `This table has more than ${counted(a.limit, "cell")}, too many for a triangle. Check that it is the right file, or give it as rows of origin, age and value.`,
  ),
  "grid-parts": error(
    "A triangle that is laid out as one is split over files",
    (_: Nothing) =>
      "A triangle that is laid out as a triangle must be in one file. Join the files, or give rows of origin, age and value.",
  ),
  "grid-heading": error(
    "A column of a triangle has no heading",
    (_: Nothing) => "This column has no age or valuation at its head. Fill it in, or remove the column.",
  ),
  "grid-headless": error(
    "A triangle has no header",
    (a: Text) => `The first row starts with the origin ${quoted(a.text)}. Put a header of ages or valuations above it.`,
  ),
  "grid-stacked": error(
    "A second triangle stands under the first",
    (_: Nothing) =>
      'Another triangle starts here, or just above. Give each its own file or sheet, or choose one with "range".',
  ),
  "header-repeated": warning(
    "The header comes again among the rows",
    (_: Nothing) =>
      "The header comes again here. The rows under it are read as more of the same table: check that they are.",
    () => "A data file repeats its header, and the rows under each are read as one table.",
  ),
  "row-long": error(
    "A row has more cells than the header",
    (a: Widths & { split: boolean }) =>
      `This row has ${counted(a.cells, "cell")}, but the header names ${counted(a.columns, "column")}. ${a.split ? 'A number with a comma needs quotes: write "1,234" or 1234.' : "Put quotes around any value that has the separator in it, or give the extra column a heading."}`,
  ),
  "row-short": error(
    "A row has fewer cells than the header",
    (a: Widths) =>
      `This row has ${counted(a.cells, "cell")}, but the header names ${counted(a.columns, "column")}. Fill in what is missing, and check that the file was not cut short.`,
  ),
  "row-padded": warning(
    "Rows stop short of columns that are often blank",
    (a: Widths) =>
      `This row has ${counted(a.cells, "cell")} of the header's ${a.columns}, and the last are taken as blank, as in any later short row. Check that no cell is missing from its middle.`,
    () => "Some rows of a data file stop short, and their last cells are taken as blank.",
  ),
  "row-split-number": warning(
    "A row may have a number split at its comma and a cell missing",
    (a: { left: string; right: string; headings: readonly string[] }) =>
      `This row is read as ${a.left} for ${quoted(a.headings[0] ?? "")} and ${a.right} for ${quoted(a.headings[1] ?? "")}, which looks like ${a.left},${a.right} split at its comma, with the last cell missing. If so, write "${a.left},${a.right}" in quotes and complete the row.`,
    (a) =>
      `A row of the data is read as ${a.left} for ${quoted(a.headings[0] ?? "")} and ${a.right} for ${quoted(a.headings[1] ?? "")}, which may be the one number ${a.left},${a.right}.`,
  ),
  "row-too-large": error(
    "A row is over the limit on length or columns",
    (_: Nothing) =>
      "This row is over 1 MB long or has over 16,384 cells. Check that the file is a table, with a line for each row.",
  ),
  "row-not-data": error(
    "A line of text stands among the rows",
    (a: Text) =>
      `${quoted(a.text)} stands among the rows but has no figures. If it heads another table, choose the cells with "range". Otherwise complete it, remove it, or start it with # to make it a comment.`,
  ),
  "row-footnote": warning(
    "A last row with no figures was taken as a footnote",
    (a: Text) =>
      `${quoted(a.text)} has no figures, so it is taken as a footnote. If it is a row, complete it; if not, start it with "Note:".`,
    (a) => `The line ${quoted(a.text)} of a data file has no figures, and is taken as a footnote.`,
  ),
  "quote-unclosed": error(
    "A quotation mark is never closed",
    (_: Nothing) => "A quotation mark opens a cell on this line and does not close it. Close it or remove it.",
  ),
  "quote-stray": error(
    "Text follows a closing quotation mark",
    (_: Nothing) =>
      'A quoted cell on this line goes on after its closing mark. Quote the whole cell, and double any mark inside it ("").',
  ),
  "row-key-unknown": error(
    "A row in the filing has an unknown key",
    (a: Name & Near & { known: readonly string[] }) =>
      `These rows have no key ${quoted(a.name)}.${suggesting(a.nearest) || ` Their keys are ${listed(a.known)}.`}`,
  ),
  "row-key-split": error(
    "A comma has split a number in a row of the filing",
    (a: Name) =>
      `${quoted(a.name)} is read as a key, because inside { } a comma ends a value. Write the number without commas, or put it in quotes.`,
  ),
  "row-key-missing": error(
    "A row in the filing lacks a key that is needed",
    (a: Name) => `This row has no ${a.name}. Add it.`,
  ),
  "row-key-uneven": error(
    "Only some rows in the filing give an amount",
    (a: Name) =>
      `This row has no ${a.name}, though other rows have. A gap is never read as zero: enter the figure, or 0.`,
  ),
  "key-spellings": warning(
    "Two values of a key differ only in case or spacing",
    (a: Name & Text & { other: string }) =>
      `${a.name} is ${quoted(a.text)} here and ${quoted(a.other)} in an earlier row, and they are kept apart. If they are the same, spell them alike.`,
    (a) =>
      `${quoted(a.text)} and ${quoted(a.other)} in the data are kept apart, though they differ only in case or spacing.`,
  ),
  "blank-among-values": error(
    "Some rows of one key have a figure and others are blank",
    (a: Name) =>
      `${a.name} is blank here, but other rows with the same key have a figure, so their sum is unknown. Enter the figure, or 0.`,
  ),
  "totals-differ": error(
    "A totals row disagrees with the rows",
    (a: Name & { stated: string; sum: string; rows: number }) =>
      `This totals row gives ${a.stated} for ${a.name}, but the sum of ${counted(a.rows, "row")} is ${a.sum}. Look for a missing or altered row. If the cell is not meant as a sum, clear it; if "Total" is a value of its column, name it under "where".`,
  ),
  "total-as-data": warning(
    "A row labelled like a total is counted as data",
    (a: Text) =>
      `${quoted(a.text)} reads like a total, but its figures are not the sum of the rows above, so it is counted as data. If it is a total, label it "Total"; if not, naming it under "where" ends this warning.`,
    (a) => `The row ${quoted(a.text)} is counted as data, since its figures are not the sum of the rows above it.`,
  ),
  "more-errors": error(
    "Further errors of one kind are counted, not listed",
    (a: { code: string; count: number }) =>
      `${counted(a.count, "more error")} of the kind ${a.code}, from here on, ${a.count === 1 ? "is" : "are"} not listed.`,
  ),
  "reading-stopped": error(
    "A file has too many errors to read on",
    (a: { limit: number }) =>
      `Reading stopped here, after ${counted(a.limit, "error")}. Check the file's header, separator and number format.`,
  ),
};
