/** A triangle, read and checked. A cell is a number (zero is one), blank, or past the latest diagonal. */
import type { Period } from "../../../data/types.js";
import { captionOf } from "../../../filing/index.js";
import type { Entry } from "../../../sheet/index.js";
import { dayBefore, MONTHS_IN, startOf } from "../../periods.js";
import { isDated } from "./observation.js";
import type { OriginBasis, TriangleMeasure } from "./schema.js";

export interface Origin {
  readonly key: string | number;
  /** Its first month. */
  readonly start: number;
  /** The last age at which it has a value. */
  readonly age: number;
}

export interface Shape {
  readonly origins: readonly Origin[];
  readonly ages: readonly number[];
  /** What dates a claim. `incurred` is a health claim lag study. */
  readonly basis: OriginBasis;
  /** The months in an origin period. */
  readonly length: number;
  readonly yearEnd: number;
  /** The month that starts as the latest valuation ends. */
  readonly valuedAt: number;
  readonly incremental: boolean;
  readonly measures: ReadonlySet<TriangleMeasure>;
  sourceOf(measure: TriangleMeasure): string;
  entry(measure: TriangleMeasure, origin: Origin, age: number): Entry | undefined;
  /** The month that starts as a valuation ends, where it is written as the data's are. */
  closeOf(valuation: Period): number;
}

/** From one age to the next; the last step is the tail. */
export interface Step {
  readonly key: number;
  readonly label: string;
  readonly next: number | undefined;
}

export function stepsOf({ ages }: Shape): Step[] {
  return ages.map((key, i) => ({ key, label: `${key}–${ages[i + 1] ?? "ult."}`, next: ages[i + 1] }));
}

export const isLagStudy = ({ basis }: Shape): boolean => basis === "incurred";

/** `month` or `year`. */
export function periodWord({ length }: Shape): string {
  return Object.entries(MONTHS_IN).find(([, months]) => months === length)?.[0] ?? "period";
}

/** `accident year` or `incurred month`. */
export const originWords = (shape: Shape): string => `${shape.basis} ${periodWord(shape)}`;

/** The key column of a table with a row for each origin. */
export const originKey = (shape: Shape) => ["origin", captionOf(originWords(shape))] as const;

/** The origin that a period of the filing names. */
export function originNamed({ origins, yearEnd, length }: Shape, period: Period): Origin | undefined {
  const fits = period.grain === "date" || period.grain === "month" || MONTHS_IN[period.grain] === length;
  return origins.find(({ start }) => fits && start === startOf(period, yearEnd));
}

/** Origins that are only numbered have no dates. */
export function valuationWords({ valuedAt }: Pick<Shape, "valuedAt">): string | null {
  return isDated({ year: valuedAt / 12 }) ? dayBefore(valuedAt) : null;
}

export const cellName = ({ key }: Origin, age: number): string => `${key} at ${age} months`;

/** The cells up to each origin's latest that meet a test, by name. */
export function cellsWhere(shape: Shape, test: (origin: Origin, age: number) => boolean): string[] {
  return shape.origins.flatMap((origin) =>
    shape.ages.filter((age) => age <= origin.age && test(origin, age)).map((age) => cellName(origin, age)),
  );
}
