import { expect, it } from "vitest";
import { cachedText } from "../../src/render/xlsx/cached-value.ts";
import { Decimal } from "../../src/sheet/values/decimal.ts";

const DIGITS = ["1", "1.5", "1.00000000001", "1.2345678901234567", "7.00700070007", "9.9999999999994", "9.99999999999"];

it.each([...DIGITS, "9.9999999999996"])("%s is cached with twelve digits, at every size and sign", (digits) => {
  for (let exponent = -11; exponent < 9; exponent++) {
    for (const sign of ["", "-"]) {
      const value = new Decimal(`${sign}${digits}e${exponent}`);
      expect(cachedText(value)).toBe(String(value.toSignificantDigits(12).toNumber()));
    }
  }
});
