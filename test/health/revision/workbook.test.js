import { expect, test } from "vitest";
import { render } from "../../../src/index.ts";
import { computed } from "../../support/filing.js";
import { disagreements, hasLibreOffice, readWorkbook, recalculate, withInput } from "../../support/libreoffice.js";
import { byPlan, HISTORIES, IN_FORCE, months, planRows, RATES } from "./blocks.js";
import { everyCareFeature, everyFeature, newForm, revised, rows } from "./filings.js";

const workbookOf = async (sections) =>
  (await render(await computed(sections), { only: ["xlsx"] })).files.get("workbook.xlsx");
const priced = (interest) =>
  newForm(
    { states: ["AZ"], form: { coverage: "accident", renewability: "GR" } },
    { interest, years: 5, lapse: "10%", cost: [30, 60] },
  );

test.skipIf(!hasLibreOffice)(
  "the workbook follows the increase, the premium and the interest",
  { timeout: 400_000 },
  async () => {
    const hopeless = revised({}, { past: rows(2024, [9000, 500], [1000, 600]) });
    const apart = (IA) => {
      const sections = everyFeature();
      return { ...sections, revision: { ...sections.revision, increase_by_state: { IA } } };
    };
    const monthly = ["IA", "OH"].flatMap((state, i) =>
      ["F", "G"].flatMap((plan) =>
        months(30, (month) => ({ state, plan, policies: 700 - month, earned_premium: 90 + 20 * i })),
      ),
    );
    const plans = (F) =>
      byPlan(
        {
          effective: "2026-10-16",
          by: ["state", "plan"],
          increase: { by: "plan", values: { F, G: "5%" } },
          phases: [
            { date: "2026-10-16", share: "60%" },
            { date: "2027-10-16", share: "40%" },
          ],
          history: {
            by: "state",
            values: {
              ...HISTORIES.values,
              IA: [{ date: "2025-10-01", change: { by: "plan", values: { F: "8%", G: "3%" } } }],
            },
          },
          future: undefined,
          projection: {
            through: 2030,
            persistency: "85%",
            expected_loss_ratio: { by: "plan", values: { F: "70%", G: "50%" } },
            trend: { by: "plan", values: { F: "6%", G: ["4%", "2%"] } },
          },
          in_force: IN_FORCE,
          rates: RATES,
          disclose_largest_increase: true,
        },
        {
          interest: "4%",
          past: monthly,
          standards: { OH: { minimum_loss_ratio: "60%", citation: "Own rule", basis: "blended" } },
        },
      );
    const layered = (given) => given.map((row) => ({ ...row, initial_premium: row.earned_premium * 0.8 }));
    const restated = byPlan(
      {
        effective: "2027-07-01",
        test: "rate-stability",
        restate: true,
        history: [{ date: "2024-01-01", change: "25%" }],
        future: layered(planRows(2026, 2028)),
        future_with_change: layered(planRows(2027, 2028)),
      },
      { interest: "4%", past: layered(planRows(2024, 2025)) },
    );
    const cases = [
      [everyFeature(), "revision.increase", 0.9, everyFeature("90%")],
      [everyFeature(), "form.average_annual_premium", 200, everyFeature("20%", 200)],
      [everyCareFeature(), "revision.increase", 0.6, everyCareFeature("60%")],
      [apart("5%"), "revision.increase_by_state.IA", 0.9, apart("90%")],
      [priced("4%"), "assumptions.base.interest", 0.07, priced("7%")],
      [plans("20%"), "revision.increase.values.F", 0.35, plans("35%")],
      [restated, "revision.increase.values.G", 0.05, restated],
      [hopeless, "revision.increase", 0.1, hopeless],
    ];
    const [filed, expected] = [[], []];
    for (const [before, name, value, after] of cases) {
      filed.push(withInput(await workbookOf(before), name, value));
      expected.push(await workbookOf(after));
    }
    const changed = await recalculate(filed);
    for (const [i, book] of changed.entries()) expect(disagreements(book, expected[i]), cases[i][1]).toEqual([]);
    const verdicts = [filed[0], changed[0]].map((book) => readWorkbook(book).valueOf("check_standards.OH.future"));
    expect(verdicts).toEqual(["pass", "fail"]);
  },
);
