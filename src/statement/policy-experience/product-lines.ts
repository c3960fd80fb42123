/** The lines of the Policy Experience Exhibit by market and product, and the forms that each one takes. */
import type { Market } from "../../filing/keywords.js";
import type { Category, Product } from "../forms/columns.js";
import type { Classification } from "../forms/headings.js";

export interface ProductLine {
  /** `individual_dental`. */
  readonly key: string;
  readonly section: ProductGroup;
  /** Empty for a line that the blank lacks, which is shown only when it has business. */
  readonly number: string;
  readonly label: string;
  readonly category: Category | undefined;
  readonly products: readonly Product[];
}

export const SECTIONS = {
  individual: "A. Individual business",
  group: "B. Group business",
  other: "C. Other business",
  total: "D. Total business",
};
export type ProductGroup = keyof typeof SECTIONS;

/** A line takes one product; or one category, of the products listed after it. */
type Entry = readonly [number: string, label: string, takes: Product | readonly [Category, ...Product[]]];

const INDIVIDUAL: readonly Entry[] = [
  ["1", "Comprehensive major medical", "comprehensive"],
  ["2.1", "Short-term medical, to 6 months", ["short-term-medical", "comprehensive", "other"]],
  ["2.2", "Short-term medical, over 6 months", ["extended-short-term-medical", "comprehensive", "other"]],
  ["3", "Other medical (non-comprehensive)", ["other-medical", "other"]],
  ["4", "Specified or named disease", "specified-disease"],
  ["5", "Limited benefit", ["limited-benefit", "other"]],
  ["6", "Student", ["student", "comprehensive", "accident-only", "other"]],
  ["7", "Accident only or AD&D", "accident-only"],
  ["8", "Disability income, short-term", ["short-term", "disability-income"]],
  ["9", "Disability income, long-term", ["long-term", "disability-income"]],
  ["", "Disability income, term not given", "disability-income"],
  ["10", "Long-term care", "long-term-care"],
  ["11", "Medicare supplement", "medicare-supplement"],
  ["12", "Dental", "dental"],
  ["13", "State children's health (SCHIP)", ["childrens-health", "comprehensive", "medicaid", "other"]],
  ["14", "Medicare", "medicare"],
  ["15", "Medicaid", "medicaid"],
  ["16", "Medicare Part D, stand-alone", ["part-d", "medicare", "other"]],
  ["17", "Vision", "vision"],
  ["", "Federal employees (FEHBP)", "federal-employees"],
  ["18", "Other individual business", "other"],
];

const GROUP: readonly Entry[] = [
  ["1.1", "Single employer, small", ["small-employer", "comprehensive"]],
  ["1.2", "Single employer, other", ["other-employer", "comprehensive"]],
  ["2", "Multiple employer assns., trusts", ["multiple-employer", "comprehensive"]],
  ["3", "Other assns., discretionary trusts", ["other-association", "comprehensive"]],
  ["4", "Other comprehensive", ["other-comprehensive", "comprehensive"]],
  ["", "Kind of group not given", "comprehensive"],
  ["6", "Specified or named disease", "specified-disease"],
  ["7", "Limited benefit", ["limited-benefit", "other"]],
  ["8", "Student", ["student", "comprehensive", "accident-only", "other"]],
  ["9", "Accident only or AD&D", "accident-only"],
  ["10", "Disability income, short-term", ["short-term", "disability-income"]],
  ["11", "Disability income, long-term", ["long-term", "disability-income"]],
  ["", "Disability income, term not given", "disability-income"],
  ["12", "Long-term care", "long-term-care"],
  ["13", "Medicare supplement", "medicare-supplement"],
  ["14", "Federal employees (FEHBP)", "federal-employees"],
  ["15", "Tricare", ["tricare", "comprehensive", "other"]],
  ["16", "Dental", "dental"],
  ["17", "Medicare", "medicare"],
  ["18", "Medicaid", "medicaid"],
  ["19", "Medicare Part D, stand-alone", ["part-d", "medicare", "other"]],
  ["20", "Vision", "vision"],
  ["21", "Other group care", "other"],
];

const OTHER: readonly Entry[] = [
  ["1", "Credit (individual and group)", "credit"],
  ["2", "Stop loss or excess loss", ["stop-loss", "other"]],
  ["3", "Administrative services only", ["services-only", "other"]],
  ["4", "Administrative services contracts", ["services-contract", "other"]],
];

function linesOf(section: ProductGroup, entries: readonly Entry[]): ProductLine[] {
  return entries.map(([number, label, takes]) => {
    const [category, ...products] = typeof takes === "string" ? ([undefined, takes] as const) : takes;
    const name = category === "short-term" || category === "long-term" ? `disability-${category}` : category;
    const key = `${section}_${name ?? products[0]}`.replaceAll("-", "_");
    return { key, section, number, label, category, products };
  });
}

/** Sections A to C are business in the United States. The rest has one line, whatever its product. */
export const ABROAD: ProductLine = {
  key: "non_us",
  section: "total",
  number: "1",
  label: "Total non-U.S. policy forms",
  category: undefined,
  products: [],
};

export const PRODUCT_LINES: readonly ProductLine[] = [
  ...linesOf("individual", INDIVIDUAL),
  ...linesOf("group", GROUP),
  ...linesOf("other", OTHER),
  ABROAD,
];

/** A section's total takes the number after that of its last line. */
export function totalLineOf(section: ProductGroup): number {
  return Number(PRODUCT_LINES.findLast((line) => line.section === section)?.number) + 1;
}

/** The blank's subtotals within a section: each adds up the lines from `from` to `through`. */
export const PRODUCT_SUBTOTALS = [
  {
    key: "individual_short_term_medical_total",
    label: "2.3 Subtotal, short-term medical",
    from: "individual_short_term_medical",
    through: "individual_extended_short_term_medical",
  },
  {
    key: "group_single_employer_total",
    label: "1.3 Subtotal, single employer",
    from: "group_small_employer",
    through: "group_other_employer",
  },
  {
    key: "group_comprehensive_total",
    label: "5 Subtotal, comprehensive",
    from: "group_small_employer",
    through: "group_comprehensive",
  },
] as const;

/** The group lines that stand under a caption of their own. */
export const isGroupComprehensive = ({ section, products }: ProductLine) =>
  section === "group" && products.join() === "comprehensive";

/** The lines open to a product in a market. Credit business has just one, whichever column says that it is credit. */
export function linesFor(market: Market, product: Product): ProductLine[] {
  const sold = market === "credit" ? "credit" : product;
  return PRODUCT_LINES.filter(
    ({ section, products }) => [market, "other"].includes(section) && products.includes(sold),
  );
}

/** Nothing if the category is not one of that product's. */
export function productLineOf({ market, product, category }: Classification): ProductLine | undefined {
  return linesFor(market, product).find((line) => line.category === category);
}
