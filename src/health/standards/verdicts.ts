/** Each state's tests, with its margin and, for a revision, the largest increase that passes them all. */

import { listed } from "../../diagnostics/wording/entry.js";
import {
  type Book,
  blank,
  type Column,
  constant,
  type Figure,
  type Formula,
  groupBy,
  max,
  min,
  RATIO,
  Scalar,
  type Table,
  TEXT,
  when,
} from "../../sheet/index.js";
import { changeAt, LARGEST, largestOf, type RatioMeasure, valuesIn } from "../revision/measures.js";
import { CHANGE, type Request } from "../revision/request.js";
import { leastPassing, meets } from "../shortfalls.js";
import type { Minimums } from "./minimums.js";
import { BASES, type Requirement, type StateRow, TESTS } from "./requirements.js";
import type { TestId } from "./rule.js";

export const leastOf = (values: readonly Formula[]): Formula =>
  values.length > 1 ? min(...values) : (values[0] as Formula);

/** A column for each test that some state applies, blank in the other states. Of two generations it shows the lower. */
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
          const tests = requirements.filter((each) => each.id === id);
          if (tests.length > 1) return min(...tests.map(value)).worded("the lower result of the state's tests");
          return tests[0] ? value(tests[0]) : blank;
        }),
      ),
    ]),
  );
  return (id: TestId) => columns.get(id) as Column;
}

const testsOf = (requirements: readonly Requirement[]) => [...groupBy(requirements, ({ id }) => id)];

function declareLargest(
  book: Book,
  rows: readonly StateRow[],
  needed: (test: Requirement) => Formula,
  working: boolean,
) {
  const table = book.table("standards.largest", {
    title: "The change that just meets each test",
    key: ["state", "State"],
    rows,
    working,
  });
  const changes = columnsByTest(table, (id, each) => {
    const change = each((test) => changeAt(test.measure as RatioMeasure, needed(test), test.relativity));
    return table.column(id, TESTS[id].heading, change, {
      format: LARGEST,
      group: "Change allowed by",
      name: `Change allowed by the ${TESTS[id].phrase}`,
    });
  });
  const least = table.byRow(({ requirements }) => leastOf(testsOf(requirements).map(([id]) => changes(id))));
  const measures = rows.flatMap(({ requirements }) => requirements.map(({ measure }) => measure as RatioMeasure));
  return { table, values: valuesIn(measures), least: table.column("least", "Least", least, { format: LARGEST }) };
}

export type Verdicts = ReturnType<typeof declareVerdicts>;

export function declareVerdicts(
  book: Book,
  rows: readonly StateRow[],
  minimums: Minimums,
  { request, disclose }: { request: Request | undefined; disclose: boolean },
) {
  const working = !disclose;
  const table = book.table("standards.summary", { title: "Results by state", key: ["state", "State"], rows });
  if (rows.some(({ increase }) => increase !== request?.increase)) {
    const change = table.byRow(({ increase }) => increase ?? blank);
    table.column("increase", "Requested change", change.worded("the change requested in the state"), {
      format: CHANGE,
    });
  }
  if (
    rows.some(
      ({ standard, requirements }) => standard.basis !== "nationwide" || requirements.some(({ on }) => on?.state),
    )
  )
    table.label("basis", "Experience tested", ({ standard }) => BASES[standard.basis]);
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
  const largest = isRevision ? declareLargest(book, rows, needed, working) : undefined;
  const allowed =
    largest &&
    table.column(
      "max_increase",
      "Largest increase",
      largestOf(largest.least).worded("the least of the changes that just meet each test, if it is above −100%"),
      { format: LARGEST, working },
    );

  const headline = rows.length === 1;
  const states = rows.map((row) => {
    const { key, label, requirements } = row;
    const checks = testsOf(requirements).map(([id, tests]) => declareCheck(book, row, tests, tested(id)));
    book.figure(`standards.${key}.margin`, `Margin in ${label}`, RATIO, margin.at(key), { limit: leastPassing(0) });
    const most =
      allowed &&
      book.figure(`standards.${key}.max_increase`, `Largest increase in ${label}`, LARGEST, allowed.at(key), {
        headline,
        working,
      });
    return { ...row, checks, most, met: checks.every(({ status }) => status === "pass") };
  });
  const everywhere = allowed && !headline ? declareEverywhere(book, allowed, rows, working) : undefined;
  return { table, largest, states, everywhere };
}

function declareEverywhere(book: Book, allowed: Column, rows: readonly StateRow[], working: boolean): Figure {
  const least = min(...rows.map(({ key }) => allowed.at(key))).worded((name) => `the least of ${name(allowed)}`);
  const label = "Largest increase that meets every state's tests";
  return book.figure("standards.max_increase", label, LARGEST, least, { headline: true, working });
}

/** One check for a test, which every generation of it must meet. */
function declareCheck(book: Book, { key, label, standard }: StateRow, tests: readonly Requirement[], column: Column) {
  const { id, minimum, shortfalls, citation } = tests[0] as Requirement;
  const needed = minimum instanceof Scalar ? minimum.text : "100%";
  const basis = { nationwide: "", state: " on the state's own experience", blended: " on the credibility blend" }[
    standard.basis
  ];
  const isSeveral = tests.length > 1;
  const cited = isSeveral ? `the lower result under ${listed(tests.map((test) => test.citation ?? ""))}` : citation;
  const check = book.check({
    id: `standards.${key}.${id}`,
    title: `${TESTS[id].heading} in ${label}`,
    holds: meets(column.at(key), isSeveral ? max(...tests.map((test) => test.minimum)) : minimum),
    otherwise: "fail",
    message: (held) =>
      `${column.text(key)}${basis} ${held ? "meets" : "does not meet"} the minimum of ${needed} in ${label} (${cited}).`,
  });
  if (check.status === "fail" && standard.basis === "nationwide") shortfalls?.add(minimum);
  return check;
}
