/** The user's own standards, from `standards` and the company's chart. It needs no rates, so pricing can aim at them. */
import { parseState } from "../../data/values/state.js";
import { section } from "../../filing/index.js";
import { type ChartRow, chartedFor, standardsChart } from "./chart.js";
import type { Business } from "./lookup.js";
import type { Caution } from "./rule.js";
import { type Choices, type StandardsConfig, schema } from "./schema.js";

export interface Supplied {
  readonly byState: ReadonlyMap<string, Choices>;
  readonly chart: readonly ChartRow[];
}

/** It shares its key with the section that makes the tests, and runs only as a need of others. */
export const suppliedStandards = section({
  key: "standards",
  needs: [standardsChart],
  schema,
  implied: () => true,

  async read(config: StandardsConfig | undefined, context): Promise<Supplied | undefined> {
    const chart = context.dataOf(standardsChart);
    if (!config && !chart) return undefined;
    const byState = new Map(Object.entries(config ?? {}).map(([key, own]) => [parseState(key) as string, own]));
    return { byState, chart: chart ?? [] };
  },

  declare: (supplied) => supplied,
});

/** A state's entry in the filing, with the chart's standards where it has none of its own. */
export function choicesFor(supplied: Supplied | undefined, code: string, business: Business) {
  const own = supplied?.byState.get(code) ?? {};
  const charted = chartedFor(supplied?.chart ?? [], code, business);
  const fromChart = !own.minimum_loss_ratio && !own.citation;
  const cautions: Caution[] = [];
  if (fromChart && charted.partial) {
    const finding =
      "The minimum that is cited governs only some of the dates on which these policies may have been issued.";
    cautions.push({
      finding,
      advice: "Give form.first_issued and form.last_issued, or add the other dates to the chart.",
    });
  }
  if (fromChart && charted.unknown.length) {
    const finding = "The standard that governs depends on a fact about the form that is not stated.";
    cautions.push({ finding, advice: `Give ${charted.unknown.join(" and ")}, which the chart's rows need.` });
  }
  const choices: Choices = {
    ...own,
    ...(fromChart && charted.minimum),
    long_term_care: own.long_term_care ?? (charted.tests.length ? charted.tests : undefined),
  };
  return { choices, cautions };
}
