import { error, firstFew, listed, warning } from "./entry.js";

export const refund = {
  "refund-type": error("The type of a refund form is missing, or given twice", (a: { both: boolean }) =>
    a.both
      ? 'The type is given here and is also a column in "by". Remove one of the two.'
      : 'The benchmark depends on the type of policy. Add "type: individual" or "type: group", or put a type column in "by".',
  ),
  "refund-market": warning(
    "The type of a refund form is not the form's market",
    (a: { market: string }) =>
      `form.market is ${a.market}, and this type takes the other market's benchmark. Correct one, or give form.mass_marketed for a group sold by mail.`,
    (a) =>
      `The policies are described as ${a.market}, and the benchmark that is used is not that for ${a.market} policies.`,
  ),
  "refund-states": error(
    "One refund form is to serve several states",
    (_: object) => 'A refund is worked out for each state apart. Give the data a state column, and add it to "by".',
  ),
  "refund-rows": error(
    "One value is given for several refund forms",
    (a: { path: string; columns: readonly string[] }) =>
      `With "by", each form needs its own value. Give ${a.path} as rows, or a file, with the columns ${listed(a.columns)}.`,
  ),
  "refund-missing": error(
    "A refund form has no life years or premium in force",
    (a: { key: string; column: string; year: number }) =>
      `There is no row of ${a.column} for ${a.key} in ${a.year}. Add one.`,
  ),
  "refund-unmatched": error(
    "A row belongs to no refund form",
    (a: { key: string }) =>
      `The experience has no rows for ${a.key}. Spell it as the experience does, add its experience, or remove this row.`,
  ),
  "refund-life-years-to-date": warning(
    "Life years by calendar year look like running totals",
    (_: object) =>
      'The life years of each year are added up, but beside the premium they look like totals since inception. If they are, keep the reporting year with "where". If not, give the total for each form.',
    () => "The life years of each year are added up, though beside the premium they look like totals since inception.",
  ),
  "refund-negative": error(
    "An amount of a refund form is negative",
    (a: { column: string }) => `${a.column} cannot be negative. Write it as a positive amount.`,
  ),
  "refund-excess": error(
    "Earlier refunds take up all of the premium",
    (a: { form: string }) =>
      `${a.form}: the refunds are at least the premium earned since inception. Check that both are in dollars, and that the experience starts at inception.`,
  ),
  "refund-year": error(
    "The refund's year has no experience",
    (a: { year: number }) => `The experience has no rows for ${a.year}. Add them, or correct the year.`,
  ),
  "refund-state-empty": error(
    "A state of a refund filing has no experience",
    (a: { name: string }) => `The experience has no rows for ${a.name}. Add them, or take the state out of "states".`,
  ),
  "refund-issues": error(
    "The experience does not set each year's issues apart, or does so twice",
    (a: { both: boolean }) =>
      a.both
        ? "The experience has issue_year, and new_issue_premium or new_issue_claims too. Keep issue_year or the other two."
        : "The benchmark needs each year's own issues. Give an issue_year column, or both new_issue_premium and new_issue_claims. Map other headings with columns.",
  ),
  "refund-issues-exceed": error(
    "The premium on a year's issues is more than the year's premium",
    (a: { year: number }) =>
      `For ${a.year}, new_issue_premium is more than earned_premium. It is the part earned in the year on that year's issues, and not their annualized premium.`,
  ),
  "refund-issue-claims-exceed": warning(
    "The claims on a year's issues are more than the year's claims",
    (a: { year: number }) =>
      `For ${a.year}, new_issue_claims is more than incurred_claims, of which it is a part. That leaves negative claims on the earlier issues. Check both columns.`,
    (a) => `For ${a.year}, the claims on the year's issues are more than all of the year's claims.`,
  ),
  "refund-before-issue": error(
    "Experience is dated before its policies were issued",
    (a: { year: number }) =>
      `This row's year, ${a.year}, is before its issue_year. Both are calendar years: check that the columns are not swapped.`,
  ),
  "refund-later": warning(
    "Experience after the refund's year is left out",
    (a: { year: number }) => `Rows after ${a.year} are left out. Remove them, or correct refund.year.`,
    (a) => `The data has experience after ${a.year}, which is left out.`,
  ),
  "refund-pooled": warning(
    "A refund form pools several states, types or plans",
    (a: { column: string }) =>
      `The data has more than one ${a.column}, and they are added together. The rule asks for a form for each: add ${a.column} to "by", or choose one with "where".`,
    (a) => `The experience of more than one ${a.column} is added together on a form.`,
  ),
  "refund-gaps": warning(
    "A refund form's experience has years missing",
    (a: { form: string; gaps: readonly string[] }) =>
      `${a.form}: there is no experience for ${firstFew(a.gaps)}. The benchmark and the experienced ratio both need every year since issue. Add the rows, with zeros if nothing was earned.`,
    (a) => `${a.form}: the data has no experience for ${firstFew(a.gaps)}.`,
  ),
};
