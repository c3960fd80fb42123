/** Each state's tests, with its margin and, for a revision, the largest increase that passes them all. */
import {
  type Book,
  blank,
  type Column,
  constant,
  type Figure,
  type Formula,
  min,
  type Operand,
  RATIO,
  Scalar,
  type Table,
  TEXT,
  when,
} from "../../sheet/index.js";
import {
  changeAt,
  LARGEST,
  largestOf,
  type RatioMeasure,
  ratioWith,
  type Tested,
  valuesIn,
} from "../revision/measures.js";
import { CHANGE, type Request } from "../revision/request.js";
import { leastPassing, meets } from "../shortfalls.js";
import type { Minimums } from "./minimums.js";
import type { TestId } from "./rule.js";
import type { Standard } from "./standard.js";

export const TESTS: Readonly<Record<TestId, { readonly heading: string; readonly phrase: string }>> = {
  anticipated: { heading: "Anticipated loss ratio", phrase: "anticipated loss ratio" },
  future: { heading: "Future loss ratio", phrase: "future loss ratio" },
  lifetime: { heading: "Lifetime loss ratio", phrase: "lifetime loss ratio" },
  actual_to_expected: { heading: "Future actual to expected", phrase: "ratio of future claims to expected" },
  rate_stability: {
    heading: "Rate stability ratio",
    phrase: "rate stability ratio",
  },
  exceptional: {
    heading: "Exceptional increase returned",
    phrase: "share of the exceptional increase that is returned",
  },
};

export type Ratios = Partial<Record<TestId, Omit<Tested, "measure"> & { readonly measure?: RatioMeasure }>>;

/** One test in one state. */
export interface Requirement {
  readonly id: TestId;
  /** On nationwide experience. */
  readonly ratio: Formula;
  /** The state's own rate change, where it is not the general one. */
  readonly own?: Formula | undefined;
  readonly minimum: Formula;
  /** What the nationwide claims are multiplied by: 1, unless the state is tested on its blend. */
  readonly relativity: Operand;
}

export interface StateRow {
  readonly key: string;
  readonly label: string;
  readonly standard: Standard;
  readonly requirements: readonly Requirement[];
}

export const leastOf = (values: readonly Formula[]): Formula =>
  values.length > 1 ? min(...values) : (values[0] as Formula);

export function stateRow(
  standard: Standard,
  ratios: Ratios,
  minimums: Minimums,
  { relativity, own }: Pick<Requirement, "relativity" | "own">,
): StateRow {
  const stability = standard.stability ? (["rate_stability", "exceptional"] as const).filter((id) => ratios[id]) : [];
  const requirements = [...(standard.minimum?.tests ?? []), ...stability].map((id) => ({
    id,
    ratio: ratioWith(ratios[id] as Tested, own),
    own,
    minimum: ratios[id]?.required ?? (minimums?.figures.get(standard.code) as Figure),
    relativity,
  }));
  return { key: standard.code, label: standard.name, standard, requirements };
}

/** A column for each test that some state applies, blank in the other states. */
function columnsByTest(
  table: Table<StateRow>,
  declare: (id: TestId, each: (value: (test: Requirement) => Formula) => Formula) => Column,
) {
  const ids = (Object.keys(TESTS) as TestId[]).filter((id) =>
    table.rows.some(({ requirements }) => requirements.some((test) => test.id === id)),
  );
  const columns = new Map(
    ids.map((id) => [
      id,
      declare(id, (value) =>
        table.byRow(({ requirements }) => {
          const test = requirements.find((each) => each.id === id);
          return test ? value(test) : blank;
        }),
      ),
    ]),
  );
  return (id: TestId) => columns.get(id) as Column;
}

function declareLargest(book: Book, rows: readonly StateRow[], ratios: Ratios, needed: (id: TestId) => Formula) {
  const table = book.table("standards.largest", {
    title: "The change that just meets each test",
    key: ["state", "State"],
    rows,
  });
  const changes = columnsByTest(table, (id, each) => {
    const measure = ratios[id]?.measure as RatioMeasure;
    const change = each(({ relativity }) => changeAt(measure, needed(id), relativity));
    return table.column(id, TESTS[id].heading, change, {
      format: LARGEST,
      group: "Change allowed by",
      name: `Change allowed by the ${TESTS[id].phrase}`,
    });
  });
  const least = table.byRow(({ requirements }) => leastOf(requirements.map(({ id }) => changes(id))));
  const measures = rows.flatMap(({ requirements }) =>
    requirements.map(({ id }) => ratios[id]?.measure as RatioMeasure),
  );
  return { table, values: valuesIn(measures), least: table.column("least", "Least", least, { format: LARGEST }) };
}

export type Verdicts = ReturnType<typeof declareVerdicts>;

export function declareVerdicts(
  book: Book,
  rows: readonly StateRow[],
  ratios: Ratios,
  minimums: Minimums,
  request: Request | undefined,
) {
  const table = book.table("standards.summary", { title: "Results by state", key: ["state", "State"], rows });
  if (request?.apart.size) {
    const change = table.byRow(({ key }) => request.apart.get(key) ?? request.increase);
    table.column("increase", "Requested change", change.worded("the change requested in the state"), {
      format: CHANGE,
    });
  }
  const ofState = table
    .byRow(({ key }) => minimums?.figures.get(key) ?? blank)
    .worded("the state's minimum loss ratio");
  const minimum =
    minimums && table.column("minimum_loss_ratio", "Minimum loss ratio", ofState, { format: minimums.format });
  const needed = (id: TestId) => ratios[id]?.required ?? (minimum as Column);
  const isRevision = !ratios.anticipated;
  const tested = columnsByTest(table, (id, each) =>
    table.column(
      id,
      TESTS[id].heading,
      each(({ ratio, own, relativity }) =>
        (own ? ratio.worded(`the ${TESTS[id].phrase} with the state's own change`) : ratio).times(relativity),
      ),
      {
        format: RATIO,
        limit: leastPassing(needed(id)),
        ...(isRevision && { group: "With the change" }),
      },
    ),
  );
  const margins = table.byRow(({ requirements }) =>
    leastOf(requirements.map(({ id }) => tested(id).minus(needed(id)))),
  );
  const margin = table.column("margin", "Margin", margins, { format: RATIO, limit: leastPassing(0) });
  const result = when(meets(margin, 0), constant("Met"), constant("Not met"));
  table.column(
    "result",
    "Result",
    result.worded((name) => `met where ${name(margin)} is not negative`),
    { format: TEXT },
  );
  const largest = isRevision ? declareLargest(book, rows, ratios, needed) : undefined;
  const allowed =
    largest &&
    table.column(
      "max_increase",
      "Largest increase",
      largestOf(largest.least).worded("the least of the changes that just meet each test, if it is above −100%"),
      { format: LARGEST },
    );

  const headline = rows.length === 1;
  const states = rows.map((row) => {
    const { key, label, requirements } = row;
    const checks = requirements.map((test) => declareCheck(book, row, test, tested(test.id), ratios));
    book.figure(`standards.${key}.margin`, `Margin in ${label}`, RATIO, margin.at(key), { limit: leastPassing(0) });
    const most =
      allowed &&
      book.figure(`standards.${key}.max_increase`, `Largest increase in ${label}`, LARGEST, allowed.at(key), {
        headline,
      });
    return { ...row, checks, most, met: checks.every(({ status }) => status === "pass") };
  });
  if (allowed && !headline) {
    const everywhere = min(...rows.map(({ key }) => allowed.at(key))).worded((name) => `the least of ${name(allowed)}`);
    book.figure("standards.max_increase", "Largest increase that meets every state's tests", LARGEST, everywhere, {
      headline: true,
    });
  }
  return { table, largest, states };
}

function declareCheck(
  book: Book,
  { key, label, standard }: StateRow,
  { id, minimum, own }: Requirement,
  column: Column,
  ratios: Ratios,
) {
  const citation =
    (id === "rate_stability" || id === "exceptional" ? standard.stability : standard.minimum?.citation) ?? "";
  const needed = minimum instanceof Scalar ? minimum.text : "100%";
  const basis = standard.blended ? " on the credibility blend" : "";
  const check = book.check({
    id: `standards.${key}.${id}`,
    title: `${TESTS[id].heading} in ${label}`,
    holds: meets(column.at(key), minimum),
    otherwise: "fail",
    message: (held) =>
      `${column.text(key)}${basis} ${held ? "meets" : "does not meet"} the minimum of ${needed} in ${label} (${citation}).`,
  });
  if (check.status === "fail" && !standard.blended && !own) ratios[id]?.shortfalls?.add(minimum);
  return check;
}
