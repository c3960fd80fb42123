/** The rule that turns a state's count of policies or claims into a credibility. */
import { CUSTOMARY } from "../../actuarial/credibility.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { type Config, decimal, integer, keyword, mapping, whereIs } from "../../filing/index.js";
import { Decimal, type Entry } from "../../sheet/index.js";
import type { Records } from "../experience/records.js";

export const schema = mapping("How a state's experience is blended with the nation's.", {
  measure: keyword("What is counted. By default policies, if the data has them.", ["policies", "claims"]).optional(),
  method: keyword("By default linear for policies, and square-root for claims.", ["linear", "square-root"]).optional(),
  full: decimal("The count for full credibility. By default 2,000 policies or 1,082 claims.", { above: 0 }).optional(),
  none: decimal("Linear only: the count up to which there is no credibility. By default 500 policies or no claims.", {
    min: 0,
  }).optional(),
  years: integer("How many of the latest years are counted. By default one for policies, and all for claims.", {
    min: 1,
  }).optional(),
});

export type CredibilityConfig = Config<typeof schema>;

const USUAL = {
  policies: { column: "policies", method: "linear", ...CUSTOMARY.policies, years: 1 },
  claims: { column: "claim_count", method: "square-root", ...CUSTOMARY.claims, years: undefined },
} as const;

export type Scale = NonNullable<ReturnType<typeof readScale>>;

export function readScale(
  config: CredibilityConfig | undefined,
  { amounts, place }: Records,
  diagnostics: Diagnostics,
) {
  const measure =
    config?.measure?.value ??
    (amounts.includes("claim_count") && !amounts.includes("policies") ? "claims" : "policies");
  const usual = USUAL[measure];
  if (!amounts.includes(usual.column)) {
    if (config) diagnostics.report("experience-column", { columns: [usual.column] }, whereIs(config).place);
    else diagnostics.report("credibility-count", {}, place);
    return undefined;
  }
  const method = config?.method?.value ?? usual.method;
  const threshold = (key: "full" | "none"): Entry => config?.[key] ?? { value: new Decimal(usual[key]) };
  const [full, none] = [threshold("full"), threshold("none")];
  const squareRoot = method === "square-root";
  if (squareRoot ? config?.none : none.value.gte(full.value)) {
    diagnostics.report("credibility-thresholds", { squareRoot }, none.place ?? full.place);
  }
  return {
    measure,
    column: usual.column,
    method,
    full,
    none,
    years: config?.years?.value ?? usual.years,
    usual: !config?.full,
  };
}
