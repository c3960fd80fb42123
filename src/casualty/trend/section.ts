/** `trend`: named series, each fitted as a whole or for each of its classes. `fit.ts` has the method. */
import { isFiledIn } from "../../actuarial/class-caption.js";
import { classKey } from "../../actuarial/classes.js";
import { captionOf, type Declaring, named, section, whereIs } from "../../filing/index.js";
import type { Column } from "../../sheet/index.js";
import { type Fitted, fitSeries, titleOf } from "./fit.js";
import { type NamedSeries, readSeries, type Series, seriesSchema } from "./series.js";

/** The classes' fits side by side. Where the filing names no fits, each class has one, to all of its points. */
function compareClasses(id: string, by: readonly string[], parts: readonly Fitted[], { book }: Declaring) {
  const { series } = parts[0] as Fitted;
  const words = by.join(" and ").replaceAll("_", " ");
  const table = book.table(id, {
    title: `${titleOf(series)}: exponential fits by ${words}`,
    key: ["class", captionOf(words)],
    rows: parts.map((part) => ({ key: classKey(by, part.series.classes), label: part.name, part })),
    numbered: false,
  });
  for (const points of series.config.points ? series.fits : [undefined]) {
    const copy = (of: (part: Fitted) => Column) => {
      const { id: name, label, format } = of(parts[0] as Fitted);
      const value = table.byRow(({ part }) => of(part).at(points ?? part.widest));
      const group = points ? `Latest ${points} points` : "All points";
      table.column(points ? `${name}_${points}` : name, label, value, { format, group, note: false });
    };
    copy(({ annual }) => annual);
    copy(({ fit }) => fit);
  }
  return { table, words };
}

function declareTrend({ names, parts: all }: NamedSeries, context: Declaring) {
  const { book, has, states } = context;
  const first = all[0] as Series;
  const id = `trend.${first.name}`;
  const parts = all.map((each) => fitSeries(each, isFiledIn(each.classes, states) && !has("indication"), context));
  const shown = parts.filter(({ series }) => isFiledIn(series.classes, states));
  const [only] = names.length ? [] : shown;
  const compared = names.length && shown.length ? compareClasses(id, names, shown, context) : undefined;
  const page = {
    id,
    title: `${titleOf(first)}: trend`,
    sheet: `${captionOf(first.name)} trend`,
    basis: "Exponential curves, by least squares on the logarithms",
  };
  if (only)
    book.exhibit({
      ...page,
      wording: { template: "exhibits/casualty/trend", facts: { id, points: String(only.widest) } },
      blocks: [
        { table: only.fits },
        { figures: [only.perYear, only.figure] },
        { chart: only.chart },
        { table: only.data },
      ],
    });
  if (compared)
    book.exhibit({
      ...page,
      wording: { template: "exhibits/casualty/class/trend", facts: { by: compared.words } },
      blocks: [
        { table: compared.table },
        ...shown.map(({ chart }) => ({ chart })),
        ...shown.flatMap(({ fits, data }) => [{ table: data }, { table: fits }]),
      ],
    });
  return { id, caption: titleOf(first), divided: names.length > 0, parts, shown };
}

export const trend = section({
  key: "trend",
  schema: named("Series to fit trends to, each under a name of your own.", seriesSchema),

  async read(configs, context) {
    const errors = context.diagnostics.errorCount;
    const all = new Map<string, NamedSeries>();
    if (!Object.keys(configs).length) context.diagnostics.report("no-value", {}, whereIs(configs).place);
    for (const [name, config] of Object.entries(configs)) {
      const series = await readSeries(name, config, context);
      if (series) all.set(name, series);
    }
    return context.diagnostics.errorCount > errors ? undefined : all;
  },

  declare(data, context) {
    const trends = new Map([...data].map(([name, series]) => [name, declareTrend(series, context)]));
    const all = [...trends.values()].flatMap(({ id, shown }) => shown.map((part) => ({ ...part, exhibit: id })));
    context.book.handout.push({
      rank: 5,
      template: "handout/trend",
      facts: {
        trends: all.map(({ id, exhibit, caption, widest }) => ({ id, exhibit, caption, points: String(widest) })),
      },
      charts: all.slice(0, 2).map(({ chart }) => chart),
    });
    return trends;
  },
});
