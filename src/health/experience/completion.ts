/**
 * Incurred claims from a lag study. In each period that the study covers, the records' claims add up to its ultimate:
 *   a record's incurred claims = its claims in the data + (ultimate − all claims in the data) × its share of the premium.
 * Earlier periods are complete, and keep the claims of the data.
 */
import type { Development } from "../../actuarial/development/section.js";
import { type Book, type Column, type Formula, sum, type Table } from "../../sheet/index.js";
import { estimatesOf, type LagBlock, lagBlocks } from "./lag-blocks.js";
import type { Pooling } from "./other-states.js";
import type { ExperienceRecord, Records } from "./records.js";
import type { Amount } from "./schema.js";
import { LABELS } from "./sources.js";

export function declareCompletion(
  book: Book,
  { records, study, pooling }: { records: Records; study: Development; pooling: Pooling },
  data: Table<ExperienceRecord>,
  inputs: ReadonlyMap<Amount, Column>,
): Column {
  const blocks = lagBlocks(records, study, pooling);
  const table = book.table<LagBlock>("experience.completion", {
    title: `Incurred claims from the lag study: ${study.caption}`,
    sheet: "Completion",
    key: ["period", "Period"],
    rows: blocks,
    total: "Total",
    detail: true,
  });
  const ultimates = table.byRow((block) =>
    sum(...estimatesOf(study, block).map((each) => each.ultimates.ultimate.rows(block.origins, "for the period"))),
  );
  const ultimate = table.amount("ultimate", "Ultimate claims", ultimates);
  const [paid, incurred] = [inputs.get("paid_claims"), inputs.get("incurred_claims")];
  const ofBlock = (column: Column) =>
    table.amount(
      column.id,
      column.label,
      sum(table.range(column, (block) => block.rows.map(({ key }) => key), "for the period")),
    );

  const sharing = (): ((block: LagBlock) => Formula) => {
    const known = (paid ?? incurred) as Column;
    const premium = (inputs.get("earned_premium") ?? inputs.get("collected_premium")) as Column;
    const unpaid = table.amount("unpaid", "Still to be added", ultimate.minus(ofBlock(known)));
    const allPremium = ofBlock(premium);
    return ({ key }) => known.plus(unpaid.at(key).times(premium).over(allPremium.at(key)));
  };
  const shared = blocks.some(({ rows }) => rows.length > 1) ? sharing() : undefined;
  const blockOf = new Map(blocks.flatMap((block) => block.rows.map(({ key }) => [key, block])));
  const claims = data.byRow(({ key, amounts }) => {
    const block = blockOf.get(key);
    if (!block) return (amounts.incurred_claims ? incurred : paid) as Column;
    return shared && block.rows.length > 1 ? shared(block) : ultimate.at(block.key);
  });
  const words = `the period's ultimate claims in the lag study${shared ? ", with what is unpaid shared by premium" : ""}; before it, the claims of the data`;
  return data.amount("incurred_claims", LABELS.incurred_claims, claims.worded(words));
}
