/**
 * Every generation of the test of a long-term care increase. With AV the accumulated past and PV the discounted future,
 * both at the maximum valuation rate for contract reserves:
 *
 *   AV claims + PV claims  ≥  a × (AV + PV of base premium)
 *                           + b × (AV + PV of premium from increases, the requested one included)
 *                           + c × (AV + PV of premium from exceptional increases)
 *
 *   Test                             a                      b          c     Base premium is at      AV claims
 *   NAIC Model 641, section 20       58%                    85%        70%   the original rates      actual
 *   COMAR 31.14.02.06-1              58%                    85%        70%   the original rates      min(actual, expected)
 *   14VAC5-200-150                   max(60%, original)     80%, 75%         the current rates       actual
 *   Cal. Ins. Code § 10236.1(b)      60%                    70%              the rates of 2009       actual
 *
 * The lesser is of the two accumulated totals, not year by year. The future is taken after any shock lapse and adverse
 * selection. An exceptional increase must also return c of its own premium as claims from its cause.
 */
import { addedUp, type Column, type Formula, min, type Operand, zero } from "../../sheet/index.js";
import type { RatioMeasure } from "../revision/measures.js";
import type { Side, Valuer } from "../revision/valuation.js";

/** A part of the premium, by period, and the share of it that claims must reach. */
export interface Layer {
  readonly key: string;
  readonly label: string;
  readonly amounts: Column;
  readonly share: Formula;
}

export interface TestedAmounts {
  /** Together they are the whole premium before the requested change. */
  readonly layers: readonly Layer[];
  readonly claims: Column;
  /** Where past claims count only up to those expected. */
  readonly expectedClaims: Column | undefined;
  /** The premium that the requested change is a share of, and the share that its yield must return. */
  readonly subject: Column;
  readonly requestedShare: Formula;
  /** Where the requested increase is exceptional. */
  readonly exceptionalClaims: Column | undefined;
  /** What the shock lapse leaves of the future. */
  readonly retained: Readonly<Record<Side, Operand>>;
}

export function twoPartTest(amounts: TestedAmounts, valuer: Valuer) {
  const { claims, expectedClaims, exceptionalClaims, retained } = amounts;
  const past = (column: Column, side: Side) => valuer.value(column, side, "past");
  const future = (column: Column, side: Side) => valuer.value(column, side, "future").times(retained[side]);

  const layers = amounts.layers.map((layer) => ({
    ...layer,
    value: valuer.keep(layer.key, layer.label, past(layer.amounts, "premiums").plus(future(layer.amounts, "premiums"))),
  }));
  const actual = past(claims, "claims");
  const counted = expectedClaims
    ? min(
        valuer.keep("actual_past_claims", "Accumulated actual claims", actual),
        valuer.keep("expected_past_claims", "Accumulated expected claims", past(expectedClaims, "claims")),
      )
    : actual;
  const lifetimeClaims = valuer.keep("claims", "Lifetime claims", counted.plus(future(claims, "claims")));
  const subject = valuer.keep(
    "subject_premium",
    "Future premium that earns the change",
    future(amounts.subject, "premiums"),
  );
  const required = addedUp(layers.map(({ share, value }) => share.times(value)));

  const lifetime: RatioMeasure = {
    claims: lifetimeClaims,
    base: valuer.keep("required_before", "Claims required before the change", required),
    perChange: amounts.requestedShare.times(subject),
  };
  const exceptional: RatioMeasure | undefined = exceptionalClaims && {
    claims: valuer.keep(
      "exceptional_claims",
      "Future claims from the exceptional cause",
      future(exceptionalClaims, "claims"),
    ),
    base: zero,
    perChange: subject,
  };
  return { layers, subject, measures: { rate_stability: lifetime, exceptional } };
}
