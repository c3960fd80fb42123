/** The functions that formulas may use. Excel 2016 and LibreOffice both have each one. */
import { dateOf, serialOf } from "../values/date.js";
import { Decimal, ONE, ZERO } from "../values/decimal.js";
import { blank, constant, type Formula, formula, lift, type Operand, Range } from "./formula.js";
import { isNumber, type SheetFunction, type Value } from "./term.js";

export type Operands = (Operand | Range)[];

export function apply(fn: SheetFunction, ...args: Operands): Formula {
  const parts = args.map((argument) => (typeof argument === "number" ? lift(argument) : argument));
  const hasRange = parts.some((part) => part instanceof Range);
  return formula((at) => {
    const terms = parts.map((part) => part.term(at));
    // A range such as "to date" has no meaning in a total row, and so neither has its sum.
    const meaningless = hasRange && parts.some((part, i) => part instanceof Range && terms[i]?.kind !== "range");
    return meaningless ? blank.term(at) : { kind: "call", fn, args: terms };
  });
}

/** A function of numbers that has the same arguments in Excel, under `name`. */
export function numeric(
  name: string,
  evaluate: (args: Decimal[][]) => Value,
  words: (args: readonly string[]) => string,
  traits: Partial<SheetFunction> = {},
): SheetFunction {
  return {
    takes: "strict",
    evaluate: (args) => evaluate(args as Decimal[][]),
    excel: (args) => `${name}(${args.join(",")})`,
    words,
    ...traits,
  };
}

function unary(name: string, word: string, evaluate: (x: Decimal) => Value, traits?: Partial<SheetFunction>) {
  const fn = numeric(
    name,
    ([x]) => evaluate(x?.[0] as Decimal),
    ([x]) => `${word}(${x})`,
    traits,
  );
  return (x: Operand): Formula => apply(fn, x);
}

/** `flat` is slow, and most functions are given one range. */
const pool = (args: Decimal[][]): Decimal[] => (args.length === 1 ? args[0] : args.flat()) as Decimal[];

function aggregate(name: string, word: string, evaluate: (xs: Decimal[]) => Value, traits: Partial<SheetFunction>) {
  const words = (args: readonly string[]) =>
    args.length > 1 ? `${word}(${args.join(", ")})` : `${word} of ${args[0]}`;
  return numeric(name, (args) => evaluate(pool(args)), words, { pools: true, ...traits });
}

export const added = (xs: readonly Decimal[]): Decimal => xs.reduce((total, x) => total.plus(x), ZERO);
/** `a + b + c`, which reads better in a note than a sum of three cells. */
export const addedUp = (parts: Iterable<Formula>): Formula => [...parts].reduce((total, part) => total.plus(part));
const multiplied = (xs: readonly Decimal[]): Decimal => xs.reduce((total, x) => total.times(x), ONE);
const unlessEmpty = (evaluate: (xs: Decimal[]) => Value) => (xs: Decimal[]) => (xs.length ? evaluate(xs) : null);
const of =
  (fn: SheetFunction) =>
  (...args: Operands): Formula =>
    apply(fn, ...args);

const least = (xs: Decimal[]) => xs.reduce((a, b) => (b.lt(a) ? b : a));
const greatest = (xs: Decimal[]) => xs.reduce((a, b) => (b.gt(a) ? b : a));
const orZero = (evaluate: (xs: Decimal[]) => Value) => (xs: Decimal[]) => (xs.length ? evaluate(xs) : ZERO);

export const SUM = aggregate("SUM", "sum", added, { takes: "sum", associative: true });
/** Passes over blanks. An undefined amount makes the sum undefined. */
export const sum = of(SUM);
export const product = of(aggregate("PRODUCT", "product", multiplied, { associative: true }));
export const min = of(aggregate("MIN", "min", unlessEmpty(least), { associative: true }));
export const max = of(aggregate("MAX", "max", unlessEmpty(greatest), { associative: true }));

// These pass over blank and undefined cells.
const SKIP = { takes: "skip" } as const;
const MEAN = { takes: "skip", partial: true } as const;
export const count = of(aggregate("COUNT", "count", (xs) => new Decimal(xs.length), { ...SKIP, absorbs: true }));
export const sumOfDefined = of(aggregate("SUM", "sum", added, SKIP));
/** Zero when no cell is defined, as in Excel. */
export const lowest = of(aggregate("MIN", "lowest", orZero(least), SKIP));
/** Zero when no cell is defined, as in Excel. */
export const highest = of(aggregate("MAX", "highest", orZero(greatest), SKIP));
const mean = unlessEmpty((xs) => added(xs).div(xs.length));
export const average = of(aggregate("AVERAGE", "average", mean, MEAN));
const geometric = unlessEmpty((xs) => (xs.every((x) => x.gt(0)) ? multiplied(xs).pow(ONE.div(xs.length)) : null));
export const geometricMean = of(aggregate("GEOMEAN", "geometric mean", geometric, MEAN));

export const abs = unary("ABS", "abs", (x) => x.abs());
export const ln = unary("LN", "ln", (x) => x.ln(), { partial: true });
export const exp = unary("EXP", "exp", (x) => x.exp());
export const sqrt = unary("SQRT", "√", (x) => x.sqrt(), {
  partial: true,
  // A column's number has parentheses of its own.
  words: ([x = ""]) => (/^\(\w+\)$/.test(x) ? `√${x}` : `√(${x})`),
});
/** Rounding first keeps Excel from taking 0.29 × 100, a hair under 29 in binary, down to 28. */
export const floor = unary("INT", "floor", (x) => x.toDP(9).floor(), { excel: ([x]) => `INT(ROUND(${x},9))` });

/** Undefined unless it is above zero. A note gives the value alone. */
export const ifPositive = unary("IF", "", (x) => (x.gt(0) ? x : null), {
  partial: true,
  excel: ([x]) => `IF(${x}+0>0,${x},NA())`,
  words: ([x = ""]) => x,
});

export const yearOf = unary("YEAR", "year", (x) => new Decimal(dateOf(x).getUTCFullYear()));
export const monthOf = unary("MONTH", "month", (x) => new Decimal(dateOf(x).getUTCMonth() + 1));
export const dayOf = unary("DAY", "day", (x) => new Decimal(dateOf(x).getUTCDate()));
const lastDay = (date: Date) => new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate();
const daysInMonth = unary("DAY", "days in month", (x) => new Decimal(lastDay(dateOf(x))), {
  excel: ([x]) => `DAY(EOMONTH(${x},0))`,
});

/** A date as a point in years: whole months plus the elapsed share of its month, so July 1, 2027 is 2027.5. */
export function inYears(date: Formula): Formula {
  const months = monthOf(date)
    .minus(1)
    .plus(dayOf(date).minus(1).over(daysInMonth(date)));
  return yearOf(date).plus(months.over(12));
}

export function dateConstant(isoDate: string): Formula {
  return constant(serialOf(isoDate)).worded(isoDate);
}

/** One function for each number of places, so that like formulas can be told to be alike. */
const roundings = new Map<number, SheetFunction>();

/** Half up. The first rounding, five places further out, keeps Excel's binary fractions from deciding a tie. */
export function round(x: Operand, places: number): Formula {
  const rounded = ([value]: Decimal[][]) => value?.[0]?.toDP(places + 5).toDP(places);
  const excel = ([value]: readonly string[]) => `ROUND(ROUND(${value},${places + 5}),${places})`;
  const fn = roundings.get(places) ?? numeric("ROUND", rounded, ([value]) => `round(${value}, ${places})`, { excel });
  roundings.set(places, fn);
  return apply(fn, x);
}

const logic = (name: string, other: RegExp, evaluate: (xs: Value[]) => boolean): SheetFunction => ({
  takes: "strict",
  pools: true,
  associative: true,
  evaluate: (args) => evaluate(args.flat()),
  excel: (args) => `${name}(${args.join(",")})`,
  words: (args) => args.map((text) => (other.test(text) ? `[${text}]` : text)).join(` ${name.toLowerCase()} `),
});
export const allOf = of(logic("AND", / or /, (xs) => xs.every(Boolean)));
export const anyOf = of(logic("OR", / and /, (xs) => xs.some(Boolean)));

const IF: SheetFunction = {
  takes: "raw",
  evaluate: ([test, yes, no]) => (test?.[0] === null ? null : (test?.[0] ? yes : no)?.[0]),
  excel: (args) => `IF(${args.join(",")})`,
  words: ([test, yes, no]) => `(${yes} if ${test}, else ${no})`,
};

/** A choice that follows the inputs in the workbook. A branch may be a text constant. */
export function when(test: Formula, yes: Operand, no: Operand): Formula {
  return apply(IF, test, yes, no);
}

export const isDefined = of({
  takes: "raw",
  absorbs: true,
  evaluate: ([values]) => {
    const x = values?.[0];
    if (x !== null && !isNumber(x)) throw new Error(`isDefined needs a number, not ${x}`);
    return x !== null;
  },
  excel: ([x]) => `ISNUMBER(${x})`,
  words: ([x]) => `${x} is defined`,
});

export function unlessUndefined(x: Formula, fallback: Operand): Formula {
  return when(isDefined(x), x, fallback);
}
