/** Rows that are typed in the filing itself. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import type { Faults } from "../tables/faults.js";
import type { InlineRows, RowSource } from "../types.js";
import { Addend } from "../values/exact-sum.js";
import { isSummed, parseField, type Value } from "../values/field.js";
import type { Feed, Tally } from "./tally.js";

/** Inline rows less some keys, which are then passed over as a file's other columns are. */
export function withoutKeys(source: RowSource, names: readonly string[]): RowSource {
  if (source.kind === "file") return source;
  const rows = source.rows.map(({ place, cells }) => ({
    place,
    cells: new Map([...cells].filter(([name]) => !names.includes(name))),
  }));
  return { ...source, rows };
}

export function tallyInlineRows({ rows }: InlineRows, tally: Tally, faults: Faults): void {
  const names = Object.keys(tally.fields);
  for (const name of names) if (rows.some(({ cells }) => cells.has(name))) tally.present.add(name);

  for (const { place, cells } of rows) {
    const meant = new Set<string | undefined>();
    for (const [name, cell] of cells) {
      if (names.includes(name)) continue;
      const near = nearest(name, names);
      meant.add(near);
      // `{ premium: 1,200 }` is two keys to YAML, the second being `200`.
      faults.add(
        /^\d{3}(\.\d+)?\)?$/.test(name)
          ? Problem.of("row-key-split", { name })
          : Problem.of("row-key-unknown", { name, known: names, nearest: near }),
        cell.place,
      );
    }
    const key: Record<string, Value> = {};
    const feeds: Feed[] = [];
    for (const [name, field] of Object.entries(tally.fields)) {
      const cell = cells.get(name);
      if (!cell) {
        const gap = tally.summing && isSummed(field) && tally.present.has(name) && !field.absentIsZero;
        if (meant.has(name) || (field.optional && !gap)) continue;
        if (!field.blank) {
          faults.add(Problem.of(field.optional ? "row-key-uneven" : "row-key-missing", { name }), place);
          continue;
        }
      }
      const value = parseField(cell?.text ?? "", name, field);
      if (value instanceof Problem) faults.add(value, cell?.place ?? place);
      else if (!isSummed(field)) key[name] = value;
      else {
        const addend = new Addend();
        addend.set(value as Decimal | undefined);
        feeds.push({ addend, slot: tally.summed.indexOf(name) });
      }
    }
    tally.newPart(tally.groupFor(key), [], place).add(feeds, { line: place.line ?? 0, place: () => place });
  }
}
