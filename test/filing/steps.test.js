/** A state's version takes the cells and their rates from the general one, unless its changes reach them. */
import { describe, expect, it } from "vitest";
import { list, section, text } from "../../src/filing/index.ts";
import { loadFiling } from "../../src/filing/load.ts";
import { compute, load } from "../../src/index.ts";
import { block, CELLS, FILES } from "../health/classed-block.js";
import { filingWith } from "../support/filing.js";

const HEADINGS = Object.keys(CELLS[2]);
const csv = (cells) =>
  [
    [...HEADINGS, "region"],
    ...cells.map((cell, i) => [
      ...HEADINGS.map((key) => cell[key] ?? 12 - (cell.issue_age - 40)),
      i % 2 ? "North" : "South",
    ]),
  ]
    .map((row) => `${row.join(",")}\n`)
    .join("");
const DATA = {
  ...FILES,
  "costs.csv": FILES["costs.csv"].replace("M,44,4", "M,44,400"),
  "cells.csv": csv(CELLS),
  "larger.csv": csv(CELLS.map((cell) => ({ ...cell, units: 30 }))),
};
const STANDARD = { minimum_loss_ratio: "50%", citation: "A rule" };

async function withKentucky(changes) {
  const pricing = { cells: { file: "cells.csv" }, solve: { loss_ratio: "55%", rate_by: ["issue_age", "benefit"] } };
  const states = { states: ["OH", "KY"], standards: { OH: STANDARD, KY: STANDARD }, by_state: { KY: changes } };
  const filing = await load(filingWith(block(pricing, {}, states), DATA));
  const [general, own] = [filing.general, filing.byState.get("KY")].map(
    ({ data }) => [...data].find(([{ key }]) => key === "pricing")[1],
  );
  return { filing, shares: { cells: own.cells === general.cells, rates: own.priced === general.priced } };
}

describe("a state's cells and rates", () => {
  it("are not read again for its own target, and its package still lists their files and warnings", async () => {
    const { filing, shares } = await withKentucky({ pricing: { solve: { loss_ratio: "60%" } } });
    expect(shares).toEqual({ cells: true, rates: true });
    const [own, other] = ["KY", "OH"].map((state) => compute(filing, { state }).toJSON());
    expect(own.inputs).toEqual(other.inputs);
    expect(own.inputs.map(({ path }) => path)).toEqual(["filing.yaml", "cells.csv", "lapses.csv", "costs.csv"]);
    expect(own.diagnostics.map(({ code }) => code)).toContain("rate-outlier");
  });

  it.each([
    ["assumptions", { assumptions: { priced: { interest: "3%" } } }, true],
    ["file of cells", { pricing: { cells: { file: "larger.csv" } } }, false],
    ["riders", { pricing: { riders: null } }, false],
    ["labels", { pricing: { rate_pages: { labels: { sex: { M: "Men" } } } } }, false],
    ["classes", { pricing: { by: ["benefit", "sex", "region"] } }, false],
  ])("are read again for its own %s", async (_, changes, cells) => {
    expect((await withKentucky(changes)).shares).toEqual({ cells, rates: false });
  });
});

it("a step is read again where a state divides the business by other classes", async () => {
  const dividing = section({
    key: "dividing",
    schema: list("Classes.", text("A class.")),
    classes: (names) => names,
    read: async () => 1,
  });
  const reading = section({
    key: "reading",
    schema: text("Anything."),
    read: (_, context) => context.step("classes", [], async ({ classes }) => classes.map(({ value }) => value)),
  });
  const written = { states: ["OH", "KY"], dividing: ["plan"], reading: "x", by_state: { KY: { dividing: ["area"] } } };
  const { general, byState } = await loadFiling(filingWith(written), [dividing, reading], {});
  expect([general.data.get(reading), byState.get("KY").data.get(reading)]).toEqual([["plan"], ["area"]]);
});
