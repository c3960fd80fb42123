/** `calendar_year`: Schwartz's three loss ratios, their blend with a policy-year ratio, their variance and their bias. */
import { section } from "../../filing/index.js";
import { abs, type Book, type Chart } from "../../sheet/index.js";
import { declareBias } from "./bias.js";
import { checkLatestPremium, readPolicyYears } from "./data.js";
import { declareBlend, declareRatios, declareVariances, type Ratios } from "./ratios.js";
import { schema } from "./schema.js";

/** A guide of this program's own, not a standard. */
const SETTLED = 0.01;

/** Schwartz sums over every policy year ever written. One that still moves suggests that older ones do too. */
function checkMaturity(book: Book, { table, opening, development }: Ratios): void {
  const [oldest] = table.rows;
  if (!oldest) return;
  const moved = `Policy year ${oldest.key}, the oldest given, develops by ${development.text(oldest.key)} in the year`;
  book.check({
    id: "calendar_year.mature",
    title: "The oldest policy year has all but stopped developing",
    holds: oldest.opening ? abs(development.first()).atMost(abs(opening.first()).times(SETTLED)) : false,
    otherwise: "warn",
    message: (held) =>
      held
        ? `${moved}, which is within 1% of its losses.`
        : `${moved}, more than 1% of its losses. The ratios leave out any older policy years, and fall short of an ultimate ratio if there are none.`,
  });
}

export const calendarYear = section({
  key: "calendar_year",
  schema,

  async read(config, context) {
    const policyYears = await readPolicyYears(config, config.year.value, context);
    if (policyYears) checkLatestPremium(policyYears, config.earned_premium.value, context);
    return policyYears && { config, policyYears };
  },

  declare({ config, policyYears }, { book }) {
    const ratios = declareRatios(book, config, policyYears);
    checkMaturity(book, ratios);
    const blend = config.blend && declareBlend(book, config.blend, ratios);
    const bias = policyYears.length > 1 ? declareBias(book, ratios) : undefined;
    const variances = policyYears.some((row) => row.variance ?? row.deviation) && declareVariances(book, ratios);

    const year = String(config.year.value);
    const facts = { year, blend: Boolean(blend), bias: Boolean(bias), variances: Boolean(variances) };
    const chart: Chart = {
      id: "calendar_year.contributions",
      title: `Contribution to the ${year} loss ratio, by policy year`,
      kind: "bar",
      categories: ratios.table.key,
      series: ratios.methods.map(({ contribution }) => ({ column: contribution })),
    };
    book.exhibit({
      id: "calendar_year.ratios",
      title: `Calendar-year loss ratios, ${year}`,
      sheet: "Calendar year",
      basis: "Incurred losses with IBNR, at current benefit and rate levels; no interest",
      wording: { template: "exhibits/calendar-year/ratios", facts },
      blocks: [
        { title: "Loss ratios", figures: [...ratios.inputs, ...ratios.methods.map(({ ratio }) => ratio)] },
        ...(blend ? [{ title: "Blend with the policy-year ratio", figures: blend }] : []),
        { table: ratios.table },
        { chart },
      ],
    });
    if (bias) {
      book.exhibit({
        id: "calendar_year.bias",
        title: "Bias of the calendar-year ratios",
        sheet: "Calendar-year bias",
        basis: "One ultimate on-level loss ratio for all policy years; reserve adequacy steady at each maturity",
        wording: { template: "exhibits/calendar-year/bias", facts },
        blocks: [{ figures: [bias.growth, bias.volume] }, { table: bias.table }, { table: bias.years }],
      });
    }
    if (variances) {
      book.exhibit({
        id: "calendar_year.variances",
        title: "Variance of the calendar-year ratios",
        sheet: "Calendar-year variance",
        basis: "Policy years develop independently; premiums and on-level factors are known",
        wording: { template: "exhibits/calendar-year/variances", facts },
        blocks: [{ table: variances.table }, { figures: variances.figures }],
      });
    }
    book.handout.push({ rank: 15, template: "handout/calendar-year", facts, charts: [chart] });
    return ratios;
  },
});
