/** The tested ratios under each scenario, with the least margin and the largest increase that each leaves. */
import type { Declaring } from "../../filing/index.js";
import { type Column, type ColumnOptions, type Formula, later, RATIO, type Scalar, when } from "../../sheet/index.js";
import type { TwoPart } from "../long-term-care/two-part-tables.js";
import { pricing } from "../pricing/section.js";
import { changeAt, LARGEST, largestOf, type MeasureId, type RatioMeasure, ratioAt } from "../revision/measures.js";
import { type Revision, revision } from "../revision/section.js";
import { leastPassing } from "../shortfalls.js";
import { type Requirement, TESTS } from "../standards/requirements.js";
import { leastOf } from "../standards/verdicts.js";
import { anticipatedUnder } from "./new-form.js";
import { type Measured, measuresUnder } from "./revision.js";
import { declareScenarios, type Scenario, type ScenarioTable, type Sizes } from "./scenarios.js";

export interface Sensitivity {
  readonly table: ScenarioTable;
  readonly inputs: readonly Scalar[];
  readonly scenarios: readonly Scenario[];
  readonly margin: Column | undefined;
  readonly largest: Column | undefined;
}

/** A requirement, with the state that makes it. `ownTest` is its long-term care test on that state's own business. */
export type StateRequirement = Requirement & { readonly state?: string; readonly ownTest?: TwoPart | undefined };

/** Which ratio a requirement reads. */
type Read = Pick<StateRequirement, "id" | "of" | "care" | "basis" | "measure" | "state" | "ownTest">;

const columnOf = ({ of, care }: Read): string => (care ? `${care.key.replace(".", "_")}_${of}` : of);

/** A test's measure in each scenario: the nation's, and the one that the state is tested on if that is another. */
function measuresOf(under: ReturnType<typeof measuresUnder>, revised: Revision, test: Read) {
  const id = test.of as MeasureId;
  const isCare = id === "rate_stability" || id === "exceptional";
  const inScenarios = (source: Measured) => {
    const measures = under(source);
    return (key: string) => measures.get(key)?.[id] as RatioMeasure;
  };
  const nationwide = inScenarios(isCare ? ((test.care?.test ?? revised.stability) as TwoPart) : revised);
  const blend = test.measure?.blend;
  const source = isCare ? (test.care?.own ?? test.ownTest) : revised.states.get(test.state ?? "");
  if (!source || !(blend || test.basis === "state")) return { nationwide, tested: undefined };
  const own = inScenarios(source);
  const blended = (key: string) => ({ ...nationwide(key), blend: blend && { ...blend, own: own(key) } });
  return { nationwide, tested: blend ? blended : own };
}

/** `apart` declares the same for the states with changes of their own. The margin and the largest increase cover those too. */
export function declareSensitivity(
  context: Declaring,
  sizes: Sizes,
  requirements: readonly StateRequirement[],
  apart: () => readonly Sensitivity[] = () => [],
): Sensitivity {
  const { book } = context;
  const [revised, projection] = [context.resultOf(revision), context.resultOf(pricing)?.projection];
  const { table, inputs, scenarios } = declareScenarios(book, sizes);
  const ratios = new Map<string, Column>();
  const ratio = (id: string, heading: string, value: Formula, options: ColumnOptions = {}) => {
    const limit = nearestAbove(
      requirements.filter((test) => columnOf(test) === id),
      () => ratios.get(id) as Column,
    );
    ratios.set(id, table.column(id, heading, value, { format: RATIO, limit, ...options }));
  };

  const under = revised && measuresUnder(book, scenarios, revised);
  const measures = new Map<Read, ReturnType<typeof measuresOf>>();
  const atFiledChange = (measure: (key: string) => RatioMeasure) =>
    table.byRow(({ key }) => ratioAt(measure(key), revised?.request.increase as Formula));
  if (revised && under) {
    const own = (Object.keys(revised.tests) as MeasureId[]).map((id): Read => ({ id, of: id }));
    const group = revised.facts.nationwide ? "Nationwide, with the change" : "With the change";
    for (const test of [...own, ...requirements]) {
      const found = measuresOf(under, revised, test);
      measures.set(test, found);
      if (ratios.has(columnOf(test))) continue;
      const { heading, phrase } = TESTS[test.id];
      const worded = atFiledChange(found.nationwide).worded(
        `the ${phrase}, valued again with the one change (workbook)`,
      );
      const unused =
        test.of === "actual_to_expected" && !revised.facts.florida && !requirements.some(({ of }) => of === test.of);
      ratio(columnOf(test), test.care ? `${heading}, ${test.care.heading}` : heading, worded, {
        group,
        ...(unused && { printed: false }),
      });
    }
  } else if (projection)
    ratio("anticipated", TESTS.anticipated.heading, anticipatedUnder(book, table, scenarios, projection));
  const testedRatio = (test: StateRequirement) => {
    const tested = measures.get(test)?.tested;
    return tested ? atFiledChange(tested) : (ratios.get(columnOf(test)) as Column).times(test.relativity);
  };

  const others = apart();
  const margins = [
    ...requirements.map((test) => testedRatio(test).minus(test.minimum)),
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
      requirements.map((test) => {
        const { nationwide, tested = nationwide } = measures.get(test) as ReturnType<typeof measuresOf>;
        return changeAt(tested(key), test.minimum, test.relativity);
      });
    const least = table.byRow((row) => leastOf([...changes(row), ...others.flatMap(({ largest }) => largest ?? [])]));
    largest = table.column(
      "max_increase",
      "Largest increase",
      largestOf(least).worded(`the largest change that meets every test${everywhere}`),
      { format: LARGEST, working: !revised.disclose },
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
