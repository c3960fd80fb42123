/** Premium rates that the filing gives: every one of them is an input, since every one is filed. */
import { type ClassValues, type ClassWords, classKey } from "../../actuarial/classes.js";
import { inBand, parseBand } from "../../actuarial/classes-bands.js";
import type { LifeYear } from "../../data/rates/lookup.js";
import type { Rate } from "../../data/types.js";
import { type Book, fitting, groupBy, number, percent, type Scalar } from "../../sheet/index.js";
import { bandsOf, inOrder, type Run, selectBandsOf } from "../assumptions/bands.js";
import type { RateLookup } from "../assumptions/rate-lookup.js";
import type { Rates } from "../assumptions/rates.js";
import { pointOf, type Schedule } from "../assumptions/schedule.js";
import type { RateKind } from "../assumptions/set.js";
import type { RateRow } from "../rate-pages/rates.js";
import type { Cell, CellInputs } from "./cells.js";
import { type RateTable, rateTable } from "./rate-table.js";
import { rateClassesOf } from "./target.js";

export const PREMIUM_RATE: RateKind = { label: "Premium rate", format: number(2), typed: "amount", filed: true };

interface Listed {
  readonly rate: Rate;
  readonly ages: ClassValues;
  /** The issue ages that it is for, where it is select. */
  readonly issued?: Run;
}

const keyOf = ({ key }: Run) => (key === "All" ? undefined : key);

function listed(rates: ReadonlyMap<number, Rate> | undefined, name: string, continues = false): Listed[] {
  const runs = rates ? inOrder(bandsOf(rates).values()) : [];
  return runs.map((run) => ({
    rate: rates?.get(run.from) as Rate,
    ages: { [name]: continues && run === runs.at(-1) ? `${run.from}+` : keyOf(run) },
    ...(name === "issue_age" && { issued: run }),
  }));
}

/** Each of a schedule's rates once. One that is nested under a band of issue ages keeps to that band. */
function ratesOf(schedule: Schedule): Listed[] {
  const { level, byIssueAge, byAge, byDuration, select, classes } = schedule;
  const selected = inOrder(selectBandsOf(schedule).values()).flatMap((issued) =>
    listed(select?.get(issued.from), "policy_year", !byAge).map(({ rate, ages }) => ({
      rate,
      ages: { issue_age: keyOf(issued), ...ages },
      issued,
    })),
  );
  const all: Listed[] = [
    ...(level ? [{ rate: level, ages: {} }] : []),
    ...listed(byIssueAge, "issue_age"),
    ...selected,
    ...listed(byAge, "attained_age"),
    ...listed(byDuration, "policy_year", true),
  ];
  const band = parseBand(classes.issue_age ?? "");
  return all.flatMap((each) => {
    if (!band || !each.issued || (band.from <= each.issued.from && each.issued.to <= band.to)) return each;
    const [from, to] = [Math.max(band.from, each.issued.from), Math.min(band.to, each.issued.to)];
    return from > to ? [] : { ...each, ages: { ...each.ages, issue_age: from === to ? from : `${from}-${to}` } };
  });
}

const AGES = ["issue_age", "attained_age", "policy_year"];

export function declareGivenRates(
  book: Book,
  rates: Rates,
  classes: readonly string[],
  isFiled: (classes: ClassValues) => boolean,
  words: ClassWords,
) {
  const all = rates.schedules
    .filter((schedule) => isFiled(schedule.classes))
    .flatMap((schedule) =>
      ratesOf(schedule).map((each) => ({
        ...each,
        schedule,
        classes: { ...schedule.classes, ...each.ages } as ClassValues,
      })),
    );
  const keys = (rates.keys ?? [...classes, ...AGES]).filter((name) =>
    all.some((row) => row.classes[name] !== undefined),
  );
  const rows = all.map((row) => {
    const own = keys.filter((name) => row.classes[name] !== undefined);
    return { ...row, key: classKey(own, row.classes) || "all" };
  });
  const table = rateTable(book, "Premium rates", keys, rows, words);
  const inputs = new Set<Scalar>();
  const scaleOf = ({ scale, classes, columns = [] }: Schedule) => {
    const nested = Object.entries(classes).flatMap(([name, value]) =>
      columns.includes(name) ? [] : words(name, value),
    );
    const label = ["Premium rate scale", ...nested].join(", ");
    const input = scale && book.input(scale.path, label, percent(0), scale);
    if (input) inputs.add(input);
    return input ?? 1;
  };
  const scales = new Map(rows.map(({ schedule }) => [schedule, scaleOf(schedule)]));
  const [id, label] = inputs.size ? ["table_rate", "Rate in the table"] : ["rate", "Annual rate per unit"];
  const typed = table.input(id, label, (row) => row.rate, { format: number(2) });
  const scaled = rows.map((row) => row.rate.value.times(row.schedule.scale?.value ?? 1));
  const rate = inputs.size
    ? table.column(
        "rate",
        "Annual rate per unit",
        typed.times(table.byRow(({ schedule }) => scales.get(schedule) ?? 1)),
        {
          format: fitting(number(2), scaled),
        },
      )
    : typed;
  table.notes.push(
    ...new Set(rows.flatMap(({ schedule }) => schedule.corrections?.map((text) => `Overridden at ${text}.`) ?? [])),
  );

  const byRate = groupBy(rows, (row) => row.rate);
  const rowAt = (schedule: Schedule, life: LifeYear) =>
    byRate
      .get(pointOf(schedule, life).rate as Rate)
      ?.find((row) => row.schedule === schedule && (!row.issued || inBand(life.issueAge, row.issued))) as RateRow;
  const schedule: RateLookup = {
    name: "premium rate",
    rates,
    cellOf: (own, life) => ({ column: rate, key: rowAt(own, life).key }),
    scaleOf: () => 1,
  };
  const rowOf = (cell: Cell) => rowAt(rates.scheduleFor(cell), { issueAge: cell.issueAge, year: 1 });
  return { table, keys, rate, rowOf, inputs: [...inputs], schedule } satisfies RateTable & { schedule: RateLookup };
}

/** The columns that tell one cell's rate from another's, where each cell gives its own premium. */
export function cellRateKeys(cells: readonly Cell[], classes: readonly string[]): string[] {
  const varies = (name: string) => new Set(cells.map((cell) => rateClassesOf(cell)[name])).size > 1;
  if (cells.every(({ name }) => name)) return ["name", ...classes];
  return [...classes, "issue_age", ...["to_age", "premium_years"].filter(varies)];
}

/** Each cell's own premium, as a rate per unit. */
export function declareCellRates(
  book: Book,
  { table: cells, classes, premium, units }: CellInputs,
  words: ClassWords,
): RateTable {
  const keys = cellRateKeys(cells.rows, classes);
  const rows = new Map(
    cells.rows.map((cell) => [cell, { key: classKey(keys, rateClassesOf(cell)), classes: rateClassesOf(cell), cell }]),
  );
  const table = rateTable(book, "Premium rates", keys, [...rows.values()], words);
  const perUnit = table.lookup(premium, ({ cell }) => cell.key).over(table.lookup(units, ({ cell }) => cell.key));
  const exact = cells.rows.map((cell) => (cell.units.isZero() ? undefined : cell.premium?.div(cell.units)));
  const rate = table.column("rate", "Annual rate per unit", perUnit, { format: fitting(number(2), exact, 4) });
  return { table, keys, rate, rowOf: (cell) => rows.get(cell) as RateRow, inputs: [] };
}
