/** Columns of the cells or of a projection that nothing reads, and whose absence from the results would go unseen. */
import { asText, matching } from "../../actuarial/classes.js";
import { readRows } from "../../data/rows/rows.js";
import type { Fields, ReadContext, RowSource } from "../../data/types.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Place } from "../../diagnostics/place.js";

/** For each optional column: the headings that may mean it, and what is done without it. */
type Lookalikes = Readonly<Record<string, readonly [headings: RegExp, instead: string]>>;

export const CELL_LOOKALIKES: Lookalikes = {
  units: [
    /(?<![a-z]|per )units?(?![a-z])|face|(benefit|policy|average|avg\.?)[ _](amount|amt|size)/i,
    "each policy has one unit",
  ],
  premium_years: [/(pay|paying|payment|premium)[ _](years|period|term)/i, "premiums are paid for the whole term"],
};

export const PROJECTION_LOOKALIKES: Lookalikes = {
  commissions: [/commission|^comms?$/i, "no commissions are counted"],
  premium_tax: [/^(?!.*(income|federal|(pre|before|after).?tax)).*tax/i, "no premium tax is counted"],
  other_expenses: [/^(?!.*(total|ratio)).*(expense|admin)/i, "no other expenses are counted"],
};

/** Gives the headings that it warns of. */
export function checkLookalikes(
  read: { readonly present: ReadonlySet<string>; readonly unread: readonly string[]; readonly place: Place },
  lookalikes: Lookalikes,
  diagnostics: Diagnostics,
): string[] {
  const warned: string[] = [];
  for (const [name, [headings, instead]] of Object.entries(lookalikes)) {
    const heading = read.unread.find((each) => headings.test(each) && !warned.includes(each));
    if (heading === undefined || read.present.has(name)) continue;
    diagnostics.report("column-unread", { heading, name, instead }, read.place);
    warned.push(heading);
  }
  return warned;
}

const USUAL_CLASSES = /^(sex|gender|tobacco|smoker|tier|plan|benefit|rider|class|state)$/i;
const FIGURES = /%|\b(share|weight|mix|distribution|total|premium)s?\b(?! (class|mode|band))/i;

/** Keys that every typed row has, and that are no misspelling of a column. The reader would refuse them. */
export function extraKeys(source: RowSource, known: readonly string[]): string[] {
  if (source.kind !== "inline") return [];
  const isExtra = (name: string) =>
    !known.includes(name) && (USUAL_CLASSES.test(name) || (/^\p{L}/u.test(name) && !nearest(name, known)));
  const everywhere = (name: string) => source.rows.every(({ cells }) => cells.has(name));
  return [...(source.rows[0]?.cells.keys() ?? [])].filter((name) => isExtra(name) && everywhere(name));
}

/**
 * The columns that divide the cells as a class would: their values differ, and repeat. The band of each issue age is
 * no such column, and nor is one that only describes a class that is listed.
 */
export async function undeclaredClasses(
  source: RowSource,
  { fields, classes, unread }: { fields: Fields; classes: readonly string[]; unread: readonly string[] },
  context: ReadContext,
): Promise<string[]> {
  const named = unread.filter((name) => name.trim() && !FIGURES.test(name) && !(name in fields));
  if (!named.length) return [];
  const quiet = { ...context, diagnostics: new Diagnostics() };
  const read = await readRows<Fields>(source, { ...fields, ...asText(named) }, quiet);
  return named.filter((name) => {
    const rows = read?.rows.map(({ values }) => values).filter((row) => row[name] !== undefined) ?? [];
    const distinct = (...names: string[]) => new Set(rows.map((row) => names.map((each) => row[each]).join("\n"))).size;
    const count = distinct(name);
    if (USUAL_CLASSES.test(name)) return count > 1;
    const isBand = rows.every((row) => matching("issue_age", row.issue_age as number, [String(row[name])]));
    const describes = classes.some((each) => distinct(each, name) === distinct(each));
    return count > 1 && count < (read?.rows.length ?? 0) && !isBand && !describes;
  });
}
