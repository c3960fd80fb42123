/** `gains`: why the loss ratio differs from the priced one, from valuation data or from a scenario. */
import {
  type Config,
  type Declaring,
  type Given,
  inputOr,
  mapping,
  type Reading,
  rate,
  rows,
  section,
  text,
  whereIs,
} from "../../filing/index.js";
import { Decimal, percent, ZERO } from "../../sheet/index.js";
import { assumptions, basisOf, projectionBasisOf, setNamed } from "../assumptions/section.js";
import type { AssumptionSet } from "../assumptions/set.js";
import { checkUnits } from "../plausibility.js";
import type { CellModel } from "../pricing/cell-model.js";
import { methodText, type Reserve } from "../pricing/reserve.js";
import { type Pricing, pricing } from "../pricing/section.js";
import { declareAnalysis, type Subject } from "./analysis.js";
import { gainsExhibits } from "./exhibits.js";
import { declareScenario } from "./scenario.js";
import { readScenario, type Scenario } from "./scenario-sets.js";
import { DATA_COLUMNS, declareValuationData, readValuationData, type ValuationData } from "./valuation-data.js";

const schema = mapping("Why the loss ratio moved: from valuation data, or from a scenario of the pricing cells.", {
  assumptions: text("With data: the set that gives the valuation interest and timing.").optional(),
  data: rows("Each year's totals from a valuation system.", DATA_COLUMNS).optional(),
  reserve: text("For a scenario: the name of one of the pricing reserves.").optional(),
  actual: text("For a scenario: the assumption set that experience follows.").optional(),
  other_expenses: rate("Non-deferrable expenses, as a share of premium. None by default.", {
    what: "An expense rate",
    min: 0,
  }).optional(),
  tolerance: rate("The share of a year's premium that may go unexplained without a warning. 0.01% by default.", {
    what: "A tolerance",
    above: 0,
  }).optional(),
});

const DEFAULT_TOLERANCE = new Decimal("0.0001");
const FORMS = [
  ["assumptions", "data"],
  ["reserve", "actual"],
] as const;
const CHOICE = 'Use "assumptions" and "data" for valuation data, or "reserve" and "actual" for a scenario.';

function checkForm(config: Config<typeof schema>, { diagnostics }: Reading): void {
  const { path, place } = whereIs(config);
  const begun = FORMS.filter((keys) => keys.some((key) => config[key]));
  if (begun.length > 1)
    diagnostics.report("keys-conflict", { keys: FORMS.flat().filter((key) => config[key]), why: CHOICE }, place);
  else
    for (const key of begun[0] ?? ["data" as const])
      if (!config[key]) diagnostics.report("missing-key", { key, path, why: CHOICE }, place);
}

function fromData(set: AssumptionSet, data: ValuationData, context: Declaring) {
  const basis = basisOf(set, context);
  const subject: Subject = {
    ...declareValuationData(context.book, data),
    basis,
    sources: ["incidence", "lapse", "mortality", "termination"],
    causes: {
      benefits:
        "Check the interest and timing against the valuation system's, and look for new business, reserve strengthening or a release that the data leaves out.",
      expenses:
        "Check that the asset is entered as a positive amount, and look for a write-off that the data leaves out.",
    },
    open: true,
  };
  const { new_claims, death_benefits, earned_premium } = subject.movements;
  const claims = new_claims ?? death_benefits;
  if (claims) checkUnits(claims, earned_premium, "data", data.place, context.diagnostics);
  return { subject, line: `Valuation data. ${basis.describe()}`, origin: { scenario: null } };
}

function fromScenario({ reserve: name, actual }: Scenario, context: Declaring) {
  const { projection, model, reserves } = context.resultOf(pricing) as Pricing;
  const inputs = (model as CellModel).cells;
  const reserve = reserves.find((each) => each.name === name) as Reserve;
  const cells = inputs.table.rows;
  const on = projectionBasisOf(actual, cells, context, (model as CellModel).on.words);
  const { basis } = on;
  const { method } = reserve;
  const asPriced = reserve.basis === projection.basis && !method.preliminaryYears;
  const difference = asPriced ? "Mix of business" : "Reserve basis and mix";
  const unfunded = cells.some(({ premiumYears, term }) => premiumYears < Math.min(term, method.preliminaryYears));
  const reasons = [
    method.floor && "The floor holds the reserve above what its net premiums provide for, which no gain measures.",
    unfunded && "A cell has claims within the preliminary term after its premiums end, and no reserve for them.",
  ].filter((reason) => reason !== false);
  const subject: Subject = {
    ...declareScenario(context.book, inputs, reserve, on),
    basis,
    sources: ["incidence", "lapse", "mortality"],
    priced: asPriced && cells.length === 1 ? undefined : { ratio: projection.anticipated, difference },
    causes: { benefits: reasons.join(" "), expenses: "" },
    open: reasons.length > 0,
  };
  const line = `${methodText(method, reserve.basis)}; experience on the ${basis.set.name} basis. ${basis.describe()}`;
  return {
    subject,
    line,
    origin: {
      scenario: {
        actual: basis.set.name,
        reserve: reserve.basis.set.name,
        preliminaryTerm: method.preliminaryYears > 0,
      },
    },
  };
}

export const gains = section({
  key: "gains",
  needs: [assumptions, pricing],
  schema,

  async read(config, context) {
    checkForm(config, context);
    const set = config.assumptions && setNamed(config.assumptions, context);
    const data = config.data && (await readValuationData(config.data, set, context));
    const scenario = await readScenario(config.reserve, config.actual, context);
    const source = set && data ? { set, data } : scenario;
    return source && { source, otherExpenses: config.other_expenses, tolerance: config.tolerance };
  },

  declare({ source, otherExpenses, tolerance: givenTolerance }, context) {
    const { book } = context;
    const { subject, line, origin } =
      "data" in source ? fromData(source.set, source.data, context) : fromScenario(source, context);
    const setting = (key: string, label: string, given: Given<Decimal> | undefined, value: Decimal) =>
      inputOr(book, `gains.${key}`, label, percent(1), given, value);
    const tolerance = setting("tolerance", "Unexplained share allowed in a year", givenTolerance, DEFAULT_TOLERANCE);
    const analysis = declareAnalysis(book, subject, {
      tolerance,
      otherExpenses: (deferrable) =>
        deferrable || otherExpenses
          ? setting("other_expenses", "Non-deferrable expenses", otherExpenses, ZERO)
          : undefined,
    });
    gainsExhibits(book, analysis, subject, line, tolerance, origin);
    return analysis;
  },
});
