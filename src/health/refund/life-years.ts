/** Life years that are given by calendar year. Those since inception are their sum through the reporting year. */
import { isToDate } from "../../data/rows/dates.js";
import { placeOfRows } from "../../data/rows/rows.js";
import type { Fields, Row, RowSource } from "../../data/types.js";
import { added, Decimal, type Entry, ZERO } from "../../sheet/index.js";
import { YEAR_EXPOSED } from "./schema.js";

/** Running totals are left to the reader, which takes the latest. */
export function yearField(source: RowSource): Fields {
  const running =
    source.kind === "file" && (source.latest || isToDate({ heading: source.columns?.get("life_years")?.text ?? "" }));
  return running ? {} : YEAR_EXPOSED;
}

export function totalOf(rows: readonly Row<Fields>[], name: string): Required<Pick<Entry, "value" | "place">> {
  return { value: added(rows.map(({ values }) => values[name] as Decimal)), place: placeOfRows(rows) };
}

/** Whether they rise every year, and their rises follow the premium more closely than they do themselves. */
export function seemCumulative(lives: readonly Row<Fields>[], premiumIn: (year: number) => Decimal): boolean {
  const years = lives
    .filter(({ values }) => values.year !== undefined)
    .map(({ values }) => ({ year: Number(values.year), exposed: values.life_years as Decimal }))
    .sort((a, b) => a.year - b.year)
    .map(({ year, exposed }, at, all) => ({
      exposed,
      rise: exposed.minus(all[at - 1]?.exposed ?? ZERO),
      premium: premiumIn(year),
    }));
  if (years.length < 2 || years.some(({ rise, premium }) => rise.lte(0) || premium.lte(0))) return false;
  const spread = (of: "exposed" | "rise") => {
    const averages = years.map((year) => year.premium.div(year[of]));
    return Decimal.max(...averages).div(Decimal.min(...averages));
  };
  return spread("rise").lt(spread("exposed"));
}
