/** What one generation of the two-part test sets. */
import { Decimal, type Entry } from "../../sheet/index.js";

/** A share that the user gave has the path that it was given at. */
export type Share = Entry & { readonly path?: string };

export interface CareTerms {
  readonly citation: string;
  readonly baseShare: Share;
  /** The original lifetime loss ratio, if the filing gives it, replaces a lower base share. */
  readonly orOriginal: boolean;
  /** `original`, `current`, or the ISO date whose rates the base premium is at. */
  readonly baseRates: string;
  readonly increaseShare: Share;
  /** Nothing where an exceptional increase counts as any other. */
  readonly exceptionalShare: Share | undefined;
  /** Past claims count only up to those expected. */
  readonly lesser: boolean;
}

export const inPoints = (points: number): Decimal => new Decimal(points).div(100);

export const MODEL_TERMS: CareTerms = {
  citation: "NAIC Model 641, section 20",
  baseShare: { value: inPoints(58) },
  orOriginal: true,
  baseRates: "original",
  increaseShare: { value: inPoints(85) },
  exceptionalShare: { value: inPoints(70) },
  lesser: false,
};
