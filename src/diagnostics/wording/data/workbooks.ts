import { error, suggesting, warning } from "../entry.js";
import { counted, megabytes, type Named, type Near, type Nothing, quoted, some, type Text } from "./phrases.js";

const figure = (value: number) => value.toLocaleString("en-US");

export const workbooks = {
  "table-format": error(
    "A table's file is neither delimited text nor a workbook",
    (a: Named & { format: string }) => `${a.file} is ${a.format}. Save the table as CSV, or as .xlsx with no password.`,
  ),
  "table-not-workbook": error(
    "A sheet or range is given for a file that is not a workbook",
    (a: Named & { key: string }) =>
      `${a.file} is delimited text, so "${a.key}" does not apply. Remove it, or name the workbook.`,
  ),
  "workbook-damaged": error(
    "A workbook cannot be opened",
    (a: Named & { cause: string }) =>
      `${a.file} is damaged or incomplete${a.cause && `: ${a.cause}`}. Get a fresh copy, or open it in Excel, check its figures and save it again.`,
  ),
  "workbook-too-large": error(
    "A workbook is over the limit once unzipped",
    (a: Named & { limit: number }) =>
      `${a.file} is over ${megabytes(a.limit)} once unzipped. Save the sheet that you need as CSV.`,
  ),
  "sheet-missing": error(
    "The workbook has no such sheet",
    (a: Named & Near & { sheet: string; sheets: readonly string[] }) =>
      `${a.file} has no sheet ${quoted(a.sheet)}. It has ${some(a.sheets)}.${suggesting(a.nearest)}`,
  ),
  "sheet-no-cells": error(
    "The named sheet is a chart or a macro module",
    (a: Named & { sheet: string; sheets: readonly string[] }) =>
      `${quoted(a.sheet)} in ${a.file} is a chart or a macro module, and has no cells. Choose from ${some(a.sheets)}.`,
  ),
  "sheet-needed": error(
    "A workbook has several sheets, and none is named",
    (a: Named & { sheets: readonly string[] }) =>
      `${a.file} has the sheets ${some(a.sheets)}, and their headers do not single one out. Name one with "sheet".`,
  ),
  "range-invalid": error(
    "A range is not a block of cells",
    (a: Text & Near) =>
      `${quoted(a.text)} is not a range of the sheet, or a name or table of the workbook. Write it like B4:H40, header included.${suggesting(a.nearest)}`,
  ),
  "range-not-block": error(
    "A defined name is not one fixed block of cells",
    (a: Text & { formula: string }) =>
      `The name ${quoted(a.text)} stands for ${quoted(a.formula)}, which is not one fixed block of this workbook's cells. Give the cells, like B4:H40, or make them a table and give its name.`,
  ),
  "range-ambiguous": error(
    "A defined name belongs to several sheets, or to another",
    (a: Text & { sheets: readonly string[] }) =>
      `The name ${quoted(a.text)} is defined for ${some(a.sheets)}. Say which with "sheet".`,
  ),
  "range-elsewhere": error(
    "A range is on another sheet than the one named",
    (a: Text & { sheet: string }) =>
      `${quoted(a.text)} is on the sheet ${quoted(a.sheet)}. Remove "sheet", or name that one.`,
  ),
  "format-divides": warning(
    "A unit is declared for cells whose number format already scales them",
    (a: { value: number; divisor: number; unit: number }) =>
      `This cell holds ${figure(a.value)}, though its number format shows ${figure(a.value / a.divisor)}. The unit multiplies what a cell holds, so as an amount it is read as ${figure(a.value * a.unit)}. If the cells hold dollars, write "unit: 1".`,
    (a) =>
      `The worksheet shows its figures divided by ${figure(a.divisor)}. Amounts were taken as it holds them, times ${figure(a.unit)}.`,
  ),
  "format-suffix": warning(
    "A number format says that cells are in thousands or millions",
    (a: { value: number; format: string; suffix: number }) =>
      `This cell is read as ${figure(a.value)}, but its number format, ${a.format.slice(0, 40)}, shows it as ${figure(a.value * a.suffix)}. Write "unit: ${a.suffix}" if that is meant, or else "unit: 1".`,
    (a) => `The worksheet labels figures as units of ${figure(a.suffix)}. They were not multiplied by that.`,
  ),
  "range-short": warning(
    "Figures go on below the range",
    (_: Nothing) =>
      'This row is just below the range and looks like more data, but it is not read. Extend "range" if it belongs.',
    () => "The worksheet has figures just below the rows that were used.",
  ),
  "rows-hidden": warning(
    "Hidden or filtered rows of a sheet are read",
    (a: { count: number }) =>
      `The sheet has ${counted(a.count, "hidden row")} from here on, and hidden rows are read like any other. To leave rows out, delete them or use "where".`,
    (a) => `The data includes ${counted(a.count, "row")} that its worksheet hides.`,
  ),
  "cell-uncalculated": error(
    "A formula was saved without its value",
    (_: Nothing) =>
      "This cell has a formula but no saved value. Open the workbook, recalculate every formula (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it.",
  ),
};
