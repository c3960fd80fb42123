/** blend = Z × the state's loss ratio + (1 − Z) × the nation's, both over the whole experience and with interest. */
import { blended, linearCredibility, squareRootCredibility } from "../../actuarial/credibility.js";
import { stateName } from "../../data/values/state.js";
import {
  blank,
  type Column,
  constant,
  type Formula,
  isDefined,
  number,
  one,
  percent,
  RATIO,
  type Scalar,
  sum,
  type Table,
  when,
} from "../../sheet/index.js";
import { yearIn } from "../experience/ledger.js";
import { type Slices, summed } from "../experience/slices.js";
import { type ExperienceYears, type Study, yearTable } from "../experience/years.js";
import type { Revision } from "../revision/section.js";
import type { Scale } from "./scale.js";

interface ByState {
  readonly study: Study;
  readonly totals: ExperienceYears;
  readonly slices: Slices;
}

const stateColumn = ({ labels }: Slices) => labels.get("state") as Column;

function credibilityOf({ book }: Study, scale: Scale, count: Formula) {
  const threshold = (key: "full" | "none", label: string) =>
    book.input(
      `credibility.${key}`,
      `Number of ${scale.measure} for ${label} credibility`,
      number(0),
      scale[key],
      scale[key].place ? undefined : "default",
    );
  const full = threshold("full", "full");
  if (scale.method === "square-root") return { thresholds: [full], factor: squareRootCredibility(count, full) };
  const none = threshold("none", "no");
  return { thresholds: [full, none], factor: linearCredibility(count, none, full) };
}

/** Where premium is restated, the nation's past is compared at the state's own rate level. */
function restatedRatio(revision: Revision | undefined): Formula | undefined {
  if (!revision?.lifetime.restated) return undefined;
  const keys = revision.timeline.periods.filter(({ actual }) => actual).map(({ key }) => key);
  const total = (column: Column) => sum(column.rows(keys, ""));
  return total(revision.values.claims).over(total(revision.values.premium));
}

export interface Blend {
  readonly table: Table<{ key: string }>;
  readonly thresholds: Scalar[];
  readonly count?: Column;
  readonly relativity?: Column;
  readonly credibility?: Column;
}

/** `apart` holds the blends of the states that are calculated with changes of their own. Their rows repeat those. */
export function declareBlend(
  { study, totals, slices, states }: ByState & { readonly states: readonly string[] },
  scale: Scale | undefined,
  revision: Revision | undefined,
  apart: ReadonlyMap<string, Blend> = new Map(),
  scaleDiffers: (code: string) => boolean = () => false,
): Blend {
  const rows = states.map((key) => ({ key, label: stateName(key) }));
  const table = study.book.table("credibility.states", {
    title: "Loss ratios by state",
    key: ["state", "State"],
    rows,
  });
  const orOwn = (id: string, general: Formula, words: string): Formula => {
    const own = (code: string) => apart.get(code)?.table.columns.find((column) => column.id === id);
    const each = table.byRow(({ key }) => (apart.has(key) ? (own(key)?.at(key) ?? blank) : general));
    return each.worded(words);
  };
  const inState = [stateColumn(slices), table.byRow(({ key }) => constant(key))] as const;
  const amount = (column: Column) =>
    table.amount(
      column.id,
      column.label,
      orOwn(
        column.id,
        summed(column, "the years", inState),
        `the state's ${column.label.toLowerCase()}, summed over the years (workbook)`,
      ),
      {
        group: "State's present value",
      },
    );
  const [premium, claims] = [amount(slices.premiumValue), amount(slices.claimValue)];
  const group = "Loss ratio to date, with interest";
  const own = table.ratio("state_loss_ratio", "State", claims, premium, { group });
  const nation = table.column(
    "nationwide_loss_ratio",
    "Nation",
    orOwn(
      "nationwide_loss_ratio",
      restatedRatio(revision) ?? totals.actual,
      `the nation's loss ratio to date${revision?.lifetime.restated ? ", at the state's rate level" : ""}`,
    ),
    {
      format: RATIO,
      group,
    },
  );
  if (!scale) return { table, thresholds: [] };

  const label = scale.measure === "policies" ? "Policies" : "Number of claims";
  const yearly = slices.table.amount(scale.column, label, slices.sums.of(scale.column));
  const years = study.years.slice(-(scale.years ?? study.years.length));
  const keysOf = ({ key: code }: { key: string }) =>
    slices.table.rows.filter(({ values, year }) => values.state === code && years.includes(year)).map(({ key }) => key);
  const ownScale = states.some(scaleDiffers) ? ", or as a state's own scale has it" : "";
  const counted = `the state's ${scale.measure} in ${[...new Set([years[0], years.at(-1)])].join(" to ")}${ownScale}`;
  const count = table.amount("count", label, orOwn("count", sum(table.range(yearly, keysOf, "")), counted));
  const { thresholds, factor } = credibilityOf(study, scale, count);
  const rule =
    scale.method === "linear"
      ? "[the count − that for no credibility] / [that for full − that for none], from 0 to 1"
      : "the square root of [the count / that for full credibility], at most 1";
  const z = table.column("credibility", "Credibility", orOwn("credibility", factor, `${rule}${ownScale}`), {
    format: percent(1),
    limit: one,
  });
  const weighted = blended(z, own, nation);
  const words = (name: (column: Column) => string) => `${name(z)} × ${name(own)} + [1 − ${name(z)}] × ${name(nation)}`;
  const blend = table.column("blended_loss_ratio", "Loss ratio", when(isDefined(own), weighted, nation).worded(words), {
    format: RATIO,
    group: "Blend",
  });
  const relativity = table.column("relativity", "Relativity", blend.over(nation), { group: "Blend" });
  return { table, thresholds, count: yearly, credibility: z, relativity };
}

export function declareStateYears({ study, totals, slices }: ByState, code: string, count: Column | undefined): Table {
  const name = stateName(code);
  const table = yearTable(
    study,
    `credibility.years.${code}`,
    `${name} and the nation by year, without interest`,
    study.years,
  );
  const inState = (column: Column, total: "sum" | "none" = "sum") => {
    const amounts = column
      .sumWhere([stateColumn(slices), code], [slices.year, yearIn(table)])
      .worded("the state's rows of the experience");
    return table.amount(column.id, column.label, amounts, { group: name, total, note: false });
  };
  if (count) inState(count, count.id === "policies" ? "none" : "sum");
  const [premium, claims] = [inState(slices.earned), inState(slices.incurred)];
  table.ratio("loss_ratio", "Loss ratio", claims, premium, { group: name });
  const group = "Nationwide";
  const nationwide = (column: Column) => table.amount(`nationwide_${column.id}`, column.label, column, { group });
  const [allPremium, allClaims] = [nationwide(totals.earned), nationwide(totals.incurred)];
  table.ratio("nationwide_loss_ratio", "Loss ratio", allClaims, allPremium, { group });
  return table;
}
