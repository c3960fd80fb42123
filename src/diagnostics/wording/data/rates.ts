import { type Place, placeText } from "../../place.js";
import { error, listed, warning } from "../entry.js";
import { type Named, type Nothing, quoted, type Text } from "./phrases.js";

type Dashes = { label: string; where: string; more: number };
const dashesAsZero = ({ label, where, more }: Dashes) =>
  `The ${label.toLowerCase()} for ${where} is a dash, which is taken as zero${more ? `, as ${more > 1 ? `are ${more} more` : "is one more"}` : ""}.`;

export const rates = {
  "rate-dash": warning(
    "A rate in use is a dash, which is read as zero",
    (a: Dashes) =>
      `${dashesAsZero(a)} If it is zero, write 0. If there is no such rate, clear the cell, and give the rate if it is needed.`,
    dashesAsZero,
  ),
  "rate-grid-unnamed": error(
    "A table of rates has no rate column, and its other headings are of no known class",
    (a: { headings: readonly string[] }) =>
      `There is no column "rate". If ${listed(a.headings.slice(0, 3).map(quoted))} are values of a class, name it in braces: columns: { rate: "{plan}" }. If one column holds all the rates, give its heading there.`,
  ),
  "rate-grid-unmatched": error(
    "No column of rates has a heading of the given pattern",
    (a: Text & { headings: readonly string[] }) =>
      `No column of figures has a heading like ${quoted(a.text)}. The header has ${listed(a.headings.map(quoted))}. Write a heading with each class's name in braces in place of its value.`,
  ),
  "rate-keys": error(
    "A rate table's columns do not say what its rates are by",
    (a: Named & { found: readonly string[] }) =>
      `${a.file} has ${listed(a.found) || "no age or duration"} beside its rates. Give age, issue_age or duration alone, or issue_age with duration (and age for ultimate rates); "columns" maps other headings to these.`,
  ),
  "rate-unkeyed": error("A rate has no age or duration", (a: { select: boolean }) =>
    a.select
      ? "This rate needs either issue_age and duration (select) or age alone (ultimate). Fill in or clear the cells."
      : "This rate has no age or duration. Fill it in, or remove the row.",
  ),
  "rate-key-range": error(
    "An age or duration is out of range",
    (a: { key: number; limit: number }) =>
      `${a.key} is not an age or a policy year, which run from 0 to ${a.limit}. Rates by calendar year cannot be used here.`,
  ),
  "rate-band": error(
    "An age or duration is neither a whole number nor a band",
    (a: Text) =>
      `${quoted(a.text)} is not an age or a duration. Write a whole number, or a band such as 18-39 or 70+.${/^\d{4}-\d\d-\d\d$/.test(a.text) ? " Excel has taken this band for a date: format the column as text, and type it again." : ""}`,
  ),
  "rate-class-blank": error(
    "A rate has no value for one of the file's classes",
    (a: { name: string }) =>
      `This rate has no ${a.name}. Fill it in on every row, repeating a rate that several share.`,
  ),
  "rates-blank": error(
    "Every rate of a table is blank",
    (a: { source: string }) =>
      `Every rate in ${a.source} is blank. Fill them in, or name the right column with "columns".`,
  ),
  "grid-age-assumed": warning(
    "A grid of rates does not say which age its rows are by",
    (a: Text) =>
      `The rates are read as a select table, with ${quoted(a.text)} as the age at issue and a column for each policy year. Head the column "Issue age" if that is right.`,
    () => "A rate table's ages are taken as ages at issue, and its columns as policy years.",
  ),
  "grid-ultimate-assumed": warning(
    "A grid's ultimate rates have no column of attained ages",
    (a: Text & { years: number }) =>
      `Each rate under ${quoted(a.text)} is read as the rate at the attained age ${a.years} years after its row's issue age. Add a column "Attained age" if that is right. If the rate stays level for its issue age, head the column "${a.years + 1}+".`,
    (a) => `A select table's ultimate rates are taken as those at the attained age ${a.years} years after issue.`,
  ),
  "ultimate-by-issue-age": warning(
    "A table lists its ultimate rates by issue age",
    (a: Named & { years: number; jump: number; moved: boolean }) =>
      `The ultimate rates of ${a.file} ${a.moved ? "are" : "seem to be"} listed by issue age: read by attained age, they rise ${a.jump.toFixed(1)} times in the year after the select period. ${a.moved ? `Each is used at the attained age ${a.years} years later.` : `They are used as they are listed. If they are by issue age, add ${a.years} to each of their ages.`}`,
    (a) =>
      a.moved
        ? `A table lists its ultimate rates by issue age. Each is used at the attained age ${a.years} years later.`
        : `A table's rates rise ${a.jump.toFixed(1)} times in the year after its select period.`,
  ),
  "rate-option": error(
    "An option does not apply to this kind of rate file",
    (a: Named & { key: string; kind: string }) => `${a.file} is ${a.kind}, so "${a.key}" does not apply. Remove it.`,
  ),
  "rate-repeated": error(
    "A rate table has two rates for one key",
    (a: { key: string; earlier: Place }) =>
      `There is already a rate for ${a.key}, at ${placeText(a.earlier)}. Remove one, declare the class that tells them apart, or choose among a file's rows with "where".`,
  ),
  "duration-from-zero": warning(
    "A rate table counts durations from 0",
    (_: Nothing) =>
      "This table counts durations from 0, so duration 0 is read as policy year 1, duration 1 as year 2, and so on. Check that this is what it means.",
    () => "A rate table counts durations from 0, which is taken as policy year 1.",
  ),
  "xtbml-malformed": error(
    "An XML file is not a well-formed XTbML table",
    (a: { problem: string }) =>
      `This is not a valid XTbML table: ${a.problem}. Get a fresh copy, or give the rates as CSV.`,
  ),
  "xtbml-choose": error(
    "An XTbML file has several sub-tables, and none of them is chosen",
    (a: Named & { asked: number | undefined; choices: readonly string[] }) =>
      `${a.file} has ${a.asked === undefined ? `${a.choices.length} sub-tables` : `no sub-table ${a.asked}`}. Choose one with "table":${a.choices.map((choice, at) => `\n  table: ${at + 1} is ${choice}`).join("")}`,
  ),
  "xtbml-axes": error(
    "An XTbML table is not by age or policy year",
    (a: { axes: readonly string[] }) =>
      `This table is by ${listed(a.axes) || "no named axis"}, but rates must be by age, by duration, or by issue age and duration. Choose another table, or give the rates as CSV.`,
  ),
  "xtbml-scaled": error(
    "An XTbML table has a scaling factor",
    (a: { factor: string }) =>
      `This table has a ScalingFactor of ${quoted(a.factor)}, which is not applied. Set it to 0, and state the scale with "unit" in the filing.`,
  ),
};
