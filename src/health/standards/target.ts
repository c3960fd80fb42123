/** A state's minimum for a new form, as a target that premiums can be solved for. It reads no rates. */

import { stateName } from "../../data/values/state.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Declaring, Given, whereIs } from "../../filing/index.js";
import { allOf, type Book, Decimal, dollars, type Formula, percent, RATIO, when } from "../../sheet/index.js";
import { inPoints } from "../long-term-care/terms.js";
import { averagePremiumOf } from "../rate-filing.js";
import type { Band } from "./rule.js";
import { type Minimum, readStandard } from "./standard.js";
import { suppliedStandards } from "./supplied.js";

/** The inputs of a minimum. The target and the test ask for the same ones, so the workbook moves them together. */
export function minimumInputs(book: Book, code: string, { ratio, citation, premiumTax }: Minimum) {
  const name = stateName(code);
  const isTarget = ratio instanceof Given && ratio.path.endsWith("target_loss_ratio");
  return {
    ratio:
      ratio instanceof Given
        ? book.input(ratio.path, isTarget ? "Filed target loss ratio" : `Supplied minimum (${name})`, RATIO, ratio)
        : book.input(
            `standards.${code}.table_ratio`,
            `Loss ratio in the rule (${name})`,
            RATIO,
            { value: ratio },
            citation,
          ),
    tax: premiumTax && book.input(premiumTax.path, `Premium tax rate (${name})`, percent(1), premiumTax),
  };
}

/**
 * A stated average premium chooses the band. Without one the band would depend on the rates that are being solved for,
 * so no reduction is taken. A band that raises the minimum applies if `premiumAt` the unadjusted ratio is in it, or
 * always if there is no `premiumAt`.
 */
export function minimumTarget(context: Declaring, code: string, premiumAt?: (lossRatio: Formula) => Formula) {
  const { book, header } = context;
  const filed = { form: header.form ?? {}, change: undefined, revision: undefined };
  const { place } = whereIs(header.title);
  // The tests report any fault in the standard.
  const { minimum } = readStandard({ code, place }, context.resultOf(suppliedStandards), filed, new Diagnostics());
  if (!minimum) return undefined;
  const { ratio, tax } = minimumInputs(book, code, minimum);
  const stated = minimum.bands.length ? averagePremiumOf(book, header.form) : undefined;
  const bands = minimum.bands.filter(({ points }) => stated || points > 0);
  const premium = bands.length ? (stated ?? premiumAt?.(ratio)) : undefined;
  const adjustment = ({ from, below, points }: Band, i: number): Formula => {
    const cited = (id: string, label: string, value: Decimal, format = dollars()) =>
      book.input(
        `standards.${code}.band_${i + 1}.${id}`,
        `${label} (${stateName(code)})`,
        format,
        { value },
        minimum.citation,
      );
    const moved = cited("points", "Adjustment for the premium band", inPoints(points), RATIO);
    if (!premium) return moved;
    const edges = [
      ...(from ? [premium.atLeast(cited("from", "Premium band, at least", new Decimal(from)))] : []),
      ...(below ? [premium.below(cited("below", "Premium band, under", new Decimal(below)))] : []),
    ];
    return when(allOf(...edges), moved, 0);
  };
  const adjusted = bands.reduce((total, band, i) => total.plus(adjustment(band, i)), ratio.minus(tax ?? 0));
  return { minimum: adjusted, citation: minimum.citation };
}
