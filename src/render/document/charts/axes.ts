/** The two axes of a chart: round values up the side, and as many category labels as there is room for. */

import { Decimal } from "../../../sheet/values/decimal.js";
import { type Format, fitting, formatValue } from "../../../sheet/values/format.js";
import { greatest, longestWord, shortened, widthOf, wrapped } from "../../type/measure.js";
import { INK, type } from "../../type/style.js";
import { label, type Mark, type Picture } from "./marks.js";

export const AXIS = type(7.5, "normal", INK.quiet);

export interface Scale {
  readonly low: number;
  readonly high: number;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

const MOST_STEPS = 6;

/** Ticks at 1, 2, 2.5 or 5 times a power of ten. Under a ceiling the axis ends exactly there. */
export function scaleOf(values: readonly number[], format: Format, fromZero: boolean, ceiling = Infinity): Scale {
  const capped = values.map((value) => Math.min(value, ceiling));
  let [low, high] = [
    -greatest(
      capped.map((value) => -value),
      -Infinity,
    ),
    greatest(capped, -Infinity),
  ];
  if (values.length === 0) [low, high] = [0, 1];
  if (fromZero || low === high || (low > 0 && low < high * 0.4)) [low, high] = [Math.min(0, low), Math.max(0, high)];
  // A level line must look level, and not be magnified until its last digits fill the chart.
  const least = Math.max(Math.abs(low), Math.abs(high)) * 0.1 || 1;
  if (high - low < least) [low, high] = low === 0 ? [0, least] : [low - least / 2, high + least / 2];
  const power = new Decimal(10).pow(Math.floor(Math.log10((high - low) / MOST_STEPS)));
  const steps = (step: Decimal) =>
    [Math.floor(low / step.toNumber() + 1e-9), Math.ceil(high / step.toNumber() - 1e-9)] as const;
  const candidates = [1, 2, 2.5, 5, 10, 20].map((multiple) => power.times(multiple));
  const step = candidates.find((each) => steps(each)[1] - steps(each)[0] <= MOST_STEPS) ?? power.times(50);
  const [first, last] = steps(step);
  const top = values.some((value) => value > ceiling) ? ceiling : step.times(last).toNumber();
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => step.times(first + i)).filter((tick) =>
    tick.lte(top),
  );
  const shown = fitting({ ...format, places: 0, down: false }, ticks, 12);
  return {
    low: step.times(first).toNumber(),
    high: top,
    ticks: ticks.map((tick) => ({ value: tick.toNumber(), text: formatValue(tick, shown, "minus") })),
  };
}

const LINE = AXIS.size * 1.2;
const LONGEST_TURNED = 84;
const STRIDES = [1, 2, 4, 5, 10, 20, 25, 50, 100];

/**
 * Labels under slots of that width, from `left` on. Years and other periods are thinned out. Names cannot be
 * guessed from their neighbours, so they are wrapped or turned, and thinned only if they would overprint.
 */
export function categoryLabels(texts: readonly string[], left: number, slot: number): Picture {
  const centre = (i: number) => left + (i + 0.5) * slot;
  const right = left + slot * texts.length;
  const drawn = (marks: Mark[], height: number) => ({ width: right, height, marks });
  const widest = greatest(texts.map((text) => widthOf(text, AXIS)));
  const thinned = (room: number) => {
    const stride = STRIDES.find((each) => each * slot >= room) ?? Math.ceil(room / slot);
    const round = texts.findIndex((text) => Number(text) % stride === 0);
    const offset = round >= 0 && round < stride ? round : 0;
    return texts.flatMap((text, i) => (i % stride === offset ? [{ text, i }] : []));
  };
  // A part of a year among the years, such as "2027, from July 1", is left unlabelled if it has no room.
  const periods = texts.filter((text) => /^\D{0,3}\d[\d\s/Q.-]*\+?$/.test(text));
  if (widest + 5 <= slot || periods.length > texts.length * 0.7) {
    const room = widest + 5 <= slot ? widest : greatest(periods.map((text) => widthOf(text, AXIS)));
    const marks = thinned(room + 5)
      .filter(({ text }) => widthOf(text, AXIS) <= room)
      .map(({ text, i }) => label(text, Math.min(centre(i), right - widthOf(text, AXIS) / 2), LINE, AXIS, "centre"));
    return drawn(marks, LINE + 2);
  }
  const within = slot - 2;
  const broken = texts.map((text) => wrapped(text, AXIS, within));
  const lines = greatest(broken.map(({ length }) => length));
  if (lines <= 4 && texts.every((text) => longestWord(text, AXIS) <= within)) {
    const marks = broken.flatMap((each, i) =>
      each.map((text, n) => label(text, centre(i), (n + 1) * LINE, AXIS, "centre")),
    );
    return drawn(marks, lines * LINE + 2);
  }
  const turned = thinned(AXIS.size).map(({ text, i }) => ({
    ...label(shortened(text, AXIS, LONGEST_TURNED), centre(i) + AXIS.size * 0.34, 3, AXIS, "right"),
    turned: true,
  }));
  return drawn(turned, Math.min(widest, LONGEST_TURNED) + 5);
}
