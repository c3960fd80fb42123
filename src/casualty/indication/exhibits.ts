/** The exhibits of an indication: the experience, the indicated change, and the cash flow. */

import { yearEndWords } from "../../actuarial/periods.js";
import { captionOf } from "../../filing/index.js";
import type { Book, Chart, Facts, Scalar } from "../../sheet/index.js";
import type { declareCashFlow } from "./cash-flow.js";
import type { Indicated } from "./change.js";
import { EXPENSE_MODELS, type Expenses } from "./expenses.js";
import type { Experience } from "./experience.js";
import type { Projection } from "./projection.js";
import type { IndicationConfig, TrendSteps } from "./schema.js";

const stepsWords = (what: string, steps: TrendSteps | undefined) =>
  steps ? `${what} trend in ${steps.as_of ? "two steps" : "one step"}` : `no ${what} trend`;

const listed = (title: string, figures: readonly Scalar[] | undefined) => (figures ? [{ title, figures }] : []);

export function experienceExhibit(book: Book, experience: Experience, projection: Projection, facts: Facts): Chart {
  const { table, dates, premiumSteps, lossSteps, ulae } = projection;
  const chart: Chart = {
    id: "indication.loss_ratios",
    title: "Loss ratio by year",
    kind: "bar",
    categories: table.key,
    series: [
      { column: projection.historical, label: "Ultimate, as earned" },
      { column: projection.lossRatio, label: "Projected, at current rates" },
    ],
  };
  book.exhibit({
    id: "indication.experience",
    title: "Projected premium and losses",
    sheet: "Projected experience",
    basis: captionOf(
      [
        experience.period === "policy-year" ? "policy years" : "calendar-year premium and accident-year losses",
        ...yearEndWords(experience.yearEnd),
        ...(facts.onLevel ? [] : ["premium taken to be at current rates"]),
        stepsWords("premium", experience.premiumTrend),
        stepsWords("loss", experience.lossTrend),
      ].join("; "),
    ),
    wording: { template: "exhibits/casualty/experience", facts },
    blocks: [
      ...listed("The period of the new rates", dates?.figures),
      ...listed("Premium trend", premiumSteps?.figures),
      ...listed("Loss trend and adjustment expense", [...(lossSteps?.figures ?? []), ulae]),
      { table },
      { chart },
    ],
  });
  return chart;
}

export function changeExhibit(
  book: Book,
  config: IndicationConfig,
  expenses: Expenses,
  indicated: Indicated,
  facts: Facts,
): Chart {
  const { credibility } = config;
  const rule = credibility?.weight ? "credibility as selected" : "credibility by the square-root rule";
  const chart: Chart = {
    id: "indication.models",
    title: `Change under each expense model${credibility ? ", before credibility" : ""}`,
    kind: "bar",
    categories: indicated.comparison.key,
    series: [{ column: indicated.byModel }],
  };
  book.exhibit({
    id: "indication",
    title: "Indicated rate change",
    sheet: "Indication",
    basis: [
      "Loss ratio method",
      `expense model: ${EXPENSE_MODELS[indicated.model].label.toLowerCase()}${config.model ? "" : " (the default)"}`,
      credibility ? rule : "the experience is given full weight",
    ].join("; "),
    wording: { template: "exhibits/casualty/indication", facts },
    blocks: [
      ...listed("Loss ratio and provisions", [indicated.lossRatio, ...expenses.figures]),
      ...listed("Change under each expense model", indicated.changes),
      ...listed("Credibility", indicated.weighing),
      ...listed("Indication", indicated.result),
      { table: indicated.comparison },
      ...(expenses.items ? [{ table: expenses.items }] : []),
      ...(facts.fixed ? [{ chart }] : []),
    ],
  });
  return chart;
}

export function cashFlowExhibit(book: Book, cashFlow: ReturnType<typeof declareCashFlow>, facts: Facts): void {
  book.exhibit({
    id: cashFlow.id,
    title: "Investment income on premium, commission and loss payments",
    sheet: "Investment income",
    basis: "One policy at the indicated rates, valued at its start, before tax and with no income on surplus",
    wording: { template: "exhibits/casualty/investment-income", facts },
    blocks: [{ figures: cashFlow.figures }, { table: cashFlow.flows }, { table: cashFlow.values }],
  });
}
