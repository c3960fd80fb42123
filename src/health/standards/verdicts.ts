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
import { changeAt, LARGEST, largestOf, type RatioMeasure, type Tested, valuesIn } from "../revision/measures.js";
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
  /** Nothing for a new form. */
  readonly measure?: RatioMeasure | undefined;
  /** Where the test sets its own minimum, in place of the state's loss ratio. */
  readonly required?: Formula | undefined;
  readonly shortfalls?: Tested["shortfalls"];
  readonly minimum: Formula;
  /** What the nationwide claims are multiplied by: 1, unless the state is tested on its blend. */
  readonly relativity: Operand;
}

export interface StateRow {
  readonly key: string;
  readonly label: string;
  readonly standard: Standard;
  readonly requirements: readonly Requirement[];
  /** The change that is requested in the state. */
  readonly increase: Formula | undefined;
}

export const leastOf = (values: readonly Formula[]): Formula =>
  values.length > 1 ? min(...values) : (values[0] as Formula);

export function stateRow(
  standard: Standard,
  ratios: Ratios,
  minimums: Minimums,
  { relativity, increase }: Pick<Requirement, "relativity"> & Pick<StateRow, "increase">,
): StateRow {
  const stability = standard.stability ? (["rate_stability", "exceptional"] as const).filter((id) => ratios[id]) : [];
  const requirements = [...(standard.minimum?.tests ?? []), ...stability].map((id) => ({
    id,
    ...(ratios[id] as Tested),
    minimum: ratios[id]?.required ?? (minimums?.figures.get(standard.code) as Figure),
    relativity,
  }));
  return { key: standard.code, label: standard.name, standard, requirements, increase };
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

function declareLargest(book: Book, rows: readonly StateRow[], needed: (test: Requirement) => Formula) {
  const table = book.table("standards.largest", {
    title: "The change that just meets each test",
    key: ["state", "State"],
    rows,
  });
  const changes = columnsByTest(table, (id, each) => {
    const change = each((test) => changeAt(test.measure as RatioMeasure, needed(test), test.relativity));
    return table.column(id, TESTS[id].heading, change, {
      format: LARGEST,
      group: "Change allowed by",
      name: `Change allowed by the ${TESTS[id].phrase}`,
    });
  });
  const least = table.byRow(({ requirements }) => leastOf(requirements.map(({ id }) => changes(id))));
  const measures = rows.flatMap(({ requirements }) => requirements.map(({ measure }) => measure as RatioMeasure));
  return { table, values: valuesIn(measures), least: table.column("least", "Least", least, { format: LARGEST }) };
}

export type Verdicts = ReturnType<typeof declareVerdicts>;

export function declareVerdicts(
  book: Book,
  rows: readonly StateRow[],
  minimums: Minimums,
  request: Request | undefined,
) {
  const table = book.table("standards.summary", { title: "Results by state", key: ["state", "State"], rows });
  if (rows.some(({ increase }) => increase !== request?.increase)) {
    const change = table.byRow(({ increase }) => increase ?? blank);
    table.column("increase", "Requested change", change.worded("the change requested in the state"), {
      format: CHANGE,
    });
  }
  const ofState = table
    .byRow(({ key }) => minimums?.figures.get(key) ?? blank)
    .worded("the state's minimum loss ratio");
  const minimum =
    minimums && table.column("minimum_loss_ratio", "Minimum loss ratio", ofState, { format: minimums.format });
  const needed = (test: Requirement) => test.required ?? (minimum as Column);
  const isRevision = request !== undefined;
  const tested = columnsByTest(table, (id, each) =>
    table.column(
      id,
      TESTS[id].heading,
      each(({ ratio, relativity }) => ratio.times(relativity)),
      {
        format: RATIO,
        limit: leastPassing(each(needed)),
        ...(isRevision && { group: "With the change" }),
      },
    ),
  );
  const margins = table.byRow(({ requirements }) =>
    leastOf(requirements.map((test) => tested(test.id).minus(needed(test)))),
  );
  const margin = table.column("margin", "Margin", margins, { format: RATIO, limit: leastPassing(0) });
  const result = when(meets(margin, 0), constant("Met"), constant("Not met"));
  table.column(
    "result",
    "Result",
    result.worded((name) => `met where ${name(margin)} is not negative`),
    { format: TEXT },
  );
  const largest = isRevision ? declareLargest(book, rows, needed) : undefined;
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
    const checks = requirements.map((test) => declareCheck(book, row, test, tested(test.id)));
    book.figure(`standards.${key}.margin`, `Margin in ${label}`, RATIO, margin.at(key), { limit: leastPassing(0) });
    const most =
      allowed &&
      book.figure(`standards.${key}.max_increase`, `Largest increase in ${label}`, LARGEST, allowed.at(key), {
        headline,
      });
    return { ...row, checks, most, met: checks.every(({ status }) => status === "pass") };
  });
  const everywhere = allowed && !headline ? declareEverywhere(book, allowed, rows) : undefined;
  return { table, largest, states, everywhere };
}

function declareEverywhere(book: Book, allowed: Column, rows: readonly StateRow[]): Figure {
  const least = min(...rows.map(({ key }) => allowed.at(key))).worded((name) => `the least of ${name(allowed)}`);
  const label = "Largest increase that meets every state's tests";
  return book.figure("standards.max_increase", label, LARGEST, least, { headline: true });
}

function declareCheck(
  book: Book,
  { key, label, standard }: StateRow,
  { id, minimum, shortfalls }: Requirement,
  column: Column,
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
  if (check.status === "fail" && !standard.blended) shortfalls?.add(minimum);
  return check;
}
