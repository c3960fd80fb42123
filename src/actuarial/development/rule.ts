/** The actuary's rule for selecting factors, held against the triangle that it is for. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { whereIs } from "../../filing/index.js";
import { startOf } from "../periods.js";
import { closeOf } from "./calendar.js";
import type { Choice, DevelopmentConfig, SelectConfig } from "./schema.js";
import type { Origin, Shape } from "./shape.js";
import { stepsOf } from "./triangle.js";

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
  readonly exclusions: readonly { readonly what: string; readonly reason: string | undefined }[];
  excludes(origin: Origin, age: number): boolean;
}

export function readRule({ select }: DevelopmentConfig, shape: Shape, diagnostics: Diagnostics): Rule {
  const config: SelectConfig = Array.isArray(select) ? { factors: select } : (select ?? {});
  const excluded = new Set<string>();
  const exclusions = (config.exclude ?? []).map((exclusion) => {
    const { origin, age, valuation, reason } = exclusion;
    const matches = stepsOf(shape).flatMap(({ key, next }) =>
      shape.origins
        .filter((each) => next && shape.entry("value", each, key) && shape.entry("value", each, next))
        .filter(({ start }) => !origin || start === startOf(origin.value, shape.yearEnd))
        .filter(({ start }) => !valuation || start + (next as number) === closeOf(valuation.value, shape.yearEnd))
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
  return {
    average: {
      kind: config.average?.value ?? "volume",
      latest: config.latest?.value,
      trimmed: config.exclude_high_low?.value ?? false,
    },
    stated: Boolean(config.average),
    choices: choicesOf(config, shape, diagnostics),
    exclusions,
    excludes: ({ start }, age) => excluded.has(`${start} ${age}`),
  };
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
