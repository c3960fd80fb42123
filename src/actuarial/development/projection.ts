/** One triangle carried to ultimate: adjusted, linked, its factors selected, and the methods applied. */
import type { Block, Column } from "../../sheet/index.js";
import { type Adjusted, adjustTriangle } from "./adjustment.js";
import { type History, historyOf } from "./averages.js";
import { factorOf, latestOf } from "./chain-ladder.js";
import { isLagStudy } from "./data/shape.js";
import { type Factors, selectFactors } from "./factors.js";
import { applyImmature, immatureRule } from "./immature.js";
import { type Methods, methodsOf, perExposureFormat } from "./methods.js";
import { type MethodsOf, selectUltimates } from "./selection.js";
import type { Study } from "./study.js";
import type { Triangle, Triangles } from "./triangle.js";
import { type Ultimates, ultimatesTable } from "./ultimates.js";

/** A triangle with the factors that are selected from it. */
export interface Ladder {
  readonly study: Study;
  readonly triangles: Triangles;
  readonly history: History;
  readonly factors: Factors;
  /** With the tables of the adjustment, for its own exhibit. */
  readonly adjusted: (Adjusted & { readonly blocks: readonly Block[] }) | undefined;
}

export interface Projection {
  readonly study: Study;
  readonly caption: string;
  readonly triangles: Triangles;
  readonly values: Triangle;
  /** Its own, or the whole's where a class takes the combined factors. */
  readonly ladder: Ladder;
  /** Nothing where the chain ladder is the only method in use. */
  readonly methods: Methods | undefined;
}

/** `combined` supplies a class with the factors that its own triangle cannot. `tested` asks for the test of trends. */
export function ladderOf(
  study: Study,
  caption: string,
  triangles: Triangles,
  { combined, tested }: { combined?: Factors; tested: boolean },
): Ladder {
  const { rule } = study;
  const restated = adjustTriangle(study, caption, triangles);
  const adjusted = restated && { ...restated, blocks: triangles.blocks() };
  const values = adjusted?.after ?? triangles.given("value", "triangle", caption);
  const ratios = triangles.linkRatios(
    "link_ratios",
    adjusted ? "Link ratios after adjustment" : "Link ratios",
    values,
    rule.excludes,
  );
  for (const { what, reason } of rule.exclusions) {
    ratios.table.notes.push(`Left out of every average: the ${what}.${reason ? ` ${reason}` : ""}`);
  }
  const history = historyOf(values, ratios, rule.excludes);
  return {
    study,
    triangles,
    history,
    adjusted,
    factors: selectFactors(history, study, caption, triangles, { combined, tested }),
  };
}

/** `compared` says that another development selects from this one's methods. */
export function projectionOf(
  study: Study,
  caption: string,
  triangles: Triangles,
  ladder: Ladder,
  compared: boolean,
): Projection {
  const values = ladder.triangles === triangles ? ladder.history.values : triangles.given("value", "triangle", caption);
  const several = compared || study.exposure || study.config.method;
  const methods = several ? methodsOf(study, values, ladder.factors.toUltimate, triangles) : undefined;
  return { study, caption, triangles, values, ladder, methods };
}

/** The selection among the methods, then the rule for immature origins. */
export function estimateOf(projection: Projection, methodsIn: MethodsOf) {
  const { study, triangles, values, ladder, methods } = projection;
  const { toUltimate } = ladder.factors;
  const selected = methods && study.config.method && selectUltimates(study, methodsIn, triangles);
  const rule = immatureRule(study, triangles.book);
  const exposure = methods?.exposure;
  const recent =
    rule &&
    exposure &&
    applyImmature(
      triangles.byOrigin("immature", "Estimates from exposure"),
      { ...methods, exposure, developed: selected || (methods.by["chain-ladder"] as Column) },
      rule,
      study.shape,
    );
  const baseCost =
    recent &&
    triangles.figure(
      "base_cost",
      "Cost per unit of exposure in the base",
      perExposureFormat(methods.latest, exposure),
      recent.baseCost.worded("the ultimates of the base over its exposure"),
    );
  const ultimates: Ultimates = ultimatesTable(
    {
      format: values.format,
      factorFormat: toUltimate.format,
      latest: (table) => latestOf(table, values),
      factor: (table) => factorOf(table, toUltimate),
      ultimate: recent
        ? recent.ultimate.worded(
            (name) =>
              `${selected ? "the selected ultimate" : `${name(ultimates.latest)} ${isLagStudy(study.shape) ? "/ the completion factor" : `× ${name(ultimates.factor)}`}`}; or, from exposure, ${name(ultimates.exposure as Column)} × the trended cost of the base, and at least ${name(ultimates.latest)}`,
          )
        : selected,
      exposure: exposure?.worded(`exposure, from ${study.exposure?.source}`),
      mature: recent?.mature,
    },
    triangles,
  );
  return {
    projection,
    ultimates,
    recent,
    figures: rule && baseCost ? [rule.below, rule.base, baseCost, rule.trend] : [],
  };
}

export type Estimate = ReturnType<typeof estimateOf>;
