/** The actuary's rule for selecting factors, held against the triangle that it is for. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { Given, whereIs } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { startOf } from "../periods.js";
import { byOrigin } from "./data/picks.js";
import type { ByAge, Choice, SelectConfig, Settings } from "./data/schema.js";
import { type Origin, type Shape, stepsOf } from "./data/shape.js";

export interface Average {
  readonly kind: "volume" | "simple" | "geometric";
  readonly latest?: number | undefined;
  readonly trimmed?: boolean;
}

export interface Rule {
  readonly average: Average;
  /** Whether the filing names the kind of average. */
  readonly stated: boolean;
  readonly choices: ReadonlyMap<number, Choice>;
  /** Factors to ultimate, or completion factors, that are given directly, by age. */
  readonly given: ReadonlyMap<number, Given<Decimal>>;
  /** For the settlement rate: selected ultimate counts by the origin's first month, and their factors by age. */
  readonly counts: Record<"ultimates" | "factors", ReadonlyMap<number, Given<Decimal>>>;
  readonly exclusions: readonly { readonly what: string; readonly reason: string | undefined }[];
  excludes(origin: Origin, age: number): boolean;
}

export function readRule(settings: Settings, shape: Shape, diagnostics: Diagnostics): Rule {
  const { select } = settings;
  const config: SelectConfig = Array.isArray(select) ? { factors: select } : (select ?? {});
  const excluded = new Set<string>();
  const exclusions = (config.exclude ?? []).map((exclusion) => {
    const { origin, age, valuation, reason } = exclusion;
    const matches = stepsOf(shape).flatMap(({ key, next }) =>
      shape.origins
        .filter((each) => next && shape.entry("value", each, key) && shape.entry("value", each, next))
        .filter(({ start }) => !origin || start === startOf(origin.value, shape.yearEnd))
        .filter(({ start }) => !valuation || start + (next as number) === shape.closeOf(valuation.value))
        .filter(() => !age || age.value === key)
        .map(({ start }) => `${start} ${key}`),
    );
    for (const match of matches) excluded.add(match);
    const what = [
      origin && `of ${origin.value.label}`,
      age && `from ${age.value} months`,
      valuation && `ending at ${valuation.value.label}`,
    ]
      .filter(Boolean)
      .join(" ");
    if (!matches.length) diagnostics.report("exclusion-unmatched", { what }, whereIs(exclusion).place);
    return { what: `${matches.length > 1 ? "ratios" : "ratio"} ${what}`, reason: reason?.value };
  });
  const settlement = settings.adjust?.settlement_rate;
  const rule: Rule = {
    average: {
      kind: config.average?.value ?? "volume",
      latest: config.latest?.value,
      trimmed: config.exclude_high_low?.value ?? false,
    },
    stated: Boolean(config.average),
    choices: choicesOf(config, shape, diagnostics),
    given: byAgeOf(settings.to_ultimate ?? settings.completion, shape, diagnostics),
    counts: {
      ultimates: byOrigin(settlement?.ultimate_counts ?? {}, shape, diagnostics),
      factors: byAgeOf(settlement?.count_factors, shape, diagnostics),
    },
    exclusions,
    excludes: ({ start }, age) => excluded.has(`${start} ${age}`),
  };
  checkRule(rule, settings, shape, diagnostics);
  return rule;
}

function byAgeOf(given: ByAge | undefined, { ages }: Shape, diagnostics: Diagnostics): Map<number, Given<Decimal>> {
  const entries = Object.entries(given ?? {}).map(
    ([key, value]) => [Array.isArray(given) ? (ages[Number(key)] as number) : Number(key), value] as const,
  );
  const misfit = Array.isArray(given)
    ? given.length !== ages.length && whereIs(given)
    : entries.find(([age]) => !ages.includes(age))?.[1];
  if (misfit) diagnostics.report("ages-misfit", { ages }, misfit.place);
  return new Map(entries);
}

function checkRule(
  { average, choices, given }: Rule,
  settings: Settings,
  { ages }: Shape,
  diagnostics: Diagnostics,
): void {
  const { tail, standard_error: errors } = settings;
  const key = settings.completion ? "completion" : "to_ultimate";
  const twice = (other: string, age: number, at: object) =>
    diagnostics.report(
      "keys-conflict",
      { keys: [key, other], why: `Each gives the factor from ${age} months. Keep one.` },
      whereIs(at).place,
    );
  for (const [age, choice] of choices) if (given.has(age) && choice.value !== "average") twice("select", age, choice);
  if (tail && given.has(ages.at(-1) as number)) twice("tail", ages.at(-1) as number, tail);

  if (tail && !(tail instanceof Given)) {
    const points = ages.slice(0, -1).filter((age) => age >= (tail.from_age?.value ?? 0));
    if (points.length < (tail.curve.value === "bondy" ? 1 : 2))
      diagnostics.report("tail-points", { ages }, whereIs(tail).place);
    if (given.size)
      diagnostics.report(
        "keys-conflict",
        { keys: [key, "tail"], why: "A curve is fitted to selected age-to-age factors. Give the tail as a factor." },
        whereIs(tail).place,
      );
  }
  const selective = given.size || [...choices.values()].some(({ value }) => value !== "average");
  if (errors && (average.kind !== "volume" || average.latest || average.trimmed || selective)) {
    diagnostics.report("standard-error-average", {}, whereIs(errors).place);
  } else if (errors && ages.length < 2) diagnostics.report("standard-error-undefined", {}, whereIs(errors).place);
}

function choicesOf({ factors }: SelectConfig, shape: Shape, diagnostics: Diagnostics): Map<number, Choice> {
  const ages = shape.ages.slice(0, -1);
  if (Array.isArray(factors)) {
    if (factors.length !== ages.length) {
      diagnostics.report("factors-count", { given: factors.length, ages }, whereIs(factors).place);
    }
    return new Map(factors.map((choice, i) => [ages[i] as number, choice]));
  }
  const choices = new Map(Object.entries(factors ?? {}).map(([age, choice]) => [Number(age), choice]));
  for (const [age, { place }] of choices)
    if (!ages.includes(age)) diagnostics.report("factor-age", { age, ages }, place);
  return choices;
}

const KINDS = { volume: "volume-weighted", simple: "simple", geometric: "geometric" };

/** `simple average of the latest 5 ratios, less the highest and lowest`. */
export function averageWords({ kind, latest, trimmed }: Average): string {
  if (latest === 1) return "latest ratio";
  const which = latest ? `the latest ${latest}` : "all";
  return `${KINDS[kind]} average of ${which} ratios${trimmed ? ", less the highest and lowest" : ""}`;
}
