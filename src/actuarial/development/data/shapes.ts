/** The shape of a development's whole triangle, and of each of its classes, which have the same origins and ages. */
import type { Place } from "../../../diagnostics/place.js";
import { type Reading, whereIs } from "../../../filing/index.js";
import { added, type Entry, groupBy, ZERO } from "../../../sheet/index.js";
import { ascending, gapsIn, periodName } from "../../periods.js";
import { type DatedCell, onCalendar } from "./calendar.js";
import { basisIn } from "./headings.js";
import { readMeasures } from "./measures.js";
import { classKeyOf } from "./observation.js";
import type { DevelopmentConfig, OriginBasis, TriangleMeasure } from "./schema.js";
import { cellName, type Shape } from "./shape.js";
import { checkCells, checkPadding } from "./soundness.js";

const MOST_CELLS = 60_000;

type Cells = Map<string, Entry>;
type Frame = Omit<Shape, "origins" | "entry">;

const idOf = (measure: TriangleMeasure, start: number, age: number) => `${measure} ${start} ${age}`;
const idOfCell = ({ measure, start, age }: DatedCell) => idOf(measure, start, age);

function basisOf(config: DevelopmentConfig, heading: string, length: number, { has }: Reading): OriginBasis {
  const health = config.immature || (!has("indication") && (length === 1 || has("experience")));
  return config.basis?.value ?? basisIn(heading) ?? (health ? "incurred" : "accident");
}

/** `zero` gives the entry of a cell that has none of its own, if that is known to be zero. */
function shapeOf(
  frame: Frame,
  starts: readonly number[],
  cells: Cells,
  zero: (measure: TriangleMeasure, start: number, age: number) => Entry | undefined,
): Shape {
  const { ages, length, yearEnd, valuedAt } = frame;
  const at = (measure: TriangleMeasure, start: number, age: number) =>
    start + age > valuedAt ? undefined : (cells.get(idOf(measure, start, age)) ?? zero(measure, start, age));
  return {
    ...frame,
    origins: starts.map((start) => ({
      key: periodName(start, length, yearEnd),
      start,
      age: ages.findLast((age) => at("value", start, age)) ?? (ages[0] as number),
    })),
    entry: (measure, origin, age) => (age > origin.age ? undefined : at(measure, origin.start, age)),
  };
}

/** A class has nothing before its first value, and no movement where it has no increment. Another gap is unknown. */
function classShape(whole: Shape, own: readonly DatedCell[], place: Place): Shape {
  const byOrigin = groupBy(own, ({ measure, start }) => `${measure} ${start}`);
  const origins = new Map(whole.origins.map((origin) => [origin.start, origin]));
  return shapeOf(
    whole,
    [...origins.keys()],
    new Map(own.map((cell) => [idOfCell(cell), cell])),
    (measure, start, age) => {
      const origin = origins.get(start);
      const begun = byOrigin.get(`${measure} ${start}`)?.some((cell) => cell.age < age);
      const known = whole.incremental || measure === "open_claims" || !begun;
      return origin && known && whole.entry(measure, origin, age) ? { value: ZERO, place } : undefined;
    },
  );
}

export async function readShapes(config: DevelopmentConfig, context: Reading) {
  const { diagnostics } = context;
  const errors = diagnostics.errorCount;
  const { place } = whereIs(config.data);
  const incremental = config.incremental?.value ?? false;
  const zeroFilled = config.blank_is_zero?.value ?? false;
  if (zeroFilled && !incremental) diagnostics.report("blank-is-zero-cumulative", {}, config.blank_is_zero?.place);
  const read = await readMeasures(config, context);
  const dated = read && onCalendar(read.cells, config, diagnostics);
  if (!read || !dated) return undefined;

  const { length, yearEnd, valuedAt } = dated;
  const nameOf = (start: number) => periodName(start, length, yearEnd);
  const summed = [...groupBy(dated.cells, idOfCell).values()].map((parts) => ({
    ...(parts[0] as DatedCell),
    value: added(parts.map(({ value }) => value)),
  }));
  const values = summed.filter(({ measure }) => measure === "value");
  const [given, ages] = [ascending(values.map((c) => c.start)), ascending(values.map((c) => c.age))];
  const gaps = gapsIn(given, length);
  if ((given.length + (zeroFilled ? gaps.length : 0)) * ages.length > MOST_CELLS) {
    return void diagnostics.report(
      "triangle-too-large",
      { origins: given.length + gaps.length, ages: ages.length },
      place,
    );
  }

  // An origin had no claims if it is listed with nothing in it, or is absent from data whose blanks are zeros.
  const [oldest, firstAge] = [given[0] as number, ages[0] as number];
  const blankRows = [...dated.listed].filter((start) => !given.includes(start) && start + firstAge <= valuedAt);
  const empty = new Set(
    zeroFilled
      ? [...blankRows, ...gapsIn([...given, ...blankRows], length)]
      : blankRows.filter((start) => start > oldest && !config.adjust),
  );
  const starts = ascending([...given, ...empty]);
  const assumed = [...empty].filter((start) => !zeroFilled || !dated.listed.has(start));
  if (assumed.length) diagnostics.report("origin-empty", { origins: ascending(assumed).map(nameOf) }, place);
  const missing = gapsIn(starts, length).map(nameOf);
  if (missing.length) diagnostics.report("period-missing", { what: "origin", missing }, place);
  if (!config.valued_at) checkPadding(values, valuedAt, incremental, diagnostics);

  const frame: Frame = {
    ages,
    basis: basisOf(config, read.originHeading, length, context),
    length,
    yearEnd,
    valuedAt,
    incremental,
    measures: new Set(read.needed),
    sourceOf: read.describe,
    closeOf: dated.closes,
  };
  const cells: Cells = new Map(summed.map((cell) => [idOfCell(cell), cell]));
  const wholeOf = () =>
    shapeOf(frame, starts, new Map(cells), (_, start) =>
      zeroFilled || empty.has(start) ? { value: ZERO, place } : undefined,
    );
  const everyCell = wholeOf();
  checkCells(everyCell, zeroFilled, place, diagnostics);

  const groups = read.classes.length ? [...groupBy(dated.cells, classKeyOf)] : [];
  const parts = groups
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
    .map(([key, own]) => {
      const values = (own[0] as DatedCell).classes;
      const sourceOf = (measure: TriangleMeasure) => read.describe(measure, values);
      return { key, values, shape: classShape({ ...everyCell, sourceOf }, own, place) };
    });
  for (const { key, shape } of parts) {
    const lacked = summed.filter(({ measure, start, age }) => {
      const origin = shape.origins[starts.indexOf(start)];
      return origin && ages.includes(age) && !shape.entry(measure, origin, age);
    });
    for (const cell of lacked) cells.delete(idOfCell(cell));
    const names = new Set(lacked.map(({ start, age }) => cellName({ key: nameOf(start), start, age }, age)));
    if (names.size) diagnostics.report("class-gap", { part: key, cells: [...names] }, place);
  }
  if (diagnostics.errorCount > errors) return undefined;
  return { shape: wholeOf(), classes: read.classes, states: read.states, parts };
}
