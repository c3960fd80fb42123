/** What the long-term care rate stability test needs of a filing. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Form } from "../../filing/form.js";
import { whereIs } from "../../filing/index.js";
import type { Records } from "../experience/records.js";
import { type FutureSource, futureHas } from "./future-input.js";
import type { RevisionConfig } from "./schema.js";

export const isRateStability = ({ test }: RevisionConfig): boolean => test?.value === "rate-stability";

export function checkRateStability(
  config: RevisionConfig,
  form: Form | undefined,
  data: { records: Records; source: FutureSource } | undefined,
  diagnostics: Diagnostics,
): void {
  if (!isRateStability(config)) {
    // A state's own test, chosen by the issue dates, reads the first two as well.
    const terms =
      form?.coverage?.value === "long-term-care" ? [] : [config.valuation_interest, config.original_loss_ratio];
    for (const given of [...terms, config.exceptional]) {
      if (given) diagnostics.report("stability-only", { path: given.path }, given.place);
    }
    return;
  }
  if (form?.coverage && form.coverage.value !== "long-term-care") {
    diagnostics.report("stability-coverage", { coverage: form.coverage.value }, config.test?.place);
  }
  if (!data) return;
  const { records, source } = data;
  const ahead = (name: Parameters<typeof futureHas>[1]) => futureHas(source, name, records.amounts);
  const lacks = (column: string, where: string, place = source.place) =>
    diagnostics.report("stability-column", { column, where }, place);
  if (!records.amounts.includes("initial_premium")) lacks("initial_premium", "the experience", records.place);
  if ("rows" in source && !ahead("initial_premium")) lacks("initial_premium", "the future");
  if (records.amounts.includes("exceptional_premium") && !ahead("exceptional_premium"))
    lacks("exceptional_premium", "the future");
  if (config.exceptional?.value && !ahead("exceptional_claims")) {
    diagnostics.report("exceptional-claims", {}, whereIs(config.exceptional).place);
  }
}
