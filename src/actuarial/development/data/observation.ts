/** One cell of a triangle as it was written, before it is put on the calendar. */
import type { Field, Period } from "../../../data/types.js";
import type { Place } from "../../../diagnostics/place.js";
import type { Decimal } from "../../../sheet/index.js";
import { TRIANGLE_COLUMNS, type TriangleMeasure } from "./schema.js";

/** When a value stands: at an age, at a valuation, or both. */
export interface Timing {
  readonly age?: number | undefined;
  /** The months in a unit of age, where the heading says. `lag` is a count of periods that the data must size. */
  readonly unit?: number | "lag" | undefined;
  readonly valuation?: Period | undefined;
}

export interface Observation extends Timing {
  readonly origin: Period;
  /** Its value in each class that the triangle is divided by. */
  readonly classes: Readonly<Record<string, string>>;
  readonly measure: TriangleMeasure;
  /** Nothing for a blank. */
  readonly value: Decimal | undefined;
  readonly place: Place;
  /** Which of the measure's sources it is from, where each class has its own. */
  readonly source?: string;
  /** How many rows of the source were added up for it. */
  readonly rows?: number;
}

export interface Observations {
  readonly cells: readonly Observation[];
  readonly description: string;
  /** The heading of the origins, which may say what dates a claim. */
  readonly originHeading: string;
}

/** What to take from a source. */
export interface Wanted {
  /** The measure that its `value` holds. */
  readonly own: TriangleMeasure;
  /** The measures to take from its other columns. */
  readonly others: readonly TriangleMeasure[];
  readonly classes: Readonly<Record<string, Field>>;
  readonly yearEnd: number;
}

const FIRST_CALENDAR_YEAR = 1800;

/** Origins may be only numbered: 1, 2, 3. */
export const isDated = ({ year }: Pick<Period, "year">): boolean => year >= FIRST_CALENDAR_YEAR;

/** A file's `unit` scales money and leaves the adjustments' counts alone. */
export function fieldOf(measure: TriangleMeasure) {
  return { kind: TRIANGLE_COLUMNS[measure].kind, blank: true } as const;
}

export const classKeyOf = ({ classes }: Pick<Observation, "classes">): string => Object.values(classes).join(" / ");
