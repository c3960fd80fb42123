/** A file that says it is in thousands, or in percent, is not read as anything else in silence. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { FileRows, Typed } from "../types.js";
import type { Column } from "./columns.js";
import { type Header, headerPlace, sampleRows } from "./header.js";

const SCALES: readonly (readonly [RegExp, string])[] = [
  [/\bper \$?1,?000\b(?!,)/i, "0.001"],
  [/(?:\bin |\$ ?|\()millions\b|\$ ?(?:mm|mn)\b/i, "1000000"],
  [/(?:\bin |\$ ?|\()thousands\b|\$ ?k\b|(?<![\d,.])000(?:'?s)?\b(?![,.]?\d)/i, "1000"],
];

function scaleIn(text: string): string | undefined {
  return SCALES.find(([words]) => words.test(text))?.[1];
}

export function checkUnits(
  header: Header,
  columns: readonly Pick<Column, "field" | "at">[],
  { unit, place }: FileRows,
  diagnostics: Diagnostics,
): void {
  const rows = [...sampleRows(header, 20)];
  const figures = columns
    .filter(({ field }) => field.kind === "amount" || field.kind === "number")
    .map(({ field, at }) => {
      const text = header.headings[at]?.text ?? "";
      const signed = rows.some((cells) => cells[at]?.includes("%"));
      return {
        at,
        text,
        signed,
        scaled: field.kind === "amount",
        stated: scaleIn(text) ?? (text.includes("%") && !signed ? "0.01" : undefined),
      };
    });
  const amounts = figures.filter(({ scaled }) => scaled);
  const anyStated = amounts.some(({ stated }) => stated);
  const scaling = unit !== undefined && !unit.eq(1);

  for (const { at, text, signed, scaled, stated } of figures) {
    const report = (code: "unit-undeclared" | "unit-differs" | "unit-not-applied" | "unit-twice") =>
      diagnostics.report(code, { text }, headerPlace(header, at));
    const inDollars = anyStated && /\(\$\)$/.test(text);
    if (!scaled && stated) report("unit-not-applied");
    else if (!scaled) continue;
    else if (stated && !unit) report("unit-undeclared");
    else if (scaling && signed && unit.eq("0.01")) report("unit-twice");
    else if (scaling && (stated ? !unit.eq(stated) : inDollars)) report("unit-differs");
  }
  const title = header.captions.find(scaleIn);
  if (title && !unit && amounts.length > 0 && !anyStated)
    diagnostics.report("unit-in-title", { text: title }, headerPlace(header));
  if (scaling && amounts.length === 0) diagnostics.report("unit-unused", {}, place);
}

/** A footnote is met only once the rows have been read. */
export function checkFootnotes(
  notes: readonly Typed[],
  columns: readonly Pick<Column, "field">[],
  { unit }: FileRows,
  diagnostics: Diagnostics,
): void {
  const note = notes.find(({ text }) => scaleIn(text));
  if (note && !unit && columns.some(({ field }) => field.kind === "amount"))
    diagnostics.report("unit-in-title", { text: note.text }, note.place);
}
