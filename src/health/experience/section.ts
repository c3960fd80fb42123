/** `experience`: actual loss ratios, from earned and incurred amounts or from the company's cash and balances. */

import { development } from "../../actuarial/development/section.js";
import { yearOfMonth } from "../../actuarial/periods.js";
import { headingKey } from "../../data/tables/header.js";
import { nearest } from "../../diagnostics/nearest.js";
import { type Reading, section, whereIs } from "../../filing/index.js";
import { assumptions, basisOf, setNamed } from "../assumptions/section.js";
import { checkInterest } from "../assumptions/soundness.js";
import { checkUnits } from "../plausibility.js";
import { pricing } from "../pricing/section.js";
import { reserveInputs } from "./accruals.js";
import { inYears } from "./combining.js";
import { declareCompletion } from "./completion.js";
import { declareComposite } from "./composite.js";
import { declareDrillDown } from "./drill-down.js";
import { experienceExhibits } from "./exhibits.js";
import { declareComparison } from "./expected.js";
import { warnOfOtherBusiness } from "./lag-agreement.js";
import { checkLagStudy, monthsOfStudy } from "./lag-blocks.js";
import { warnOfYearToDate } from "./last-year.js";
import { type Completing, Ledger } from "./ledger.js";
import { readOpening } from "./opening.js";
import { pooled, poolingFor } from "./other-states.js";
import { declarePortions } from "./portions.js";
import { checkPricedClasses } from "./priced-classes.js";
import { declareRecent } from "./recent.js";
import { readRecords } from "./records.js";
import { checkSameBasis } from "./same-basis.js";
import { AMOUNTS, type ExperienceConfig, schema } from "./schema.js";
import { declareSlices, durationOf, expectationOf } from "./slices.js";
import { checkBalances, checkCohorts, checkCounts, checkLastPeriod, checkPremium, checkPriced } from "./soundness.js";
import { sourcesOf } from "./sources.js";
import { declareWithNoReserves, declareYears, type Study } from "./years.js";

const RESERVED = ["year", ...Object.keys(AMOUNTS)];

/** `State` is our `state`, as it is in a file's header. */
function groupColumns({ by = [] }: ExperienceConfig, { diagnostics }: Reading): string[] {
  const columns = [by].flat().map(({ value, place }) => {
    const among = (names: readonly string[]) => names.find((name) => headingKey(name) === headingKey(value));
    if (among(RESERVED) || /[.[\]]/.test(value)) {
      diagnostics.report("experience-by", { column: value }, place);
    }
    return among(["state", "issue_year"]) ?? value;
  });
  return [...new Set(columns)];
}

/** The months or quarters of so many of the latest years stay apart. Earlier ones are added into their years. */
const YEARS_IN_DETAIL = 3;

function lagStudyOf({ incurred_from: name, period }: ExperienceConfig, context: Reading) {
  const studies = context.dataOf(development);
  if (!name || (context.has("development") && !studies)) return undefined;
  const known = [...(studies?.keys() ?? [])];
  const study = studies?.get(name.value);
  if (!study) {
    context.diagnostics.report(
      "lag-study-unknown",
      { name: name.value, known, nearest: nearest(name.value, known) },
      name.place,
    );
  } else if (period.value === "policy-year") {
    const why = "A lag study is by calendar period. Use period: calendar-year.";
    return void context.diagnostics.report(
      "keys-conflict",
      { keys: ["incurred_from", "policy-year"], why },
      name.place,
    );
  }
  return study;
}

export const experience = section({
  key: "experience",
  needs: [assumptions, pricing, development],
  schema,

  async read(config, context) {
    const { diagnostics } = context;
    const before = diagnostics.errorCount;
    const by = groupColumns(config, context);
    if (diagnostics.errorCount > before) return undefined;
    const set = setNamed(config.assumptions, context);
    const lags = lagStudyOf(config, context);
    const classes = [...context.classes.map(({ value }) => value), ...(lags?.classes ?? [])].filter(
      (name) => !RESERVED.includes(name),
    );
    const data = await readRecords(config, { by, classes }, context);
    const opening = config.opening && (await readOpening(config.opening, { by, classes }, data?.years[0], context));
    if (set) checkInterest(set, config.period.value, { years: data?.years ?? [] }, diagnostics);
    const sources = data && sourcesOf(config, data.records, diagnostics);
    if (!set || !data || !sources || (config.incurred_from && !lags)) return undefined;
    const { covered } = data;
    const studiedFrom = lags ? monthsOfStudy(lags).start : covered.end;
    const keptFrom = Math.min(yearOfMonth(covered.end - 1) + 1 - YEARS_IN_DETAIL, yearOfMonth(studiedFrom));
    const records = inYears(data.records, covered, keptFrom);
    if (lags) checkLagStudy({ records, covered }, lags, whereIs(config.incurred_from ?? config).place, diagnostics);
    const statesApart = context.classes.some(({ value }) => value === "state");
    checkLastPeriod(data.records, covered, diagnostics);
    if (config.period.value === "calendar-year") warnOfYearToDate(data.records, covered, config, context);
    const books = { ...data, records: inYears(records, covered), opening, sources, by, period: config.period.value };
    if (opening || !config.opening) checkBalances(books, diagnostics);
    checkPremium(data.records, diagnostics);
    checkCounts(books, diagnostics);
    checkCohorts(books, context.has("pricing"), diagnostics);
    const counted = config.full_credibility && ("claims" in config.full_credibility ? "claim_count" : "policies");
    if (config.full_credibility && counted && !data.records.amounts.includes(counted)) {
      diagnostics.report("experience-column", { columns: [counted] }, whereIs(config.full_credibility).place);
    }
    return diagnostics.errorCount > before
      ? undefined
      : { config, set, by, statesApart, opening, sources, ...data, records };
  },

  declare({ config, set, by, sources, years, covered, statesApart, ...read }, context) {
    const { book, diagnostics } = context;
    const pooling = poolingFor(context, statesApart);
    const records = pooled(read.records, pooling);
    const opening = read.opening && "rows" in read.opening ? pooled(read.opening, pooling) : read.opening;
    const lags = config.incurred_from && context.resultOf(development)?.get(config.incurred_from.value);
    if (lags)
      warnOfOtherBusiness(
        { records, study: lags, pooling },
        whereIs(config.incurred_from ?? config).place,
        diagnostics,
      );
    const completing: Completing | undefined =
      lags && ((table, inputs) => declareCompletion(book, { records, study: lags, pooling }, table, inputs));
    const study: Study = {
      book,
      basis: basisOf(set, context),
      ledger: new Ledger(book, records, opening, covered, completing),
      sources,
      reserveInputs: reserveInputs(book, config, sources),
      period: config.period.value,
      years,
      covered,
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
    if (expectation?.from === "pricing")
      checkPricedClasses(study, expectation.projection, (row) => durationOf(study, row), diagnostics);
    if (comparison.expected && expectation?.from === "data") {
      checkUnits(comparison.expected, totals.earned, "data", records.place, diagnostics);
    }
    const sameBasis = projection && checkSameBasis(book, study, projection.basis);
    const spanFacts = experienceExhibits(study, {
      totals,
      expectation,
      sameBasis,
      lagStudy: lags?.id,
      recent: declareRecent(study),
      comparison,
      composite: projection && study.period === "policy-year" ? declareComposite(study, totals, projection) : undefined,
      drillDown: by.length ? declareDrillDown(study, totals, by, config, expectation) : undefined,
    });
    return {
      study,
      totals,
      pooling,
      shows: {
        ...spanFacts,
        durations: comparison.durations !== undefined,
        accruals: totals.rollForwards.length > 0,
        otherBasis: sameBasis?.status === "warn",
        compared: comparison.toDate !== undefined,
      },
      portions: (columns: readonly string[]) => declarePortions(study, totals, columns),
      slices: (name: string, columns: readonly string[]) => declareSlices(study, totals, name, columns, expectation),
    };
  },
});
