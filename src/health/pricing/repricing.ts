/** The same block at other solved rates. Survival, claims and the values per policy are taken as they stand. */
import type { Declaring } from "../../filing/index.js";
import { type Formula, later, number } from "../../sheet/index.js";
import { averagePremiumOf, type CellModel, poolOf, ratiosByClass } from "./cell-model.js";
import type { CellValues } from "./cell-values.js";
import { annualPremiumOf, cohortYears } from "./cohort-years.js";
import { premiumsIssued, type Volumes } from "./cohorts.js";
import { type Projection, premiumOf } from "./projection.js";
import { declareSolvedRates, type MinimumFor, type SolvedRates } from "./solved-rates.js";
import type { Target } from "./target.js";
import { declareTotals, projectionTable } from "./totals.js";
import { summedOverCells } from "./years.js";

interface Priced {
  readonly projection: Projection;
  readonly model: CellModel;
}

export function reprice(
  context: Declaring,
  { projection, model, values }: Priced & { readonly values: CellValues },
  target: Target,
  minimumFor: MinimumFor | undefined,
): Priced {
  const { book } = context;
  const { on } = model;
  const table = book.table("pricing.issued", {
    title: "Premiums issued, by cell",
    sheet: "Issued by cell",
    key: ["cell", "Cell"],
    rows: model.cells.table.rows,
    total: "Total",
    detail: true,
  });
  const rate: Formula = later(() => table.lookup(solved.rate, (cell) => solved.rowOf(cell).key));
  const perPolicy = table.column("per_policy", model.cells.premium.label, model.cells.units.times(rate), {
    format: number(2),
  });
  const cells = { ...model.cells, premium: perPolicy };
  const solved: SolvedRates = declareSolvedRates(context, target, cells, values, minimumFor, on.words);
  const issued = model.volumes as Volumes;
  const volumes = { ...issued, ...premiumsIssued(table, cells, issued.policies) };

  const cohorts = poolOf(book, "pricing.cohorts", volumes, on);
  const rows = cohortYears(
    book,
    { id: "pricing.cohort_years", title: "Premium by cohort", sheet: "Premium by cohort" },
    cohorts,
    on,
  );
  const annualPremium = annualPremiumOf(rows, cohorts, cells, model.inForce.premiumTrend);
  const inForce = { ...model.inForce, cohorts, annualPremium, premium: premiumOf(rows, model.inForce, annualPremium) };

  const years = projectionTable(book, projection.years.rows.length);
  const premium = years.amount("premium", "Gross premium", summedOverCells(inForce.premium, rows, years));
  const claims = years.amount("claims", "Incurred claims", projection.claims);
  const totals = declareTotals(book, on.basis, { years, premium, claims });
  const own = { cells, on, inForce, volumes };
  const [averagePremium, ratiosBy] = [averagePremiumOf(book, own), ratiosByClass(book, own)];
  return { model: own, projection: { ...projection, ...totals, inForce, averagePremium, ratiosBy } };
}
