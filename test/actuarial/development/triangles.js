import { computed, refusal } from "../../support/filing.js";

/** Rows laid out as a triangle, from lists of values at 12, 24 and so on. `null` is a blank. */
export const laidOut = (values, first = 2021) =>
  values.map((row, i) => ({
    origin: first + i,
    ...Object.fromEntries(row.flatMap((value, k) => (value === null ? [] : [[12 * (k + 1), value]]))),
  }));

/** A triangle whose first column of link ratios is given, over the given first values. */
export const withRatios = (ratios, firsts = ratios.map(() => 1000)) =>
  laidOut([...ratios.map((ratio, i) => [firsts[i], Math.round(firsts[i] * ratio)]), [1000]], 2011);

export const developed = (config, files) => computed({ development: { t: config } }, files);
export const refused = (config, files) => refusal({ development: { t: config } }, files);
export const checkOf = (results, id) => results.toJSON().checks.find((check) => check.id === id);
export const rowsOf = (results, id) => results.toJSON().tables[id].rows;
