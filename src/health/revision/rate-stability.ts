/** The 58/85 test that a revision asks for with `test: rate-stability`. long-term-care/two-part-test.ts has the method. */
import type { Scalar } from "../../sheet/index.js";
import { MODEL_TERMS } from "../long-term-care/terms.js";
import { declareTwoPart } from "../long-term-care/two-part-tables.js";
import { meets } from "../shortfalls.js";
import type { RevisionConfig } from "./schema.js";
import type { Values } from "./values.js";
import type { Lifetime, Years } from "./years.js";

export const MODEL = MODEL_TERMS.citation;

export type RateStability = ReturnType<typeof declareRateStability>;

export function declareRateStability(lifetime: Lifetime, config: RevisionConfig, years: Years, values: Values) {
  const { book } = lifetime.timeline;
  const address = "revision.rate_stability";
  const naming = {
    address,
    test: "rate stability",
    headline: true,
    disclose: config.disclose_largest_increase?.value ?? false,
  };
  const test = declareTwoPart({ config, lifetime, years, values }, MODEL_TERMS, naming);
  const { rate, claims, required } = test;
  const { rate_stability: stability, exceptional } = test.tests;

  book.check({
    id: address,
    title: "Rate stability test",
    holds: meets(stability.ratio, 1),
    otherwise: "fail",
    message: (held) =>
      `${rate ? `At the valuation rate of ${rate.text}, lifetime` : "Lifetime"} claims of ${claims.text} are ${stability.ratio.text} of the ${required.text} required, which ${held ? "meets" : "fails"} the rate stability test of the NAIC model.`,
  });
  if (exceptional) {
    book.check({
      id: `${address}.exceptional`,
      title: "Return of the exceptional increase in benefits",
      holds: meets(exceptional.ratio, exceptional.required),
      otherwise: "fail",
      message: (held) =>
        `Claims from the exceptional cause are ${exceptional.ratio.text} of the extra premium, which ${held ? "meets" : "is below"} the ${(exceptional.required as Scalar).text} required.`,
    });
  }
  return { ...test, ordinary: test.ordinary as NonNullable<typeof test.ordinary> };
}
