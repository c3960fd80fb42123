import {
  addedUp,
  type Book,
  type Column,
  Decimal,
  dollars,
  type Formula,
  max,
  min,
  one,
  percent,
  RATIO,
  zero,
} from "../../sheet/index.js";
import { leastPassing, meets } from "../shortfalls.js";
import { inActualYear } from "./future.js";
import { changeAt, LARGEST, largestOf, type RatioMeasure, ratioAt } from "./measures.js";
import type { Request } from "./request.js";
import type { RevisionConfig } from "./schema.js";
import { declareWeights, type Interest, type Side, TabulatedValuer, type Valuer } from "./valuation.js";
import type { Lifetime, Values, Years } from "./years.js";

export const MODEL = "NAIC Model 641, section 20";

function declareShares(
  book: Book,
  { original_loss_ratio: original, exceptional }: RevisionConfig,
  earlierExceptional: boolean,
) {
  const share = (id: string, label: string, value: string) =>
    book.input(`revision.rate_stability.${id}`, label, percent(0), { value: new Decimal(value) }, MODEL);
  const least = share("initial_share", "Share of premium at original rates", "0.58");
  const ordinary = share("increase_share", "Share of premium from increases", "0.85");
  const special =
    earlierExceptional || exceptional?.value
      ? share("exceptional_share", "Share of premium from exceptional increases", "0.70")
      : undefined;
  const priced = original && book.input(original.path, "Original lifetime loss ratio", RATIO, original);
  return {
    initial: priced ? max(least, priced) : least,
    ordinary,
    special,
    requested: (exceptional?.value && special) || ordinary,
    inputs: [least, priced, ordinary, special],
  };
}

interface Layer {
  readonly key: string;
  readonly label: string;
  readonly amounts: Column;
  readonly share: Formula;
}

interface Flows {
  readonly layers: readonly Layer[];
  readonly claims: Column;
  /** The premium that the requested change is a share of. */
  readonly subject: Column;
  readonly exceptionalClaims: Column | undefined;
  readonly requestedShare: Formula;
}

function measuresOf(flows: Flows, { retained }: Request, valuer: Valuer) {
  const ahead = (amounts: Column, side: Side) => valuer.value(amounts, side, "future").times(retained[side]);
  const lifetime = (amounts: Column, side: Side) => valuer.value(amounts, side, "past").plus(ahead(amounts, side));
  const layers = flows.layers.map((layer) => ({
    ...layer,
    value: valuer.keep(layer.key, layer.label, lifetime(layer.amounts, "premiums")),
  }));
  const claims = valuer.keep("claims", "Lifetime claims", lifetime(flows.claims, "claims"));
  const subject = valuer.keep(
    "subject_premium",
    "Future premium that earns the change",
    ahead(flows.subject, "premiums"),
  );
  const base = addedUp(layers.map(({ share, value }) => share.times(value)));
  const rate_stability: RatioMeasure = {
    claims,
    base: valuer.keep("required_before", "Claims required before the change", base),
    perChange: flows.requestedShare.times(subject),
  };
  const exceptional: RatioMeasure | undefined = flows.exceptionalClaims && {
    claims: valuer.keep(
      "exceptional_claims",
      "Future claims from the exceptional cause",
      ahead(flows.exceptionalClaims, "claims"),
    ),
    base: zero,
    perChange: subject,
  };
  return { layers, subject, measures: { rate_stability, exceptional } };
}

export type RateStability = ReturnType<typeof declareRateStability>;

export function declareRateStability(lifetime: Lifetime, config: RevisionConfig, years: Years, values: Values) {
  const { study, totals, timeline, future, request } = lifetime;
  const { book, ledger } = study;
  const address = "revision.rate_stability";
  const hasExceptional = ledger.has("exceptional_premium") || future.columns.has("exceptional_premium");
  const shares = declareShares(book, config, hasExceptional);
  const given = config.valuation_interest;
  const rate = given && book.input(given.path, "Maximum valuation interest rate", percent(1), given);
  const interest: Interest = rate ? { ...values.interest, rate: () => rate, level: true } : values.interest;

  const table = timeline.table(`${address}.years`, "Premium by rate layer, and claims", { sheet: "Rate layers" });
  table.panel("Without interest");
  const premiumOf = (name: "initial_premium" | "exceptional_premium", label: string) => {
    const actual = (year: number) => (ledger.has(name) ? inActualYear(totals, name, year) : zero);
    return table.amount(name, label, years.joined(table, actual, future.columns.get(name)), {
      group: "Earned premium",
    });
  };
  const initial = premiumOf("initial_premium", "At original rates");
  const special = hasExceptional ? premiumOf("exceptional_premium", "Exceptional increases") : undefined;
  const ordinary = table.amount(
    "increase_premium",
    "Earlier increases",
    years.premium.minus(initial).minus(special ?? 0),
    { group: "Earned premium" },
  );
  const claims = table.amount("incurred_claims", "Incurred claims", years.claims);
  const subject = table.amount(
    "subject_premium",
    "Premium that earns the change",
    table.byRow(({ run }) => (run === "past" ? 0 : years.premium.times(years.earned ?? 1))),
  );
  const exceptionalClaims = config.exceptional?.value
    ? table.amount(
        "exceptional_claims",
        "Claims from the exceptional cause",
        years.joined(table, () => zero, future.columns.get("exceptional_claims")),
      )
    : undefined;
  const layers: Layer[] = [
    { key: "initial_premium", label: "Premium at original rates", amounts: initial, share: shares.initial },
    { key: "increase_premium", label: "Premium from earlier increases", amounts: ordinary, share: shares.ordinary },
    ...(special && shares.special
      ? [
          {
            key: "exceptional_premium",
            label: "Premium from earlier exceptional increases",
            amounts: special,
            share: shares.special,
          },
        ]
      : []),
  ];
  const flows: Flows = { layers, claims, subject, exceptionalClaims, requestedShare: shares.requested };

  table.panel("With interest");
  const weights = rate ? declareWeights(table, timeline, interest) : values.weights;
  const filed = measuresOf(flows, request, new TabulatedValuer(book, table, weights, address));
  const { rate_stability: measure, exceptional } = filed.measures;

  const requested = {
    key: "requested",
    label: "Premium from the requested change",
    value: request.increase.times(filed.subject),
    share: shares.requested,
  };
  const test = book.table(`${address}.test`, {
    title: "Claims that the test requires",
    key: ["premium", "Premium"],
    rows: [...filed.layers, requested],
    total: "Total",
  });
  const value = test.amount(
    "value",
    "Lifetime value",
    test.byRow((row) => row.value),
  );
  const share = test.column(
    "share",
    "Share required",
    test.byRow((row) => row.share),
    { format: RATIO },
  );
  const requirement = test.amount("required_claims", "Claims required", value.times(share));

  const headline = { headline: true };
  const required = book.figure(
    `${address}.required_claims`,
    "Claims that the rate stability test requires",
    dollars(),
    requirement.total(),
  );
  const ratio = book.figure(`${address}.ratio`, "Rate stability ratio", RATIO, measure.claims.over(required), {
    ...headline,
    limit: leastPassing(1),
  });
  const returned =
    exceptional &&
    book.figure(
      `${address}.exceptional_ratio`,
      "Share of the exceptional increase returned",
      RATIO,
      ratioAt(exceptional, request.increase),
      { limit: leastPassing(shares.requested) },
    );
  const least = exceptional ? min(changeAt(measure, 1), changeAt(exceptional, shares.requested)) : changeAt(measure, 1);
  const solved = book.figure(`${address}.break_even`, "Change that just meets the test", LARGEST, least);
  const largest = book.figure(
    `${address}.max_increase`,
    "Largest increase under rate stability",
    LARGEST,
    largestOf(solved).worded((name) => `${name(solved)}, if it is above −100%`),
    headline,
  );

  book.check({
    id: address,
    title: "Rate stability test",
    holds: meets(ratio, 1),
    otherwise: "fail",
    message: (held) =>
      `${rate ? `At the valuation rate of ${rate.text}, lifetime` : "Lifetime"} claims of ${book.figures.get(`${address}.claims`)?.text} are ${ratio.text} of the ${required.text} required, which ${held ? "meets" : "fails"} the rate stability test.`,
  });
  if (returned) {
    book.check({
      id: `${address}.exceptional`,
      title: "Return of the exceptional increase in benefits",
      holds: meets(returned, shares.requested),
      otherwise: "fail",
      message: (held) =>
        `Claims from the exceptional cause are ${returned.text} of the extra premium, which ${held ? "meets" : "is below"} the ${shares.requested.text} required.`,
    });
  }
  return {
    table,
    test,
    interest,
    weights,
    rate,
    ordinary,
    inputs: [rate, ...shares.inputs].filter((input) => input !== undefined),
    measuresBy: (valuer: Valuer) => measuresOf(flows, request, valuer).measures,
    tests: {
      rate_stability: { ratio, measure, required: one.worded("100%") },
      ...(returned &&
        exceptional && { exceptional: { ratio: returned, measure: exceptional, required: shares.requested } }),
    },
    largest,
  };
}
