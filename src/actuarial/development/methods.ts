/**
 * The reserving methods side by side. L is the latest value, C the factor to ultimate and E the expected losses:
 *
 *   chain ladder            L C
 *   expected losses         E = exposure × expected ratio
 *   Bornhuetter-Ferguson    L + E (1 − 1/C)
 *   Benktander              L + BF (1 − 1/C)
 *   Cape Cod                L + E′ (1 − 1/C), with E′ from the triangle's own losses
 *
 * Friedland, "Estimating Unpaid Claims Using Basic Techniques", chapters 7 to 10.
 */
import {
  type Column,
  type Format,
  type Formula,
  number,
  one,
  RATIO,
  type Scalar,
  undefinedValue,
} from "../../sheet/index.js";
import { capeCodExpected } from "./cape-cod.js";
import { diagonalOf } from "./chain-ladder.js";
import type { Method } from "./data/schema.js";
import type { Study } from "./study.js";
import type { Triangle, Triangles } from "./triangle.js";

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  "chain-ladder": "Chain ladder",
  expected: "Expected losses",
  "bornhuetter-ferguson": "Bornhuetter-Ferguson",
  benktander: "Benktander",
  "cape-cod": "Cape Cod",
};

export const columnIdOf = (method: Method): string => method.replaceAll("-", "_");

export interface Methods {
  readonly latest: Column;
  readonly factor: Column;
  readonly exposure: Column | undefined;
  /** The ultimates of each method whose inputs are given. */
  readonly by: Partial<Record<Method, Column>>;
  readonly figures: readonly Scalar[];
}

/** Losses over premium are a percentage. Losses over members or units are many times 1, and are an amount. */
const HIGHEST_LOSS_RATIO = 5;

export function perExposureFormat(latest: Column, exposure: Column): Format {
  const [losses, units] = [latest.value("total"), exposure.value("total")];
  return losses && units && losses.gt(units.times(HIGHEST_LOSS_RATIO)) ? number(2) : RATIO;
}

export function methodsOf(study: Study, values: Triangle, toUltimate: Column, triangles: Triangles): Methods {
  const table = triangles.byOrigin("methods", "Ultimates by each method");
  const { latest, factor } = diagonalOf(table, values, toUltimate);
  const by: Methods["by"] = {};
  const ultimate = (method: Method, value: Formula) => {
    by[method] = table.amount(columnIdOf(method), METHOD_NAMES[method], value, { format: values.format });
    return by[method];
  };
  const given = study.exposure;
  if (!given) {
    ultimate("chain-ladder", latest.times(factor));
    triangles.unprint(table);
    return { latest, factor, exposure: undefined, by, figures: [] };
  }

  const toCome = table.column("undeveloped", "Share to emerge", one.minus(one.over(factor)), { format: RATIO });
  const exposure = table.input("exposure", "Exposure", (origin) => given.entry("exposure", origin), {
    note: `Source: ${given.source}.`,
  });
  const format = perExposureFormat(latest, exposure);
  const stated = study.config.expected_ratio;
  const common = stated && triangles.book.input(stated.path, "Expected losses per unit of exposure", format, stated);
  const own =
    given.has("expected_ratio") &&
    table.input("expected_ratio", "Expected ratio", (origin) => given.entry("expected_ratio", origin), { format });
  const ratio = own ? own.or(common ?? undefinedValue) : common;
  const capeCod = capeCodExpected(study, given, { latest, factor, exposure }, format, triangles);

  table.panel("Ultimates");
  const withExpected = (expected: Formula) => latest.plus(expected.times(toCome));
  ultimate("chain-ladder", latest.times(factor));
  if (ratio) {
    const expected = ultimate("expected", exposure.times(ratio));
    ultimate("benktander", withExpected(ultimate("bornhuetter-ferguson", withExpected(expected))));
  }
  ultimate("cape-cod", withExpected(capeCod.expected));
  return { latest, factor, exposure, by, figures: [...(common ? [common] : []), ...capeCod.figures] };
}
