/**
 * The working of all the classes together, under the names that one indication has. It is for programs and reviewers,
 * and is not filed. Amounts add up. A ratio is the average of the classes', weighted by what it is a ratio to, and any
 * other figure is weighted as the total change is.
 */
import type { Declaring } from "../../filing/index.js";
import { formula } from "../../sheet/formulas/formula.js";
import { addedUp, allOf, type Book, type Column, type Formula, type Table } from "../../sheet/index.js";
import type { Indicated } from "./segment.js";

/** A class, and its share of the total. */
export interface Share {
  readonly part: Indicated;
  readonly share: Formula;
}

const AVERAGED =
  /^(models|permissible_loss_ratio|fixed_ratio_after|credibility|complement|experience_change|expense_ratio|variable_and_profit|expenses|premium_trend|loss_trend|investment_income)(\.|$)/;
const COUNTED = "credibility.claims";

/** For a column of the years that is a ratio, the column that it is a ratio to. */
const RATIO_TO: readonly (readonly [RegExp, string])[] = [
  [/^(on_level_factor|historical_loss_ratio)$/, "earned_premium"],
  [/^(average_premium|pure_premium|historical_pure_premium)$/, "earned_exposure"],
  [/^premium_/, "current_premium"],
  [/^premium_/, "earned_premium"],
  [/^loss_ratio$/, "projected_premium"],
  [/^(loss_|benefit_)/, "ultimate_losses"],
];
/** Each is already a share of its class, so a class with no row for the year adds nothing. */
const OF_THE_CLASS = /^weight/;

const ownLabel = (label: string, { scope }: Indicated) => label.replace(scope.caption(""), "");
const columnOf = (table: Table, id: string) => table.columns.find((column) => column.id === id);

function declareFigures(shares: readonly Share[], { part: first }: Share, book: Book): void {
  for (const [name, { label, format }] of first.scope.figures) {
    const address = `indication.${name}`;
    const terms = shares.flatMap(({ part, share }) => {
      const figure = part.scope.figures.get(name);
      return figure ? [name === COUNTED ? figure : figure.times(share)] : [];
    });
    if (AVERAGED.test(name) && terms.length === shares.length)
      book.figure(address, `All classes: ${ownLabel(label, first)}`, format, addedUp(terms), { working: true });
  }
}

type Source = { readonly table: Table; readonly share: Formula };

function combined(sources: readonly Source[], { id, options }: Column, isYears: boolean): Formula {
  const ratioTo = RATIO_TO.find(([ids, to]) => ids.test(id) && sources.every(({ table }) => columnOf(table, to)));
  return formula((at) => {
    const key = at.table?.index.spec(at.row).key as string | number;
    const cells = sources
      .filter(({ table }) => table.index.find(key) !== undefined)
      .map(({ table, share }) => {
        const cell = (name: string) => (columnOf(table, name) as Column).at(key);
        return { value: cell(id), weight: isYears && ratioTo ? cell(ratioTo[1]) : share };
      });
    const weighted = addedUp(cells.map(({ value, weight }) => value.times(weight)));
    if (isYears && OF_THE_CLASS.test(id)) return weighted.term(at);
    if (isYears && options.total === "sum") return addedUp(cells.map(({ value }) => value)).term(at);
    return weighted.over(addedUp(cells.map(({ weight }) => weight))).term(at);
  });
}

const TABLES: Readonly<Record<string, (part: Indicated, first: Indicated) => Table | undefined>> = {
  years: ({ projection }) => projection?.table,
  comparison: ({ result }) => (result.method === "loss-ratio" ? result.comparison : undefined),
  // Items are keyed by their position, so only one list for all the classes can be repeated.
  expense_items: ({ expenses: { items } }, first) =>
    items && !items.history && items.table === first.expenses.items?.table ? items.table : undefined,
  profit_cases: ({ expenses }) => expenses.cases,
  "investment_income.flows": ({ cashFlow }) => cashFlow?.flows,
  investment_income: ({ cashFlow }) => cashFlow?.values,
};

function declareTable(name: string, sources: readonly Source[], first: Indicated, book: Book): void {
  const { table: model } = sources[0] as Source;
  const specs = new Map(
    sources.flatMap(({ table }) => table.rows.map(({ key, label }) => [key, { key, label }] as const)),
  );
  const isYears = name === "years";
  const rows = [...specs.values()].sort((a, b) => (isYears ? Number(a.key) - Number(b.key) : 0));
  const table = book.table(`indication.${name}`, {
    title: `All classes: ${ownLabel(model.options.title, first)}`,
    key: model.options.key,
    rows,
    total: model.options.total,
    working: true,
  });
  for (const column of model.columns.filter(({ id }) => sources.every((each) => columnOf(each.table, id)))) {
    const { id, label, format, options } = column;
    const total = options.total && options.total !== "none" ? "same" : "none";
    if (column.role === "label") table.label(id, label, ({ key }) => String(column.valueAt(model.index.get(key))));
    else table.column(id, label, combined(sources, column, isYears).worded("the classes together"), { format, total });
  }
}

export function declareTogether(shares: readonly Share[], { book }: Declaring): void {
  const first = shares[0] as Share;
  declareFigures(shares, first, book);
  for (const [name, of] of Object.entries(TABLES)) {
    const sources = shares.flatMap(({ part, share }) => {
      const table = of(part, first.part);
      return table ? [{ table, share }] : [];
    });
    if (sources.length === shares.length) declareTable(name, sources, first.part, book);
  }
  if (shares.some(({ part }) => Object.keys(part.classes).join() !== "state")) return;
  for (const [name, { title, otherwise }] of first.part.scope.checks) {
    const tests = shares.flatMap(({ part }) => part.scope.checks.get(name)?.holds ?? []);
    if (tests.length < shares.length) continue;
    book.check({
      id: `indication.${name}`,
      title: `All states: ${title}`,
      holds: allOf(...tests),
      otherwise,
      message: (held) => (held ? "This holds in every state." : "This does not hold in every state."),
    });
  }
}
