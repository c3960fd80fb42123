import { advice, error, listed, suggesting, warning } from "./entry.js";

type Nothing = Record<string, never>;
type Form = { form: string };
type Account = { account: string };
type File = { file: string };
type Pair = { given: string; absent: readonly string[] };

const REBUILD = "Name the results.json that ratefile build wrote for last year's statement.";

export const statement = {
  "statement-year": error(
    "The statement's year is not a calendar year",
    (a: { text: string }) => `${a.text} is not a calendar year. Write all four digits, such as 2025.`,
  ),
  "statement-no-amounts": error(
    "The policy forms have none of the amount columns",
    (a: { amounts: readonly string[] }) =>
      `These rows have no amounts. Use these names, or map the file's headers to them with columns: ${a.amounts.join(", ")}.`,
  ),
  "statement-cash-absent": warning(
    "The policy forms have no column of premiums written, or none of claims paid",
    (a: { what: string; absent: readonly string[] }) =>
      `These rows have no ${listed(a.absent, "or")}, so ${a.what} are taken as zero. Map the file's header with columns, or add a column of zeros if there were none.`,
    (a) => `The data gives no ${a.what}, which are taken as zero.`,
  ),
  "statement-unread": warning(
    "A column that looks like an amount is ignored, while an amount is absent",
    (a: { headings: readonly string[]; absent: readonly string[] }) =>
      `Nothing is read from ${listed(a.headings.map((text) => `"${text}"`))}, while these amounts are absent and taken as zero: ${a.absent.join(", ")}. Map each heading with columns, or remove its column if it is none of them.`,
    (a) =>
      `These columns of the data are not used, although some amounts of the exhibits are absent and taken as zero: ${listed(a.headings.map((text) => `"${text}"`))}.`,
  ),
  "statement-more": warning(
    "More policy forms have a problem than are listed",
    (a: { code: string; more: number }) =>
      `${a.code} applies ${a.more} more ${a.more === 1 ? "time" : "times"} in these rows.`,
    (a) => `${a.more} more ${a.more === 1 ? "row has" : "rows have"} a finding of a kind listed here.`,
  ),
  "form-reserved": error(
    "A form number is the name of a line of the exhibit",
    (a: Form) =>
      `"${a.form}" names one of the exhibit's own lines, so it cannot be a form number. Remove the row if it is a total, or rename the form.`,
  ),
  "business-missing": error(
    "A row does not say whether it is direct, assumed or ceded, and others do",
    (a: Form) => `Form ${a.form} has no business, and other rows do. Add direct, assumed or ceded.`,
  ),
  "business-conflict": error(
    "A row's business is not that of its account or listing",
    (a: Form & { own: string; declared: string }) =>
      `This row of form ${a.form} is ${a.own}, but its account or listing is all ${a.declared}. Correct one, or give the business in the rows alone.`,
  ),
  "account-unknown": error(
    "An account of the ledger is not among its accounts",
    (a: Account) =>
      `Account "${a.account}" is not in ledger.accounts. Add it with the item that it is part of, or with the item none to leave it out.`,
  ),
  "account-repeated": error(
    "An account is listed twice",
    (a: Account) => `Account "${a.account}" is listed twice. Keep one row: an account cannot be divided between items.`,
  ),
  "ledger-no-form": error(
    "An amount of the ledger has no policy form",
    (a: Account) =>
      `This amount of account "${a.account}" has no form. Allocate it in the ledger, or give the account the item none and put its amounts by form in a listing.`,
  ),
  "ledger-negative": warning(
    "The ledger's direct premiums or claim payments come out negative",
    (a: { what: string }) =>
      `With these signs, the ledger's direct ${a.what} are below zero. debits-positive takes premiums as negative and claims as positive, and as-reported takes both as positive.`,
    (a) => `The ledger's direct ${a.what} are below zero.`,
  ),
  "ledger-unsigned": warning(
    "The ledger marks debits and credits in a column, and not by their signs",
    (a: { heading: string }) =>
      `The column "${a.heading}" changes no sign, and no amount is negative, so a reversal is added in place of being taken off. Give the amounts with their signs.`,
    (a) => `The ledger's amounts are added without regard to its column "${a.heading}".`,
  ),
  "form-unlisted": error(
    "A form with amounts has no market and product",
    (a: Form & { nearest: string | undefined }) =>
      `Form ${a.form} has amounts, but no market and product.${suggesting(a.nearest)} Spell it as the list of forms does, or add it there.`,
  ),
  "form-class-unclear": error(
    "A row does not fit exactly one class of its form",
    (a: Form & { columns: readonly string[] }) =>
      a.columns.length > 0
        ? `Form ${a.form} is listed in several classes, and this row does not say which. Give its table the ${listed(a.columns)}.`
        : `Form ${a.form} is not listed in this row's class. Correct the row, or add that class to the list of forms.`,
  ),
  "form-not-in-listing": warning(
    "A form is in one table and missing from another",
    (a: Form & { business: string; absent: readonly string[]; captions: readonly string[] }) =>
      `Form ${a.form}, ${a.business}, has amounts here but no row for ${listed(a.absent, "or")}, so zero is taken. Add its rows, with zeros if it is new or has ended.`,
    (a) =>
      `The data does not give these amounts for form ${a.form}, ${a.business}, and zero is taken: ${a.captions.join("; ")}.`,
  ),
  "amount-in-two-tables": warning(
    "Two tables give the same amount for a form",
    (a: Form & { name: string; caption: string; where: string }) =>
      `Form ${a.form} has ${a.name} here and at ${a.where}, and the two are added. If each is a part, list ${a.name} under add_up. If not, read it from one table only.`,
    (a) => `Two sources give the same item for form ${a.form}, and are added: ${a.caption}.`,
  ),
  "add-up-unknown": error(
    "An amount to be added up is in no table",
    (a: { name: string; nearest: string | undefined }) =>
      `No table gives ${a.name}.${suggesting(a.nearest)} Correct the name, or remove it.`,
  ),
  "listing-no-state": warning(
    "One table of direct business has no states, and another has",
    (a: { abroad: boolean }) =>
      `This table has no state column and others do, so the exhibits by state are left out${a.abroad ? ", and all of it is taken as business in the United States" : ""}. Add the column, or map it with columns, to have them.`,
    (a) =>
      a.abroad
        ? "A source of amounts is not divided by state, and all of it is taken as business in the United States."
        : undefined,
  ),
  "renewability-missing": error(
    "An individual form has no renewability",
    (a: Form & { choices: readonly string[] }) =>
      `Form ${a.form} is individual business, which is listed by renewability. Give one of ${listed(a.choices, "or")}.`,
  ),
  "category-mismatch": error(
    "A category does not belong to the row's market and product",
    (a: Form & { category: string; market: string; product: string; choices: readonly string[] }) =>
      `Form ${a.form} is ${a.market} ${a.product}, which has no category ${a.category}. ${
        a.choices.length > 0 ? `Use ${listed(a.choices, "or")}, or leave it blank.` : "Leave it blank."
      }`,
  ),
  "credit-comprehensive": error(
    "Comprehensive business is in the credit market",
    (a: Form) =>
      `Form ${a.form} is comprehensive in the credit market, for which Schedule H has no column. Make the market individual or group, or the product credit.`,
  ),
  "credit-mixed": warning(
    "Only one of a form's market and product is credit",
    (a: Form & { market: string; product: string }) =>
      `Form ${a.form} has market ${a.market} and product ${a.product}. It is placed by its market in Schedule H by renewability and in the exhibit by form, by its product in Schedule H by product, and under credit in the exhibit by product. Make both credit to report it as credit throughout.`,
    (a) =>
      `Form ${a.form} is classified as ${a.product} business in the ${a.market} market, so it is reported as credit business in some exhibits only.`,
  ),
  "form-classified-twice": warning(
    "The rows of one form differ in market, product or renewability",
    (a: Form & { here: string; there: string; where: string }) =>
      `Form ${a.form} is (${a.here}) here and (${a.there}) at ${a.where}. Each row is reported under its own classification. Make them agree if that is a slip.`,
    (a) =>
      `Form ${a.form} is classified both as (${a.here}) and as (${a.there}). Each part is reported under its own classification.`,
  ),
  "form-lookalike": warning(
    "Two form numbers differ only in leading zeros, spaces or case",
    (a: Form & { like: string; where: string }) =>
      `"${a.form}" here and "${a.like}" at ${a.where} are listed as two forms. If they are one, write them alike.`,
    (a) =>
      `"${a.form}" and "${a.like}" are listed as two forms, although their numbers differ only in zeros, spaces or case.`,
  ),
  "count-invalid": error(
    "A count of policies, lives or member months is blank or negative",
    (a: Form & { column: string; value: string | undefined }) =>
      `Form ${a.form} has ${a.value ?? "a blank"} for ${a.column}. Give a count of 0 or more; only assumed and ceded rows may leave it blank.`,
  ),
  "ceded-negative": warning(
    "Every ceded premium is negative",
    (_: Nothing) =>
      "Every ceded premium written is negative, so cessions increase the net amounts. Enter ceded amounts as positive numbers: they are subtracted.",
    () => "Every ceded premium written is negative, so cessions increase the net amounts.",
  ),
  "balance-one-sided": warning(
    "A reserve is given at one end of the year only",
    (a: Pair) =>
      `The rows have ${a.given} but not ${listed(a.absent, "or")}, which is taken as zero, so the whole balance counts as this year's change. Add the column, with zeros if that is so.`,
    (a) =>
      `The data gives one reserve (${a.given.replace(/_(start|end).*/, "").replaceAll("_", " ")}) at one end of the year only, so its whole balance counts as the year's change.`,
  ),
  "balance-unpaired": error(
    "A restated reserve or an unpaid expense is given at one end of the year only",
    (a: Pair) =>
      `The rows have ${a.given} but not ${listed(a.absent, "or")}. Add it, with zeros if there was no balance.`,
  ),
  "write-in-taken": error(
    "A write-in has the name of a standard column",
    (a: { name: string }) => `${a.name} already has a meaning in the data. Give the write-in's column another name.`,
  ),
  "write-in-no-column": error(
    "The data has no column for a write-in",
    (a: { name: string }) =>
      `The data has no column ${a.name} for this write-in. Add it, map a header to it with columns, or remove the write-in.`,
  ),
  "net-level-no-reserves": advice(
    "The statement has an interest rate but no net level reserves",
    (_: Nothing) =>
      "This interest rate is not used, as the rows have no net level reserves. Add net_level_reserve_start and net_level_reserve_end, or remove it.",
  ),
  "net-level-no-interest": advice(
    "The statement has net level reserves but no interest rate",
    (_: Nothing) =>
      "The rows have net level reserves, but the interest-adjusted exhibit is left out for want of a rate. Add interest to the statement section.",
  ),
  "claim-interest-twice": error(
    "Interest on claim reserves is given both as rates and as a column",
    (_: Nothing) =>
      "The rows have a claim_reserve_interest column too, so the interest would count twice. Remove these rates, or that column.",
  ),
  "claim-interest-unused": advice(
    "A discount rate is given for a product that no row has",
    (a: { product: string }) =>
      `No row has the product ${a.product}, so this rate is not used. Correct the product, or remove it.`,
  ),
  "control-column": error(
    "A control total names a column of the other layout",
    (a: { column: string; layout: string; columns: readonly string[] }) =>
      `Schedule H by ${a.layout} has no column ${a.column}. Use ${listed(a.columns, "or")}.`,
  ),
  "control-scope": error(
    "A control total asks for an amount that the statement does not have",
    (a: { item: string; scope: string }) =>
      `The statement has ${a.item} only ${a.scope}. Give the control total on that footing.`,
  ),
  "control-no-data": error(
    "A control total needs a column that the data lacks",
    (a: { name: string }) =>
      `The data has no ${a.name} column to test this control total against. Add the column, or remove the total.`,
  ),
  "prior-year-not-results": error(
    "Last year's file is not a results file",
    (a: File) => `${a.file} is not a ratefile results file, or it is damaged. ${REBUILD}`,
  ),
  "prior-year-format": error(
    "Last year's results are of a later format",
    (a: File & { format: number; known: number }) =>
      `${a.file} is in format ${a.format}, and this release reads format ${a.known}. Upgrade ratefile, or build last year's filing again with this release.`,
  ),
  "prior-year-no-statement": error(
    "Last year's results have no annual statement",
    (a: File) => `${a.file} holds the results of a filing with no statement section. ${REBUILD}`,
  ),
  "prior-year-wrong": error(
    "Last year's results are for another year",
    (a: File & { found: number; wanted: number }) =>
      `${a.file} is the statement for ${a.found}, not ${a.wanted}. ${REBUILD}`,
  ),
  "prior-year-company": warning(
    "Last year's results are for a company of another name",
    (a: File & { found: string; company: string }) =>
      `${a.file} is for ${a.found}, not ${a.company}. Check that it is the right file.`,
    (a) => `The opening balances are compared with the statement of ${a.found}, not ${a.company}.`,
  ),
};
