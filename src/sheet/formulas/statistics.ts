/** Functions of whole ranges. A range has no blank in it, and but for `sumProduct` is a run of adjacent cells. */
import { Decimal, ONE, ZERO } from "../values/decimal.js";
import type { Formula, Range } from "./formula.js";
import { added, apply, numeric } from "./functions.js";
import { isNumber } from "./term.js";

function products([first = [], ...rest]: Decimal[][]): Decimal {
  if (rest.some((list) => list.length !== first.length))
    throw new Error("Ranges of different lengths cannot be paired");
  return added(first.map((x, i) => rest.reduce((total, list) => total.times(list[i] as Decimal), x)));
}

const SUMPRODUCT = numeric("SUMPRODUCT", products, (args) => `sum of (${args.join(" × ")})`, { addsUp: true });
/** Its ranges may have gaps, such as subtotal rows. */
export const sumProduct = (...ranges: Range[]): Formula => apply(SUMPRODUCT, ...ranges);

function leastSquares([ys = [], xs = []]: Decimal[][]) {
  const [meanY, meanX] = [added(ys).div(ys.length), added(xs).div(xs.length)];
  const [dy, dx] = [ys.map((y) => y.minus(meanY)), xs.map((x) => x.minus(meanX))];
  const [xx, xy, yy] = [products([dx, dx]), products([dx, dy]), products([dy, dy])];
  const slope = xy.div(xx);
  return { slope, intercept: meanY.minus(slope.times(meanX)), rSquared: xy.times(xy).div(xx.times(yy)) };
}

function fitted(name: string, word: string, pick: keyof ReturnType<typeof leastSquares>) {
  const words = ([y, x]: readonly string[]) => `${word} of ${y} on ${x}`;
  const fn = numeric(name, (args) => leastSquares(args)[pick], words, { partial: true });
  return (y: Range, x: Range): Formula => apply(fn, y, x);
}

export const slope = fitted("SLOPE", "least-squares slope", "slope");
export const intercept = fitted("INTERCEPT", "least-squares intercept", "intercept");
export const rSquared = fitted("RSQ", "R²", "rSquared");

/** Rates between which a root is looked for: −99% to 10,000%, closest where returns usually lie. */
const TRIAL_RATES = [
  ...[-99, -95, -90, -80, -70, -60],
  ...Array.from({ length: 76 }, (_, i) => 2 * i - 50),
  ...[125, 150, 200, 300, 500, 1000, 2000, 5000, 10000],
].map((percent) => new Decimal(percent).div(100));
const USUAL_RETURN = new Decimal("0.1");
const BISECTIONS = 105;

/** Where the flows have several roots, the one nearest 10%, which is where Excel starts. */
function internalRate([flows = []]: Decimal[][]): Decimal | null {
  if (flows.every((flow) => flow.isZero())) return null;
  const sign = (rate: Decimal) => {
    const growth = ONE.plus(rate);
    return flows.reduce((value, flow) => value.times(growth).plus(flow), ZERO).cmp(0);
  };
  const trials = TRIAL_RATES.map((rate) => ({ rate, sign: sign(rate) }));
  const roots = trials.flatMap(({ rate, sign: below }, i) => {
    const next = trials[i + 1];
    if (below === 0) return [rate];
    if (!next || next.sign !== -below) return [];
    let [low, high] = [rate, next.rate];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = low.plus(high).div(2);
      if (sign(middle) === below) low = middle;
      else high = middle;
    }
    return [high.toDP(28)];
  });
  return roots.sort((a, b) => a.minus(USUAL_RETURN).abs().cmp(b.minus(USUAL_RETURN).abs()))[0] ?? null;
}

const IRR = numeric("IRR", internalRate, ([flows]) => `internal rate of return of ${flows}`, {
  partial: true,
  excel: ([flows], value) => {
    const rate = value();
    return `IRR(${flows},${isNumber(rate) ? rate.toDP(2) : USUAL_RETURN})`;
  },
});

/** The rate at which flows a year apart, the first at time 0, have no present value. Undefined if there is none. */
export const irr = (flows: Range): Formula => apply(IRR, flows);
