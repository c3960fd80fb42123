/** A projection of cells, put together: their rates, their cohorts by year, the totals, and each cell's and class's share. */

import { type ClassValues, classKey, groupByClass } from "../../actuarial/classes.js";
import { ascending } from "../../actuarial/periods.js";
import type { Declaring } from "../../filing/index.js";
import {
  addedUp,
  type Book,
  type Column,
  dollars,
  type Formula,
  later,
  number,
  span,
  sumProduct,
  type Table,
} from "../../sheet/index.js";
import type { ProjectionBasis } from "../assumptions/rate-inputs.js";
import type { Rates } from "../assumptions/rates.js";
import { wordsIn } from "../rate-pages/rates.js";
import { declareCellValues, totalsOf } from "./cell-values.js";
import { type Cell, type CellInputs, declareCells, declareFee } from "./cells.js";
import { declareClasses, declareClassRatios, onDemand } from "./class-results.js";
import { type InForce, PER_UNIT, policiesInForce, project } from "./cohort-years.js";
import { alikeIn, declareVolumes, eachCell, pooled, type Volumes, yearKey } from "./cohorts.js";
import { declarePremiumDollar, expensesOf } from "./expenses.js";
import { declareCellRates, declareGivenRates } from "./given-rates.js";
import type { Projection } from "./projection.js";
import type { RateTable } from "./rate-table.js";
import type { PricingConfig } from "./schema.js";
import { declareSolvedRates, type MinimumFor } from "./solved-rates.js";
import { rateClassesOf, type Target } from "./target.js";
import { declareTotals, projectionTable, type Totals } from "./totals.js";
import { summedOverCells } from "./years.js";

export interface CellBlock {
  readonly config: PricingConfig;
  readonly cells: readonly Cell[];
  readonly classes: readonly string[];
  readonly premium: Rates | undefined;
  readonly target: Target | undefined;
}

/** What reserves, gains and the sensitivity read of a projection of cells. */
export interface CellModel {
  readonly cells: CellInputs;
  readonly on: ProjectionBasis;
  readonly inForce: InForce;
  /** Nothing where each cell is projected by itself. */
  readonly volumes: Volumes | undefined;
}

export function poolOf(book: Book, id: string, volumes: Volumes, on: ProjectionBasis, apart: readonly string[] = []) {
  const shared = [...on.rates].flatMap(([name, lookup]) => (PER_UNIT.includes(name) ? [] : lookup));
  return pooled(
    book,
    id,
    volumes,
    alikeIn(shared, (cell) => classKey(apart, cell.classes)),
  );
}

function sumByYear(book: Book, { cells, on, inForce }: CellModel): Totals {
  const all = cells.table.rows;
  const years = projectionTable(book, Math.max(...new Set(all.map(({ term }) => term))));
  const allCells = (column: Column) => summedOverCells(column, inForce, years);
  const [issueAge, ...otherAges] = new Set(all.map((cell) => cell.issueAge));
  if (!otherAges.length) years.label("age", "Attained age", ({ key }) => (issueAge as number) + key - 1);
  years.column("policies", "Policies at start of year", allCells(policiesInForce(inForce)), { format: number(1) });
  const premium = years.amount("premium", "Gross premium", allCells(inForce.premium));
  const kinds = inForce.benefits.size > 1 ? [...inForce.benefits.values()] : [];
  const parts = kinds.map((kind) => years.amount(kind.id, kind.label, allCells(kind)));
  const claims = years.amount("claims", "Incurred claims", parts.length ? addedUp(parts) : allCells(inForce.claims));
  return declareTotals(book, on.basis, { years, premium, claims, wide: parts.length > 0 });
}

/** Where a cell has rows of its own, its present values are those of its flows. */
function discountedFlows({ cells: { table }, inForce }: CellModel, { discounts }: Totals) {
  const value = (flows: Column, factors: Column) =>
    sumProduct(
      table.range(flows, (cell) => span(1, cell.term).map((year) => yearKey(inForce.cohorts.of(cell), year)), ""),
      table.range(factors, (cell) => span(1, cell.term), ""),
    ).worded((name) => `sum over the cell's years of ${name(flows)} × ${name(factors)}`);
  const [premium, claims] = [value(inForce.premium, discounts.premium), value(inForce.claims, discounts.claims)];
  return { premium, claims, expenses: undefined };
}

export function averagePremiumOf(book: Book, { cells, volumes }: Pick<CellModel, "cells" | "volumes">) {
  const average = volumes
    ? volumes.gross.total().over(volumes.policies.total())
    : sumProduct(cells.policies.all(), cells.premium.all())
        .over(cells.policies.total())
        .plus(cells.fee ?? 0);
  return book.figure("pricing.average_premium", "Average annual premium at issue", dollars(2), average);
}

/** A cohort may mix classes, so the cells are projected again in cohorts that do not. */
export function ratiosByClass(book: Book, { cells, volumes, on }: Omit<CellModel, "inForce">): Projection["ratiosBy"] {
  return onDemand((by) => {
    const id = `pricing.cohorts_by.${by.join(" / ")}`;
    const names = { id: `${id}.years`, title: "Projection by cohort and class", sheet: "Cohorts by class" };
    const flows = project(book, names, cells, poolOf(book, id, volumes as Volumes, on, by), on);
    return declareClassRatios(book, by, { ...flows, classesOf: ({ cohort }) => cohort.cells[0].classes });
  });
}

const MOST_AGES_LISTED = 12;

/** By the bands that the rates have; otherwise by age, or by ten ages where there are many. */
function byIssueAge({ cells, config }: CellBlock) {
  const ages = ascending(cells.map(({ issueAge }) => issueAge));
  const [youngest = 0, oldest = 0] = [ages[0], ages.at(-1)];
  const listed = ages.length <= MOST_AGES_LISTED || config.by?.some(({ value }) => value === "issue_age");
  const decades = span(Math.floor(youngest / 10), Math.floor(oldest / 10)).map((decade) =>
    [...new Set([Math.max(youngest, 10 * decade), Math.min(oldest, 10 * decade + 9)])].join("-"),
  );
  const bands = config.solve?.age_bands?.map(({ value }) => value) ?? (listed ? [] : decades);
  const inOrder = cells.toSorted((a, b) => a.issueAge - b.issueAge);
  return groupByClass(inOrder, ["issue_age"], (cell) => rateClassesOf(cell, bands));
}

export interface ModelOptions {
  readonly minimumFor: MinimumFor | undefined;
  /** Whether a given rate is for these documents' states. */
  isFiled(classes: ClassValues): boolean;
}

export function declareCellModel(
  context: Declaring,
  block: CellBlock,
  onOf: () => ProjectionBasis,
  options: ModelOptions,
) {
  const { book } = context;
  const { config, classes, target } = block;
  const words = wordsIn(config.rate_pages);
  const fee = declareFee(book, config);
  const given = block.premium && declareGivenRates(book, block.premium, classes, options.isFiled, words);
  const rateOf = (cell: Cell): Formula =>
    later(() => (rates as RateTable).rate.at((rates as RateTable).rowOf(cell).key));
  const rated = given !== undefined || target !== undefined;
  const cells = declareCells(book, block.cells, classes, {
    fee,
    schedule: given?.schedule,
    rateOf: rated ? rateOf : undefined,
  });

  const on = onOf();
  const volumes = rated || config.by ? declareVolumes(book, cells) : undefined;
  const names = volumes
    ? { id: "pricing.cohort_years", title: "Projection by cohort", sheet: "Projection by cohort" }
    : { id: "pricing.cell_years", title: "Projection by cell", sheet: "Projection by cell" };
  const cohorts = volumes ? poolOf(book, "pricing.cohorts", volumes, on) : eachCell(cells);
  const inForce = project(book, names, cells, cohorts, on);
  const model: CellModel = { cells, on, inForce, volumes };
  const totals = sumByYear(book, model);

  const spending = expensesOf(inForce, inForce.exposure(inForce.timing.premiums));
  const dollar =
    spending.size || target
      ? declarePremiumDollar(book, totals, [...spending.keys()], (kind, label, years) => {
          const spent = inForce.table.amount(kind, label, inForce.opening.times(spending.get(kind) as Formula), {
            format: number(2),
          });
          return years.amount(kind, label, summedOverCells(spent, inForce, years));
        })
      : undefined;

  const values =
    volumes && declareCellValues(book, cells, inForce, on, { ...totals.discounts, start: dollar?.discount });
  const solved = target && values && declareSolvedRates(context, target, cells, values, options.minimumFor, words);
  const rates: RateTable | undefined = solved ?? given ?? (config.rate_pages && declareCellRates(book, cells, words));

  const atIssue = values ? totalsOf(cells, values) : discountedFlows(model, totals);
  const { limit } = totals.shortfalls;
  const group = "Present value";
  const premiumValue = cells.table.amount("premium_value", "Premium", atIssue.premium, { group });
  const claimValue = cells.table.amount("claim_value", "Claims", atIssue.claims, { group });
  cells.table.ratio("anticipated_loss_ratio", "Anticipated loss ratio", claimValue, premiumValue, { limit });

  const source = volumes && {
    premiumValue,
    claimValue,
    expenseValue:
      atIssue.expenses && volumes.table.amount("expense_value", "Present value of expenses", atIssue.expenses),
    issued: { sold: cells.policies, policies: volumes.policies, premium: volumes.gross },
    limit,
    settings: config.rate_pages,
  };
  const groupings = [
    ...classes.map((name) => [name, groupByClass(block.cells, [name], (cell) => cell.classes)] as const),
    ["issue_age", byIssueAge(block)] as const,
  ];
  const byClass = source ? declareClasses(book, groupings, source) : new Map<string, Table>();

  const ratiosBy = ratiosByClass(book, model);
  const averagePremium = averagePremiumOf(book, model);
  const projection: Projection = {
    ...totals,
    inForce,
    averagePremium,
    figures: [...totals.figures, averagePremium],
    classes,
    ratiosBy,
  };
  return { projection, model, values, dollar, byClass, rates, solved };
}
