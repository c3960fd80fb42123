/** A new form's rate pages, and whether its rates cover the ages at which it is issued. */

import { classKey, groupByClass, matching } from "../../actuarial/classes.js";
import { ascending } from "../../actuarial/periods.js";
import type { Declaring } from "../../filing/index.js";
import { number, span } from "../../sheet/index.js";
import { declareRatePages } from "../rate-pages/pages.js";
import type { ListedRate, ListedRates } from "../rate-pages/rate-file.js";
import { isAge, isRider, type Purchase, wordsIn } from "../rate-pages/rates.js";
import type { CellModel } from "./cell-model.js";
import { type Cell, type CellInputs, declareFee } from "./cells.js";
import { type RateTable, rateTable } from "./rate-table.js";
import type { PricingConfig } from "./schema.js";

/** The cell with the most policies, with the riders that are sold on it. */
function typicalOf({ table, classes, units }: CellInputs, { rowOf }: RateTable): Purchase[] {
  const base = table.rows
    .filter(({ rider }) => !rider)
    .reduce((most, cell) => (cell.policies.gt(most.policies) ? cell : most));
  const insured = (cell: Cell) =>
    classKey([...classes.filter((name) => name !== "benefit"), "issue_age"], cell.classes);
  const riders = table.rows.filter((cell) => cell.rider && insured(cell) === insured(base));
  const oneOfEach = groupByClass(riders, ["benefit"], (cell) => cell.classes).map(({ rows }) => rows[0] as Cell);
  return [base, ...oneOfEach].map((cell) => ({ row: rowOf(cell), units: units.at(cell.key) }));
}

function checkIssueAges(
  { table, keys }: Pick<RateTable, "table" | "keys">,
  { header, diagnostics }: Declaring,
  riders: readonly string[],
): void {
  const issued = header.form?.issue_ages;
  const age = ["issue_age", "attained_age", "age"].find((name) => keys.includes(name));
  if (!issued || !age) return;
  const others = keys.filter((name) => !isAge(name));
  const bases = table.rows.filter((row) => !isRider({ riders }, row));
  const lacking = groupByClass(bases, others, (row) => row.classes).flatMap(({ rows }) => {
    const listed = rows.flatMap(({ classes }) => String(classes[age] ?? "0+"));
    return span(issued.from.value, issued.to.value).filter((each) => !matching(age, each, listed));
  });
  const ages = ascending(lacking);
  if (ages.length) diagnostics.report("rates-lack-ages", { ages }, issued.from.place);
}

/** `states` are those that the rates hold for. */
export function declareFiledRates(
  context: Declaring,
  config: PricingConfig,
  { cells, inForce }: CellModel,
  rates: RateTable,
  states: readonly string[],
): void {
  const riders = config.riders?.map(({ value }) => value) ?? [];
  const trended = inForce.premiumTrend !== undefined;
  checkIssueAges(rates, context, riders);
  declareRatePages(context, {
    id: "pricing",
    table: rates.table,
    keys: rates.keys,
    scales: [{ id: "rate", label: "Rates", column: rates.rate }],
    settings: config.rate_pages,
    fee: cells.fee,
    riders,
    classes: cells.classes,
    typical: typicalOf(cells, rates),
    level: !trended && !rates.keys.some((name) => name === "attained_age" || name === "policy_year"),
    trended,
    perUnit: true,
    states,
  });
}

/** The rates that go with a projection from the company's own model. They are filed, and nothing is computed from them. */
export function declareListedRates(
  context: Declaring,
  config: PricingConfig,
  { keys, rows }: Pick<ListedRates, "keys" | "rows">,
  { classes, states }: { readonly classes: readonly string[]; readonly states: readonly string[] },
): void {
  const { book } = context;
  const table = rateTable(book, "Premium rates", keys, rows, wordsIn(config.rate_pages));
  const entry = ({ rate, place }: ListedRate) => ({ value: rate, place });
  const column = table.input("rate", "Annual rate", entry, { format: number(2) });
  const riders = config.riders?.map(({ value }) => value) ?? [];
  checkIssueAges({ table, keys }, context, riders);
  declareRatePages(context, {
    id: "pricing",
    table,
    keys,
    scales: [{ id: "rate", label: "Rates", column }],
    settings: config.rate_pages,
    fee: declareFee(book, config),
    riders,
    classes,
    states,
  });
}
