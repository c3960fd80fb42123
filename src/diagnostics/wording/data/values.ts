import { error, listed, suggesting } from "../entry.js";
import { quoted, type Text } from "./phrases.js";

const orDayNumber = ({ text }: Text) =>
  /^\d{5}(\.\d+)?$/.test(text)
    ? ", though it may be the day number of a spreadsheet or of SAS: give the column a date format there"
    : "";

export const values = {
  "number-invalid": error(
    "A value is not a number",
    (a: Text & { mark: "point" | "comma"; fitsComma?: boolean }) =>
      `${quoted(a.text)} is not a number. Write it like ${a.mark === "point" ? "1234.5, $1,234.50, (1,234) or 6%" : "1234,5 or 1.234,50, since this file has decimal commas"}.${a.fitsComma ? ' If the file has decimal commas, declare "decimal: comma".' : ""}`,
  ),
  "number-range": error(
    "A number is absurdly large, small or long",
    (a: Text) =>
      `${quoted(a.text)} is too large, too small or too long to be a real figure. Check its digits and its exponent.`,
  ),
  "integer-invalid": error(
    "A value is not a whole number",
    (a: Text) => `${quoted(a.text)} is not a whole number. Write it like 35.`,
  ),
  "year-invalid": error(
    "A value is not a year",
    (a: Text) =>
      `${quoted(a.text)} is not a year. Write a calendar year in full (2021 or CY2021), or a policy year as a number (3).`,
  ),
  "date-invalid": error(
    "A value is not a date",
    (a: Text) =>
      `${quoted(a.text)} is not a date${orDayNumber(a)}. Write it like 2027-01-31, 1/31/2027 or January 31, 2027.`,
  ),
  "date-short-year": error(
    "A date has a two-digit year",
    (a: Text) => `${quoted(a.text)} does not give its century. Write the year with four digits, as in 2027-01-31.`,
  ),
  "date-day-first": error(
    "A date has the day before the month",
    (a: Text) =>
      `${quoted(a.text)} seems to have the day first, but such dates are read month first. Write every date like 2027-01-31.`,
  ),
  "period-invalid": error(
    "A value is not a year, quarter, month or date",
    (a: Text) =>
      `${quoted(a.text)} is not a period${orDayNumber(a)}. Write it like 2021, 2021 Q3, 2021-07 or 2021-07-15.`,
  ),
  "keyword-unknown": error(
    "A keyword is not one of its choices",
    (a: Text & { choices: readonly string[]; nearest: string | undefined }) =>
      `${quoted(a.text)} is not one of ${listed(a.choices, "or")}.${suggesting(a.nearest)}`,
  ),
  "state-unknown": error(
    "A value is not a state",
    (a: Text & { nearest: string | undefined; abroad?: boolean }) =>
      `${quoted(a.text)} is not a US state or territory. Give its name or its two-letter code${a.abroad ? ", or CAN for Canada and OT for other countries" : ""}.${suggesting(a.nearest)}`,
  ),
  "cell-blank": error(
    "A cell that needs a value is blank or n/a",
    (a: Text & { name: string; summed: boolean }) =>
      `${a.name} is ${a.text === "" ? "blank" : quoted(a.text)} in this row. ${a.summed ? "A blank is never read as zero: enter the figure, or 0." : "Fill it in, or remove the row."}`,
  ),
  "cell-error": error(
    "A cell holds a spreadsheet error",
    (a: Text) => `This cell holds the spreadsheet error ${a.text}. Mend it in the spreadsheet and save the file again.`,
  ),
};
