/** A file that says it is in thousands, or in percent, is not read as anything else in silence. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { Decimal } from "../../sheet/values/decimal.js";
import type { FileRows, Typed } from "../types.js";
import type { Column } from "./columns.js";
import { type Header, headerPlace, sampleRows } from "./header.js";
import { EITHER, isUnmistakable, scaleIn } from "./scale.js";

function fits(unit: Decimal, stated: string): boolean {
  return stated === EITHER ? unit.eq(1000) || unit.eq(1_000_000) : unit.eq(stated);
}

type Scaling = Pick<FileRows, "unit" | "scaledBy">;

const isScaledTo = (stated: string, { unit, scaledBy }: Scaling) => !unit && !!scaledBy && fits(scaledBy, stated);

/** A title or a footnote may be about other figures, so it draws only a warning. */
function checkCaptions(captions: readonly Typed[], source: Scaling, diagnostics: Diagnostics): void {
  const { unit } = source;
  const scales = captions.flatMap((caption) => {
    const stated = scaleIn(caption.text);
    return stated ? [{ ...caption, stated }] : [];
  });
  const [first] = scales;
  if (!first || unit?.eq(1) || scales.some(({ stated }) => (unit ? fits(unit, stated) : isScaledTo(stated, source))))
    return;
  diagnostics.report(
    "unit-in-title",
    { text: first.text, stated: first.stated, declared: unit?.toString() },
    first.place,
  );
}

/** Whether a column's cells hold dollars, and only their number format puts them on the scale that is stated. */
function isOnlyShownIn(stated: string | undefined, header: Header, columns: readonly number[]): boolean {
  if (!stated || header.page.sheet === undefined) return false;
  const records = header.page.preview();
  records.skipThrough(header.lastLine);
  const divisors: number[] = [];
  while (records.next()) divisors.push(...columns.flatMap((at) => records.divisor(at) ?? []));
  return divisors.length > 0 && divisors.every((divisor) => fits(new Decimal(divisor), stated));
}

export function checkUnits(
  header: Header,
  columns: readonly Pick<Column, "field" | "at">[],
  source: FileRows,
  diagnostics: Diagnostics,
): void {
  const { unit, place } = source;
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
  // A triangle's corner stands over its origins, and speaks for the columns beside it.
  const under = (at?: number) => amounts.map((each) => each.at).filter((each) => (at ? each === at : each > 0));
  const anyStated = amounts.some(({ stated }) => stated);
  const scaling = unit !== undefined && !unit.eq(1);

  for (const { at, text, signed, scaled, stated } of figures) {
    const report = (code: "unit-undeclared" | "unit-differs" | "unit-not-applied" | "unit-twice") =>
      diagnostics.report(code, { text, stated }, headerPlace(header, at));
    const inDollars = anyStated && /\(\$\)$/.test(text);
    if (!scaled && stated) report("unit-not-applied");
    else if (!scaled || (!unit && isOnlyShownIn(stated, header, under(at)))) continue;
    else if (stated && isScaledTo(stated, source)) continue;
    else if (stated && !isUnmistakable(text))
      checkCaptions([{ text, place: headerPlace(header, at) }], source, diagnostics);
    else if (stated && !unit) report("unit-undeclared");
    else if (scaling && signed && unit.eq("0.01")) report("unit-twice");
    else if (scaling && (stated ? !fits(unit, stated) : inDollars)) report("unit-differs");
  }
  // The corner of a table may state the scale of all its figures: `Year ($000)`.
  const corner = figures.some(({ at }) => at === 0) ? [] : header.headings.slice(0, 1).map(({ text }) => text);
  const captions = [...header.captions, ...corner]
    .filter((text) => unit || !isOnlyShownIn(scaleIn(text), header, under()))
    .map((text) => ({ text, place: headerPlace(header) }));
  if (amounts.length > 0 && !anyStated) checkCaptions(captions, source, diagnostics);
  if (scaling && amounts.length === 0) diagnostics.report("unit-unused", {}, place);
}

/** A footnote is met only once the rows have been read. */
export function checkFootnotes(
  notes: readonly Typed[],
  columns: readonly Pick<Column, "field">[],
  source: FileRows,
  diagnostics: Diagnostics,
): void {
  if (columns.some(({ field }) => field.kind === "amount")) checkCaptions(notes, source, diagnostics);
}
