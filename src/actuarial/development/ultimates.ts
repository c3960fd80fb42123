/** The table of a development's final ultimates, which other sections read. A lag study words it in health terms. */
import { captionOf } from "../../filing/index.js";
import {
  type Column,
  type ColumnOptions,
  constant,
  type Format,
  type Formula,
  later,
  one,
  percent,
  type Table,
  TEXT,
  when,
} from "../../sheet/index.js";
import { isLagStudy, type Origin } from "./data/shape.js";
import { perExposureFormat } from "./methods.js";
import type { Triangles } from "./triangle.js";

/** Columns with a row for each origin, under the origin's key, and a `total`. */
export interface Ultimates {
  readonly table: Table<Origin>;
  /** Paid or reported to date. */
  readonly latest: Column;
  readonly factor: Column;
  /** By the selected method, after the rule for immature origins. */
  readonly ultimate: Column;
  /** The ultimate less the latest value. In a lag study, the unpaid claims. */
  readonly reserve: Column;
  readonly exposure: Column | undefined;
  readonly perExposure: Column | undefined;
}

export interface UltimateFormulas {
  readonly format: Format;
  readonly factorFormat: Format;
  latest(table: Table<Origin>): Formula;
  factor(table: Table<Origin>): Formula;
  /** A sum of classes has no factor of its own, only the one that its totals imply. */
  readonly implied?: boolean;
  /** Nothing for the chain ladder. */
  readonly ultimate: Formula | undefined;
  readonly exposure: Formula | undefined;
  /** 1 where an origin is developed, and 0 where it is estimated from its exposure. */
  readonly mature?: Formula | undefined;
}

export function termsOf({ shape }: Pick<Triangles, "shape">) {
  return isLagStudy(shape)
    ? { latest: "paid to date", ultimate: "incurred claims", reserve: "unpaid claims" }
    : { latest: "latest", ultimate: "ultimate", reserve: "still to emerge" };
}

export function ultimatesTable(formulas: UltimateFormulas, triangles: Triangles): Ultimates {
  const lags = isLagStudy(triangles.shape);
  const terms = termsOf(triangles);
  const table = triangles.byOrigin("ultimates", lags ? "Incurred and unpaid claims" : "Ultimates");
  const amount = (id: keyof typeof terms, value: Formula) =>
    table.amount(id, captionOf(terms[id]), value, { format: formulas.format });
  const ageOf = (options: ColumnOptions = {}) => table.label("age", "Age in months", ({ age }) => age, options);
  const factorOf = (options: ColumnOptions = {}) =>
    table.column("to_ultimate", "Factor to ultimate", formulas.factor(table), {
      format: formulas.factorFormat,
      ...options,
    });

  if (!lags) ageOf();
  const exposure = formulas.exposure && table.amount("exposure", "Exposure", formulas.exposure);
  const latest = amount("latest", formulas.latest(table));
  const printedFactor = lags ? undefined : factorOf();
  const inverse = one
    .over(later(() => factor))
    .worded(
      formulas.implied
        ? "paid to date over incurred claims"
        : "the share of the incurred claims that is expected to have been paid by now",
    );
  const completion = printedFactor
    ? undefined
    : table.column("completion", formulas.implied ? "Share paid" : "Completion factor", inverse, {
        format: percent(2),
      });
  if (formulas.mature) {
    const way = when(formulas.mature.equals(1), constant(lags ? "Completion" : "Development"), constant("Exposure"));
    table.column("estimated_from", "Estimated from", way, { format: TEXT, note: false });
  }
  const ultimate = amount(
    "ultimate",
    formulas.ultimate ?? (completion ? latest.over(completion) : latest.times(later(() => factor))),
  );
  const reserve = amount("reserve", ultimate.minus(latest));
  const perExposure =
    exposure &&
    table.ratio("per_exposure", "Per unit of exposure", ultimate, exposure, {
      format: perExposureFormat(latest, exposure),
    });
  // A lag study does not print these two, so they come last and leave no gap in the column numbers.
  if (lags) ageOf({ printed: false });
  const factor: Column = printedFactor ?? factorOf({ printed: false });
  return { table, latest, factor, ultimate, reserve, exposure, perExposure };
}
