/** `pricing`: the projection of a closed block, its rates, its anticipated loss ratio, and any number of reserves. */

import { type ClassValues, matching } from "../../actuarial/classes.js";
import { type Declaring, section } from "../../filing/index.js";
import type { FilingSection } from "../../filing/section.js";
import type { Facts } from "../../sheet/index.js";
import { assumptions, basisOf, projectionBasisOf } from "../assumptions/section.js";
import type { RatedSet } from "../assumptions/set.js";
import { checkUnits } from "../plausibility.js";
import { wordsIn } from "../rate-pages/rates.js";
import { suppliedStandards } from "../standards/supplied.js";
import { minimumTarget } from "../standards/target.js";
import { type CellModel, declareCellModel } from "./cell-model.js";
import type { CellValues } from "./cell-values.js";
import { pricingExhibits } from "./exhibits.js";
import { declareFiledRates, declareListedRates } from "./filed-rates.js";
import { declareOwnProjection } from "./own-projection.js";
import type { Projection } from "./projection.js";
import { type BlockData, type ModelData, readPricing } from "./read.js";
import { reprice } from "./repricing.js";
import { declareReserve, type Reserve } from "./reserve.js";
import { type PricingConfig, schema } from "./schema.js";
import type { MinimumFor } from "./solved-rates.js";
import { checkMargin } from "./target.js";

export interface Pricing {
  readonly projection: Projection;
  /** Nothing for a projection from the company's own model. */
  readonly model: CellModel | undefined;
  /** Where cells share cohorts. */
  readonly values?: CellValues | undefined;
  readonly reserves: readonly Reserve[];
  /** For the memorandum. */
  readonly facts: Facts;
}

/** Where `state` is a class, one state's documents are of its own rows. */
function inStates({ states }: Declaring) {
  return ({ state }: ClassValues) =>
    states.length !== 1 || state === undefined || matching("state", states[0] as string, [String(state)]) !== undefined;
}

/** A revision files its own rates, and a state's own calculation in the book for all the states files none. */
const hasRatePages = (context: Declaring) => !context.has("revision") && !context.general;

const RATED_BY = ["rates", "policy_fee", "rate_pages"];

function fromModel({ config, own, classes, rates, set, place }: ModelData, context: Declaring): Pricing {
  const isFiled = (row: { readonly classes: ClassValues }) => inStates(context)(row.classes);
  const rows = own.rows.filter(isFiled);
  const parts = declareOwnProjection(context.book, { ...own, rows }, classes, basisOf(set, context), config.rate_pages);
  const { projection } = parts;
  checkUnits(projection.claims, projection.premium, "data", place, context.diagnostics);
  const filed = rates && hasRatePages(context);
  const facts = pricingExhibits(context.book, { ...parts, reserves: [], filed });
  if (filed) {
    const isOwn = (code: string) => RATED_BY.some((key) => context.inState(code).changes(`pricing.${key}`));
    const states = context.states.filter((code) => context.states.length === 1 || !isOwn(code));
    declareListedRates(context, config, { ...rates, rows: rates.rows.filter(isFiled) }, { classes, states });
  }
  return { projection, model: undefined, reserves: [], facts };
}

/** The general rates of a filing for several states take no state's minimum. */
function minimumOf({ config }: BlockData, context: Declaring): MinimumFor | undefined {
  const [code, ...others] = context.states;
  if (!config.solve?.state_minimum?.value || !code || others.length) return undefined;
  return (premiumAt) => minimumTarget(context, code, premiumAt);
}

const ALL_BUT_THE_TARGET = [
  "assumptions",
  ...Object.keys(schema.shape).flatMap((key) => (key === "solve" || key === "rate_pages" ? [] : `pricing.${key}`)),
];

/** In the book for all the states, a state that differs only in its target is solved from the general values. */
function fromGeneral(data: BlockData, context: Declaring): Pricing | undefined {
  const { projection, model, values, facts } = context.general?.<Pricing>() ?? {};
  if (!projection || !model || !values || !facts || !data.target) return undefined;
  const { changes } = context.inState(context.states[0] as string);
  if (data.reserves.length || data.classes.includes("state") || ALL_BUT_THE_TARGET.some(changes)) return undefined;
  const own = reprice(context, { projection, model, values }, data.target, minimumOf(data, context));
  return { ...own, values, reserves: [], facts };
}

function fromCells(data: BlockData, context: Declaring): Pricing | undefined {
  const { book, diagnostics } = context;
  const isFiled = inStates(context);
  const cells = data.cells.filter((cell) => isFiled(cell.classes));
  const basisFor = (rated: RatedSet) => projectionBasisOf(rated, cells, context, wordsIn(data.config.rate_pages));
  const before = diagnostics.errorCount;
  const parts = declareCellModel(context, { ...data, cells }, () => basisFor(data.priced), {
    isFiled,
    minimumFor: minimumOf(data, context),
  });
  if (diagnostics.errorCount > before) return undefined;
  const { projection, model, rates } = parts;
  const reserves = data.reserves.map(({ name, rated, method }) =>
    declareReserve(book, { name, on: basisFor(rated), method, byCell: context.has("gains") }, projection, model),
  );
  checkUnits(projection.claims, projection.premium, "cells", data.place, diagnostics);
  if (data.target) checkMargin(data.target, parts.dollar, diagnostics);
  const filed = rates && hasRatePages(context);
  const facts = pricingExhibits(book, { ...parts, reserves, filed });
  if (filed) {
    const { states } = context;
    const alike = states.filter(
      (code) => states.length === 1 || data.classes.includes("state") || !context.inState(code).differsIn(pricing),
    );
    declareFiledRates(context, data.config, model, rates, alike);
  }
  return { projection, model, values: parts.values, reserves, facts };
}

export const pricing: FilingSection<PricingConfig, BlockData | ModelData, Pricing> = section({
  key: "pricing",
  needs: [assumptions, suppliedStandards],
  schema,
  classes: ({ by = [] }) => by.filter(({ value }) => value !== "issue_age"),
  differsFor: ({ config, classes }) => classes.includes("state") || config.solve?.state_minimum?.value === true,
  read: readPricing,
  declare: (data, context) =>
    "own" in data ? fromModel(data, context) : (fromGeneral(data, context) ?? fromCells(data, context)),
});
