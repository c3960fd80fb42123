/**
 * Berquist and Sherman's adjustment for a change in the adequacy of case reserves (1977), and the variant of
 * Rosenberg and Halpert, which brings each diagonal to the latest adequacy without discarding what it holds.
 */
import { blank, constant, type Formula, one, percent, when } from "../../sheet/index.js";
import type { AdjustConfig } from "./data/schema.js";
import { type Origin, periodWord } from "./data/shape.js";
import { latestAt, type Triangle, type Triangles } from "./triangle.js";

export interface Claims {
  readonly paid: Triangle;
  readonly open: Triangle;
}

const years = (months: number): Formula => constant(months).over(12);

/** `restated` is `actual`, unless the settlement rate is adjusted too. */
export function adjustCaseAdequacy(
  config: NonNullable<AdjustConfig["case_adequacy"]>,
  reported: Triangle,
  actual: Claims,
  restated: Claims,
  triangles: Triangles,
) {
  const { book, shape } = triangles;
  const { format } = reported;
  const trend = book.input(config.trend.path, "Annual severity trend", percent(1), config.trend);
  const given = config.observed_trend;
  const observed = given && book.input(given.path, "Annual trend seen in average case reserves", percent(1), given);

  const reserves = triangles.derived("case_reserves", "Case reserves", format, "Reported less paid losses.", (age) =>
    reported.at(age).minus(actual.paid.at(age)),
  );
  const size = shape.origins.some(({ key, age }) => reserves.at(age).value(key)?.abs().gte(1e6)) ? 0 : 2;
  const perClaim = { ...format, places: size };
  const average = triangles.derived(
    "average_case",
    "Average case reserve",
    perClaim,
    "Case reserves over open claims.",
    (age) => reserves.at(age).over(actual.open.at(age)),
  );

  const detrended = (origin: Origin, age: number): Formula => {
    const latest = latestAt(shape, [average], age);
    if (!latest) return blank;
    const onDiagonal = average.at(age).at(latest.key);
    return latest === origin ? onDiagonal : onDiagonal.over(one.plus(trend).toThe(years(latest.start - origin.start)));
  };
  const relevelled = (strengthening: Formula) => (origin: Origin, age: number) =>
    average.at(age).times(strengthening.toThe(years(shape.valuedAt - origin.start - age)));
  const restate = observed ? relevelled(one.plus(observed).over(one.plus(trend))) : detrended;
  const lastAge = config.last_age?.value ?? Number.POSITIVE_INFINITY;
  const beyond = config.last_age ? ` After ${lastAge} months the averages stand as they are.` : "";
  const adjustedAverage = triangles.byCell(
    "adjusted_average_case",
    "Average case reserve at the latest adequacy",
    perClaim,
    observed
      ? `Each average × [(1 + trend seen) / (1 + severity trend)]^n, where n is the years from its valuation to the latest.${beyond}`
      : `The latest diagonal's average at the same age / (1 + severity trend)^n, where n is the years between the two ${shape.basis} ${periodWord(shape)}s.${beyond}`,
    [average],
    (origin, age) => (age > lastAge ? average.at(age) : restate(origin, age)),
  );

  const adjusted = triangles.byCell(
    "triangle",
    "Adjusted reported losses",
    format,
    restated === actual
      ? "Paid losses + open claims × the average case reserve at the latest adequacy. The latest diagonal is unchanged."
      : "Adjusted paid losses + adjusted open claims × the average case reserve at the latest adequacy. The latest diagonal is unchanged.",
    [reported],
    (origin, age) => {
      if (origin.start + age === shape.valuedAt || (age > lastAge && restated === actual)) return reported.at(age);
      const open = restated.open.at(age);
      return restated.paid.at(age).plus(when(open.equals(0), 0, open.times(adjustedAverage.at(age))));
    },
  );
  return { adjusted, inputs: observed ? [trend, observed] : [trend] };
}
