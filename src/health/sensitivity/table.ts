/** The tested ratios under each scenario, with the least margin and the largest increase that each leaves. */
import type { Declaring } from "../../filing/index.js";
import { type Column, type Formula, later, RATIO, type Scalar, when } from "../../sheet/index.js";
import { pricing } from "../pricing/section.js";
import { changeAt, LARGEST, largestOf, type MeasureId, type RatioMeasure, ratioAt } from "../revision/measures.js";
import { revision } from "../revision/section.js";
import { leastPassing } from "../shortfalls.js";
import { type Requirement, TESTS } from "../standards/requirements.js";
import { leastOf } from "../standards/verdicts.js";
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

/** Which ratio a requirement reads. */
type Read = Pick<Requirement, "id" | "of" | "care">;

const columnOf = ({ of, care }: Read): string => (care ? `${care.key.replace(".", "_")}_${of}` : of);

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
  const ratios = new Map<string, Column>();
  const ratio = (id: string, heading: string, value: Formula) => {
    const limit = nearestAbove(
      requirements.filter((test) => columnOf(test) === id),
      () => ratios.get(id) as Column,
    );
    ratios.set(
      id,
      table.column(id, heading, value, { format: RATIO, limit, ...(revised && { group: "With the change" }) }),
    );
  };

  const careTests = new Map(requirements.flatMap(({ care }) => (care ? [[care.key, care.test] as const] : [])));
  const measures = revised && measuresUnder(book, scenarios, revised, careTests);
  const measureOf = (key: string, { of, care }: Read) =>
    (care ? measures?.get(key)?.care.get(care.key) : measures?.get(key))?.[of as MeasureId] as RatioMeasure;
  if (revised) {
    const own = (Object.keys(revised.tests) as MeasureId[]).map((id): Read => ({ id, of: id }));
    for (const test of [...own, ...requirements]) {
      if (ratios.has(columnOf(test))) continue;
      const { heading, phrase } = TESTS[test.id];
      const value = table.byRow(({ key }) => ratioAt(measureOf(key, test), revised.request.increase));
      const worded = value.worded(`the ${phrase}, valued again with the one change (workbook)`);
      ratio(columnOf(test), test.care ? `${heading}, ${test.care.heading}` : heading, worded);
    }
  } else if (projection)
    ratio("anticipated", TESTS.anticipated.heading, anticipatedUnder(book, table, scenarios, projection));

  const others = apart();
  const margins = [
    ...requirements.map((test) => (ratios.get(columnOf(test)) as Column).times(test.relativity).minus(test.minimum)),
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
      requirements.map((test) => changeAt(measureOf(key, test), test.minimum, test.relativity));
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
