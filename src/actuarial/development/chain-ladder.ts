/** The chain ladder: averages side by side, the selected factors, their products, and each origin's ultimate. */
import { inputOr } from "../../filing/index.js";
import {
  type Column,
  type Formula,
  number,
  one,
  product,
  RATIO,
  round,
  type Table,
  undefinedValue,
} from "../../sheet/index.js";
import { averageOf, type History } from "./averages.js";
import { ratioLines, testRatioTrend } from "./ratio-trend.js";
import { type Average, averageWords, type Rule } from "./rule.js";
import type { DevelopmentConfig } from "./schema.js";
import type { Origin } from "./shape.js";
import { LINK_RATIO, type Step, stepsOf, type Triangle, type Triangles } from "./triangle.js";

const USUAL_AVERAGES: readonly (readonly [id: string, group: string, label: string, Average])[] = [
  ["volume", "Volume-weighted", "All", { kind: "volume" }],
  ["volume_5", "Volume-weighted", "Latest 5", { kind: "volume", latest: 5 }],
  ["volume_3", "Volume-weighted", "Latest 3", { kind: "volume", latest: 3 }],
  ["simple", "Simple", "All", { kind: "simple" }],
  ["simple_5", "Simple", "Latest 5", { kind: "simple", latest: 5 }],
  ["simple_3", "Simple", "Latest 3", { kind: "simple", latest: 3 }],
  ["simple_trimmed", "Simple", "Less high and low", { kind: "simple", trimmed: true }],
];

export function stepTable(triangles: Triangles, name: string, title: string): Table<Step> {
  const { book, id, shape } = triangles;
  return triangles.add(book.table(`${id}.${name}`, { title, key: ["age", "Months"], rows: stepsOf(shape) }));
}

function usualAverages(history: History, triangles: Triangles) {
  const { book, id, shape } = triangles;
  const rows = stepsOf(shape).filter(({ next }) => next);
  const table = book.table(`${id}.averages`, { title: "Averages of the link ratios", key: ["age", "Months"], rows });
  triangles.add(table, rows.length > 0);
  const mean = (name: string, label: string, average: Average, group?: string) => {
    const value = table.byRow(averageOf(history, average, triangles)).worded(averageWords(average));
    return table.column(name, label, value, { format: LINK_RATIO, group, note: false });
  };
  for (const [name, group, label, average] of USUAL_AVERAGES) mean(name, label, average, group);
  mean("geometric", "Geometric", { kind: "geometric" });
  const latest = mean("latest", "Latest ratio", { kind: "simple", latest: 1 });
  const lines = ratioLines(history, triangles);
  const extended = table
    .byRow(({ key }) => lines?.(key)?.projected ?? undefinedValue)
    .worded("a least-squares line through three or more ratios, extended to the next origin");
  return { latest, lines, projected: table.column("projected", "Projected ratio", extended, { format: LINK_RATIO }) };
}

export type Factors = ReturnType<typeof selectFactors>;
export type Ultimates = ReturnType<typeof ultimatesOf>;

export function selectFactors(
  history: History,
  rule: Rule,
  config: DevelopmentConfig,
  caption: string,
  triangles: Triangles,
) {
  const { book, id } = triangles;
  const { latest, projected, lines } = usualAverages(history, triangles);
  const table = stepTable(triangles, "factors", "Selected factors");
  const shown = { format: config.round ? number(config.round.value) : number(4) };
  const average = table.column(
    "average",
    "Chosen average",
    table.byRow(averageOf(history, rule.average, triangles)).worded(averageWords(rule.average)),
  );
  const wordAt = ({ key }: Step) => rule.choices.get(key)?.value ?? "average";
  const ownAt = ({ key }: Step) => {
    const choice = rule.choices.get(key);
    return choice && typeof choice.value !== "string" ? { value: choice.value, place: choice.place } : undefined;
  };
  const own = table.rows.some(ownAt) ? table.input("own", "Actuary's factor", ownAt, shown) : undefined;
  const tail = inputOr(book, `${id}.tail`, `${caption}: tail factor`, LINK_RATIO, config.tail, 1);
  const rounded = (factor: Formula) => (config.round ? round(factor, config.round.value) : factor);
  const chosen = table.byRow((step) => {
    const word = wordAt(step);
    if (!step.next) return tail;
    return typeof word === "string" ? { average, latest, projected }[word] : (own as Column);
  });
  const selected = table.column(
    "selected",
    "Selected",
    describedByAge(rounded(chosen), table.rows, rule, { average, latest, projected, own }),
    {
      ...shown,
      note: config.round && `Rounded to ${config.round.value} places.`,
    },
  );
  const toUltimate = table.column(
    "to_ultimate",
    "To ultimate",
    rounded(product(selected.onward())).worded(
      (name) => `product of ${name(selected)} from this age on${config.round ? ", rounded" : ""}`,
    ),
    shown,
  );
  table.column("developed", "Share of ultimate", one.over(toUltimate), { format: RATIO });

  const averaged = table.rows.filter((step) => step.next && wordAt(step) === "average");
  const tested = rule.average.latest === 1 ? [] : averaged;
  const trending = testRatioTrend(lines, tested, { selected, latest, projected }, caption, triangles);

  return { table, selected, toUltimate, tail, averaged, trending };
}

/** The automatic note gives up after three kinds of row, and a selection can have five. */
function describedByAge(
  chosen: Formula,
  rows: readonly Step[],
  rule: Rule,
  sources: Record<string, Column | undefined>,
): Formula {
  const column = (id: string) => sources[id] as Column;
  const sourceOf = ({ key }: Step) => {
    const word = rule.choices.get(key)?.value ?? "average";
    return typeof word === "string" ? word : "own";
  };
  const steps = rows.filter(({ next }) => next);
  return chosen.worded((name) => {
    const picked = ["latest", "projected"].flatMap((id) => {
      const at = steps.filter((step) => sourceOf(step) === id).map(({ label }) => label);
      return at.length ? [`${name(column(id))} at ${at.join(", ")}`] : [];
    });
    const given = steps.some((step) => sourceOf(step) === "own") ? [`${name(column("own"))} where given`] : [];
    const others = given.length + picked.length ? " at the other ages" : "";
    const rest = steps.some((step) => sourceOf(step) === "average") ? [`${name(column("average"))}${others}`] : [];
    return [...given, ...picked, ...rest, "the tail factor after the last age"].join("; ");
  });
}

export function ultimatesOf(values: Triangle, toUltimate: Column, name: string, title: string, triangles: Triangles) {
  const { book, id, shape } = triangles;
  const table = triangles.add(
    book.table<Origin>(`${id}.${name}`, { title, key: ["origin", "Origin"], rows: shape.origins, total: "Total" }),
  );
  const { format } = values;
  table.label("age", "Age in months", ({ age }) => age);
  const diagonal = table.byRow(({ age }) => values.at(age)).worded("the latest diagonal of the triangle");
  const latest = table.amount("latest", "Latest", diagonal, { format });
  const ofAge = table
    .lookup(toUltimate, ({ age }) => age)
    .worded("the product of the selected factors from the origin's age on");
  const factor = table.column("to_ultimate", "Factor to ultimate", ofAge, { format: toUltimate.format });
  const ultimate = table.amount("ultimate", "Ultimate", latest.times(factor), { format });
  const reserve = table.amount("reserve", "Still to emerge", ultimate.minus(latest), { format });
  return { table, latest, factor, ultimate, reserve };
}
