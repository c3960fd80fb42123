/** `development`: named triangles, each developed to ultimate. `development.ts` says what other sections may read. */
import { named, section, whereIs } from "../../filing/index.js";
import { developmentSchema } from "./data/schema.js";
import { isLagStudy } from "./data/shape.js";
import { type Development, develop, project } from "./development.js";
import { checkPicks, readDevelopment } from "./reading.js";
import { estimatorsOf, soleMethod } from "./selection.js";
import type { DevelopmentData } from "./study.js";

export { type DevelopedClass, type Development, partsIn } from "./development.js";
export type { DevelopmentData } from "./study.js";

export const development = section({
  key: "development",
  schema: named("Triangles to develop to ultimate, each under a name of your own.", developmentSchema),

  async read(configs, context) {
    const { diagnostics } = context;
    const errors = diagnostics.errorCount;
    const developments = new Map<string, DevelopmentData>();
    if (!Object.keys(configs).length) diagnostics.report("no-value", {}, whereIs(configs).place);
    for (const [name, config] of Object.entries(configs)) {
      const data = await readDevelopment(name, config, context);
      if (data) developments.set(name, data);
    }
    if (diagnostics.errorCount === errors)
      for (const data of developments.values()) checkPicks(data, developments, diagnostics);
    return diagnostics.errorCount > errors ? undefined : developments;
  },

  declare(data, context): ReadonlyMap<string, Development> {
    const compared = new Set([...data.values()].flatMap(estimatorsOf).map(({ from }) => from));
    const projected = new Map([...data].map(([name, each]) => [name, project(each, compared.has(name), context)]));
    const developments = new Map([...projected].map(([name, each]) => [name, develop(each, projected, context)]));
    const all = [...developments.values()];
    context.book.handout.push({
      rank: 10,
      template: "handout/development",
      facts: {
        developments: all.map(({ id, caption, shape }) => ({ id, caption, lags: isLagStudy(shape) })),
        lags: all.every(({ shape }) => isLagStudy(shape)),
        chainLadder: all.every((each) => soleMethod(each) === "chain-ladder"),
      },
      charts: all.flatMap(({ chart, narrowed }) => (narrowed ? [] : chart)).slice(0, 2),
    });
    return developments;
  },
});
