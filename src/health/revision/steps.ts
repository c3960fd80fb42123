/** How much of a period's earned premium a dated rate change has reached. */
import { exposureAtNewRates } from "../../actuarial/exposure.js";
import { type Book, type Column, type Formula, percent, sum, type Table } from "../../sheet/index.js";

const IN_YEARS = { kind: "plain", places: 3 } as const;

export type TakesEffect = "on-date" | "on-anniversary";

/** Anniversaries spread evenly through the year are renewals of one-year policies. */
const TERM = { "on-date": "at-once", "on-anniversary": 1 } as const;

export interface Stretch {
  readonly key: string | number;
  readonly start: Formula;
  readonly length: Formula;
}

export interface Steps {
  readonly table: Table;
  /** Each step's date, as a point in years. */
  readonly point: Column;
}

/** For a stretch's key, the sum over the steps, or some of them, of size times the share of the stretch reached. */
export type Reached = (key: string | number, among?: readonly (string | number)[]) => Formula;

/** `size` is what each step adds once it has reached every policy. */
export function declareReach(
  book: Book,
  { id, title }: { id: string; title: string },
  stretches: readonly Stretch[],
  steps: Steps,
  takesEffect: TakesEffect,
): (size: Column) => Reached {
  const rows = stretches.flatMap((stretch) =>
    steps.table.rows.map(({ key: step }) => ({ key: `${stretch.key}/${step}`, stretch, step })),
  );
  const table = book.table(id, { title, sheet: title, key: ["period_step", "Period / step"], rows, detail: true });
  const inYears = (id: string, label: string, value: Formula) => table.column(id, label, value, { format: IN_YEARS });
  const start = inYears("start", "Start", table.byRow(({ stretch }) => stretch.start).worded("the period's start"));
  const length = inYears(
    "length",
    "Length",
    table.byRow(({ stretch }) => stretch.length).worded("the period's length"),
  );
  const since = inYears("since", "Years since the step", start.minus(table.lookup(steps.point, ({ step }) => step)));
  const reached = exposureAtNewRates(since, since.plus(length), TERM[takesEffect]).over(length);
  const share = table.column("reached", "Share reached", reached, { format: percent(2) });
  return (size) => {
    const sized = share.times(table.lookup(size, ({ step }) => step));
    const added = table.column(size.id, "Added", sized, { group: size.options.group });
    return (key, among = steps.table.rows.map((step) => step.key)) =>
      sum(
        added.rows(
          among.map((step) => `${key}/${step}`),
          "in the period",
        ),
      );
  };
}
