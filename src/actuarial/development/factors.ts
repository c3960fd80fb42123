/** The age-to-age factors: averages side by side, the one selected at each age, and their products to ultimate. */
import {
  type Column,
  type Formula,
  later,
  max,
  number,
  one,
  percent,
  product,
  RATIO,
  round,
  undefinedValue,
  unlessUndefined,
} from "../../sheet/index.js";
import { averageOf, type History } from "./averages.js";
import { isLagStudy, originWords, periodWord, type Step, stepsOf } from "./data/shape.js";
import { ratioLines, testRatioTrend } from "./ratio-trend.js";
import { type Average, averageWords, type Rule } from "./rule.js";
import type { Study } from "./study.js";
import { type Tail, tailOf } from "./tail.js";
import { LINK_RATIO, type Triangles } from "./triangle.js";

const USUAL_AVERAGES: readonly (readonly [id: string, group: string, label: string, Average])[] = [
  ["volume", "Volume-weighted", "All", { kind: "volume" }],
  ["volume_5", "Volume-weighted", "Latest 5", { kind: "volume", latest: 5 }],
  ["volume_3", "Volume-weighted", "Latest 3", { kind: "volume", latest: 3 }],
  ["simple", "Simple", "All", { kind: "simple" }],
  ["simple_5", "Simple", "Latest 5", { kind: "simple", latest: 5 }],
  ["simple_3", "Simple", "Latest 3", { kind: "simple", latest: 3 }],
  ["simple_trimmed", "Simple", "Less high and low", { kind: "simple", trimmed: true }],
];

function usualAverages(history: History, triangles: Triangles) {
  const rows = stepsOf(triangles.shape).filter(({ next }) => next);
  const table = triangles.table(
    "averages",
    { title: "Averages of the link ratios", key: ["age", "Months"], rows },
    rows.some(({ key }) => history.originsAt(key).length),
  );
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
    .worded(`a least-squares line through three or more ratios, extended to the next ${periodWord(triangles.shape)}`);
  return { latest, lines, projected: table.column("projected", "Projected ratio", extended, { format: LINK_RATIO }) };
}

export type Factors = ReturnType<typeof selectFactors>;

/** The age-to-age factor that leads to a given factor to ultimate: that, over the product of the later factors. */
export function impliedFactor(given: Formula, factors: () => Column, rows: readonly Step[], { key }: Step): Formula {
  const older = rows.flatMap((step) => (step.key > key ? [step.key] : []));
  return older.length ? given.over(later(() => product(factors().rows(older, "")))) : given;
}

export function selectFactors(
  history: History,
  { rule, config }: Study,
  caption: string,
  triangles: Triangles,
  { combined, tested }: { combined: { readonly selected: Column } | undefined; tested: boolean },
) {
  const { book, shape } = triangles;
  const { latest, projected, lines } = usualAverages(history, triangles);
  const table = triangles.byStep("factors", isLagStudy(shape) ? "Completion factors" : "Selected factors");
  const shown = { format: config.round ? number(config.round.value) : number(4) };
  const mean = table.byRow(averageOf(history, rule.average, triangles)).worded(averageWords(rule.average));
  const allGiven = table.rows.every(({ key, next }) => !next || rule.given.has(key));
  const average = table.column("average", "Chosen average", mean, allGiven ? { printed: false } : {});
  const wordAt = ({ key }: Step) => rule.choices.get(key)?.value ?? "average";
  const ownAt = ({ key }: Step) => {
    const choice = rule.choices.get(key);
    return choice && typeof choice.value !== "string" ? { value: choice.value, place: choice.place } : undefined;
  };
  const own = table.rows.some(ownAt) ? table.input("own", "Actuary's factor", ownAt, shown) : undefined;
  const stated = rule.given.size
    ? table.input(
        "given",
        config.completion ? "Completion given" : "Given to ultimate",
        ({ key }) => rule.given.get(key),
        config.completion ? { format: RATIO } : shown,
      )
    : undefined;
  const given = stated && (config.completion ? one.over(stated) : stated);

  const rounded = (factor: Formula) => (config.round ? round(factor, config.round.value) : factor);
  const chosen = table.byRow((step) => {
    const word = wordAt(step);
    if (given && rule.given.has(step.key)) return impliedFactor(given, () => selected, table.rows, step);
    if (!step.next) return rounded(later(() => tail.factor));
    const factor = rounded(typeof word === "string" ? { average, latest, projected }[word] : (own as Column));
    return combined ? unlessUndefined(factor, combined.selected) : factor;
  });
  const notes = [
    ...(config.round ? [`Rounded to ${config.round.value} places.`] : []),
    ...(combined ? ["Where the class's own triangle gives no factor, that of all classes combined."] : []),
  ];
  const described = describedByAge(chosen, table.rows, rule, { average, latest, projected, own, stated });
  const selected: Column = table.column("selected", "Selected", described, {
    ...shown,
    note: notes.join(" ") || undefined,
  });
  const lastAge = shape.ages.at(-1) as number;
  const tail: Tail = rule.given.has(lastAge)
    ? {
        factor: book.figure(`${triangles.id}.tail`, `${caption}: tail factor`, LINK_RATIO, selected.at(lastAge)),
        figures: [],
      }
    : tailOf(config, selected, caption, triangles);

  const floor = config.least_to_ultimate;
  const least = floor && book.input(floor.path, "Least factor to ultimate", LINK_RATIO, floor);
  const chained = table.byRow(({ key }) =>
    given && rule.given.has(key) ? given : rounded(product(selected.onward())),
  );
  const toUltimate = table.column(
    "to_ultimate",
    "To ultimate",
    (least ? max(chained, least) : chained).worded(
      (name) =>
        `product of ${name(selected)} from this age on${config.round ? ", rounded" : ""}${least ? `, and at least ${least.text}` : ""}`,
    ),
    shown,
  );
  const developed = table.column(
    "developed",
    isLagStudy(shape) ? "Completion factor" : "Share of ultimate",
    one.over(toUltimate),
    { format: isLagStudy(shape) ? percent(2) : RATIO },
  );

  if (isLagStudy(shape))
    table.notes.push(
      `Months count from the start of the ${originWords(shape)}. A completion factor applies at the first age of its row.`,
    );

  const averaged = table.rows.filter((step) => step.next && wordAt(step) === "average" && !rule.given.has(step.key));
  const trending = testRatioTrend(
    lines,
    tested && rule.average.latest !== 1 ? averaged : [],
    { selected, latest, projected },
    caption,
    triangles,
  );
  const lacksOwn = (step: Step) => {
    const word = wordAt(step);
    return (
      step.next &&
      typeof word === "string" &&
      !rule.given.has(step.key) &&
      !{ average, latest, projected }[word].value(step.key)
    );
  };
  const borrowed = combined ? table.rows.filter(lacksOwn) : [];
  return {
    table,
    average,
    selected,
    toUltimate,
    developed,
    tail,
    least,
    averaged,
    trending,
    borrowed,
    figures: [tail.factor, ...tail.figures, ...(least ? [least] : [])],
  };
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
    if (rule.given.has(key)) return "stated";
    return typeof word === "string" ? word : "own";
  };
  const steps = rows.filter(({ next }) => next);
  return chosen.worded((name) => {
    const picked = ["latest", "projected"].flatMap((id) => {
      const at = steps.filter((step) => sourceOf(step) === id).map(({ label }) => label);
      return at.length ? [`${name(column(id))} at ${at.join(", ")}`] : [];
    });
    const given = steps.some((step) => sourceOf(step) === "own") ? [`${name(column("own"))} where given`] : [];
    const implied = sources.stated ? [`implied by ${name(sources.stated)} where that is given`] : [];
    const others = implied.length + given.length + picked.length ? " at the other ages" : "";
    const rest = steps.some((step) => sourceOf(step) === "average") ? [`${name(column("average"))}${others}`] : [];
    return [...implied, ...given, ...picked, ...rest, "the tail factor after the last age"].join("; ");
  });
}
