/** The column of Schedule H that a policy form falls in, under each layout of the blank. */
import type { Market, Renewability } from "../../filing/keywords.js";
import type { Category, Product } from "./columns.js";

export type Layout = "renewability" | "product";

/** The first year whose blank has columns by product. */
const PRODUCT_LAYOUT_FROM = 2022;

export const layoutOf = (year: number): Layout => (year < PRODUCT_LAYOUT_FROM ? "renewability" : "product");

export interface Classification {
  readonly market: Market;
  readonly product: Product;
  /** Always given for individual business. */
  readonly renewability: Renewability | undefined;
  readonly category: Category | undefined;
}

export interface Heading {
  readonly key: string;
  /** As the blank has it. */
  readonly label: string;
  /** For a row or a chart. */
  readonly short: string;
  readonly group?: string;
}

const group = "Other Individual Contracts";

export const HEADINGS: Readonly<Record<Layout, readonly Heading[]>> = {
  renewability: [
    { key: "group", label: "Group Accident and Health", short: "Group" },
    { key: "credit", label: "Credit Accident and Health (Group and Individual)", short: "Credit" },
    { key: "collectively_renewable", label: "Collectively Renewable", short: "Collectively renewable" },
    { key: "noncancellable", label: "Non-Cancelable", short: "Non-cancelable", group },
    { key: "guaranteed_renewable", label: "Guaranteed Renewable", short: "Guaranteed renewable", group },
    { key: "stated_reasons", label: "Non-Renewable for Stated Reasons Only", short: "Stated reasons", group },
    { key: "other_accident_only", label: "Other Accident Only", short: "Other accident only", group },
    { key: "all_other", label: "All Other", short: "All other", group },
  ],
  product: [
    {
      key: "comprehensive_individual",
      label: "Comprehensive (Hospital and Medical) Individual",
      short: "Individual medical",
    },
    { key: "comprehensive_group", label: "Comprehensive (Hospital and Medical) Group", short: "Group medical" },
    { key: "medicare_supplement", label: "Medicare Supplement", short: "Medigap" },
    { key: "vision", label: "Vision Only", short: "Vision" },
    { key: "dental", label: "Dental Only", short: "Dental" },
    { key: "federal_employees", label: "Federal Employees Health Benefits Plan", short: "FEHBP" },
    { key: "medicare", label: "Medicare Title XVIII", short: "Medicare" },
    { key: "medicaid", label: "Medicaid Title XIX", short: "Medicaid" },
    { key: "credit", label: "Credit A&H", short: "Credit" },
    { key: "disability_income", label: "Disability Income", short: "Disability income" },
    { key: "long_term_care", label: "Long-Term Care", short: "Long-term care" },
    { key: "other_health", label: "Other Health", short: "Other health" },
  ],
};

const BY_RENEWAL_CLAUSE: Readonly<Record<Renewability, string>> = {
  "collectively-renewable": "collectively_renewable",
  noncancellable: "noncancellable",
  "guaranteed-renewable": "guaranteed_renewable",
  "stated-reasons": "stated_reasons",
  "conditionally-renewable": "stated_reasons",
  "other-accident-only": "other_accident_only",
  "optionally-renewable": "all_other",
  nonrenewable: "all_other",
  "all-other": "all_other",
};

const OTHER_HEALTH: readonly Product[] = ["accident-only", "specified-disease", "other"];

export function headingOf(layout: Layout, { market, product, renewability }: Classification): string {
  if (layout === "renewability") {
    return market === "individual" ? BY_RENEWAL_CLAUSE[renewability as Renewability] : market;
  }
  if (product === "comprehensive") return `comprehensive_${market}`;
  return OTHER_HEALTH.includes(product) ? "other_health" : product.replaceAll("-", "_");
}

/** Part 5 had three columns of its own through 2021. */
export const CLAIM_HEADINGS: readonly Heading[] = [
  { key: "medical", label: "Medical", short: "Medical" },
  { key: "dental", label: "Dental", short: "Dental" },
  { key: "other", label: "Other", short: "Other" },
];

const MEDICAL: readonly Product[] = [
  "comprehensive",
  "medicare-supplement",
  "federal-employees",
  "medicare",
  "medicaid",
];

export function claimHeadingOf({ product }: Classification): string {
  if (MEDICAL.includes(product)) return "medical";
  return product === "dental" ? "dental" : "other";
}

/** The sections of the Policy Experience Exhibit by form. Odell's discussion of Pharr, Appendix I. */
export const POLICY_TYPES = {
  group: "A. Group policies",
  credit: "B. Credit (group and individual)",
  medical: "C. Hospital, medical and surgical policies",
  loss_of_time: "D. Loss of time policies",
  other: "E. All other policies",
} as const;
export type PolicyType = keyof typeof POLICY_TYPES;

export function policyTypeOf({ market, product }: Classification): PolicyType {
  if (market !== "individual") return market;
  if (MEDICAL.includes(product)) return "medical";
  return product === "disability-income" ? "loss_of_time" : "other";
}

export function productLabel(product: Product): string {
  const irregular: Partial<Record<Product, string>> = { "long-term-care": "Long-term care" };
  return irregular[product] ?? product.charAt(0).toUpperCase() + product.slice(1).replaceAll("-", " ");
}
