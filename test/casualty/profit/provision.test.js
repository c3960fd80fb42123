import { expect, test } from "vitest";
import { checkProfitReference, profitReference, solvedProvision } from "../../../src/casualty/profit/index.ts";
import { profit } from "../../../src/casualty/profit/section.ts";
import { declareFiling } from "../../../src/filing/declare.ts";
import { loadFiling } from "../../../src/filing/load.ts";
import { codes, filingWith } from "../../support/filing.js";
import { study } from "./study.js";

/** Runs a section that does nothing but take a provision. Gives it, or the codes of the errors. */
async function taken(reference, sections = study()) {
  let solved;
  const taker = {
    key: "taker",
    needs: [profit],
    schema: profitReference,
    read: async (config, context) => (checkProfitReference(config, context) ? config : undefined),
    declare: (config, context) => {
      solved = solvedProvision(config, context);
    },
  };
  try {
    declareFiling(await loadFiling(filingWith({ ...sections, taker: reference }), [profit, taker], {}), []);
    return solved;
  } catch (error) {
    if (!error.diagnostics) throw error;
    return codes(error.diagnostics);
  }
}

const HELD = { line: "auto", model: "irr", case: "held_nominal" };

test("a reference gives one less the combined ratio of its case", async () => {
  expect((await taken(HELD)).provision.value.toNumber()).toBeCloseTo(0.045, 12);
  const calendar = await taken({ line: "auto", model: "calendar-year", case: "reserves" });
  expect(calendar.provision.value.toNumber()).toBeCloseTo(0.0475, 12);
  expect(calendar.exhibit).toBe("profit.auto.calendar");
});

test("a reference that leads to no provision is an error", async () => {
  expect(await taken({ ...HELD, line: "atuo", model: "calendar" })).toEqual(["profit-case", "unknown-name"]);
  expect(await taken(HELD, {})).toEqual(["profit-absent"]);
  expect(await taken(HELD, study({}, ["50%"]))).toEqual(["payout-sum"]);
  expect(await taken(HELD, study({ target_return: "150%" }))).toEqual(["profit-unsolved"]);
});
