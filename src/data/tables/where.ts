/** Keeps the rows that `where` asks for. Values are compared as values: `Iowa` is `IA`, and `2021.0` is `2021`. */
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Field, TableOptions, Typed } from "../types.js";
import { isSpreadsheetError, parseField } from "../values/field.js";
import { parseState } from "../values/state.js";
import { CellMemo } from "./cell-memo.js";
import type { Column } from "./columns.js";
import { columnOf } from "./columns.js";
import type { Header } from "./header.js";
import type { Records } from "./records.js";

/** What each `where` has met so far, over all the files of a table. */
export class Sightings {
  private readonly matched = new Set<Typed>();
  private readonly others = new Map<string, Set<string>>();

  note(name: string, text: string, matches: readonly Typed[]): void {
    for (const value of matches) this.matched.add(value);
    const others = this.others.get(name) ?? new Set();
    if (matches.length === 0 && text !== "" && others.size < 200) this.others.set(name, others.add(text));
  }

  /** A value that no row has is a warning; if no row at all is kept, it is the error. */
  report(options: TableOptions, kept: boolean, diagnostics: Diagnostics): void {
    for (const [name, values] of options.where ?? [])
      for (const { text, place } of values.filter((value) => !this.matched.has(value))) {
        const seen = [...(this.others.get(name) ?? [])];
        if (kept || seen.length > 0)
          diagnostics.report(
            kept ? "where-unmatched" : "where-empty",
            { name, text, seen, nearest: nearest(text, seen) },
            place,
          );
      }
  }
}

/**
 * `unknown` where a cell cannot be read, so that nobody can say whether the row belongs. `blank` where the row is left
 * out only because a cell is empty.
 */
type Verdict = "keep" | "leave" | "unknown" | "blank";

interface Condition {
  readonly name: string;
  readonly at: number;
  readonly field: Field | undefined;
  readonly values: readonly Typed[];
}

/** The form in which values are compared; `undefined` for one that the column's field refuses. */
function comparable(text: string, { name, field }: Condition): string | undefined {
  if (field && field.kind !== "text") {
    const value = parseField(text, name, field);
    return value instanceof Problem ? undefined : JSON.stringify(value ?? null);
  }
  const state = /state/i.test(name) && parseState(text);
  if (typeof state === "string") return state;
  return text
    .normalize()
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^(\d+)\.0+$/, "$1");
}

export class RowFilter {
  readonly columns: readonly number[];
  private readonly conditions: readonly Condition[];
  private readonly verdicts: CellMemo<Verdict> | undefined;

  constructor(
    header: Header,
    known: readonly Column[],
    options: TableOptions,
    private readonly sightings: Sightings,
    diagnostics: Diagnostics,
  ) {
    this.conditions = [...(options.where ?? [])].flatMap(([name, values]) => {
      const at =
        known.find((column) => column.name === name)?.at ?? columnOf(name, undefined, header, options, diagnostics);
      return at === undefined ? [] : [{ name, at, values, field: known.find((column) => column.at === at)?.field }];
    });
    this.columns = this.conditions.map(({ at }) => at);
    this.verdicts = this.columns.length > 0 ? new CellMemo(this.columns) : undefined;
  }

  verdict(records: Records): Verdict {
    if (this.verdicts === undefined) return "keep";
    return this.verdicts.get(records) ?? this.verdicts.remember(records, this.judge(records));
  }

  /** The filing asks for this very text in this column, so it is a value even if it reads `Total`. */
  asksFor(column: number, text: string): boolean {
    return this.conditions.some((condition) => condition.at === column && this.matches(text, condition).length > 0);
  }

  private matches(text: string, condition: Condition): Typed[] {
    const value = comparable(text, condition);
    return condition.values.filter((asked) => value !== undefined && comparable(asked.text, condition) === value);
  }

  private judge(records: Records): Verdict {
    const verdicts = this.conditions.map((condition) => {
      const text = records.text(condition.at);
      const matches = this.matches(text, condition);
      this.sightings.note(condition.name, text, matches);
      if (matches.length > 0) return "keep";
      if (isSpreadsheetError(text) || comparable(text, condition) === undefined) return "unknown";
      return text === "" ? "blank" : "leave";
    });
    return (["leave", "blank", "unknown"] as const).find((verdict) => verdicts.includes(verdict)) ?? "keep";
  }
}
