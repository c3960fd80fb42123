/** The layouts of a triangle, its parts and its classes. */
import { advice, error, warning } from "../entry.js";
import { firstFew, type Names } from "./phrases.js";

type Gap = { part: string; cells: Names; leftOut: boolean };

const gapEffect = (a: Gap) =>
  a.leftOut
    ? "The sum there is unknown, and is left out of the triangle."
    : "The sum there is of the other parts alone, and may be too low.";

export const triangles = {
  "triangle-column-unused": warning(
    "A column or row of figures beside a triangle is left out",
    (a: { text: string }) =>
      `"${a.text}" is no origin, age or valuation, so its figures are left out. If they are part of the development, head them with one. Otherwise leave them out with "range".`,
    (a) => `The figures headed "${a.text}" in the data are not part of the triangle.`,
  ),
  "triangle-heading-repeated": error(
    "Two columns of a triangle are for the same age or valuation",
    (a: { text: string; first: string }) =>
      `"${a.text}" stands for the same age or valuation as "${a.first}". If two triangles stand side by side, choose one with "range".`,
  ),
  "triangle-total-differs": warning(
    "An origin's total is not the sum of its values",
    (a: { origin: string; stated: string; sum: string }) =>
      `The total for ${a.origin} is ${a.stated}, and its values add up to ${a.sum}. The values are used. Check that no column is missing.`,
    (a) =>
      `The data gives a total of ${a.stated} for ${a.origin}, whose values add up to ${a.sum}. The values are used.`,
  ),
  "valuation-short-year": error(
    "Valuations are years of two digits",
    (_: object) =>
      'These valuations are years without their century. Write all four digits. If they are ages, put them under "age".',
  ),
  "valuation-first-month": advice(
    "Valuations are read as the first months of longer periods",
    (a: { example: string; months: number; last: string }) =>
      `The valuation ${a.example} is read as the ${a.months} months that start then, so the latest is ${a.last}. Add "valuation_month: first" if that is right, or "valuation_month: last" if each valuation is the end of the month that it names.`,
  ),
  "valuation-first-day": advice(
    "Valuations on the first of a month are read as the close of the day before",
    (a: { last: string }) =>
      `Every valuation is the first of a month, and is read as the close of the day before, so the latest is ${a.last}. Add "valuation_month: last" if that is right, or "valuation_month: first" if each names the period of payment that starts then. If they are the dates of payments, give "development_period".`,
  ),
  "ages-uneven": warning(
    "The ages of an incremental triangle do not reach the latest valuation",
    (a: { ages: Names }) =>
      `Movements fall only at ${firstFew(a.ages)} months, so some origins are developed from an earlier age than they have reached. Add "development_period" to group the movements into years, quarters or months.`,
    (a) =>
      `Movements fall only at ${firstFew(a.ages)} months, so some periods are developed from an earlier age than they have reached.`,
  ),
  "origin-empty": warning(
    "An origin has no values, and is taken to have no claims",
    (a: { origins: Names }) =>
      `There are no values for ${firstFew(a.origins)}, which is taken to mean no claims. Write zeros if that is right, or add what is missing.`,
    (a) => `The data has no values for ${firstFew(a.origins)}, which is taken to mean no claims.`,
  ),
  "part-gap": warning(
    "One of the cumulative files that are added up lacks a cell",
    (a: Gap) =>
      `${a.part} has no value for ${firstFew(a.cells)}, where the other files have one. ${gapEffect(a)} Add the value, with 0 if there was nothing.`,
    (a) => `Part of the data has no value for ${firstFew(a.cells)}. ${gapEffect(a)}`,
  ),
  "rows-fewer": warning(
    "A cumulative cell is the sum of fewer rows than its neighbours",
    (a: { cells: Names }) =>
      `Fewer rows add up to ${firstFew(a.cells)} than to the other cells, so a part of a cumulative total may be missing. Add the rows, with 0 if there was nothing.`,
    (a) => `Fewer rows of data add up to ${firstFew(a.cells)} than to the other cells, so those totals may be too low.`,
  ),
  "class-gap": warning(
    "One class of a cumulative triangle lacks a cell",
    (a: { part: string; cells: Names }) =>
      `${a.part} has no value for ${firstFew(a.cells)}. The cell is left out of its triangle and of the combined one. Add the value, with 0 if there was nothing.`,
    (a) =>
      `The data for ${a.part} has no value for ${firstFew(a.cells)}. The cell is left out of its triangle and of the combined one.`,
  ),
  "states-apart": advice(
    "A triangle has several states, and each is developed by itself",
    (a: { states: Names; by: Names }) =>
      `The data has ${firstFew(a.states)}. Each state is developed on its own triangle, and the total is their sum. Add "by: [${a.by.join(", ")}]" if that is right. "class_factors: combined" gives every state the same factors, and "by: none" makes one triangle of them all.`,
  ),
  "states-pooled": warning(
    "A triangle's states are added together, because a supporting triangle has none",
    (a: { states: Names; measure: string }) =>
      `The data has ${firstFew(a.states)}, and "${a.measure}" has no state, so the states are developed as one triangle. Add the column there, choose a state with "where", or add "by: none".`,
    (a) => `The data for ${firstFew(a.states)} is developed as one triangle.`,
  ),
  "triangle-other-class": error(
    "A class's own source has rows of another class",
    (a: { name: string; meant: string; found: string }) =>
      `This source is given for the ${a.name} ${a.meant}, and this row's ${a.name} is "${a.found}". Keep only its own rows with "where" or "range".`,
  ),
  "class-triangles-same": warning(
    "Two classes have the same triangle",
    (a: { names: readonly string[] }) =>
      `The triangles of ${a.names.join(" and of ")} have the same figures. Check that each names its own file, sheet and range.`,
    (a) => `The triangles of ${a.names.join(" and of ")} have the same figures.`,
  ),
  "class-triangle-total": warning(
    "A class's triangle seems to be the total of the others",
    (a: { name: string }) =>
      `"${a.name}" is added to the other classes, which counts them twice if it holds them. Remove it, since the total is worked out, or name it for what it holds.`,
    (a) => `The triangle "${a.name}" is added to those of the other classes.`,
  ),
  "class-origins-differ": warning(
    "The classes' triangles have different kinds of origin",
    (a: { headings: readonly string[] }) =>
      `The triangles are by ${a.headings.join(" and by ")}, and are added as if they were alike. Give each kind a development of its own.`,
    (a) => `Triangles by ${a.headings.join(" and by ")} are added together.`,
  ),
  "factors-across-coverages": warning(
    "One set of factors develops several coverages",
    (a: { name: string }) =>
      `Every ${a.name} is developed by the factors of all of them together, though each has its own pattern. For countrywide factors by ${a.name}, give each one its own development, with "by: [state]".`,
    (a) => `Every ${a.name} is developed by the factors of all of them together.`,
  ),
  "class-factors-borrowed": warning(
    "A class has too little data for a factor of its own",
    (a: { parts: Names }) =>
      `At some ages the triangle of ${firstFew(a.parts)} gives no factor, so that of all classes combined is used. Give your own under "select", or for small classes of one kind, "class_factors: combined".`,
    (a) =>
      `At some ages the triangle of ${firstFew(a.parts)} gives no factor, so that of all classes combined is used.`,
  ),
};
