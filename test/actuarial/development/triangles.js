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

/** Seven months whose claims are paid 10%, 50% and 40% at lags 0, 1 and 2, but for the newest month's first payment. */
export function lagStudy(config = {}, newest = 300) {
  const months = [1, 2, 3, 4, 5, 6, 7].map((month) => ({
    origin: `2024-0${month}`,
    incurred: 900 + 100 * month,
    lags: Math.min(3, 8 - month),
  }));
  return {
    data: months.map(({ origin, incurred, lags }) => ({
      origin,
      ...(lags > 1 ? [1, 5, 4].slice(0, lags).map((tenths) => (incurred * tenths) / 10) : [newest]),
    })),
    incremental: true,
    exposure: months.map(({ origin }, i) => ({ origin, exposure: [10, 11, 12, 13, 12, 15, 16][i] })),
    ...config,
  };
}
