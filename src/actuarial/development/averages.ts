/**
 * Averages of a column of link ratios. Exclusions go first, then the latest are taken, then the highest and lowest are
 * dropped if three or more ratios remain. A ratio over zero is undefined, but its cells count in a volume average.
 */
import {
  AMOUNT,
  allOf,
  average,
  blank,
  type Column,
  count,
  type Formula,
  geometricMean,
  highest,
  isDefined,
  later,
  lowest,
  one,
  PLAIN,
  type Range,
  sum,
  sumOfDefined,
  undefinedValue,
  when,
} from "../../sheet/index.js";
import { type Origin, originKey, type Step, stepsOf } from "./data/shape.js";
import type { Average } from "./rule.js";
import { LINK_RATIO, type Triangle, type Triangles } from "./triangle.js";

/** A triangle with its link ratios. */
export interface History {
  readonly values: Triangle;
  readonly ratios: Triangle;
  /** Names its working tables, where the same ratios have another history too. */
  readonly name?: string;
  /** The origins whose ratio from an age may be used, oldest first. */
  originsAt(age: number): Origin[];
}

export function historyOf(
  values: Triangle,
  ratios: Triangle,
  excludes: (origin: Origin, age: number) => boolean = () => false,
): History {
  const originsAt = (age: number) => ratios.table.rows.filter((each) => ratios.has(each, age) && !excludes(each, age));
  return { values, ratios, originsAt };
}

export function cellsOf(column: Column, origins: readonly Origin[]): Range {
  return column.rows(
    origins.map(({ key }) => key),
    "",
  );
}

const FEWEST_TRIMMED = 3;

function windowOf(history: History, age: number, { latest }: Average): Origin[] {
  return history.originsAt(age).slice(latest ? -latest : 0);
}

function meanOf(kind: Average["kind"], ratios: Range, earlier: Range, later: Range): Formula {
  if (kind === "volume") return sum(later).over(sum(earlier));
  return kind === "simple" ? average(ratios) : geometricMean(ratios);
}

/** The average at each step. Blank for the tail. */
export function averageOf(history: History, rule: Average, triangles: Triangles): (step: Step) => Formula {
  if (rule.trimmed && rule.kind !== "simple") return trimmedByRow(history, rule, triangles);
  const { values } = history;
  return ({ key: age, next }) => {
    if (!next) return blank;
    const origins = windowOf(history, age, rule);
    if (!origins.length) return undefinedValue;
    const ratios = cellsOf(history.ratios.at(age), origins);
    const mean = meanOf(rule.kind, ratios, cellsOf(values.at(age), origins), cellsOf(values.at(next), origins));
    if (!rule.trimmed || origins.length < FEWEST_TRIMMED) return mean;
    const inner = sumOfDefined(ratios).minus(highest(ratios)).minus(lowest(ratios));
    return when(count(ratios).atLeast(FEWEST_TRIMMED), inner.over(count(ratios).minus(2)), mean);
  };
}

/** A volume or geometric average must know which rows go. Of equal ratios, the latest is high and the earliest low. */
function trimmedByRow(history: History, rule: Average, triangles: Triangles): (step: Step) => Formula {
  const keysAt = (age: number) => windowOf(history, age, rule).map(({ key }) => `${key} from ${age}`);
  const rows = stepsOf(triangles.shape).flatMap(({ key: age, next }) => {
    const keys = next ? keysAt(age) : [];
    const origins = next ? windowOf(history, age, rule) : [];
    return origins.map((origin, i) => ({ key: keys[i] as string, origin, age, next: next as number, keys, i }));
  });
  if (!rows.length) return ({ next }) => (next ? undefinedValue : blank);
  const table = triangles.table(`${history.name ?? triangles.nameOf(history.ratios.table)}_trimming`, {
    title: `${history.ratios.table.options.title}: the highest and lowest at each age`,
    key: ["cell", `${originKey(triangles.shape)[1]} and age`],
    rows,
    detail: true,
  });
  const value = (id: string, label: string, ageOf: (row: (typeof rows)[number]) => number) => {
    const cell = table.byRow((row) => history.values.at(ageOf(row)).at(row.origin.key));
    return table.column(id, label, cell.worded("from the triangle"), { format: AMOUNT });
  };
  const earlier = value("earlier", "Earlier value", ({ age }) => age);
  const after = value("later", "Later value", ({ next }) => next);
  const ratio = table.column("ratio", "Link ratio", after.over(earlier), { format: LINK_RATIO });
  const atAge = table.range(ratio, ({ keys }) => keys, "at this age");
  const dropped = (id: string, label: string, extreme: Formula, others: (keys: string[], i: number) => string[]) => {
    const taken = later(() => sum(table.range(column, ({ keys, i }) => others(keys, i), "for the ties before it")));
    const goes = allOf(count(atAge).atLeast(FEWEST_TRIMMED), ratio.equals(extreme), taken.equals(0));
    const column: Column = table.column(id, label, when(isDefined(ratio), when(goes, 1, 0), 0), { format: PLAIN });
    return column;
  };
  const high = dropped("high", "Highest", highest(atAge), (keys, i) => keys.slice(i + 1));
  const low = dropped("low", "Lowest", lowest(atAge), (keys, i) => keys.slice(0, i));
  const kept = table.column("kept", "Kept", one.minus(high).minus(low), { format: PLAIN });
  const columns = [
    table.column("kept_ratio", "Ratio kept", when(kept.equals(1), ratio, undefinedValue), { format: LINK_RATIO }),
    table.column("kept_earlier", "Earlier value kept", earlier.times(kept), { format: AMOUNT }),
    table.column("kept_later", "Later value kept", after.times(kept), { format: AMOUNT }),
  ];
  return ({ key: age, next }) => {
    if (!next) return blank;
    const keys = keysAt(age);
    const ranges = columns.map((column) => column.rows(keys, "")) as [Range, Range, Range];
    return keys.length ? meanOf(rule.kind, ...ranges) : undefinedValue;
  };
}
