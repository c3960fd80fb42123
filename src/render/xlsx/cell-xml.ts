/** Rows and cells as XML. exceljs would make several objects of each cell. ECMA-376 Part 1, 18.3.1.73 and 18.3.1.4. */
import { isNumber, type Value } from "../../sheet/formulas/term.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { excelText, xmlText } from "./text.js";

export type Stored = Decimal | string | boolean;

const LONGEST_TEXT = 32_767;
const LARGEST_EXPONENT = 308;
/** Excel and LibreOffice work through a range inside these by themselves. Gnumeric does so only in an array formula. */
const NEEDS_ARRAY = /SUMPRODUCT\((?:MAX\(|--)/;

export function stored(value: Value): Stored {
  if (typeof value === "string") return excelText(value.slice(0, LONGEST_TEXT));
  if (typeof value === "boolean") return value;
  return isNumber(value) && (value.e < LARGEST_EXPONENT || Number.isFinite(value.toNumber())) ? value : "n/a";
}

/** Rows count from 0. */
export const rowStart = (row: number, height: number): string => `<row r="${row + 1}" ht="${height}" customHeight="1">`;

/** Not yet closed. The format lets a cell leave out its address, but openpyxl and exceljs need it. */
export const cellStart = (address: string, style: number): string => `<c r="${address}" s="${style}"`;

/** Closes a cell's start. */
export function typeOf(value: Stored): string {
  if (typeof value === "object") return ">";
  return typeof value === "string" ? ' t="str">' : ' t="b">';
}

export function cellEnd(value: Stored): string {
  if (typeof value === "object") return `<v>${value.toNumber()}</v></c>`;
  return `<v>${typeof value === "string" ? xmlText(value) : Number(value)}</v></c>`;
}

/** All that follows a cell's start, for a text that is not among the workbook's shared strings. */
export const inlineText = (text: string): string =>
  ` t="inlineStr"><is><t${/^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ""}>${xmlText(text)}</t></is></c>`;

export const needsArray = (formula: string): boolean => NEEDS_ARRAY.test(formula);

export const formulaXml = (formula: string, attributes = ""): string =>
  `<f${attributes}>${xmlText(excelText(formula)).replaceAll("&quot;", '"')}</f>`;

/** A formula that no other cell shares. */
export const ownFormulaXml = (formula: string, address: string): string =>
  formulaXml(formula, needsArray(formula) ? ` t="array" ref="${address}"` : "");
