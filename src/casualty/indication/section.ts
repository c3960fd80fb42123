/** `indication`: the rate change that the projected loss ratio and the expense provisions indicate. */

import { development } from "../../actuarial/development/section.js";
import { section, whereIs } from "../../filing/index.js";
import { onLevel } from "../on-level/section.js";
import { paidSeverity } from "../paid-severity/section.js";
import { profit } from "../profit/section.js";
import { trend } from "../trend/section.js";
import { checkInvestment, declareCashFlow } from "./cash-flow.js";
import { indicateChange } from "./change.js";
import { checkCredibility } from "./credibility.js";
import { cashFlowExhibit, changeExhibit, experienceExhibit } from "./exhibits.js";
import { declareExpenses, readExpenses } from "./expenses.js";
import { readExperience } from "./experience.js";
import { factsOf } from "./facts.js";
import { keysOf } from "./keys.js";
import { declareMemorandum } from "./memorandum.js";
import { projectExperience, warnOfLossRatios } from "./projection.js";
import { indicationSchema } from "./schema.js";

const NEED_DATA = [
  "data",
  "losses",
  "premium_trend",
  "loss_trend",
  "ulae",
  "weights",
  "period",
  "policy_term_months",
  "rates_in_effect_months",
] as const;

export const indication = section({
  key: "indication",
  needs: [development, trend, paidSeverity, onLevel, profit],
  schema: indicationSchema,

  async read(config, context) {
    const { diagnostics } = context;
    const errors = diagnostics.errorCount;
    const keys = keysOf(config, diagnostics);
    keys.exclude("loss_ratio", NEED_DATA, "A given loss ratio is already projected. Remove one.");
    if (!config.loss_ratio) keys.need("data", "It holds each year's premium, unless loss_ratio is given.");
    const experience = config.loss_ratio ? undefined : await readExperience(config, context);
    const items = await readExpenses(config.expenses, context);
    checkCredibility(config, context);
    if (config.investment_income) checkInvestment(config.investment_income, context);
    return diagnostics.errorCount > errors ? undefined : { config, experience, items };
  },

  declare({ config, experience, items }, context) {
    const { book, diagnostics } = context;
    const projection = experience && projectExperience(config, experience, context);
    const years = experience?.years.filter(({ key }) => !projection?.ultimate.value(key)).map(({ key }) => key);
    if (years?.length) diagnostics.report("indication-undefined", { years }, whereIs(config.losses ?? config).place);
    else if (projection)
      warnOfLossRatios(projection, whereIs(config.losses ?? config.data ?? config).place, diagnostics);
    const expenses = declareExpenses(config.expenses, items, context);
    if (!expenses || years?.length) return undefined;
    const indicated = indicateChange(config, projection, expenses, context);
    if (indicated.change.value?.lte(-1)) {
      return void diagnostics.report("indication-no-premium", { change: indicated.change.text }, whereIs(config).place);
    }

    const facts = factsOf(config, experience, expenses, indicated.model, context);
    const ratios = experience && projection && experienceExhibit(book, experience, projection, facts);
    const models = changeExhibit(book, config, expenses, indicated, facts);
    if (config.investment_income) {
      const provisions = { expenses: expenses.variable.plus(indicated.fixedAfter), profit: expenses.profit };
      cashFlowExhibit(book, declareCashFlow(config.investment_income, provisions, context), facts);
    }
    const fit = [experience?.lossTrend?.current, experience?.lossTrend?.projected].find(
      (rate) => rate && "fit" in rate,
    );
    const fitted = fit && "fit" in fit ? context.resultOf(trend)?.get(fit.fit.value)?.chart : undefined;
    book.handout.push({
      rank: 50,
      template: "handout/indication",
      facts,
      charts: [ratios, fitted, facts.fixed ? models : undefined].flatMap((chart) => chart ?? []),
    });
    if (diagnostics.errorCount === 0) declareMemorandum(facts, context);
    return indicated;
  },
});
