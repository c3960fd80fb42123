/** Past losses at the current level of benefits, by the parallelogram method that brings premium to current rates. */
import { yearEndWords } from "../../actuarial/periods.js";
import { type Formula, span } from "../../sheet/index.js";
import { inOrder } from "../on-level/history.js";
import { declareLevels } from "../on-level/parallelogram.js";
import type { Experience } from "./experience.js";
import type { IndicationConfig } from "./schema.js";
import type { Scope } from "./scope.js";
import type { ClassReading } from "./support-rows.js";
import { BENEFIT_COLUMNS } from "./support-schema.js";

export type BenefitChanges = NonNullable<Awaited<ReturnType<typeof readBenefitChanges>>>;

/** `years` are those of every class, since classes may share the changes. */
export async function readBenefitChanges(config: IndicationConfig, years: readonly number[], context: ClassReading) {
  const { benefit_changes: source, effective } = config;
  const table = source && (await context.support(source, BENEFIT_COLUMNS, { sparse: true }));
  if (!source || !table?.rows.length) return undefined;
  for (const { values, place } of table.rows) {
    if (effective && values.effective > effective.value)
      context.diagnostics.report("benefit-change-late", { date: values.effective }, place);
  }
  const reaching = (whom: string) =>
    inOrder(
      table.rows.filter(({ values }) => (values.applies_to ?? "accidents") === whom),
      context.diagnostics,
    );
  return {
    config: source,
    values: table.values,
    levels: {
      atRenewal: reaching("policies"),
      inForce: reaching("accidents"),
      source: table.description,
      years: span(Math.min(...years), Math.max(...years)),
    },
  };
}

export function declareBenefitLevels(changes: BenefitChanges, experience: Experience, months: Formula, own: Scope) {
  return own.shared(changes.config, changes.values, (scope) => {
    const { id, caption } = scope;
    const basis = { byPolicyYear: experience.period === "policy-year", yearEnd: experience.yearEnd, months };
    const { current, factor, tables } = declareLevels(scope.book, {
      ...changes.levels,
      ...basis,
      id,
      caption,
      of: "benefit",
    });
    const exhibit = scope.exhibit({
      title: "Losses at the current benefit level",
      sheet: "Benefit level",
      basis: [
        `${basis.byPolicyYear ? "Policy" : "Accident"} years`,
        "policies are written and accidents occur evenly",
        ...yearEndWords(basis.yearEnd),
      ].join("; "),
      template: "benefit-level",
      facts: { current: current.address },
      blocks: [{ figures: [current] }, ...tables.map((table) => ({ table }))],
    });
    return { factor, exhibit };
  });
}
