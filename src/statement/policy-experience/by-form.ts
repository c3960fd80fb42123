/**
 * The Policy Experience Exhibit by policy form. Its loss ratio is incurred claims plus the increase in contract reserves,
 * over premiums earned: the sum of Schedule H's percentages for lines 3 and 6. Odell's discussion of Pharr, section V.
 */
import { AMOUNT, type Book, blank, sum } from "../../sheet/index.js";
import { type Detail, formTable } from "../form-lines.js";
import type { DataSheet } from "../forms/data-sheet.js";
import { productLabel } from "../forms/headings.js";

export type FormExperience = ReturnType<typeof declareForms>;

const SUMMED = { note: false } as const;

export function declareForms(book: Book, data: DataSheet, detail: Detail) {
  const title = detail === "forms" ? "Experience by policy form" : "Experience by class of policy";
  const { table, amountOf } = formTable(
    book,
    `policy_experience.${detail}`,
    { title, sheet: "Policy forms" },
    data,
    detail,
  );
  if (detail === "forms") {
    table.label("product", "Product", ({ records }) => {
      return records && [...new Set(records.map(({ product }) => productLabel(product)))].join(", ");
    });
  }
  const earned = table.amount("premiums_earned", "Premiums earned", amountOf(data.premiumsEarned), SUMMED);
  const claims = table.amount("incurred_claims", "Incurred claims", amountOf(data.incurredClaims), SUMMED);
  const increase = table.amount(
    "contract_reserve_increase",
    "Increase in contract reserves",
    amountOf(data.contractReserveIncrease),
    SUMMED,
  );
  const benefits = table.amount("claims_and_reserve_increase", "Claims plus increase", claims.plus(increase));
  table.ratio("loss_ratio", "Loss ratio", benefits, earned);
  table.amount("commissions", "Commissions", amountOf(data.given.commissions), SUMMED);
  const { policies } = data.given;
  if (policies) {
    const direct = sum(table.range(policies, ({ records = [] }) => records.map(({ key }) => key), "for the form"));
    const counted = table.byRow(({ records }) => (records ? direct : blank));
    table.column("policies", "Direct policies, Dec. 31", counted, {
      format: AMOUNT,
      total: "sum",
      note: false,
    });
  }
  return { table, earned, claims, increase };
}
