/** Lays a two-part test out: its inputs, premium by rate layer, the claims that it requires, and its results. */
import { captionOf } from "../../filing/index.js";
import {
  type Book,
  dateConstant,
  dollars,
  type Figure,
  type Formula,
  longDate,
  max,
  min,
  one,
  percent,
  product,
  RATIO,
  when,
  zero,
} from "../../sheet/index.js";
import { changeAt, LARGEST, largestOf, ratioAt } from "../revision/measures.js";
import type { Step } from "../revision/request.js";
import type { RevisionConfig } from "../revision/schema.js";
import type { PeriodTable } from "../revision/timeline.js";
import { declareWeights, type Interest, TabulatedValuer, type Valuer } from "../revision/valuation.js";
import type { Values } from "../revision/values.js";
import type { Lifetime, Years } from "../revision/years.js";
import { leastPassing } from "../shortfalls.js";
import type { CareTerms, Share } from "./terms.js";
import { type Layer, type TestedAmounts, twoPartTest } from "./two-part-test.js";

/** The business that is tested: the nation's, or one state's. */
export interface TestedBlock {
  readonly config: RevisionConfig;
  readonly lifetime: Lifetime;
  readonly years: Years;
  readonly values: Values;
  /** The earlier rate changes, for a test whose base is the rates of a date. */
  readonly earlier?: readonly Step[] | undefined;
}

export interface Naming {
  readonly address: string;
  /** `rate stability`, in captions. */
  readonly test: string;
  readonly headline: boolean;
  /** Whether the filed documents show the largest increase. */
  readonly disclose: boolean;
}

type Supplied = "initial_premium" | "exceptional_premium" | "exceptional_claims" | "expected_claims";

function baseName({ baseRates }: CareTerms): string {
  if (baseRates === "current") return "the rates charged";
  return /\d/.test(baseRates) ? `the rates of ${longDate(baseRates)}` : `${baseRates} rates`;
}

function declareShares(book: Book, terms: CareTerms, config: RevisionConfig, address: string, special: boolean) {
  const share = (id: string, label: string, given: Share) =>
    book.input(given.path ?? `${address}.${id}`, label, percent(0), given, given.path ? undefined : terms.citation);
  const least = share("initial_share", `Share of premium at ${baseName(terms)}`, terms.baseShare);
  const ordinary = share("increase_share", "Share of premium from increases", terms.increaseShare);
  const exceptional =
    special && terms.exceptionalShare
      ? share("exceptional_share", "Share of premium from exceptional increases", terms.exceptionalShare)
      : undefined;
  const original = terms.orOriginal ? config.original_loss_ratio : undefined;
  const priced = original && book.input(original.path, "Original lifetime loss ratio", RATIO, original);
  return { least, priced, ordinary, exceptional, base: priced ? max(least, priced) : least };
}

/** The rate level on a date, with the original rates as 1. */
function levelOn(date: string, earlier: readonly Step[]): Formula {
  const factors = earlier.map((step) => one.plus(when(step.date.atMost(dateConstant(date)), step.change, 0)));
  return product(...factors).worded(`the rate level on ${longDate(date)}`);
}

function declareAmounts(block: TestedBlock, terms: CareTerms, table: PeriodTable, address: string) {
  const { config, lifetime, years, earlier } = block;
  const { tested } = years;
  const { premium } = tested;
  const given = (name: Supplied) => tested.amountIn(table, name);
  const group = { group: "Earned premium" };
  const isLayered = terms.baseRates !== "current";
  const earlierSpecial = isLayered && terms.exceptionalShare ? given("exceptional_premium") : undefined;
  const isSpecial = Boolean(config.exceptional?.value && terms.exceptionalShare);
  const shares = declareShares(lifetime.study.book, terms, config, address, isSpecial || Boolean(earlierSpecial));

  const initial = (isLayered && given("initial_premium")) || premium;
  const isDated = /\d/.test(terms.baseRates) && earlier?.length;
  const atBase = isDated ? min(premium, initial.times(levelOn(terms.baseRates, earlier))) : initial;
  const base = table.amount("initial_premium", `At ${baseName(terms)}`, atBase, group);
  const special = earlierSpecial && table.amount("exceptional_premium", "Exceptional increases", earlierSpecial, group);
  const increases = premium.minus(base).minus(special ?? 0);
  const ordinary = isLayered ? table.amount("increase_premium", "Earlier increases", increases, group) : undefined;
  const layer = (label: string, amounts: Layer["amounts"] | undefined, share: Formula | undefined): Layer[] =>
    amounts && share ? [{ key: amounts.id, label, amounts, share }] : [];

  const claims = table.amount("incurred_claims", "Incurred claims", tested.claims);
  const expected = terms.lesser ? given("expected_claims") : undefined;
  // Where the projection has no expected claims, those estimated up to the effective date stand for them.
  const isProjected = lifetime.future.columns.has("expected_claims");
  const limits =
    expected && table.byRow(({ actual, run }) => (run !== "past" ? 0 : actual || isProjected ? expected : claims));
  const amounts: TestedAmounts = {
    layers: [
      ...layer(`Premium at ${baseName(terms)}`, base, shares.base),
      ...layer("Premium from earlier increases", ordinary, shares.ordinary),
      ...layer("Premium from earlier exceptional increases", special, shares.exceptional),
    ],
    claims,
    expectedClaims: limits && table.amount("expected_claims", "Expected past claims", limits),
    subject: table.amount("subject_premium", "Premium that earns the change", tested.subject),
    exceptionalClaims: isSpecial
      ? table.amount("exceptional_claims", "Claims from the exceptional cause", given("exceptional_claims") ?? zero)
      : undefined,
    requestedShare: (isSpecial && shares.exceptional) || shares.ordinary,
    retained: lifetime.request.retained,
  };
  return { amounts, shares, ordinary };
}

export type TwoPart = ReturnType<typeof declareTwoPart>;

export function declareTwoPart(block: TestedBlock, terms: CareTerms, naming: Naming) {
  const { config, lifetime, values } = block;
  const { timeline, request } = lifetime;
  const { book } = timeline;
  const { address, headline } = naming;
  const given = config.valuation_interest;
  const rate = given && book.input(given.path, "Maximum valuation interest rate", percent(1), given);
  const interest: Interest = rate ? { ...values.interest, rate: () => rate, level: true } : values.interest;

  const table = timeline.table(`${address}.years`, lifetime.caption("Premium by rate layer, and claims"), {
    sheet: "Rate layers",
  });
  table.panel("Without interest");
  const { amounts, shares, ordinary } = declareAmounts(block, terms, table, address);
  table.panel("With interest");
  const weights = rate ? declareWeights(table, timeline, interest) : values.weights;

  const figures: Figure[] = [];
  const figure = (...[id, label, ...rest]: Parameters<Book["figure"]>) => {
    figures.push(book.figure(`${address}.${id}`, lifetime.caption(label), ...rest));
    return figures.at(-1) as Figure;
  };
  const tabulated = new TabulatedValuer(book, table, weights, address);
  const filed = twoPartTest(amounts, {
    value: (...what) => tabulated.value(...what),
    keep: (id, label, value) => figure(id, label, dollars(), value),
  });
  const { rate_stability: measure, exceptional } = filed.measures;

  const requested = {
    key: "requested",
    label: "Premium from the requested change",
    value: request.increase.times(filed.subject),
    share: amounts.requestedShare,
  };
  const test = book.table(`${address}.test`, {
    title: lifetime.caption("Claims that the test requires"),
    key: ["premium", "Premium"],
    rows: [...filed.layers, requested],
    total: "Total",
  });
  const each = (part: "value" | "share") => test.byRow((row) => row[part]);
  const value = test.amount("value", "Lifetime value", each("value"));
  const share = test.column("share", "Share required", each("share"), { format: RATIO });
  const requirement = test.amount("required_claims", "Claims required", value.times(share));

  const name = naming.test;
  const required = figure("required_claims", `Claims that the ${name} test requires`, dollars(), requirement.total());
  const ratio = figure("ratio", `${captionOf(name)} ratio`, RATIO, measure.claims.over(required), {
    headline,
    limit: leastPassing(1),
  });
  const returned =
    exceptional &&
    figure(
      "exceptional_ratio",
      "Share of the exceptional increase returned",
      RATIO,
      ratioAt(exceptional, request.increase),
      {
        limit: leastPassing(requested.share),
      },
    );
  const least = exceptional ? min(changeAt(measure, 1), changeAt(exceptional, requested.share)) : changeAt(measure, 1);
  const working = !naming.disclose;
  const solved = figure("break_even", "Change that just meets the test", LARGEST, least, { working });
  const allowed = largestOf(solved).worded((named) => `${named(solved)}, if it is above −100%`);
  const largest = figure("max_increase", `Largest increase under the ${name} test`, LARGEST, allowed, {
    headline,
    working,
  });
  return {
    table,
    test,
    interest,
    weights,
    rate,
    ordinary,
    shares,
    figures,
    required,
    claims: measure.claims as Figure,
    inputs: [rate, shares.least, shares.priced, shares.ordinary, shares.exceptional].filter(
      (input) => input !== undefined,
    ),
    measuresBy: (valuer: Valuer) => twoPartTest(amounts, valuer).measures,
    tests: {
      rate_stability: { ratio, measure, required: one.worded("100%") },
      ...(returned &&
        exceptional && { exceptional: { ratio: returned, measure: exceptional, required: requested.share } }),
    },
    largest,
  };
}
