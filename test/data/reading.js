/** Writes files to a scratch folder and reads them as a filing would. */
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { InputFiles } from "../../src/data/files.js";
import { readRows } from "../../src/data/rows/rows.js";
import { Diagnostics, Problem } from "../../src/diagnostics/diagnostics.js";
import { placeText } from "../../src/diagnostics/place.js";
import { Decimal } from "../../src/sheet/values/decimal.js";

export const PLACE = { file: "filing.yaml", line: 7 };
export const EXPERIENCE = {
  year: { kind: "year" },
  earned_premium: { kind: "amount" },
  incurred_claims: { kind: "amount" },
};

export function typed(text) {
  return { text, place: PLACE };
}

export function contextWith(contents) {
  const folder = mkdtempSync(join(inject("scratch"), "filing-"));
  for (const [name, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const diagnostics = new Diagnostics();
  return { files: new InputFiles(folder, diagnostics), diagnostics };
}

/** Options as they would be typed, in the form that the readers take. */
export function tableOptions({ sheet, range, encoding, columns, where, unit, decimal }) {
  const mapOf = (object, value) => object && new Map(Object.entries(object).map(([key, text]) => [key, value(text)]));
  return {
    sheet: sheet && typed(sheet),
    range: range && typed(range),
    encoding: encoding && typed(encoding),
    columns: mapOf(columns, typed),
    where: mapOf(where, (values) => [values].flat().map(typed)),
    unit: unit && new Decimal(unit),
    decimal,
  };
}

export function sourceOf(names, options = {}) {
  const { addOver, latest, oncePer } = options;
  return {
    kind: "file",
    place: PLACE,
    files: names.map(typed),
    ...tableOptions(options),
    addOver: addOver && [typed(addOver)],
    latest: latest && typed(latest),
    oncePer: oncePer && new Map(Object.entries(oncePer).map(([name, per]) => [name, [typed(per)]])),
  };
}

/** Each diagnostic as `code file:line:column`, and all their messages. */
export function said({ diagnostics }) {
  return {
    found: diagnostics.all.map(({ code, place }) => `${code} ${placeText(place)}`),
    codes: diagnostics.all.map(({ code }) => code),
    messages: diagnostics.all.map(({ message }) => message).join("\n"),
  };
}

/** Each row as its values, with spaces between. */
export function lines(table) {
  return table?.rows.map(({ values }) =>
    Object.values(values)
      .map((value) => value?.label ?? String(value))
      .join(" "),
  );
}

/** `content` is one file's, or several by name. */
export async function read(content, { fields = EXPERIENCE, reader = readRows, onProgress, ...options } = {}) {
  const contents = typeof content === "string" || content instanceof Uint8Array ? { "t.csv": content } : content;
  const context = { ...contextWith(contents), onProgress, ...options.context };
  const table = await reader(sourceOf(Object.keys(contents), options), fields, context);
  return {
    table,
    rows: lines(table),
    inputs: context.files.list,
    diagnostics: context.diagnostics.all,
    ...said(context),
  };
}

/** A parser's answer as text: the value, or the code of its problem. */
export function outcome(value) {
  return value instanceof Problem ? value.code : String(value?.label ?? value);
}
