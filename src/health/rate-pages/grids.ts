/** Rates as they are filed: ages down the page, and classes across it. */

import { classesUsedBy, classKey, groupByClass } from "../../actuarial/classes.js";
import { parseBand } from "../../actuarial/classes-bands.js";
import { captionOf } from "../../filing/index.js";
import { type Book, blank, groupBy, type Scalar, type Table } from "../../sheet/index.js";
import { longDate } from "../../sheet/values/date.js";
import { classLabel, classLabels, isAge, type RatePages, type RateRow, type Scale, unitOf } from "./rates.js";
import { modeOf } from "./schema.js";

const MOST_ACROSS = 8;
const MOST_CLASSES_ACROSS = 3;

interface Page {
  readonly rows: readonly RateRow[];
  /** The classes that are the same for the whole page. */
  readonly heading: readonly string[];
  readonly down: readonly string[];
  readonly across: readonly string[];
}

/** Where there are several scales, a page taken alone must say when its own applies. */
type Dated = Scale & { readonly from: string | undefined };

const classesOf = ({ classes }: RateRow) => classes;

/** Each benefit, and each class with a unit of its own, has its own pages. So do the first classes, until the rest fit. */
function pagesOf({ table, keys, settings }: RatePages): Page[] {
  const apart = ["state", "benefit", ...(settings?.unit ? classesUsedBy(settings.unit) : [])];
  const first = keys.filter((name) => apart.includes(name) && !isAge(name));
  const keyedBy = (row: RateRow) => keys.filter((name) => row.classes[name] !== undefined);
  const alike = groupBy(table.rows, (row) => JSON.stringify([classKey(first, row.classes), keyedBy(row)]));
  return [...alike.values()].flatMap((rows) => {
    const own = keyedBy(rows[0] as RateRow).filter((name) => !first.includes(name));
    const down = own.some(isAge) ? own.filter(isAge) : own.slice(0, 1);
    const others = own.filter((name) => !down.includes(name));
    const fits = (names: string[]) =>
      names.length <= MOST_CLASSES_ACROSS && groupByClass(rows, names, classesOf).length <= MOST_ACROSS;
    let split = 0;
    while (split < others.length - 1 && !fits(others.slice(split))) split++;
    const heading = [...first, ...others.slice(0, split)];
    return groupByClass(rows, heading, classesOf).map((page) => ({
      ...page,
      heading,
      down,
      across: others.slice(split),
    }));
  });
}

/** Ages and bands in their order. Anything else stays as it was listed. */
function byAge(names: readonly string[]) {
  const start = (row: RateRow | undefined, name: string) => parseBand(String(row?.classes[name]))?.from ?? Number.NaN;
  return (a: { rows: readonly RateRow[] }, b: { rows: readonly RateRow[] }) =>
    names.reduce((order, name) => order || start(a.rows[0], name) - start(b.rows[0], name) || 0, 0);
}

function titleOf(pages: RatePages, scale: Dated, { rows, heading }: Page): string {
  const { settings, scales } = pages;
  const { classes } = rows[0] as RateRow;
  const unit = unitOf(pages, classes);
  const mode = modeOf(settings).label.toLowerCase();
  const subject = [...(scales.length > 1 ? [scale.label] : []), ...classLabels(pages, heading, classes)].join(", ");
  if (scales.length > 1)
    return `${subject} (${mode}${unit ? `, per ${unit}` : ""}${scale.from ? `, from ${longDate(scale.from)}` : ""})`;
  const rates = `${mode} rates${unit ? ` per ${unit}` : ""}`;
  return subject ? `${subject}: ${rates}` : captionOf(rates);
}

function declareGrid(book: Book, pages: RatePages, scale: Dated, page: Page, number: number): Table {
  const { settings } = pages;
  const { rows, down, across } = page;
  const lines = groupByClass(rows, down, classesOf).sort(byAge(down));
  const named = down.length === 1 && !down.some(isAge) && (down[0] as string);
  const values = lines.map(({ key }) => key);
  const grid = book.table(`${pages.id}.rate_pages.${scale.id}.${number}`, {
    title: titleOf(pages, scale, page),
    key: ["line", captionOf(down.join(" / ")) || "Insured"],
    rows: lines.map(({ key }) => ({
      key: key || "All",
      ...(named && { label: classLabel(settings, named, key, values) }),
    })),
    numbered: false,
    detail: true,
  });
  const outer = across.slice(0, -1);
  const columns = groupByClass(rows, outer, classesOf).flatMap((group) => groupByClass(group.rows, across, classesOf));
  columns.forEach(({ classes, rows: members }, i) => {
    const byLine = new Map(members.map((row) => [classKey(down, row.classes) || "All", scale.column.at(row.key)]));
    const [label = "Rate"] = classLabels(pages, across.slice(-1), classes);
    const group = classLabels(pages, outer, classes).join(", ") || undefined;
    const rate = grid.byRow(({ key }) => byLine.get(key) ?? blank);
    grid.column(`${i + 1}`, label, rate, { format: scale.column.format, group, note: false });
  });
  return grid;
}

export function declareGrids(book: Book, pages: RatePages, dates: ReadonlyMap<string, Scalar>): Table[] {
  const all = pagesOf(pages);
  return pages.scales.flatMap((scale) =>
    all.map((page, i) => declareGrid(book, pages, { ...scale, from: dates.get(scale.id)?.text }, page, i + 1)),
  );
}
