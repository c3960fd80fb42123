/** `experience`: actual loss ratios, from earned and incurred amounts or from the company's cash and balances. */

import { checkPartYears } from "../../data/rows/part-years.js";
import { headingKey } from "../../data/tables/header.js";
import { type Reading, section, sourceOf, whereIs } from "../../filing/index.js";
import { assumptions, basisOf, setNamed } from "../assumptions/section.js";
import { checkInterest } from "../assumptions/soundness.js";
import { checkUnits } from "../plausibility.js";
import { pricing } from "../pricing/section.js";
import { reserveInputs } from "./accruals.js";
import { declareComposite } from "./composite.js";
import { declareDrillDown } from "./drill-down.js";
import { experienceExhibits } from "./exhibits.js";
import { declareComparison } from "./expected.js";
import { Ledger } from "./ledger.js";
import { readOpening } from "./opening.js";
import { forPackage } from "./other-states.js";
import { readRecords } from "./records.js";
import { checkSameBasis } from "./same-basis.js";
import { AMOUNTS, type ExperienceConfig, schema } from "./schema.js";
import { declareSlices, expectationOf } from "./slices.js";
import { checkBalances, checkCohorts, checkPriced } from "./soundness.js";
import { balanceColumnsOf, sourcesOf } from "./sources.js";
import { declareWithNoReserves, declareYears, type Study } from "./years.js";

/** `State` is our `state`, as it is in a file's header. */
function groupColumns({ by = [] }: ExperienceConfig, { diagnostics }: Reading): string[] {
  const columns = [by].flat().map(({ value, place }) => {
    const among = (names: readonly string[]) => names.find((name) => headingKey(name) === headingKey(value));
    if (among(["year", ...Object.keys(AMOUNTS)]) || /[.[\]]/.test(value)) {
      diagnostics.report("experience-by", { column: value }, place);
    }
    return among(["state", "issue_year"]) ?? value;
  });
  return [...new Set(columns)];
}

export const experience = section({
  key: "experience",
  needs: [assumptions, pricing],
  schema,

  async read(config, context) {
    const { diagnostics } = context;
    const before = diagnostics.errorCount;
    const by = groupColumns(config, context);
    if (diagnostics.errorCount > before) return undefined;
    const set = setNamed(config.assumptions, context);
    const data = await readRecords(config, by, context);
    const opening = config.opening && (await readOpening(config.opening, by, data?.years[0], context));
    if (set) checkInterest(set, config.period.value, { years: data?.years ?? [] }, diagnostics);
    const sources = data && sourcesOf(config, data.records, diagnostics);
    if (!set || !data || !sources) return undefined;
    const books = { ...data, opening, sources, by, period: config.period.value };
    if (opening || !config.opening) checkBalances(books, diagnostics);
    checkCohorts(books, context.has("pricing"), diagnostics);
    await checkPartYears(sourceOf(config.data), data.records, balanceColumnsOf(sources), context);
    const counted = config.full_credibility && ("claims" in config.full_credibility ? "claim_count" : "policies");
    if (config.full_credibility && counted && !data.records.amounts.includes(counted)) {
      diagnostics.report("experience-column", { columns: [counted] }, whereIs(config.full_credibility).place);
    }
    return diagnostics.errorCount > before ? undefined : { config, set, by, opening, sources, ...data };
  },

  declare({ config, set, by, sources, years, ...read }, context) {
    const { records, opening } = forPackage(read, context);
    const { book, diagnostics } = context;
    const study: Study = {
      book,
      basis: basisOf(set, context),
      ledger: new Ledger(book, records, opening),
      sources,
      reserveInputs: reserveInputs(book, config, sources),
      period: config.period.value,
      years,
    };
    const totals = declareYears(study);
    checkUnits(totals.incurred, totals.earned, "data", records.place, diagnostics);

    const projection = context.resultOf(pricing)?.projection;
    const expectation = expectationOf(study, projection);
    const comparison = declareComparison(study, totals, expectation, projection);
    if (!sources.reserve) declareWithNoReserves(study, totals);
    if (study.period === "calendar-year" && records.dimensions.includes("issue_year") && !comparison.durations) {
      diagnostics.report("opening-not-split", { column: "issue_year" }, opening?.place);
    }
    const byPremium = expectation?.from === "pricing" && (study.period === "calendar-year" || by.length > 0);
    if (projection) checkPriced(study, projection, byPremium, diagnostics);
    if (comparison.expected && expectation?.from === "data") {
      checkUnits(comparison.expected, totals.earned, "data", records.place, diagnostics);
    }
    experienceExhibits(study, {
      totals,
      expectation,
      sameBasis: projection && checkSameBasis(book, study, projection.basis),
      comparison,
      composite: projection && study.period === "policy-year" ? declareComposite(study, totals, projection) : undefined,
      drillDown: by.length ? declareDrillDown(study, totals, by, config, expectation) : undefined,
    });
    return {
      study,
      totals,
      slices: (name: string, columns: readonly string[]) => declareSlices(study, totals, name, columns, expectation),
    };
  },
});
