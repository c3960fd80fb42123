/** `pricing`: the projection of a closed block, its anticipated loss ratio, and any number of reserves. */
import {
  type Config,
  flag,
  integer,
  keyword,
  mapping,
  named,
  type Reading,
  rows,
  section,
  text,
  whereIs,
} from "../../filing/index.js";
import { assumptions, basisOf, setNamed } from "../assumptions/section.js";
import { BENEFIT_RATES } from "../assumptions/set.js";
import { checkAlike, checkMaturity, checkProjection } from "../assumptions/soundness.js";
import { checkUnits } from "../plausibility.js";
import { CELL_COLUMNS, type Cell, declareCells, readCells, yearsOf } from "./cells.js";
import { pricingExhibits } from "./exhibits.js";
import { declareProjection } from "./projection.js";
import { declareReserve } from "./reserve.js";
import type { Method } from "./valuation.js";

const reserveSchema = mapping("An active life reserve.", {
  assumptions: text("The name of the assumption set that the reserve is valued on."),
  method: keyword("The reserve method.", {
    choices: ["net-level", "preliminary-term"],
    aliases: { NLP: "net-level", FPT: "preliminary-term" },
  }),
  years: integer("The years of preliminary term.", { min: 1 }).optional(),
  floor: flag("Holds zero where the reserve would be negative.").optional(),
});

const schema = mapping("The projection of a closed block and its anticipated loss ratio.", {
  assumptions: text("The name of the assumption set."),
  cells: rows("Groups of policies issued at one age, for one term and premium.", CELL_COLUMNS),
  reserves: named("Reserves to hold on the block, each under a name of your own.", reserveSchema).optional(),
});

function methodOf(config: Config<typeof reserveSchema>, cells: readonly Cell[], { diagnostics }: Reading): Method {
  const { method, years, floor } = config;
  const { path, place } = whereIs(config);
  if (method.value === "preliminary-term" && !years) {
    diagnostics.report("missing-key", { key: "years", path, why: "It is the length of the preliminary term." }, place);
  } else if (method.value === "net-level" && years) {
    const why = "Remove years, or make the method preliminary-term.";
    diagnostics.report("keys-conflict", { keys: ["net-level", "years"], why }, years.place);
  } else if (years) {
    const unfunded = cells.find(({ premiumYears, term }) => premiumYears <= years.value && years.value < term);
    if (unfunded) diagnostics.report("reserve-unfunded", { cell: unfunded.key, years: years.value }, years.place);
  }
  return { preliminaryYears: years?.value ?? 0, floor: floor?.value ?? false };
}

export const pricing = section({
  key: "pricing",
  needs: [assumptions],
  schema,

  async read(config, context) {
    const set = setNamed(config.assumptions, context);
    const cells = await readCells(config.cells, context);
    const reserves = Object.entries(config.reserves ?? {}).flatMap(([name, reserve]) => {
      const [own, method] = [setNamed(reserve.assumptions, context), methodOf(reserve, cells ?? [], context)];
      return own ? [{ name, set: own, method }] : [];
    });
    const lives = yearsOf(cells ?? []);
    for (const used of new Set([set, ...reserves.map((reserve) => reserve.set)])) {
      if (used) checkProjection(used, lives, context.diagnostics);
    }
    if (!set || !cells || reserves.length < Object.keys(config.reserves ?? {}).length) return undefined;
    checkMaturity(
      set,
      lives.filter(({ cell, year }) => year === cell.term),
      context.diagnostics,
    );
    for (const reserve of reserves) checkAlike(reserve.set, set, BENEFIT_RATES, context.diagnostics);
    return { set, cells, reserves, place: whereIs(config.cells).place };
  },

  declare(data, context) {
    const { book } = context;
    const projection = declareProjection(book, declareCells(book, data.cells), basisOf(data.set, context));
    const reserves = data.reserves.map(({ name, set, method }) =>
      declareReserve(book, name, basisOf(set, context), method, projection),
    );
    checkUnits(projection.claims, projection.premium, "cells", data.place, context.diagnostics);
    pricingExhibits(book, projection, reserves);
    return { projection, reserves };
  },
});
