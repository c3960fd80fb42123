/** A set's rates as inputs of the book, for the ages and years in use: grids with a column or a row for each class. */
import type { ClassWords } from "../../actuarial/classes.js";
import type { LifeYear } from "../../data/rates/lookup.js";
import type { Rate } from "../../data/types.js";
import { listed } from "../../diagnostics/wording/entry.js";
import { captionOf } from "../../filing/index.js";
import { type Column, fitting, formatValue, groupBy, percent, type Scalar } from "../../sheet/index.js";
import { bandsOf, inOrder, type Run, runsOf, selectBandsOf } from "./bands.js";
import type { ValuationBasis } from "./basis.js";
import type { RateCell, RateLookup } from "./rate-lookup.js";
import { AXES, pointOf, pointsUsed, type Schedule } from "./schedule.js";
import { RATE_KINDS, RATE_NAMES, type RatedSet, type RateName } from "./set.js";

export interface ProjectionBasis {
  readonly basis: ValuationBasis;
  readonly rates: ReadonlyMap<RateName, RateLookup>;
  readonly words: ClassWords;
}

type Axis = keyof typeof AXES;

/** A schedule that some policies use. Its cells are filled in as its inputs are declared. */
interface Use {
  readonly name: RateName;
  readonly schedule: Schedule;
  /** The words to print for its value in each of its classes. */
  readonly shown: Readonly<Record<string, string>>;
  /** The set that it is inherited from, if the exhibit has printed it there. */
  readonly printedIn: string | undefined;
  /** The years of cover, by issue age. */
  readonly terms: ReadonlyMap<number, number>;
  readonly cells: Map<Axis, (key: number) => RateCell>;
  select?: (life: LifeYear) => RateCell;
  level?: Scalar;
  scale?: Scalar;
}

const classText = ({ classes }: Schedule) => Object.values(classes).join(" / ");
const classNames = (uses: readonly Use[]) => [
  ...new Set(uses.flatMap(({ schedule }) => Object.keys(schedule.classes))),
];
const spaced = (name: string) => name.replaceAll("_", " ");

const isNew = (uses: readonly Use[]) => uses.some(({ printedIn }) => printedIn === undefined);

/** `tobacco N`, or the filing's own words for it. */
const classInWords = ({ schedule, shown }: Use, name: string) =>
  shown[name] === schedule.classes[name] ? `${spaced(name)} ${shown[name]}` : (shown[name] as string);

/** The classes that all of these schedules have alike, in words, and the names of those that tell them apart. */
function classesAmong(uses: readonly Use[]) {
  const [first = {}, ...others] = uses.map(({ schedule }) => schedule.classes);
  const isCommon = (name: string) => others.every((classes) => classes[name] === first[name]);
  const common = classNames(uses).flatMap((name) => (isCommon(name) ? classInWords(uses[0] as Use, name) : []));
  return { common, varying: classNames(uses).filter((name) => !isCommon(name)) };
}

const pointsOf = ({ schedule, terms }: Use) => pointsUsed(schedule, terms);

function sourceText({ name, schedule }: Use): string {
  const { level, description, byAge, scale, converted } = schedule;
  const typed = level
    ? `${formatValue(level.value, fitting(RATE_KINDS[name].format, [level.value]), "minus")} in every year`
    : `By ${byAge ? "attained age" : "policy year"}`;
  return `${description ?? typed}${converted ? " (converted below)" : ""}${scale ? ", times the scale below" : ""}`;
}

/** The rate's lines in the list of the basis, and its single inputs. */
function describe(basis: ValuationBasis, name: RateName, uses: readonly Use[]): void {
  const { label, format, absent } = RATE_KINDS[name];
  if (!uses.length && absent) basis.statements.push([label, absent]);
  const sources = groupBy(uses, ({ schedule }) => schedule.path);
  for (const members of sources.values()) {
    const first = members[0] as Use;
    const { level, scale, corrections, columns = [] } = first.schedule;
    const { varying } = classesAmong(members);
    const across = columns.filter((each) => sources.size === 1 || varying.includes(each));
    const nested = Object.keys(first.shown).filter((each) => !across.includes(each));
    const own = [label, ...nested.map((each) => classInWords(first, each))].join(", ");
    for (const use of members) {
      if (level) use.level = basis.scalar(level, own, format, isNew(uses));
      if (scale)
        use.scale = basis.scalar(scale, nested.length ? `${own}: scale` : `${own} scale`, percent(0), isNew(uses));
    }
    if (!isNew(uses)) continue;
    const by = across.length ? `; by ${listed(across.map(spaced))}` : "";
    if (!(level && nested.length)) basis.statements.push([own, sourceText(first) + by]);
    if (corrections?.length) basis.statements.push([`${own}, overridden`, captionOf(corrections.join("; "))]);
  }
}

/** Single ages and bands, or bands of two widths, would interleave in one table. */
function inLikeBands<Member extends { readonly runs: readonly Run[] }>(members: readonly Member[]): Member[][] {
  const clash = (a: Run, b: Run) => a.key !== b.key && a.from <= b.to && b.from <= a.to;
  const crosses = (runs: readonly Run[], others: readonly Run[]) =>
    runs.some((run) => run.from !== run.to && others.some((other) => clash(run, other)));
  const tables: Member[][] = [];
  for (const member of members) {
    // Two single ages never clash, and most tables have nothing else.
    const fits = ({ runs }: Member) => !crosses(runs, member.runs) && !crosses(member.runs, runs);
    const table = tables.find((others) => others.every(fits));
    if (table) table.push(member);
    else tables.push([member]);
  }
  return tables;
}

/** Rates that are the same for all the business share a table. A rate by class, or in bands, has its own. */
function axisTables(basis: ValuationBasis, axis: Axis, uses: readonly Use[]): void {
  const onAxis = uses.flatMap((use) => {
    const rates = AXES[axis].of(use.schedule);
    const keys = new Set(rates ? pointsOf(use).flatMap((point) => (point.axis === axis ? point.key : [])) : []);
    if (!rates || !keys.size) return [];
    const bands = bandsOf(rates);
    return { use, rates, bands, runs: inOrder([...keys].map((key) => bands.get(key) as Run)) };
  });
  const isPlain = ({ use, runs }: (typeof onAxis)[number]) =>
    !classText(use.schedule) && runs.every(({ from, to }) => from === to);
  const [id, { label }] = [axis.replace("-", "_"), AXES[axis]];
  const tables = [...groupBy(onAxis, (each) => (isPlain(each) ? undefined : each.use.name))].flatMap(([own, all]) =>
    inLikeBands(all).map((members, i) => ({
      own,
      members,
      name: `${own ? `${own}_` : ""}by_${id}${i ? `_${i + 1}` : ""}`,
    })),
  );
  for (const { own, members, name } of tables) {
    const held = members.map(({ use }) => use);
    const { common, varying } = classesAmong(held);
    const rows = inOrder(members.flatMap(({ runs }) => runs));
    const isLevel = varying.length > 0 && rows.every(({ key }) => key === "All");
    const by = listed([...(isLevel ? [] : [label.toLowerCase()]), ...varying.map(spaced)]);
    const title = `${[own ? RATE_KINDS[own].label : "Rates", ...common].join(", ")}${common.length ? "," : ""} by ${by}`;
    const table = basis.table(name, title, [id, label], rows, isNew(held));
    if (axis === "year") table.notes.push("The last value in each column continues.");
    for (const { use, rates, bands, runs } of members) {
      const inUse = new Set(runs.map(({ key }) => key));
      const { label: heading, format } = RATE_KINDS[use.name];
      const classes = classText(use.schedule);
      const rate = ({ key, from }: Run) => (inUse.has(key) ? rates.get(from) : undefined);
      const values = varying.flatMap((name) => use.shown[name] ?? []);
      const group = values.slice(0, -1).join(" / ") || undefined;
      const column = table.input(classes || use.name, values.at(-1) ?? heading, rate, { format, group });
      use.cells.set(axis, (key) => ({ column, key: (bands.get(key) as Run).key }));
    }
  }
}

/** A row for each class and band of issue ages, and a column for each policy year. */
function selectTable(basis: ValuationBasis, name: RateName, uses: readonly Use[]): void {
  const { label, format } = RATE_KINDS[name];
  const bands = new Map(uses.map((use) => [use, selectBandsOf(use.schedule)]));
  const keyOf = (use: Use, issueAge: number) => {
    const key = bands.get(use)?.get(issueAge)?.key ?? issueAge;
    return classText(use.schedule) ? `${classText(use.schedule)} / ${key}` : key;
  };
  const rows = uses.flatMap((use) => {
    const points = pointsOf(use).flatMap((point) => (point.axis === "select" ? point : []));
    const byBand = groupBy(
      points.sort((a, b) => a.issueAge - b.issueAge),
      ({ issueAge }) => keyOf(use, issueAge),
    );
    const [typed, shown] = [classText(use.schedule), Object.values(use.shown).join(" / ")];
    return [...byBand].map(([key, own]) => ({
      key,
      ...(shown !== typed && { label: shown + String(key).slice(typed.length) }),
      rates: new Map(own.map(({ year, rate }) => [year, rate as Rate])),
    }));
  });
  const heading = captionOf([...classNames(uses), "issue age"].join(" / "));
  const table = basis.table(`select_${name}`, `${label}, select`, ["issue_age", heading], rows, isNew(uses));
  if (uses.some(({ schedule }) => !schedule.byAge)) table.notes.push("The last rate in each row continues.");
  const years = runsOf(new Set(rows.flatMap(({ rates }) => [...rates.keys()])), (a, b) =>
    rows.every(({ rates }) => !rates.has(b) || rates.get(a) === rates.get(b)),
  );
  const columns = new Map<Run, Column>();
  const values = rows.flatMap(({ rates }) => Array.from(rates.values(), ({ value }) => value));
  const options = { format: fitting(format, values), group: "Policy year" };
  for (const run of inOrder(years.values())) {
    columns.set(
      run,
      table.input(`${run.key}`, `${run.key}`, ({ rates }) => rates.get(run.from), options),
    );
  }
  for (const use of uses) {
    use.select = ({ issueAge, year }) => ({
      column: columns.get(years.get(year) as Run) as Column,
      key: keyOf(use, issueAge),
    });
  }
}

function cellOf(use: Use, life: LifeYear): RateCell {
  const point = pointOf(use.schedule, life);
  if (point.axis === "level") return { level: use.level as Scalar };
  return (point.axis === "select" ? use.select?.(point) : use.cells.get(point.axis)?.(point.key)) as RateCell;
}

/** What it inherits from the `earlier` bases is not printed again. */
export function tabulate(
  basis: ValuationBasis,
  { set, rates, lives }: RatedSet,
  words: ClassWords,
  earlier: readonly ProjectionBasis[],
): ProjectionBasis {
  const printedIn = (name: RateName, { path }: Schedule) =>
    earlier.find((each) => each.rates.get(name)?.rates.schedules.some((other) => other.path === path))?.basis.set.name;
  if (rates.has("lapse") && rates.has("mortality")) {
    const survival = set.decrements === "additive" ? "1 − mortality − lapse" : "(1 − mortality) × (1 − lapse)";
    basis.statements.push(["Decrements", `${captionOf(set.decrements)}: survival is ${survival}`]);
  }
  const shownOf = ({ classes }: Schedule) =>
    Object.fromEntries(Object.entries(classes).map(([name, value]) => [name, words(name, value)]));
  const uses = [...rates].flatMap(([name, own]) =>
    Array.from(
      own.usesBy(lives.insured),
      ([schedule, terms]): Use => ({
        name,
        schedule,
        shown: shownOf(schedule),
        printedIn: printedIn(name, schedule),
        terms,
        cells: new Map(),
      }),
    ),
  );
  const byName = groupBy(uses, ({ name }) => name);
  for (const name of RATE_NAMES) describe(basis, name, byName.get(name) ?? []);
  const inherited = [...byName].filter(([, own]) => !isNew(own));
  for (const [from, kinds] of groupBy(inherited, ([, [first]]) => first?.printedIn)) {
    const labels = kinds.map(([name]) => RATE_KINDS[name].label.toLowerCase());
    basis.statements.push([`As in the ${spaced(from ?? "")} basis`, captionOf(listed(labels))]);
  }
  for (const axis of Object.keys(AXES) as Axis[]) axisTables(basis, axis, uses);
  for (const [name, own] of byName) {
    const select = own.filter(({ schedule }) => schedule.select);
    if (select.length) selectTable(basis, name, select);
  }
  const bySchedule = new Map(uses.map((use) => [use.schedule, use]));
  const lookups = Array.from(rates, ([name, own]): [RateName, RateLookup] => [
    name,
    {
      name: `${RATE_KINDS[name].label.toLowerCase()} (${set.name})`,
      rates: own,
      cellOf: (schedule, life) => cellOf(bySchedule.get(schedule) as Use, life),
      scaleOf: (schedule) => bySchedule.get(schedule)?.scale ?? 1,
    },
  ]);
  return { basis, rates: new Map(lookups), words };
}
