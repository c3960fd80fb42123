/** The tested ratios under each scenario, with the least margin and the largest increase that each leaves. */
import type { Declaring } from "../../filing/index.js";
import { type Column, type Formula, later, RATIO, type Scalar, when } from "../../sheet/index.js";
import { pricing } from "../pricing/section.js";
import { changeAt, LARGEST, largestOf, type MeasureId, type RatioMeasure, ratioAt } from "../revision/measures.js";
import { revision } from "../revision/section.js";
import { leastPassing } from "../shortfalls.js";
import type { TestId } from "../standards/rule.js";
import { leastOf, type Requirement, TESTS } from "../standards/verdicts.js";
import { anticipatedUnder } from "./new-form.js";
import { measuresUnder } from "./revision.js";
import { declareScenarios, type Scenario, type ScenarioTable, type Sizes } from "./scenarios.js";

export interface Sensitivity {
  readonly table: ScenarioTable;
  readonly inputs: readonly Scalar[];
  readonly scenarios: readonly Scenario[];
  readonly margin: Column | undefined;
  readonly largest: Column | undefined;
}

/** `apart` declares the same for the states with changes of their own. The margin and the largest increase cover those too. */
export function declareSensitivity(
  context: Declaring,
  sizes: Sizes,
  requirements: readonly Requirement[],
  apart: () => readonly Sensitivity[] = () => [],
): Sensitivity {
  const { book } = context;
  const [revised, projection] = [context.resultOf(revision), context.resultOf(pricing)?.projection];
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

  const others = apart();
  const margins = [
    ...requirements.map(({ id, minimum, relativity }) => (ratios.get(id) as Column).times(relativity).minus(minimum)),
    ...others.flatMap(({ margin }) => margin ?? []),
  ];
  const everywhere = context.states.length > 1 ? " in every state" : "";
  const margin = margins.length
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
    const least = table.byRow((row) => leastOf([...changes(row), ...others.flatMap(({ largest }) => largest ?? [])]));
    largest = table.column(
      "max_increase",
      "Largest increase",
      largestOf(least).worded(`the largest change that meets every test${everywhere}`),
      { format: LARGEST },
    );
  }
  return { table, inputs, scenarios, margin, largest };
}

/** The lowest minimum that a row's ratio is below, so that it never prints as equal to it. */
function nearestAbove(requirements: readonly Requirement[], ratio: () => Column): Formula | undefined {
  const limits = requirements.map(({ minimum }) => leastPassing(minimum));
  const beyond = later(() => ratio().plus(1));
  return limits.length ? leastOf(limits.map((limit) => when(later(ratio).below(limit), limit, beyond))) : undefined;
}
