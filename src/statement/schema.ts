/** The keys of `statement`, and what is read from them. */
import { timing } from "../actuarial/timing-input.js";
import { type Config, decimal, filePath, interestRate, keyword, mapping, named, text, year } from "../filing/index.js";
import { PRODUCT } from "./forms/columns.js";
import type { WriteIn } from "./forms/data-sheet.js";
import type { Layout } from "./forms/headings.js";
import type { PriorYear } from "./forms/prior-year.js";
import type { Records } from "./forms/records.js";
import { sourceKeys } from "./sources/keys.js";
import { controlTotals } from "./tie-outs/control-totals.js";

export const schema = mapping("Schedule H and the Accident and Health Policy Experience Exhibit.", {
  year: year("The calendar year of the statement."),
  layout: keyword("The columns of Schedule H. By default renewability through 2021, and product from 2022.", [
    "renewability",
    "product",
  ]).optional(),
  ...sourceKeys,
  write_ins: named(
    "Write-ins for deductions: the name of a column of the data, with its caption.",
    text("The caption of the write-in."),
  ).optional(),
  interest: interestRate("The valuation interest rate of the net level reserves, for Odell's exhibit.").optional(),
  timing,
  claim_reserve_interest: mapping(
    "The rate at which each product's claim reserves are discounted. The test of last year's reserves allows for it.",
    Object.fromEntries(PRODUCT.choices.map((name) => [name, interestRate("The discount rate.").optional()])),
  ).optional(),
  rounding: keyword(
    "whole-dollars rounds the data so that every printed line and column foots. By default none: each printed amount is rounded by itself.",
    ["none", "whole-dollars"],
  ).optional(),
  detail: keyword(
    "Where the lists of forms and each state's exhibit appear. They are always in the workbook, and by default in the PDF too unless they are long.",
    ["pdf", "workbook"],
  ).optional(),
  control_totals: controlTotals.optional(),
  prior_year: filePath("Last year's results.json, to check the opening balances against.").optional(),
  tolerance: decimal("The largest difference that a tie-out passes, in dollars. By default 0.", { min: 0 }).optional(),
});

export interface Statement {
  readonly config: Config<typeof schema>;
  readonly layout: Layout;
  readonly records: Records;
  readonly writeIns: readonly WriteIn[];
  readonly prior: PriorYear | undefined;
}
