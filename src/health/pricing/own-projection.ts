/** A durational projection from the company's own model. It is discounted and tested as a projection of cells is. */
import { type ClassWords, classFields, classValuesOf, groupByClass } from "../../actuarial/classes.js";
import { absentFrom } from "../../actuarial/periods.js";
import { LIMITS } from "../../data/limits.js";
import { sumRows } from "../../data/rows/rows.js";
import type { ReadContext } from "../../data/types.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { statesOf } from "../../filing/header.js";
import { captionOf, type Reading, type RowsConfig, sourceOf } from "../../filing/index.js";
import { addedUp, type Book, type Column, type Decimal, type Formula, span, type Table } from "../../sheet/index.js";
import type { ValuationBasis } from "../assumptions/basis.js";
import { wordsIn } from "../rate-pages/rates.js";
import type { RatePagesConfig } from "../rate-pages/schema.js";
import { declareClasses, declareClassRatios, onDemand } from "./class-results.js";
import { declarePremiumDollar, EXPENSE_KINDS, type ExpenseKind } from "./expenses.js";
import type { Projection } from "./projection.js";
import { PROJECTION_COLUMNS } from "./schema.js";
import { declareTotals, projectionTable } from "./totals.js";
import { checkLookalikes, PROJECTION_LOOKALIKES } from "./unread-columns.js";
import type { Years } from "./years.js";

type Amount = Exclude<keyof typeof PROJECTION_COLUMNS, "year">;

/** Whether a file's rows are by state, with some for every filed state. No state is then tested on another's rows. */
export async function hasEachState(config: RowsConfig, context: Reading): Promise<boolean> {
  const source = sourceOf(config);
  const filed = context.header ? statesOf(context.header) : [];
  if (!filed.length || source.kind !== "file" || source.addOver) return false;
  // The second reading reports whatever is wrong with the file.
  const quiet = { ...context, diagnostics: new Diagnostics() };
  const rows = (await sumRows(source, { ...classFields(["state"]), ...PROJECTION_COLUMNS }, quiet))?.rows ?? [];
  const states = new Set(rows.map(({ values }) => classValuesOf(["state"], values).state));
  return states.size > 1 && filed.every((code) => states.has(code));
}

export async function readOwnProjection(config: RowsConfig, classes: readonly string[], context: ReadContext) {
  const { diagnostics } = context;
  const before = diagnostics.errorCount;
  const read = await sumRows(sourceOf(config), { ...classFields(classes), ...PROJECTION_COLUMNS }, context);
  if (!read) return undefined;
  checkLookalikes(read, PROJECTION_LOOKALIKES, diagnostics);
  const rows = read.rows
    .toSorted((a, b) => a.values.year - b.values.year)
    .map(({ values, place }, i) => ({
      key: i + 1,
      year: values.year,
      classes: classValuesOf(classes, values),
      values,
      place,
    }));
  const wild = rows.find(({ year }) => year < 1 || year > LIMITS.projectionYears);
  if (wild) diagnostics.report("projection-year", { year: wild.year }, wild.place);
  for (const { key, rows: own } of wild ? [] : groupByClass(rows, classes, (row) => row.classes)) {
    const years = own.map(({ year }) => year);
    const missing = absentFrom(span(1, Math.max(...years)), years);
    if (missing.length) diagnostics.report("projection-years-missing", { years: missing, key }, read.place);
  }
  const negative = rows.find(({ values }) => values.earned_premium.lt(0) || values.incurred_claims.lt(0));
  if (negative) diagnostics.report("projection-negative", { year: negative.year }, negative.place);
  else if (rows.every(({ values }) => values.earned_premium.isZero()))
    diagnostics.report("projection-no-premium", {}, read.place);
  const expenses = (Object.keys(EXPENSE_KINDS) as ExpenseKind[]).filter((kind) => read.present.has(kind));
  return diagnostics.errorCount > before ? undefined : { rows, expenses, description: read.description };
}

export type OwnProjection = NonNullable<Awaited<ReturnType<typeof readOwnProjection>>>;
type ModelRow = OwnProjection["rows"][number];

const entryOf = ({ values, place }: ModelRow, name: Amount) => ({ value: values[name] as Decimal, place });

/** The model's rows, where classes divide them. */
function modelTable(book: Book, { rows, expenses }: OwnProjection, classes: readonly string[], words: ClassWords) {
  const key = ["row", "Row"] as const;
  const table = book.table("pricing.model", { title: "Projection by class", sheet: "Model", key, rows, detail: true });
  for (const name of classes) table.label(`by_${name}`, captionOf(name), (row) => words(name, row.classes[name] ?? ""));
  const year = table.label("year", "Policy year", (row) => row.year);
  const names = ["earned_premium", "incurred_claims", ...expenses] as const;
  const inputs = new Map(names.map((name) => [name, table.input(name, captionOf(name), (row) => entryOf(row, name))]));
  return { table, year, of: (name: Amount) => inputs.get(name) as Column };
}

export function declareOwnProjection(
  book: Book,
  own: OwnProjection,
  classes: readonly string[],
  basis: ValuationBasis,
  settings: RatePagesConfig | undefined,
) {
  const { rows, expenses } = own;
  const model = classes.length ? modelTable(book, own, classes, wordsIn(settings)) : undefined;
  const yearly = (years: Years, id: string, label: string, name: Amount) =>
    model
      ? years.amount(
          id,
          label,
          model.of(name).sumWhere([model.year, years.key]).worded("the sum over the classes (workbook)"),
        )
      : years.input(id, label, ({ key }) => entryOf(rows[key - 1] as ModelRow, name));
  const years = projectionTable(book, rows.at(-1)?.year ?? 1);
  years.notes.push(`Premiums and claims are from the company's own model: ${own.description}.`);
  const premium = yearly(years, "premium", "Gross premium", "earned_premium");
  const claims = yearly(years, "claims", "Incurred claims", "incurred_claims");
  const totals = declareTotals(book, basis, { years, premium, claims });
  const dollar = expenses.length
    ? declarePremiumDollar(book, totals, expenses, (kind, label, table) => yearly(table, kind, label, kind))
    : undefined;

  const byClass = ({ table, of }: NonNullable<typeof model>) => {
    const valued = (id: string, label: string, amount: Formula, discount: Column) =>
      table.amount(id, label, amount.times(table.lookup(discount, ({ year }) => year)), { group: "Present value" });
    const source = {
      premiumValue: valued("premium_value", "Premium", of("earned_premium"), totals.discounts.premium),
      claimValue: valued("claim_value", "Claims", of("incurred_claims"), totals.discounts.claims),
      expenseValue: dollar && valued("expense_value", "Expenses", addedUp(expenses.map(of)), dollar.discount),
      limit: totals.shortfalls.limit,
      settings,
    };
    const groupings = classes.map((name) => [name, groupByClass(rows, [name], (row) => row.classes)] as const);
    return declareClasses(book, groupings, source);
  };
  const ratiosBy = onDemand((names) => {
    const { table, year, of } = model as NonNullable<typeof model>;
    const flows = { table, year, premium: of("earned_premium"), claims: of("incurred_claims") };
    return declareClassRatios(book, names, { ...flows, classesOf: (row) => row.classes });
  });
  const projection: Projection = { ...totals, inForce: undefined, averagePremium: undefined, classes, ratiosBy };
  return { projection, dollar, byClass: model ? byClass(model) : new Map<string, Table>() };
}
