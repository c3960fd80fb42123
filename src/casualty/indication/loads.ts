/**
 * Catastrophes and the net cost of reinsurance. Werner and Modlin, Basic Ratemaking, chapter 6 and Appendix B.
 * Each load is per exposure, or under the loss ratio method a ratio to premium:
 *   from history = the years' average ratio of catastrophes to other losses × the projected cost of other losses,
 *             or = their average ratio to amount of insurance × the projected amount per exposure × the ULAE factor
 *   from a model = average annual loss / base
 *   reinsurance  = (ceded premium − expected recoveries) / base,  where the base may grow: base × (1 + growth)^years
 */

import { classCaption } from "../../actuarial/class-caption.js";
import { words } from "../../data/rows/dates.js";
import { Given } from "../../filing/index.js";
import {
  AMOUNT,
  addedUp,
  average,
  type Decimal,
  dollars,
  type Formula,
  number,
  one,
  percent,
  type Scalar,
} from "../../sheet/index.js";
import { type Experience, isPerExposure, removesCatastrophes } from "./experience.js";
import { keysOf, located } from "./keys.js";
import { costOf, latestOf, type Projection } from "./projection.js";
import type { IndicationConfig } from "./schema.js";
import { listed, type Scope } from "./scope.js";
import { byYear, type ClassReading, checkSigns, given } from "./support-rows.js";
import { CATASTROPHE_COLUMNS, type CatastropheConfig, type SpreadConfig } from "./support-schema.js";

/** Catastrophes are too rare for a shorter history to say much. */
const FEW_YEARS = 10;

export type CatastropheHistory = Awaited<ReturnType<typeof readLoads>>;

function checkLoad(load: Given<Decimal> | SpreadConfig, config: IndicationConfig, context: ClassReading): void {
  const { diagnostics } = context;
  if (load instanceof Given) {
    const perExposure = isPerExposure(config);
    const misread = perExposure ? load.text.includes("%") : load.value.gte(1) && !load.text.includes("%");
    if (misread) diagnostics.report("load-units", { text: load.text, perExposure }, load.place);
    return;
  }
  const keys = keysOf(load, diagnostics);
  if (load.growth) keys.need("years", "They are the years for which the base grows.");
  if (load.years) keys.need("growth", "It is the annual growth of the base.");
  if (!config.data) keys.need("base", "With no data, there is no premium to spread it over.");
  const other = !load.base && context.claims(load);
  if (other)
    diagnostics.report("class-load-shared", { names: [other, classCaption(context.cell)] }, located(load).place);
}

const CATASTROPHES = /\b(cats?|catastroph[a-z]*|hurricanes?)(?![a-z])/i;
const WITHOUT = /\b(non|ex|excl[a-z]*|without|net of|x)\b/i;

/** Catastrophes that stay in the experience beside their load are paid for twice. */
function checkRemoved(
  config: IndicationConfig,
  experience: Experience | undefined,
  { diagnostics }: ClassReading,
): void {
  if (!experience || !removesCatastrophes(config) || experience.present.has("catastrophe_losses")) return;
  const heading = experience.unread.find((each) => CATASTROPHES.test(words(each)) && !WITHOUT.test(words(each)));
  if (heading) diagnostics.report("catastrophes-unread", { heading }, located(config.data ?? config).place);
}

export async function readLoads(config: IndicationConfig, experience: Experience | undefined, context: ClassReading) {
  const { diagnostics } = context;
  const { catastrophe, reinsurance } = config.loads ?? {};
  if (config.loads && !reinsurance) keysOf(config.loads, diagnostics).need("catastrophe", "Give it, or reinsurance.");
  checkRemoved(config, experience, context);
  if (reinsurance) checkLoad(reinsurance, config, context);
  if (!catastrophe || catastrophe instanceof Given)
    return void (catastrophe && checkLoad(catastrophe, config, context));
  const keys = keysOf(catastrophe, diagnostics);
  if (catastrophe.modelled) checkLoad(catastrophe.modelled, config, context);
  if (!catastrophe.modelled || catastrophe.selected || catastrophe.average_amount)
    keys.need("history", "It holds each year's catastrophe losses.");
  const history =
    catastrophe.history && (await context.support(catastrophe.history, CATASTROPHE_COLUMNS, { summed: true }));
  if (!history) return undefined;
  // Where the history has both measures, the projected amount of insurance chooses.
  const insured = Boolean(catastrophe.average_amount) || !history.present.has("other_losses");
  const column = insured ? "amount_of_insurance" : "other_losses";
  if (!history.present.has(column)) {
    const args = catastrophe.average_amount
      ? { column, why: "average_amount" }
      : { column: "other_losses", why: "a catastrophe history with no amount_of_insurance" };
    diagnostics.report("indication-column", args, history.place);
  } else if (insured) {
    keys.need("average_amount", "The history's ratio is applied to it.");
    if (!experience?.present.has("earned_exposure") || experience.years.at(-1)?.values.earned_exposure?.lte(0))
      diagnostics.report(
        "indication-column",
        { column: "earned_exposure", why: "a load by amount of insurance" },
        located(config.data ?? config).place,
      );
  }
  checkSigns(history.rows, { catastrophe_losses: "amount", [column]: "divisor" }, context);
  const years = byYear(history, context);
  if (years.length < FEW_YEARS) diagnostics.report("catastrophe-history-short", { years: years.length }, history.place);
  return { ...history, years, insured };
}

function declareHistory(config: CatastropheConfig, history: NonNullable<CatastropheHistory>, own: Scope) {
  return own.shared(config.history as object, history.values, (scope) => {
    const { insured, years } = history;
    const options = { title: scope.caption("History of catastrophe losses"), rows: years, total: "Total" };
    const table = scope.book.table(scope.id, { ...options, key: ["year", "Year"] });
    table.notes.push(`Source: ${history.description}.`);
    const base = insured
      ? given(table, "amount_of_insurance", "Amount of insurance years")
      : given(table, "other_losses", "Other losses");
    const losses = given(table, "catastrophe_losses", "Catastrophe losses");
    const [words, format] = insured ? ["per $1,000 of insurance", number(3)] : ["to other losses", percent(1)];
    const ratio = table.ratio("ratio", `Catastrophes ${words}`, insured ? losses.times(1000) : losses, base, {
      format,
    });
    const mean = scope.figure("average", `Catastrophes ${words}, average of the years`, format, average(ratio.all()));
    const selected = config.selected && scope.input(config.selected, `Catastrophes ${words}, as selected`, format);
    const facts = {
      insured,
      average: mean.address,
      selected: selected?.address ?? null,
      first: String(years[0]?.key),
      last: String(years.at(-1)?.key),
    };
    const chart = {
      id: scope.id,
      title: scope.caption(`Catastrophes ${words}`),
      kind: "bar",
      categories: table.key,
      series: [{ column: ratio }],
    } as const;
    const exhibit = scope.exhibit({
      title: "Catastrophe history",
      sheet: "Catastrophes",
      basis: "Each year has the same weight",
      template: "catastrophes",
      facts,
      blocks: [{ figures: selected ? [mean, selected] : [mean] }, { table }, { chart }],
    });
    return { ratio: selected ?? mean, facts: { ...facts, exhibit } };
  });
}

export type Loads = NonNullable<ReturnType<typeof declareLoads>>;

/** `ordinary` is the projected cost of the losses that are not catastrophes. */
export function declareLoads(
  { config, catastrophes }: { config: IndicationConfig; catastrophes: CatastropheHistory },
  projection: Projection | undefined,
  ordinary: Formula,
  scope: Scope,
) {
  if (!config.loads) return undefined;
  const { format } = costOf(config);
  const perExposure = isPerExposure(config);
  const steps = { catastrophe: [] as Scalar[], reinsurance: [] as Scalar[] };
  const shown = <Each extends Scalar>(under: keyof typeof steps, each: Each) => {
    steps[under].push(each);
    return each;
  };
  const load = (under: keyof typeof steps, name: string, label: string, value: Formula) =>
    shown(under, scope.figure(`loads.${name}`, label, format, value));
  const asGiven = (under: keyof typeof steps, value: Given<Decimal>, label: string) =>
    shown(under, scope.input(value, label, format));

  const baseOf = (under: keyof typeof steps, { base, growth, years }: SpreadConfig) => {
    const [what, unit] = perExposure ? ["Exposures", AMOUNT] : ["Projected premium", dollars()];
    const use = under === "catastrophe" ? "the modelled losses" : "the reinsurance";
    const label = `${what} for ${use}`;
    const start = shown(
      under,
      base
        ? scope.input(base, label, unit)
        : scope.figure(
            `loads.${under}_base`,
            `${what} of ${projection?.past.experience.latest}`,
            unit,
            latestOf((projection as Projection).base),
          ),
    );
    if (!growth || !years) return start;
    const grown = one
      .plus(shown(under, scope.input(growth, "Annual growth", percent(1))))
      .toThe(shown(under, scope.input(years, "Years of growth", number(2))));
    return shown(
      under,
      scope.figure(`loads.${under}_projected_base`, `${label}, with growth`, unit, start.times(grown)),
    );
  };

  const { catastrophe: events, reinsurance: treaty } = config.loads;
  const derived = events instanceof Given ? undefined : events;
  const history = derived && catastrophes && declareHistory(derived, catastrophes, scope);
  const parts: Scalar[] = [];
  if (history) {
    let value = shown("catastrophe", history.ratio).times(ordinary);
    if (derived.average_amount && projection) {
      const amount = shown(
        "catastrophe",
        scope.input(derived.average_amount, "Projected amount of insurance per exposure", dollars()),
      );
      value = history.ratio.times(amount).over(1000).times(shown("catastrophe", projection.losses.ulae.factor));
      if (!perExposure) {
        const premium = latestOf(projection.base).over(latestOf(projection.exposure()));
        value = value.over(
          shown("catastrophe", scope.figure("loads.average_premium", "Projected average premium", dollars(2), premium)),
        );
      }
    }
    parts.push(load("catastrophe", "historical", "Catastrophe load from history", value));
  }
  const model = derived?.modelled;
  if (model instanceof Given) parts.push(asGiven("catastrophe", model, "Catastrophe load from the model"));
  else if (model) {
    const annual = shown("catastrophe", scope.input(model.annual_loss, "Modelled average annual loss", dollars()));
    parts.push(
      load("catastrophe", "modelled", "Catastrophe load from the model", annual.over(baseOf("catastrophe", model))),
    );
  }
  const catastrophe =
    events instanceof Given
      ? asGiven("catastrophe", events, "Catastrophe load")
      : events && load("catastrophe", "catastrophe", "Catastrophe load", addedUp(parts));

  let reinsurance: Scalar | undefined;
  if (treaty instanceof Given) reinsurance = asGiven("reinsurance", treaty, "Net cost of reinsurance");
  else if (treaty) {
    const ceded = shown("reinsurance", scope.input(treaty.premium, "Reinsurance premium", dollars()));
    const recovered = shown("reinsurance", scope.input(treaty.recoveries, "Expected recoveries", dollars()));
    const net = shown(
      "reinsurance",
      scope.figure("loads.net_reinsurance", "Premium less recoveries", dollars(), ceded.minus(recovered)),
    );
    if (net.value?.lt(0)) scope.diagnostics.report("reinsurance-gain", { net: net.text }, treaty.recoveries.place);
    reinsurance = load(
      "reinsurance",
      "reinsurance",
      "Net cost of reinsurance",
      net.over(baseOf("reinsurance", treaty)),
    );
  }

  const figures = [catastrophe, reinsurance].flatMap((each) => each ?? []);
  const facts = {
    catastrophe: catastrophe?.address ?? null,
    history: history ? { ...history.facts, load: parts[0]?.address ?? null } : null,
    modelled: model ? (parts.at(-1)?.address ?? null) : null,
    reinsurance: reinsurance?.address ?? null,
    treaty: Boolean(treaty && !(treaty instanceof Given)),
    perExposure,
  };
  const blocks = [...listed("Catastrophes", steps.catastrophe), ...listed("Reinsurance", steps.reinsurance)];
  const worked = Boolean(derived) || facts.treaty;
  return { total: addedUp(figures), figures, facts, blocks: worked ? blocks : [] };
}
