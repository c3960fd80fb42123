/** `development`: named triangles, each developed to ultimate by the chain ladder. */
import { captionOf, type Declaring, named, section, whereIs } from "../../filing/index.js";
import { adjustTriangle } from "./adjustment.js";
import { compareUltimates, testStability } from "./adjustment-effect.js";
import { historyOf } from "./averages.js";
import { selectFactors, ultimatesOf } from "./chain-ladder.js";
import { adjustmentExhibit, developmentExhibit } from "./exhibits.js";
import { type Rule, readRule } from "./rule.js";
import { type DevelopmentConfig, developmentSchema } from "./schema.js";
import { cellsWhere, readShape, type Shape } from "./shape.js";
import { Triangles } from "./triangle.js";
import { warnOfResults } from "./warnings.js";

export interface DevelopmentData {
  readonly name: string;
  readonly config: DevelopmentConfig;
  readonly shape: Shape;
  readonly rule: Rule;
}

export type Development = ReturnType<typeof develop>;

function develop(data: DevelopmentData, { book, diagnostics, has }: Declaring) {
  const { name, config, shape, rule } = data;
  const id = `development.${name}`;
  const caption = config.title?.value ?? captionOf(name);
  const { place } = whereIs(config);
  const triangles = new Triangles(book, id, shape);

  const adjusted = config.adjust && adjustTriangle(config.adjust, caption, triangles);
  const working = triangles.blocks();
  const values = adjusted?.after ?? triangles.given("value", "triangle", caption);
  const ratios = triangles.linkRatios("link_ratios", adjusted ? "Link ratios after adjustment" : "Link ratios", values);
  for (const { what, reason } of rule.exclusions) {
    ratios.table.notes.push(`Left out of every average: the ${what}.${reason ? ` ${reason}` : ""}`);
  }
  const history = historyOf(values, ratios, rule.excludes);
  const factors = selectFactors(history, rule, config, caption, triangles);
  const ultimates = ultimatesOf(values, factors.toUltimate, "ultimates", "Ultimates", triangles);
  const blocks = triangles.blocks();

  if (adjusted) {
    const original = triangles.linkRatios("unadjusted_link_ratios", "Link ratios before adjustment", adjusted.before);
    const before = historyOf(adjusted.before, original, rule.excludes);
    testStability(before, history, caption, triangles);
    const selected = { average: rule.average, tail: factors.tail, ultimate: ultimates.ultimate };
    const unadjusted = compareUltimates(before, selected, caption, triangles);
    adjustmentExhibit(book, id, caption, data, [...adjusted.inputs, unadjusted], [...working, ...triangles.blocks()]);
    const lost = cellsWhere(shape, (origin, age) => values.has(origin, age) && !values.at(age).value(origin.key));
    if (lost.length) diagnostics.report("adjustment-undefined", { cells: lost }, place);
  }
  warnOfResults(factors, ultimates, place, diagnostics);

  const figure = (key: "latest" | "ultimate" | "reserve", label: string) =>
    book.figure(`${id}.${key}`, `${caption}: ${label}`, values.format, ultimates[key].total(), {
      headline: key !== "latest" && !has("indication"),
    });
  const figures = [figure("latest", "latest"), figure("ultimate", "ultimate"), figure("reserve", "still to emerge")];
  const parts = { id, caption, ratios, factors, ultimates, figures, blocks };
  const chart = developmentExhibit(book, data, parts, Boolean(adjusted));
  return { ...data, id, caption, ultimates, chart };
}

export const development = section({
  key: "development",
  schema: named("Triangles to develop to ultimate, each under a name of your own.", developmentSchema),

  async read(configs, context) {
    const errors = context.diagnostics.errorCount;
    const developments = new Map<string, DevelopmentData>();
    if (!Object.keys(configs).length) context.diagnostics.report("no-value", {}, whereIs(configs).place);
    for (const [name, config] of Object.entries(configs)) {
      const shape = await readShape(config, context);
      if (shape) developments.set(name, { name, config, shape, rule: readRule(config, shape, context.diagnostics) });
    }
    return context.diagnostics.errorCount > errors ? undefined : developments;
  },

  declare(data, context) {
    const developments = new Map([...data].map(([name, each]) => [name, develop(each, context)]));
    const all = [...developments.values()];
    context.book.handout.push({
      rank: 10,
      template: "handout/development",
      facts: { developments: all.map(({ id, caption }) => ({ id, caption })) },
      charts: all.slice(0, 2).map(({ chart }) => chart),
    });
    return developments;
  },
});
