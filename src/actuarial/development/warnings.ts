/** Results that are missing, or that the data or the selection makes doubtful. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { firstFew } from "../../diagnostics/wording/development.js";
import { Given, whereIs } from "../../filing/index.js";
import { type Book, type Column, formatValue, highest, number, ONE, percent } from "../../sheet/index.js";
import { cellsOf } from "./averages.js";
import { cellsWhere, isLagStudy, type Origin, originWords } from "./data/shape.js";
import type { Estimate, Ladder } from "./projection.js";

/** Losses net of recoveries may fall, but seldom by half. */
const LOWEST_LIKELY = 0.5;
/** Expected losses this many times the chain ladder's, or as small a part of them, suggest a slip in a unit. */
const FAR_APART = 5;
/** An origin that is less than half complete is immature. */
const HIGHEST_SAFE_FACTOR = 2;

/** `part` is the key of a class, or empty for the whole. */
export interface Warned {
  readonly part: string;
  readonly place: Place;
  readonly diagnostics: Diagnostics;
}

const inPart = (items: readonly (string | number)[], part: string) =>
  items.map((item) => (part ? `${item} of ${part}` : item));

export function warnOfFactors(
  { study, factors, adjusted, history }: Ladder,
  lost: readonly Origin[],
  { part, place, diagnostics }: Warned,
): void {
  const { selected, toUltimate, tail } = factors;
  const { shape, config } = study;
  const { values } = history;
  const undefinedCells = adjusted
    ? cellsWhere(shape, (origin, age) => values.has(origin, age) && !values.at(age).value(origin.key))
    : [];
  if (undefinedCells.length) diagnostics.report("adjustment-undefined", { cells: inPart(undefinedCells, part) }, place);

  const unfitted = config.tail && !(config.tail instanceof Given) && !tail.factor.value;
  if (unfitted) diagnostics.report("tail-undefined", { part }, whereIs(config.tail as object).place);
  const ages = shape.ages.slice(0, unfitted ? -1 : undefined).filter((age) => !selected.value(age));
  if (ages.length)
    diagnostics.report(
      "factor-undefined",
      {
        ages,
        origins: inPart(
          lost.map(({ key }) => key),
          part,
        ),
      },
      place,
    );

  const unsound = shape.ages.filter((age) => selected.value(age)?.lte(0));
  const shrinking = shape.ages.find((age) => toUltimate.value(age)?.lt(LOWEST_LIKELY));
  if (unsound.length) {
    const found = unsound.map((age) => `${selected.text(age)} from ${age} months`);
    diagnostics.report("factor-not-positive", { factors: inPart(found, part) }, place);
  } else if (shrinking)
    diagnostics.report(
      "factor-low",
      { age: shrinking, factor: toUltimate.text(shrinking) + (part && ` for ${part}`) },
      place,
    );
}

/** Whether the chain ladder of its own triangle has a part in an origin's ultimate. */
function isChained({ projection, recent }: Estimate, origin: Origin): boolean {
  const picked = projection.study.picks(origin).weights.some(({ from, method }) => !from && method === "chain-ladder");
  return picked && !recent?.mature.value(origin.key)?.isZero();
}

export function warnOfUltimates(estimate: Estimate, { part, place, diagnostics }: Warned): void {
  const { projection, ultimates, recent } = estimate;
  const { shape, config } = projection.study;
  // A class has zeros for the origins before it was first written.
  const first = part ? shape.origins.findIndex(({ key }) => !ultimates.latest.value(key)?.isZero()) : 0;
  const barren = shape.origins.slice(Math.max(first, 0)).filter((origin) => {
    const latest = ultimates.latest.value(origin.key);
    return (
      isChained(estimate, origin) && (latest?.lt(0) || (latest?.isZero() && ultimates.factor.value(origin.key)?.gt(1)))
    );
  });
  if (barren.length)
    diagnostics.report(
      "latest-not-positive",
      {
        origins: inPart(
          barren.map(({ key }) => key),
          part,
        ),
      },
      place,
    );

  const [found, wanted] = [
    recent?.inBase.value("total")?.toNumber(),
    config.immature?.base?.value ?? 12 / shape.length,
  ];
  if (found !== undefined && found < wanted)
    diagnostics.report("immature-base-short", { found, wanted, part }, whereIs(config.immature as object).place);

  const { expected, "chain-ladder": chained } = projection.methods?.by ?? {};
  const ratio = expected?.value("total")?.div(chained?.value("total") ?? Number.NaN);
  if (ratio?.isFinite() && (ratio.gt(FAR_APART) || ratio.lt(1 / FAR_APART))) {
    diagnostics.report(
      "expected-far",
      { expected: expected?.text("total") ?? "", chained: chained?.text("total") ?? "", part },
      place,
    );
  }
}

/** A month or quarter that is mostly unpaid is multiplied by a large factor, which its few payments cannot bear. */
export function testMaturity(estimates: readonly Estimate[], id: string, caption: string, book: Book): void {
  const { shape, config } = (estimates[0] as Estimate).projection.study;
  const chained = shape.origins.filter((origin) => isChained(estimates[0] as Estimate, origin));
  if (config.immature || !chained.length || (shape.length === 12 && !isLagStudy(shape))) return;
  const factors: Column[] = estimates.map(({ ultimates }) => ultimates.factor);
  const grossed = chained.toReversed().flatMap(({ key }) => {
    const [factor] = factors.flatMap((column) => column.value(key) ?? []).sort((a, b) => b.cmp(a));
    if (!factor?.gt(HIGHEST_SAFE_FACTOR)) return [];
    return `${key} (${formatValue(ONE.div(factor), percent(0))} complete, multiplied by ${formatValue(factor, number(1))})`;
  });
  book.check({
    id: `${id}.maturity`,
    title: `${caption}: no immature ${originWords(shape)} rests on its completion factor alone`,
    holds: highest(...factors.map((column) => cellsOf(column, chained))).atMost(HIGHEST_SAFE_FACTOR),
    otherwise: "warn",
    message: (held) =>
      held
        ? `Every ${originWords(shape)} that is developed is at least half complete.`
        : `The estimate is unreliable for ${firstFew(grossed)}: the claims are immature, and a small change in the timing of payments moves the result many times over.`,
  });
}
