/**
 * Exponential least-squares fits to the last n points of a series. Werner and Modlin, Basic Ratemaking,
 * chapter 6. The line is fitted to the logarithms, so the annual trend is e^(slope × points a year) − 1.
 */
import { classCaption } from "../../actuarial/class-caption.js";
import { captionOf, type Declaring } from "../../filing/index.js";
import {
  AMOUNT,
  blank,
  type Chart,
  type Column,
  type Decimal,
  exp,
  intercept,
  keyed,
  ln,
  number,
  percent,
  rSquared,
  slope,
} from "../../sheet/index.js";
import { classAddress, sheetApart } from "../class-rows.js";
import type { Series } from "./series.js";

const MOST_FITS_CHARTED = 3;

const MOST_PLACES = 8;

export const titleOf = ({ name, config }: Series): string => config.title?.value ?? captionOf(name);

/** A frequency of 0.007 needs more places than a severity does, or its trend cannot be seen. */
function placesFor(quotients: readonly Decimal[]): number {
  if (quotients.some((each) => each.gte(1))) return 2;
  const exponent = Math.max(...quotients.map(({ e }) => e));
  return Math.min(Math.max(4, 3 - exponent), MOST_PLACES);
}

export type Fitted = ReturnType<typeof fitSeries>;

export function fitSeries(series: Series, headline: boolean, { book, states }: Declaring) {
  const id = classAddress(`trend.${series.name}`, series.classes);
  const name = classCaption(series.classes, states);
  const ofClass = (title: string) => (name ? `${title}, ${name}` : title);
  const caption = ofClass(titleOf(series));
  const perYear = book.input(
    `${id}.per_year`,
    name ? `${caption}: points in a year` : "Points in a year",
    AMOUNT,
    series.perYear,
    series.perYearSource,
  );
  const part = sheetApart(series.classes, states);
  const widest = Math.max(...series.fits);
  const rows = series.points.map((point, i) => ({
    ...point,
    key: point.values.period.label,
    fromEnd: series.points.length - i,
  }));
  const data = book.table(`${id}.data`, {
    title: ofClass("Observed and fitted values"),
    key: ["period", "Period"],
    part,
    rows,
  });
  data.notes.push(`Source: ${series.description}.`);
  const time = data.label("point", "Point", ({ fromEnd }) => rows.length - fromEnd + 1);
  const given = (name: "value" | "per", column: string, label: string) =>
    data.input(column, label, ({ values, place }) => values[name] && { value: values[name], place }, {
      format: AMOUNT,
    });
  let value: Column;
  if (rows.some(({ values }) => values.per)) {
    const quotient = given("value", "amount", series.headings.value).over(given("per", "per", series.headings.per));
    const quotients = rows.flatMap(({ values }) =>
      values.per?.gt(0) && values.value.gt(0) ? values.value.div(values.per) : [],
    );
    value = data.column("value", "Observed", quotient, { format: number(placesFor(quotients)) });
  } else value = given("value", "value", "Observed");
  const within = (points: number, formula: typeof blank) =>
    data.byRow((row) => (row.fromEnd <= points ? formula : blank));
  const logarithm = data.column(
    "logarithm",
    "Logarithm",
    within(
      widest,
      ln(value).worded((name) => `natural logarithm of ${name(value)}`),
    ),
  );

  const fits = book.table(id, {
    title: ofClass("Exponential fits"),
    key: ["points", "Latest points"],
    rows: keyed(series.fits),
    part,
  });
  const latest = (column: Column) =>
    fits.range(column, (fit) => rows.slice(-fit.key).map(({ key }) => key), "over those points");
  const line = [latest(logarithm), latest(time)] as const;
  const level = fits.column(
    "intercept",
    "Intercept",
    intercept(...line).worded("intercept of the least-squares line of the logarithm against the point's number"),
  );
  const growth = fits.column("slope", "Slope", slope(...line).worded("slope of that line"), { format: number(5) });
  const fit = fits.column("r_squared", "R²", rSquared(...line).worded("R² of that line"), { format: number(2) });
  const annual = fits.column("annual", "Annual trend", exp(growth.times(perYear)).minus(1), { format: percent(2) });

  const fitted = series.fits.map((points) => {
    const curve = exp(level.at(points).plus(growth.at(points).times(time)));
    const options = { format: value.format, group: "Fitted to the latest", note: false } as const;
    return data.column(`fitted_${points}`, `${points} points`, within(points, curve), options);
  });
  data.notes.push("A fitted value is exp(intercept + slope × point), with that fit's intercept and slope.");
  const spread = new Set([0, Math.floor((fitted.length - 1) / 2), fitted.length - 1]);
  const charted = fitted.filter((_, i) => fitted.length <= MOST_FITS_CHARTED || spread.has(i));
  const chart: Chart = {
    id,
    title: `${caption}: observed and fitted`,
    kind: "line",
    categories: data.key,
    series: [
      { column: value, style: "points" },
      ...charted.map((column) => ({ column, label: `Fit to ${column.label}`, style: "plain" as const })),
    ],
  };
  const label = `${caption}: annual trend, latest ${widest} points`;
  const longest = annual.at(widest).worded((name) => `${name(annual)} of the longest fit`);
  const figure = book.figure(`${id}.annual`, label, percent(2), longest, { headline });
  return { id, name, caption, series, fits, data, annual, fit, chart, widest, perYear, figure };
}
