/** How the experience divides: by the classes that the filing names, and by state wherever the data has one. */
import { isFiledIn } from "../../actuarial/class-caption.js";
import { type ClassValues, classesOf, groupByClass } from "../../actuarial/classes.js";
import { development } from "../../actuarial/development/section.js";
import { gapsIn } from "../../actuarial/periods.js";
import { stateName } from "../../data/values/state.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { statesOf } from "../../filing/header.js";
import { Given, type Reading, type RowsConfig } from "../../filing/index.js";
import { readClassRows } from "../class-rows.js";
import { widerOf } from "./credibility.js";
import { develops, isPerExposure, type YearRows } from "./experience.js";
import { located, variesBy } from "./keys.js";
import { type IndicationConfig, YEAR_COLUMNS } from "./schema.js";

export interface Cell {
  readonly classes: ClassValues;
  readonly table: YearRows;
  /** Whether it is in one of the states filed in. The others serve only the countrywide experience. */
  readonly filed: boolean;
}

export const isPooled = ({ by }: IndicationConfig) => by instanceof Given && by.value.toLowerCase() === "none";
const listedIn = (config: IndicationConfig): Given<string>[] => (isPooled(config) ? [] : [config.by ?? []].flat());

/** Those under `by`, then any other that a value varies by. */
export function namedClasses(config: IndicationConfig): Given<string>[] {
  const listed = listedIn(config);
  const used = variesBy(config);
  return [
    ...listed,
    ...used.filter(({ value }, i) => ![...listed, ...used.slice(0, i)].some((other) => other.value === value)),
  ];
}

const USUAL_HEADINGS = {
  earned_premium: ["direct earned premium", "premium earned", "earned premiums"],
  earned_exposure: ["earned exposures", "earned car years", "earned house years", "car years", "house years"],
};

/** The method decides which column is needed. Losses are taken out only where the filing puts a load in their place. */
function fieldsOf(config: IndicationConfig) {
  const { excess_losses, catastrophe_losses, ...always } = YEAR_COLUMNS;
  const base = isPerExposure(config) ? "earned_exposure" : "earned_premium";
  const loadsCatastrophes = config.loads && (config.loads.catastrophe || "by" in config.loads);
  return {
    ...always,
    [base]: { ...always[base], optional: false, headings: USUAL_HEADINGS[base] },
    ...(config.large_losses && { excess_losses }),
    ...(loadsCatastrophes && { catastrophe_losses }),
  } as typeof YEAR_COLUMNS;
}

const filedIn = ({ header }: Reading) => (header ? statesOf(header) : []);

function cellsOf(table: YearRows, context: Reading): Cell[] {
  const states = filedIn(context);
  return groupByClass(table.rows, table.classes, (row) => row.classes).map(({ classes, rows }) => ({
    classes,
    table: { ...table, rows },
    filed: isFiledIn(classes, states),
  }));
}

const absentFrom = (cells: readonly Cell[], context: Reading) =>
  filedIn(context).filter((code) => context.governs(code) && !cells.some(({ classes }) => classes.state === code));

/** Why the states of a file cannot each have an indication, if they cannot. */
function obstacleTo(cells: readonly Cell[], config: IndicationConfig, context: Reading): string | undefined {
  const [absent] = absentFrom(cells, context);
  if (absent) return `the experience has no rows for ${stateName(absent)}`;
  const losses = config.losses instanceof Given ? context.dataOf(development)?.get(config.losses.value) : undefined;
  const years = new Set(cells.flatMap(({ table }) => table.rows.map(({ values }) => values.year)));
  const states = new Set(cells.map(({ classes }) => classes.state));
  if (losses && states.size > 1 && !losses.classes.includes("state")) return "the losses are not divided by state";
  for (const { classes, table } of cells.filter(({ filed }) => filed)) {
    const name = stateName(String(classes.state));
    const own = table.rows.map(({ values }) => values.year);
    const lacksYear = gapsIn(own).length > 0 || (config.weights && own.length < years.size);
    if (lacksYear || table.rows.some(({ values }) => values.earned_premium?.lte(0)))
      return `${name} has a year with no premium`;
    if (losses && !develops(losses, classes)) return `there are no losses for ${name}`;
  }
  return undefined;
}

export async function readDivision(config: IndicationConfig, data: RowsConfig, context: Reading) {
  const { diagnostics } = context;
  const named = classesOf(namedClasses(config), [...Object.keys(YEAR_COLUMNS), "group"], diagnostics);
  const pooled = isPooled(config);
  const read = (names: readonly string[], reading: Reading) =>
    readClassRows(data, fieldsOf(config), names, reading, { summed: true, required: named, pooled });
  // Unless `by` places it, the state comes first, so that a selection by state does not change the results' names.
  const placed = listedIn(config).some(({ value }) => value === "state");
  const withState = pooled || placed ? named : ["state", ...named.filter((name) => name !== "state")];

  // A file's column of states that the filing never mentions is used where it can be, and is otherwise added over.
  const unasked = !pooled && !Array.isArray(data) && !named.length && !widerOf(config);
  const trial = unasked ? new Diagnostics() : diagnostics;
  let table = await read(withState, { ...context, diagnostics: trial });
  const byState = table?.classes.includes("state");
  const obstacle = !unasked
    ? undefined
    : table
      ? byState && obstacleTo(cellsOf(table, context), config, context)
      : "the states cannot all be read";
  if (obstacle) {
    table = await read(named, context);
    if (table) diagnostics.report("indication-states-pooled", { why: obstacle }, table.place);
  } else if (unasked) for (const found of trial.all) diagnostics.add(found);
  if (!table) return undefined;

  const cells = cellsOf(table, context);
  for (const code of table.classes.includes("state") ? absentFrom(cells, context) : [])
    diagnostics.report("indication-class-missing", { name: stateName(code), where: located(data).path }, table.place);
  const losses = config.losses instanceof Given ? context.dataOf(development)?.get(config.losses.value) : undefined;
  if (unasked && cells.length > 1 && !filedIn(context).length)
    diagnostics.report("indication-states-apart", {}, table.place);
  if (!obstacle && !pooled && losses?.classes.includes("state") && !table.classes.includes("state"))
    diagnostics.report("indication-states-pooled", { why: "the premium is not divided by state" }, table.place);
  return { names: table.classes, cells, years: table.rows.map(({ values }) => values.year) };
}
