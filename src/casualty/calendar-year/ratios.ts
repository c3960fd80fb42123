/**
 * Schwartz, "A Note on Calendar Year Loss Ratios". Each ratio is a weighted sum of the same amounts, the development of
 * every policy year during the calendar year. They differ only in the premium that each amount is divided by.
 */
import { inputOr } from "../../filing/index.js";
import {
  AMOUNT,
  type Book,
  type Column,
  FACTOR,
  type Format,
  type Formula,
  ONE,
  one,
  PLAIN,
  percent,
  RATIO,
  sqrt,
  when,
} from "../../sheet/index.js";
import type { PolicyYear } from "./data.js";
import type { CalendarYearConfig } from "./schema.js";

const NCCI_GROUPS_FROM = 8;
const EVEN_WEIGHT = 0.5;
const LOSS_RATIO = percent(2);

export const METHODS = [
  { id: "standard", label: "Standard", name: "standard" },
  { id: "by_policy_year", label: "By policy year", name: "by policy-year contribution" },
  { id: "ncci", label: "NCCI", name: "NCCI" },
] as const;

export type Method = (typeof METHODS)[number];

export type Ratios = ReturnType<typeof declareRatios>;

export function declareRatios(book: Book, config: CalendarYearConfig, policyYears: readonly PolicyYear[]) {
  const year = config.year.value;
  const earned = book.input(config.earned_premium.path, `Earned premium, ${year}`, AMOUNT, config.earned_premium);
  const onLevel = inputOr(
    book,
    "calendar_year.on_level",
    "On-level factor for the calendar year",
    FACTOR,
    config.on_level,
    1,
  );
  const groupFrom = inputOr(
    book,
    "calendar_year.group_from",
    "Years back at which NCCI grouping starts",
    PLAIN,
    config.group_from,
    NCCI_GROUPS_FROM,
  );

  const table = book.table("calendar_year.policy_years", {
    title: `Development in ${year}, by policy year`,
    key: ["year", "Policy year"],
    rows: policyYears,
    total: "Total",
  });
  table.panel("Premium and losses");
  const yearsBack = table.label("years_back", "Years back", ({ key }) => year - key);
  const premium = table.input("premium", "Ultimate premium", (row) => row.premium);
  const factor = table.input("on_level", "On-level factor", (row) => row.onLevel ?? { value: ONE }, {
    format: FACTOR,
    note: policyYears.some((row) => row.onLevel)
      ? "Applies to the loss ratio: benefit level over rate level."
      : "No adjustment is made.",
  });
  const group = "Incurred losses at end of";
  const opening = table.input("opening", String(year - 1), (row) => row.opening, { group });
  const closing = table.input("closing", String(year), (row) => row.closing, { group });
  const change = table.byRow((row) => (row.opening ? closing.minus(opening) : closing));
  const development = table.amount("development", "Development", change);

  table.panel("Premium bases and contributions");
  const base = { total: "none" } as const;
  const calendarBase = book.figure(
    "calendar_year.premium_base",
    "Premium base of the standard ratio",
    AMOUNT,
    earned.over(onLevel),
  );
  const ownBase = table.amount("base", "Premium base", premium.over(factor), base);
  const groupBase = ownBase.sumWhere([yearsBack, groupFrom]);
  const grouped = when(yearsBack.above(groupFrom), groupBase, ownBase).worded(
    (name) =>
      `${name(ownBase)}, but for years more than ${name(groupFrom)} back, that of the year ${name(groupFrom)} back`,
  );
  const bases: Record<Method["id"], Formula> = {
    standard: calendarBase,
    by_policy_year: ownBase,
    ncci: table.amount("ncci_base", "NCCI premium base", grouped, base),
  };
  const methods = METHODS.map((method) => {
    const { id, label, name } = method;
    const contribution = table.column(id, label, development.over(bases[id]), {
      format: LOSS_RATIO,
      total: "sum",
      group: "Contribution to the loss ratio",
    });
    const caption = `Calendar-year loss ratio, ${name}`;
    const ratio = book.figure(`calendar_year.${id}`, caption, LOSS_RATIO, contribution.total(), { headline: true });
    return { ...method, base: bases[id], contribution, ratio };
  });
  const inputs = [earned, onLevel, calendarBase, groupFrom];
  return { table, yearsBack, opening, development, ownBase, groupFrom, inputs, methods };
}

/** The NCCI's practice as Schwartz reports it: the calendar-year ratio weighted evenly with a policy-year ratio. */
export function declareBlend(book: Book, blend: NonNullable<CalendarYearConfig["blend"]>, { methods }: Ratios) {
  const given = blend.policy_year_ratio;
  const policyYear = book.input(given.path, "Policy-year loss ratio", LOSS_RATIO, given);
  const weight = inputOr(
    book,
    "calendar_year.blend.weight",
    "Weight of the calendar-year ratio",
    RATIO,
    blend.weight,
    EVEN_WEIGHT,
  );
  const blended = methods.map(({ id, name, ratio }) =>
    book.figure(
      `calendar_year.blend.${id}`,
      `Blended loss ratio, ${name}`,
      LOSS_RATIO,
      weight.times(ratio).plus(one.minus(weight).times(policyYear)),
      { headline: id === "ncci" },
    ),
  );
  return [policyYear, weight, ...blended];
}

const VARIANCE: Format = { kind: "number", places: 7 };

/** Appendix IV: the policy years develop independently, so each variance adds over the square of its premium base. */
export function declareVariances(book: Book, ratios: Ratios) {
  const table = book.table("calendar_year.variances", {
    title: "Variance, by policy year",
    key: ["year", "Policy year"],
    rows: ratios.table.rows,
    total: "Total",
  });
  const deviation: Column | undefined =
    table.rows[0]?.deviation &&
    table.input("standard_deviation", "Standard deviation of development", (row) => row.deviation, { total: "none" });
  const variance = deviation
    ? table.amount("variance", "Variance of development", deviation.toThe(2))
    : table.input("variance", "Variance of development", (row) => row.variance);
  const totals = ratios.methods.map(({ id, label, name, base }) => {
    const options = { format: VARIANCE, total: "sum", group: "Contribution to the variance" } as const;
    const part = table.column(id, label, variance.over(base.toThe(2)), options);
    return {
      id,
      name,
      total: book.figure(`calendar_year.variance.${id}`, `Variance, ${name}`, VARIANCE, part.total()),
    };
  });
  const deviations = totals.map(({ id, name, total }) =>
    book.figure(`calendar_year.standard_deviation.${id}`, `Standard deviation, ${name}`, LOSS_RATIO, sqrt(total)),
  );
  return { table, figures: [...totals.map(({ total }) => total), ...deviations] };
}
