/** The exhibits of an indication: the experience, the indicated change or rate, the cash flow, and the total. */

import { printedFirst } from "../../actuarial/development/exhibits.js";
import { yearEndWords } from "../../actuarial/periods.js";
import { captionOf, type Declaring } from "../../filing/index.js";
import type { Block, Chart, Facts, Table } from "../../sheet/index.js";
import type { ByLossRatio } from "./change.js";
import { EXPENSE_MODELS } from "./expenses.js";
import { isPerExposure } from "./experience.js";
import { costOf, type Projection } from "./projection.js";
import type { ByPurePremium } from "./pure-premium.js";
import type { TrendSteps } from "./schema.js";
import { listed } from "./scope.js";
import type { Indicated } from "./segment.js";
import type { Total } from "./total.js";

const MOST_CLASSES_CHARTED = 16;

const stepsWords = (what: string, steps: TrendSteps | undefined) =>
  steps ? `${what} trend in ${steps.as_of ? "two steps" : "one step"}` : `no ${what} trend`;

const present = <Each>(...items: (Each | undefined)[]): Each[] => items.filter((item) => item !== undefined);
const tables = (...all: (Table | undefined)[]): Block[] => present(...all).map((table) => ({ table }));

/** The templates of the one loss ratio indication may quote its plain addresses, so the others have their own. */
const templateOf = ({ scope, config }: Indicated, name: string) =>
  scope.name || isPerExposure(config) ? `class/${name}` : name;

function experienceExhibit(part: Indicated, projection: Projection, facts: Facts): Chart {
  const { scope, config } = part;
  const { table, dates, premium, losses } = projection;
  const { experience } = projection.past;
  const perExposure = isPerExposure(config);
  const chart: Chart = {
    id: `${scope.id}.loss_ratios`,
    title: scope.caption(`${captionOf(costOf(config).words)} by year`),
    kind: "bar",
    categories: table.key,
    series: [
      { column: projection.historical, label: perExposure ? "Ultimate" : "Ultimate, as earned" },
      { column: projection.cost, label: perExposure ? "Projected" : "Projected, at current rates" },
    ],
  };
  scope.exhibit({
    suffix: ".experience",
    title: premium ? "Projected premium and losses" : "Projected losses",
    sheet: scope.name ? "experience" : "Projected experience",
    basis: captionOf(
      [
        experience.period === "policy-year"
          ? "policy years"
          : `calendar-year ${premium ? "premium" : "exposures"} and accident-year losses`,
        ...yearEndWords(experience.yearEnd),
        ...(premium && !premium.history ? ["premium taken to be at current rates"] : []),
        ...(premium ? [stepsWords("premium", experience.premiumTrend)] : []),
        stepsWords("loss", experience.lossTrend),
      ].join("; "),
    ),
    template: templateOf(part, "experience"),
    facts,
    blocks: [
      ...listed("The period of the new rates", dates?.figures),
      ...listed("Premium trend", premium?.steps?.figures),
      ...listed("Large losses", losses.large && [losses.large.threshold, losses.large.factor]),
      ...listed("Loss trend and adjustment expense", [...(losses.steps?.figures ?? []), losses.ulae.factor]),
      { table },
      { chart },
    ],
  });
  return chart;
}

function credibilityWords({ credibility }: Indicated): string {
  if (!credibility) return "the experience is given full weight";
  return credibility.count ? "credibility by the square-root rule" : "credibility as selected";
}

/** A class leaves to the workbook what every other class would repeat. */
const comparing = ({ scope }: Indicated, table: Table | undefined): Block[] =>
  table ? [{ table, print: !scope.name }] : [];

function supportOf(part: Indicated): Block[] {
  const { items, cases } = part.expenses;
  return [
    ...tables(part.credibility?.other.table, items?.exhibit ? undefined : items?.table),
    ...comparing(part, cases),
  ];
}

function changeExhibit(part: Indicated, result: ByLossRatio, facts: Facts): Chart | undefined {
  const { scope, credibility, expenses, loads } = part;
  const { weighing } = result;
  const chart: Chart | undefined =
    facts.fixed && !scope.name
      ? {
          id: `${scope.id}.models`,
          title: `Change under each expense model${credibility ? ", before credibility" : ""}`,
          kind: "bar",
          categories: result.comparison.key,
          series: [{ column: result.byModel }],
        }
      : undefined;
  scope.exhibit({
    title: "Indicated rate change",
    sheet: scope.name ? "indication" : "Indication",
    basis: [
      "Loss ratio method",
      `expense model: ${EXPENSE_MODELS[result.model].label.toLowerCase()}`,
      credibilityWords(part),
    ].join("; "),
    template: templateOf(part, "indication"),
    facts,
    blocks: [
      ...listed("Loss ratio and provisions", [
        part.cost,
        ...(loads?.blocks.length ? [] : (loads?.figures ?? [])),
        ...expenses.figures,
      ]),
      ...(loads?.blocks ?? []),
      ...listed("Change under each expense model", result.changes),
      ...listed("Credibility", weighing && credibility && [weighing.own, ...credibility.figures, weighing.complement]),
      ...listed("Indication", [result.change, ...(part.proposal?.figures ?? []), result.fixedAfter]),
      ...printedFirst([...comparing(part, result.comparison), ...supportOf(part)]),
      ...(chart ? [{ chart }] : []),
    ],
  });
  return chart;
}

function rateExhibit(part: Indicated, result: ByPurePremium, facts: Facts): undefined {
  const { scope, credibility, expenses, loads } = part;
  const { fixed, growth, variable, profit, permissible } = expenses;
  scope.exhibit({
    title: "Indicated rate",
    sheet: scope.name ? "indication" : "Indication",
    basis: `Pure premium method, per exposure; ${credibilityWords(part)}`,
    template: "pure-premium",
    facts,
    blocks: [
      ...listed("Pure premium", [part.cost, ...(credibility?.figures ?? [])]),
      ...(loads?.blocks.length ? loads.blocks : listed("Loads", loads?.figures)),
      ...listed("Expenses and profit", [
        fixed,
        ...growth,
        result.fixed,
        variable,
        profit,
        expenses.loading,
        permissible,
      ]),
      ...listed(
        "Indication",
        present(
          result.total,
          result.rate,
          result.current,
          result.change,
          ...(part.proposal?.figures ?? []),
          result.fixedAfter,
        ),
      ),
      ...supportOf(part),
    ],
  });
}

/** Gives the charts of the experience and of the expense models. */
export function segmentExhibits(part: Indicated, facts: Facts) {
  const { projection, result, cashFlow, scope } = part;
  const experience = projection && experienceExhibit(part, projection, facts);
  const models = result.method === "loss-ratio" ? changeExhibit(part, result, facts) : rateExhibit(part, result, facts);
  if (cashFlow) {
    scope.exhibit({
      suffix: ".investment_income",
      title: "Investment income on premium, commission and loss payments",
      sheet: "Investment income",
      basis: "One policy at the indicated rates, valued at its start, before tax and with no income on surplus",
      template: scope.name ? "class/investment-income" : "investment-income",
      facts,
      blocks: [{ figures: cashFlow.figures }, { table: cashFlow.flows }, { table: cashFlow.values }],
    });
  }
  return { experience, models };
}

export function totalExhibit(total: Total, facts: Facts, { book }: Declaring): Chart | undefined {
  const chart: Chart | undefined =
    total.table.rows.length <= MOST_CLASSES_CHARTED
      ? {
          id: "indication.classes",
          title: `Indications by ${total.by}`,
          kind: "bar",
          categories: total.table.key,
          series: total.charted,
        }
      : undefined;
  book.exhibit({
    id: "indication",
    title: `Indications by ${total.by}`,
    sheet: "Indication",
    basis: `${total.perExposure ? "Pure premium" : "Loss ratio"} method; each class is indicated from its own experience`,
    wording: { template: "exhibits/casualty/total", facts },
    blocks: [{ figures: total.figures }, ...tables(...total.tables), ...(chart ? [{ chart }] : [])],
  });
  return chart;
}
