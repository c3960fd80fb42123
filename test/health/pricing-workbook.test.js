import { expect, test } from "vitest";
import { render } from "../../src/index.ts";
import { computed } from "../support/filing.js";
import { disagreements, hasLibreOffice, recalculate, withInput, withInputsOf } from "../support/libreoffice.js";
import { block, CELLS, FILES } from "./classed-block.js";

const workbookOf = async (sections) =>
  (await render(await computed(sections, FILES), { only: ["xlsx"] })).files.get("workbook.xlsx");

const form = { coverage: "critical-illness", renewability: "guaranteed-renewable" };
const rate_pages = { effective: "2027-01-01", modal_factors: { monthly: 0.09 } };

/** Washington's minimum is 60%, so it binds at one target and not at the other. */
const byState = (loss_ratio) =>
  block({ solve: { loss_ratio, state_minimum: true }, policy_fee: 10, rate_pages }, {}, { states: ["IA", "WA"], form });

const forMargin = (profit_margin, policies) =>
  block({
    cells: [...CELLS, { ...CELLS[0], issue_age: 43, policies }, { ...CELLS[1], issue_age: 42, policies: 0 }],
    solve: { profit_margin, rate_by: ["benefit", "issue_age"] },
    reserves: { held: { assumptions: "priced", method: "net-level" } },
  });

const given = (trend, factor) =>
  block(
    { premium: { file: "costs.csv", scale: "200%" }, policy_fee: 10 },
    {
      trend: { claims: trend, premiums: "3%" },
      claim_factor: { by: "sex", values: { M: factor, F: 1 } },
    },
  );

test.skipIf(!hasLibreOffice)(
  "changing the target in the workbook gives a fresh run's rates",
  { timeout: 300_000 },
  async () => {
    const pairs = await Promise.all(
      [
        [byState("55%"), byState("63%")],
        [forMargin("8%", 0), forMargin("15%", 40)],
        [given("5%", 1.1), given("7%", 1.3)],
      ].map((pair) => Promise.all(pair.map(workbookOf))),
    );
    const [[atLower], ...others] = pairs;
    const changed = await recalculate([
      withInput(atLower, "pricing.solve.loss_ratio", 0.63),
      ...others.map(([before, after]) => withInputsOf(before, after)),
    ]);
    for (const [i, [, fresh]] of pairs.entries()) expect(disagreements(changed[i], fresh)).toEqual([]);
  },
);
