/** The keys that say where the statement's amounts are: in one table, or in a ledger and listings that are joined. */
import { type Columns, type Config, either, keyword, list, mapping, named, rows, text } from "../../filing/index.js";
import { BUSINESS, COLUMNS, KEY_COLUMNS } from "../forms/columns.js";

const { form, business, state, market, product, renewability, category } = KEY_COLUMNS;

export const CLASS_COLUMNS = { market, product, renewability, category };
export const INVENTORY = { form, ...CLASS_COLUMNS };

export const ENTRIES = {
  account: { kind: "text", description: "The account, written as the chart of accounts has it." },
  form: { ...form, blank: true, description: "The policy form number. An account that is left out needs none." },
  business: { ...business, blank: true, description: "direct, assumed or ceded, unless the account says which." },
  state,
  amount: { kind: "amount", description: "The amount for the year, or a part of it." },
} as const satisfies Columns;

export const ACCOUNTS = {
  account: { kind: "text", description: "The account." },
  item: { kind: "text", description: "The amount that it is part of, such as commissions, or none to leave it out." },
  business: { ...business, blank: true, description: "direct, assumed or ceded, if all of the account is." },
} as const satisfies Columns;

const amount = text("The name of an amount.");

export const sourceKeys = {
  data: rows(
    "A row for each policy form and kind of business. Rows that are alike add up. Leave it out where a ledger and listings have the amounts.",
    COLUMNS,
  ).optional(),
  forms: rows("The class of each policy form, which the other tables then need not give.", INVENTORY).optional(),
  ledger: mapping("The year's premiums, claims paid and expenses, by account and policy form.", {
    data: rows("The entries or balances of the year.", ENTRIES),
    accounts: rows("A row for every account of the ledger.", ACCOUNTS),
    signs: keyword(
      "debits-positive if credits, such as direct premiums, are negative; as-reported if all have the statement's signs.",
      ["debits-positive", "as-reported"],
    ),
  }).optional(),
  listings: named(
    "More tables of amounts, such as reserve listings, each under a name of your own. They are joined by form, business and state.",
    mapping("A listing.", {
      data: rows("Its rows, with the form and any of the amounts.", COLUMNS),
      business: keyword(
        "The business of all its rows, if it has no such column. By default direct.",
        BUSINESS,
      ).optional(),
    }),
  ).optional(),
  add_up: either(
    "The amounts of which two tables each hold a part for the same form, such as a claim reserve and an IBNR liability.",
    amount,
    list("The amounts.", amount),
  ).optional(),
};

export type SourcesConfig = { readonly year: { readonly value: number } } & {
  readonly [Key in keyof typeof sourceKeys]?: Config<(typeof sourceKeys)[Key]>;
};
