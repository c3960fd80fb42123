/** Reads the pricing cells, and reports every fault in them. */
import { asText, type ClassWords, classFields, classKey, classValuesOf, matching } from "../../actuarial/classes.js";
import { LIMITS } from "../../data/limits.js";
import { readRows } from "../../data/rows/rows.js";
import type { ReadContext } from "../../data/types.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { nearest } from "../../diagnostics/nearest.js";
import { type Given, type RowsConfig, sourceOf } from "../../filing/index.js";
import { groupBy, ONE } from "../../sheet/index.js";
import type { Cell } from "./cells.js";
import { CELL_COLUMNS } from "./schema.js";
import { CELL_LOOKALIKES, checkLookalikes, extraKeys, undeclaredClasses } from "./unread-columns.js";

export interface CellOptions {
  readonly classes: readonly string[];
  readonly riders: readonly Given<string>[];
  /** Whether rates, given or solved, take the place of the cells' premiums. */
  readonly rated: boolean;
  readonly words: ClassWords;
}

export async function readCells(config: RowsConfig, options: CellOptions, context: ReadContext) {
  const { diagnostics } = context;
  const { classes, rated, words } = options;
  const before = diagnostics.errorCount;
  const source = sourceOf(config);
  const extra = extraKeys(source, [...Object.keys(CELL_COLUMNS), ...classes]);
  const premium = { kind: "amount", optional: rated, blank: rated } as { kind: "amount"; optional: true };
  const fields = { ...asText(extra), ...classFields(classes), ...CELL_COLUMNS, premium };
  const read = await readRows(source, fields, context);
  if (!read) return undefined;
  const warned = checkLookalikes(read, CELL_LOOKALIKES, diagnostics);
  const unread = read.unread.filter((heading) => !warned.includes(heading));
  const names = [...extra, ...(await undeclaredClasses(source, { fields, classes, unread }, context))];
  if (names.length) diagnostics.report("cells-class-undeclared", { names }, read.place);

  const riders = options.riders.map(({ value }) => value);
  const cells = read.rows.map(({ values, place }, i): Cell => {
    const { name, issue_age: issueAge, policies, units = ONE } = values;
    const term = values.to_age - issueAge;
    const own = classValuesOf(classes, values);
    return {
      key: i + 1,
      name,
      classes: { ...own, issue_age: issueAge },
      shown: Object.fromEntries(Object.entries(own).map(([each, value]) => [each, words(each, value)])),
      rider: matching("benefit", own.benefit ?? "", riders) !== undefined,
      issueAge,
      term,
      premiumYears: values.premium_years ?? term,
      policies,
      premium: rated ? undefined : values.premium,
      units,
      place,
    };
  });
  for (const cell of cells) checkCell(cell, diagnostics);
  checkSpellings(cells, classes, diagnostics);
  if (cells.every(({ policies, premium, units }) => policies.isZero() || (premium ?? units).isZero())) {
    diagnostics.report("cells-no-premium", {}, read.place);
  } else checkRiders(cells, options, diagnostics);
  return diagnostics.errorCount > before ? undefined : cells;
}

function checkCell({ issueAge, term, premiumYears, policies, premium, units, place }: Cell, diagnostics: Diagnostics) {
  if (issueAge < 0 || term < 1 || term > LIMITS.projectionYears) {
    diagnostics.report("cell-term", { issueAge, toAge: issueAge + term, limit: LIMITS.projectionYears }, place);
  } else if (premiumYears < 1 || premiumYears > term) {
    diagnostics.report("cell-premium-years", { premiumYears, term }, place);
  }
  for (const [column, value] of Object.entries({ policies, premium, units })) {
    if (value?.lt(0)) diagnostics.report("cell-negative", { column, value: value.toString() }, place);
  }
}

/** `M` and `m` would find the same assumptions, and then be solved and filed as two classes. */
function checkSpellings(cells: readonly Cell[], classes: readonly string[], diagnostics: Diagnostics): void {
  for (const name of classes) {
    for (const [first, ...others] of groupBy(cells, (cell) => String(cell.classes[name]).toLowerCase()).values()) {
      const other = others.find((cell) => cell.classes[name] !== first?.classes[name]);
      const spellings = [first, other].map((cell) => String(cell?.classes[name]));
      if (other) diagnostics.report("class-spellings", { name, spellings }, other.place);
    }
  }
}

function checkRiders(cells: readonly Cell[], { classes, riders }: CellOptions, diagnostics: Diagnostics): void {
  const [first] = riders;
  if (!first) return;
  if (!classes.includes("benefit")) return void diagnostics.report("riders-no-benefit", {}, first.place);
  const benefits = [...new Set(cells.map((cell) => String(cell.classes.benefit)))];
  for (const { value: name, place } of riders) {
    if (matching("benefit", name, benefits) === undefined) {
      diagnostics.report("rider-unknown", { name, benefits, nearest: nearest(name, benefits) }, place);
    }
  }
  const shared = [...classes.filter((name) => name !== "benefit"), "issue_age"];
  const insured = groupBy(cells, (cell) => classKey(shared, cell.classes));
  const basesOf = (cell: Cell) => insured.get(classKey(shared, cell.classes))?.filter(({ rider }) => !rider) ?? [];
  const alone = cells.filter(
    (cell) => cell.rider && !basesOf(cell).some(({ policies }) => policies.gt(0) || cell.policies.isZero()),
  );
  const longestBase = (cell: Cell) => Math.max(...basesOf(cell).map(({ term }) => term));
  const late = !alone.length && cells.find((cell) => cell.rider && cell.term > longestBase(cell));
  if (late) {
    const [toAge, baseAge] = [late.issueAge + late.term, late.issueAge + longestBase(late)];
    diagnostics.report("rider-outlasts-base", { benefit: String(late.classes.benefit), toAge, baseAge }, late.place);
  }
  const [cell] = alone;
  if (!cell) return;
  const whose = shared.map((name) => `${name} ${cell.classes[name]}`);
  diagnostics.report(
    "rider-no-base",
    { benefit: String(cell.classes.benefit), whose, more: alone.length - 1 },
    cell.place,
  );
}
