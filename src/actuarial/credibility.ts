/**
 * Limited-fluctuation credibility. Werner and Modlin, Basic Ratemaking, chapter 12.
 *   square root:  Z = min(1, √(count / full))
 *   linear:       Z = (count − none) / (full − none), held between 0 and 1
 *   blend:        Z × own + (1 − Z) × complement
 */
import { type Formula, max, min, one, sqrt } from "../sheet/index.js";

/**
 * The customary counts for full credibility and for none. 500 to 2,000 policies is the scale of 211 CMR 42.07.
 * 1,082 claims are within 5% of their mean 90% of the time.
 */
export const CUSTOMARY = {
  policies: { full: 2000, none: 500 },
  claims: { full: 1082, none: 0 },
} as const;

export const squareRootCredibility = (count: Formula, full: Formula): Formula => min(1, sqrt(count.over(full)));

export const linearCredibility = (count: Formula, none: Formula, full: Formula): Formula =>
  min(1, max(0, count.minus(none).over(full.minus(none))));

export const blended = (credibility: Formula, own: Formula, complement: Formula): Formula =>
  credibility.times(own).plus(one.minus(credibility).times(complement));
