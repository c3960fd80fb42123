/**
 * A state's future and lifetime ratios beside the nation's, and their blend:
 *   with a projection of its own:  Z × the state's ratio + (1 − Z) × the nation's
 *   without one:                   the nation's ratio × the relativity of the state's past
 */
import { captionOf } from "../../filing/index.js";
import { blank, type Column, type Formula, RATIO, type Table } from "../../sheet/index.js";
import { blendOf, type MeasureId, type Tested } from "../revision/measures.js";
import type { Revision } from "../revision/section.js";

/** Nothing where the state has no projection of its own, or no credibility. */
function blendedRatio({ revision, credibility }: StateBasis, code: string, id: MeasureId): Formula | undefined {
  const own = revision?.states.get(code)?.tests[id];
  return own && credibility && blendOf(credibility, own, revision?.tests[id] as Tested).ratio;
}

export interface StateBasis {
  readonly revision: Revision | undefined;
  readonly credibility: Formula | undefined;
  readonly relativity: Formula | undefined;
}

/** Adds to the table of states. Gives the columns of the blend. */
export function declareProjected(table: Table<{ key: string }>, basisIn: (code: string) => StateBasis): Column[] {
  const codes = table.rows.map(({ key }) => key);
  const [apart, weighed] = [
    codes.some((code) => basisIn(code).revision?.states.has(code)),
    codes.some((code) => basisIn(code).revision && basisIn(code).credibility),
  ];
  if (apart) table.panel("With the change");
  return (["future", "lifetime"] as const).flatMap((id) => {
    const group = apart ? `${captionOf(id)} loss ratio with the change` : "Blend, with the change";
    const column = (
      name: string,
      label: string,
      words: string,
      of: (basis: StateBasis, code: string) => Formula | undefined,
    ) =>
      table.column(
        name,
        label,
        table.byRow(({ key }) => of(basisIn(key), key)?.worded(words) ?? blank),
        { format: RATIO, group },
      );
    if (apart) {
      column(
        `state_${id}`,
        "State",
        `the state's own ${id} loss ratio with the change`,
        ({ revision }, code) => revision?.states.get(code)?.tests[id]?.ratio,
      );
      column(
        `nationwide_${id}`,
        "Nation",
        `the nationwide ${id} loss ratio with the state's change`,
        ({ revision }) => revision?.tests[id]?.ratio,
      );
    }
    const blend = (basis: StateBasis, code: string) =>
      blendedRatio(basis, code, id) ?? (basis.relativity && basis.revision?.tests[id]?.ratio.times(basis.relativity));
    const words = apart
      ? "the credibility × the state's ratio + [1 − the credibility] × the nation's"
      : `the nationwide ${id} loss ratio with the change × the relativity`;
    return weighed ? column(`${id}_loss_ratio`, apart ? "Blend" : captionOf(id), words, blend) : [];
  });
}
