import fc from "fast-check";
import { expect, it } from "vitest";
import { Decimal, settled } from "../../src/sheet/values/decimal.ts";
import { formatValue, number, percent } from "../../src/sheet/values/format.ts";

/** Runs of nines and zeros, so that many values lie at a tie or a hair from one. */
const digits = fc.array(fc.constantFrom("0", "1", "4", "5", "9", "49", "0".repeat(9), "9".repeat(28)), {
  minLength: 1,
  maxLength: 6,
});

it("a number is shown as decimal.js rounds it", () => {
  const cases = [digits, fc.integer({ min: -9, max: 18 }), fc.integer({ min: 0, max: 8 }), fc.boolean(), fc.boolean()];
  const agrees = (pieces, exponent, places, isNegative, isPercent) => {
    const value = new Decimal(`${isNegative ? "-" : ""}0.${pieces.join("")}e${exponent}`).toSD(34);
    const rounded = settled(value)
      .times(isPercent ? 100 : 1)
      .toDP(places);
    const text = formatValue(value, (isPercent ? percent : number)(places), "minus");
    expect(text.replace(/[,%]/g, "")).toBe((rounded.lt(0) ? "−" : "") + rounded.abs().toFixed(places));
  };
  fc.assert(fc.property(...cases, agrees), { numRuns: 3000, seed: 1 });
});
