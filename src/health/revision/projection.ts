/**
 * A closed block run off from its latest twelve months. For each later period,
 *   premium = base premium at current rates × length × policies × premium per policy × share of current rates earned
 *   claims  = base claims × length × policies × claims per policy
 * where each index is the one before it times the yearly growth raised to the years between the two midpoints.
 */
import { isSplit } from "../../actuarial/classes.js";
import { midpointOf, monthsIn, monthsText } from "../../actuarial/periods.js";
import {
  type Column,
  dollars,
  type Formula,
  later,
  number,
  type Operand,
  one,
  type Scalar,
} from "../../sheet/index.js";
import { latestMonths, type Portions } from "../experience/portions.js";
import type { Study } from "../experience/study.js";
import { type Cell, keyHeading, labelledCells } from "./cells.js";
import { CAPTIONS, type CellYear, type Division, type Future, type FutureTables } from "./future.js";
import type { History } from "./history.js";
import { ProjectionRates } from "./projection-rates.js";
import type { FutureAmount, ProjectionConfig } from "./schema.js";
import { projectedIn, yearsIn } from "./timeline.js";

export interface Start extends Division {
  readonly study: Study;
  readonly portions: Portions;
  readonly history: History | undefined;
}

/** The amounts of the latest twelve months: figures for the block, and a table too where it has classes. */
function baseAmounts({ study, classes, cells }: Start) {
  const { book } = study;
  const period = monthsText(latestMonths(study));
  const rows = labelledCells(cells, classes);
  const title = `Starting amounts, ${period}`;
  const table = classes.length
    ? book.table("revision.base_by_class", { title, key: keyHeading(classes), rows, total: "Total" })
    : undefined;
  const figures: Scalar[] = [];
  const declare = (id: string, label: string, value: (cell: Cell) => Formula): ((cell: Cell) => Formula) => {
    const column = table?.amount(
      id,
      label,
      table.byRow(value).worded(`the experience of ${period}${id === "premium" ? ", brought to current rates" : ""}`),
    );
    const figure = book.figure(
      `revision.base.${id}`,
      `${label}, ${period}`,
      dollars(),
      column?.total() ?? value(cells[0] as Cell),
    );
    if (!column) figures.push(figure);
    return ({ key }) => column?.at(key) ?? figure;
  };
  return { table, figures, declare };
}

export function declareProjectedFuture(start: Start, tables: FutureTables, config: ProjectionConfig): Future {
  const { study, portions, history } = start;
  const { book, ledger, covered } = study;
  const { whole, byCell } = tables;
  const latest = latestMonths(study);
  const years = whole.rows.map(({ year }) => year);
  const rates = new ProjectionRates(book, years, config);
  const base = baseAmounts(start);

  // Indices that are the same for every class stand once, where they are printed.
  const indexed = [config.persistency, config.trend, config.ageing, config.premium_ageing].some(isSplit)
    ? byCell
    : whole;
  const inCells = (index: Operand): Operand =>
    indexed === byCell || typeof index === "number" ? index : byCell.lookup(index as Column, ({ year }) => year);
  const monthsOf = (year: number) => (year < (years[0] ?? 0) ? latest : projectedIn(year, covered));
  const inYears = (id: string, label: string, months: (row: CellYear) => number, words: string) =>
    indexed.column(id, label, indexed.byRow((row) => yearsIn(months(row))).worded(words), { format: number(3) });
  const uneven = covered.end % 12 !== 0 || monthsIn(latest) < 12;
  const length = uneven
    ? inYears("length", "Length in years", ({ year }) => monthsIn(monthsOf(year)), "the period's months / 12")
    : 1;
  const sincePrior = ({ year }: CellYear) => midpointOf(monthsOf(year)) - midpointOf(monthsOf(year - 1));
  const elapsed =
    uneven &&
    inYears("elapsed", "Years of growth", sincePrior, "the years from the midpoint of the period before to its own");

  const rise = (id: "trend" | "ageing" | "premium_ageing", label: string): Formula[] => {
    const given = config[id];
    return given ? [one.plus(rates.of(indexed, id, label, given))] : [];
  };
  const index = (id: string, label: string, growth: readonly Formula[]): Column => {
    const grown = (before: Formula) =>
      growth.reduce((value, step) => value.times(elapsed ? step.toThe(elapsed) : step), before);
    const column: Column = indexed.column(
      id,
      label,
      later(() => grown(column.previous(1))),
      { group: `Relative to ${monthsText(latest)}` },
    );
    return column;
  };
  const policies = index("policies", "Policies", [rates.of(indexed, "persistency", "Persistency", config.persistency)]);
  const cost = index("claim_cost", "Claims per policy", [
    ...rise("trend", "Claim trend"),
    ...rise("ageing", "Ageing of claims"),
  ]);
  const premiumAgeing = rise("premium_ageing", "Ageing of premium");
  const price = premiumAgeing.length ? index("average_premium", "Premium per policy", premiumAgeing) : 1;

  const starting = (id: string, label: string, value: (cell: Cell) => Formula) => {
    const of = base.declare(id, label, value);
    return byCell
      .byRow(({ cell }) => of(cell))
      .times(inCells(length))
      .times(inCells(policies));
  };
  const atCurrentRates = ({ classes }: Cell) => {
    const [earned, levels] = [portions.latest("earned_premium", classes), history?.levelsOf(classes)];
    return levels ? earned.times(levels.current).over(levels.averageOver(latest)) : earned;
  };
  const basePremium = starting(
    "premium",
    history ? "Earned premium at current rates" : "Earned premium",
    atCurrentRates,
  );
  const baseClaims = starting("claims", "Incurred claims", ({ classes }) =>
    portions.latest("incurred_claims", classes),
  );
  // An earlier change that is later than the experience, or still reaching policies, is only partly earned.
  const reached = (of: History) =>
    byCell.byRow(({ cell, year }) => {
      const levels = of.levelsOf(cell.classes);
      return levels.averageOver(monthsOf(year)).over(levels.current);
    });
  const charged = history ? byCell.column("rate_level", "Share of current rates earned", reached(history)) : 1;

  const amount = (name: FutureAmount, value: Formula) => {
    const column = byCell.amount(name, CAPTIONS[name], value);
    return { column, total: tables.add(name, column) };
  };
  const premium = amount("earned_premium", basePremium.times(inCells(price)).times(charged));
  const claims = amount("incurred_claims", baseClaims.times(inCells(cost)));
  whole.ratio("loss_ratio", "Loss ratio", claims.total, premium.total);
  for (const name of ["initial_premium", "exceptional_premium"] as const) {
    if (ledger.has(name))
      amount(
        name,
        starting(name, CAPTIONS[name], ({ classes }) => portions.latest(name, classes)).times(inCells(price)),
      );
  }
  const { expected_loss_ratio: expected, exceptional_claims: exceptional } = config;
  if (expected)
    amount(
      "expected_claims",
      premium.column.times(rates.of(byCell, "expected_loss_ratio", "Filed loss ratio", expected)),
    );
  if (exceptional)
    amount(
      "exceptional_claims",
      claims.column.times(rates.of(byCell, "exceptional_share", "Exceptional share of claims", exceptional)),
    );
  return {
    table: whole,
    columns: tables.columns,
    inCell: tables.inCell,
    scalars: [...rates.scalars, ...base.figures],
    support: [rates.table, base.table].filter((table) => table !== undefined),
    rates: rates.table,
  };
}
