/** `sensitivity`: the tested ratios under changes in interest, claims and persistency. Every rate filing has it. */
import { type Config, Given, section } from "../../filing/index.js";
import { type Column, type Formula, later, RATIO, when } from "../../sheet/index.js";
import { pricing } from "../pricing/section.js";
import { isRateFiling, requireRates } from "../rate-filing.js";
import { changeAt, LARGEST, largestOf, type MeasureId, type RatioMeasure, ratioAt } from "../revision/measures.js";
import { type Revision, revision } from "../revision/section.js";
import { holds, leastPassing, meets } from "../shortfalls.js";
import type { TestId } from "../standards/rule.js";
import { standards } from "../standards/section.js";
import { leastOf, type Requirement, TESTS } from "../standards/verdicts.js";
import { anticipatedUnder } from "./new-form.js";
import { measuresUnder } from "./revision.js";
import { declareScenarios, type Sizes, schema } from "./scenarios.js";

/** The rate stability test applies even where no state is named. */
function ownRequirements(revised: Revision | undefined): Requirement[] {
  return Object.entries(revised?.stability?.tests ?? {}).map(([id, { ratio, required }]) => ({
    id: id as TestId,
    ratio,
    minimum: required,
    relativity: 1,
  }));
}

export const sensitivity = section({
  key: "sensitivity",
  needs: [pricing, revision, standards],
  schema,
  implied: isRateFiling,

  async read(config: Config<typeof schema> | undefined, context): Promise<Sizes | undefined> {
    if (config instanceof Given && !config.value) return undefined;
    if (config && !requireRates(config, context)) return undefined;
    return !config || config instanceof Given ? {} : config;
  },

  declare(sizes, context) {
    const { book } = context;
    const [revised, projection] = [context.resultOf(revision), context.resultOf(pricing)?.projection];
    const requirements =
      context.resultOf(standards)?.states.flatMap((state) => state.requirements) ?? ownRequirements(revised);
    const { table, inputs, scenarios } = declareScenarios(book, sizes);
    const ratios = new Map<TestId, Column>();
    const ratio = (id: TestId, value: Formula) => {
      const limit = nearestAbove(
        requirements.filter((test) => test.id === id),
        () => ratios.get(id) as Column,
      );
      ratios.set(
        id,
        table.column(id, TESTS[id].heading, value, {
          format: RATIO,
          limit,
          ...(revised && { group: "With the change" }),
        }),
      );
    };

    const measures = revised && measuresUnder(book, scenarios, revised);
    const measureOf = (key: string, id: TestId) => measures?.get(key)?.[id as MeasureId] as RatioMeasure;
    if (revised) {
      for (const id of Object.keys(revised.tests) as MeasureId[]) {
        const value = table.byRow(({ key }) => ratioAt(measureOf(key, id), revised.request.increase));
        ratio(id, value.worded(`the ${TESTS[id].phrase}, valued again with the one change (workbook)`));
      }
    } else if (projection) ratio("anticipated", anticipatedUnder(book, table, scenarios, projection));

    const margins = requirements.map(({ id, own, minimum, relativity }) => {
      const tested = own ? table.byRow(({ key }) => ratioAt(measureOf(key, id), own)) : (ratios.get(id) as Column);
      return tested.times(relativity).minus(minimum);
    });
    const everywhere = context.states.length > 1 ? " in every state" : "";
    const margin = requirements.length
      ? table.column(
          "margin",
          "Least margin",
          leastOf(margins).worded(`the least, over every test${everywhere}, of the ratio less its minimum`),
          { format: RATIO, limit: leastPassing(0) },
        )
      : undefined;
    let largest: Column | undefined;
    if (revised && margin) {
      const changes = ({ key }: { key: string }) =>
        requirements.map(({ id, minimum, relativity }) => changeAt(measureOf(key, id), minimum, relativity));
      const least = table.byRow((row) => leastOf(changes(row)));
      largest = table.column(
        "max_increase",
        "Largest increase",
        largestOf(least).worded(`the largest change that meets every test${everywhere}`),
        { format: LARGEST },
      );
    }
    const isMet = (key: string) => margin !== undefined && holds(meets(margin.at(key), 0));
    const missed = scenarios.filter(({ key, change }) => change && !isMet(key));
    const facts = {
      revised: revised !== undefined,
      tested: margin !== undefined,
      apart: Boolean(revised?.request.apart.size),
      blended: requirements.some(({ relativity }) => relativity !== 1),
      filedMet: isMet("filed"),
      unreachable: scenarios.some(({ key }) => largest?.value(key) === null),
      missed: missed.map(({ label }) => label.toLowerCase()),
    };
    book.exhibit({
      id: "sensitivity",
      title: table.options.title,
      sheet: "Sensitivity",
      basis: "One assumption changed at a time; with interest; no active life reserves",
      wording: { template: "exhibits/standards/sensitivity", facts },
      blocks: [{ table }, { figures: inputs }],
    });
    return { facts };
  },
});

/** The lowest minimum that a row's ratio is below, so that it never prints as equal to it. */
function nearestAbove(requirements: readonly Requirement[], ratio: () => Column): Formula | undefined {
  const limits = requirements.map(({ minimum }) => leastPassing(minimum));
  const beyond = later(() => ratio().plus(1));
  return limits.length ? leastOf(limits.map((limit) => when(later(ratio).below(limit), limit, beyond))) : undefined;
}
