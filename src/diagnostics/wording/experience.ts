import { advice, error, firstFew, listed, suggesting, warning } from "./entry.js";

type Names = readonly string[];

/** Column names as a reader would say them. */
const spoken = (names: Names, conjunction?: string) => listed(names, conjunction).replaceAll("_", " ");

export const experience = {
  "experience-column": error(
    "The experience lacks a column that is needed",
    (a: { columns: Names }) =>
      `The data has no ${listed(a.columns, "or")} column. Add one, or name the file's header for it under "columns".`,
  ),
  "experience-two-sources": warning(
    "The experience gives premium or claims in more than one way",
    (a: { used: string; columns: Names; key: string }) =>
      `The data has ${listed(a.columns)}, and ${a.used} is used. To confirm or change that, add "${a.key}: ${a.used}".`,
    (a) => `The data has ${spoken(a.columns)}, and the loss ratios rest on ${spoken([a.used])}.`,
  ),
  "experience-cash-only": warning(
    "Cash is given with no balances to accrue it",
    (a: { flow: string; balances: Names }) =>
      `The data has ${a.flow} but no ${listed(a.balances, "or")}, so the cash is used as it stands. Add the closing balances, or zeros to confirm that there are none.`,
    (a) => `The data has ${spoken([a.flow])} but no ${spoken(a.balances, "or")}, so the cash is used as it stands.`,
  ),
  "accruals-absent": advice(
    "Interest-adjusted accruals are asked for, and there are no balances",
    (_: object) =>
      'The data has no premium or claim balances, so "interest-adjusted" changes nothing. Give cash and balances, or remove the key.',
  ),
  "experience-period": error(
    "A year does not fit the period",
    (a: { year: number; period: string }) =>
      `${a.year} is not a ${a.period.replace("-", " ")}. Policy years count from 1, and calendar years have four digits. Correct the row, or change "period".`,
  ),
  "years-missing": error(
    "There is a gap in the years",
    (a: { years: readonly number[] }) =>
      `There is no row for ${firstFew(a.years)}. Add every year, with zeros for one that had no business.`,
  ),
  "months-missing": warning(
    "There is a gap in the months",
    (a: { months: readonly (string | number)[] }) =>
      `There is no row for ${firstFew(a.months)}, so nothing is counted there. Add every period, with zeros for one that had no business.`,
    (a) => `The experience has no data for ${firstFew(a.months)}.`,
  ),
  "months-uneven": warning(
    "A group's months stop before the others' do",
    (a: { group: string; last: string; end: string; more: number }) =>
      `The rows for ${a.group}${a.more ? ` and ${a.more} more` : ""} stop with ${a.last}, and others run through ${a.end}, so the last year is understated. Add the rows, with zeros if the business has ended.`,
    (a) =>
      `The data for ${spoken([a.group])}${a.more ? ` and ${a.more} more` : ""} stops with ${a.last}, and the rest runs through ${a.end}.`,
  ),
  "member-months-partial": advice(
    "Only some rows have member months",
    (_: object) => "This row has no member_months, so no cost per member month is shown. Give it in every row.",
  ),
  "month-unread": warning(
    "A month or quarter is not one of the row's year",
    (a: { name: string; text: string }) =>
      `"${a.text}" is not a ${a.name} of this row's year. So every year is taken as whole, and all of its rows are added up, policies and balances too. Correct it, or rename a column that means something else.`,
    (a) =>
      `The data's ${a.name}s do not fit its years, so every year is taken as whole and all of its rows are added up.`,
  ),
  "month-absent": warning(
    "A row has no month, and others of its year do",
    (a: { year: number; period: string }) =>
      `This row has no month or quarter, and other rows of ${a.year} do, so it is counted in ${a.period}. Give its period.`,
    (a) => `Some experience of ${a.year} has no month, and is counted in ${a.period}.`,
  ),
  "year-to-date": warning(
    "The last year of a revision's experience may be only a part",
    (a: { year: number; sign: string }) =>
      `${a.year} is taken as a whole year, but ${a.sign}. Give its last month, as "through: ${a.year}-06" under "experience", or ${a.year}-12 to confirm it.`,
    (a) => `The experience of ${a.year} is taken as a whole year, but ${a.sign}.`,
  ),
  "premium-year-negative": warning(
    "A year's premium is negative",
    (a: { year: number }) => `The premium of year ${a.year} adds up to less than zero. Check the sign of this row.`,
    (a) => `The premium of year ${a.year} is negative, which distorts every loss ratio that includes it.`,
  ),
  "through-differs": error(
    "The experience does not end in the month that the filing gives",
    (a: { through: string; last: string }) =>
      `The experience is said to end in ${a.through}, but its rows end in ${a.last}. Correct the month, or choose the rows with "where".`,
  ),
  "lag-study-unknown": error(
    "Incurred claims are taken from a development that is not there",
    (a: { name: string; known: Names; nearest: string | undefined }) =>
      `There is no development named "${a.name}".${suggesting(a.nearest)} ${a.known.length ? `The filing has ${listed(a.known)}.` : 'Add it under "development".'}`,
  ),
  "lag-study-periods": error(
    "A lag study's periods do not fit the experience's",
    (a: { name: string; study: string; experience: string }) =>
      `The development "${a.name}" covers ${a.study}, and the experience ${a.experience}. It must reach the end of the experience, and none of its origins may be cut. Give the experience by month, and end both together.`,
  ),
  "lag-study-class": error(
    "A class of the experience is not in the lag study",
    (a: { name: string; group: string; parts: Names }) =>
      `The development "${a.name}" has no claims for ${a.group}. It has ${firstFew(a.parts)}. Spell the class the same way in both, or add its claims.`,
  ),
  "lag-study-earlier": error(
    "Experience from before a lag study has no claims",
    (a: { name: string; study: string }) =>
      `The development "${a.name}" covers ${a.study}, and this row starts earlier and has no claims. Give incurred_claims or paid_claims for the earlier periods.`,
  ),
  "lag-study-differs": warning(
    "A lag study and the experience have different claims",
    (a: { name: string; column: string; period: string; data: string; study: string }) =>
      `For ${a.period}, ${a.column} in the experience come to ${a.data}, and the development "${a.name}" has ${a.study}, which is used. Give both for the same plans and states, and check "incremental" and the units.`,
    (a) =>
      `For ${a.period}, the experience data has ${a.column.replace("_", " ")} of ${a.data}. The lag study has incurred claims of ${a.study}, and those are used.`,
  ),
  "lag-study-shares": error(
    "A lag study's claims cannot be shared among the rows of a period",
    (a: { name: string; period: string }) =>
      `The development "${a.name}" gives one amount for ${a.period}, which has several rows here. Give each row its paid_claims and premium: what is unpaid is then shared by premium.`,
  ),
  "years-too-many": error(
    "There are more years than the limit",
    (a: { years: number; limit: number }) =>
      `This covers ${a.years} years, and the limit is ${a.limit}. Check the years.`,
  ),
  "experience-before-issue": error(
    "A row's year is before its issue year",
    (a: { year: number; issueYear: number }) =>
      `This row has experience in ${a.year} for policies issued in ${a.issueYear}. Correct one of the two.`,
  ),
  "experience-issue-year": error(
    "An issue year is not a calendar year",
    (a: { issueYear: number }) => `${a.issueYear} is not a calendar year. Write the year of issue with four digits.`,
  ),
  "experience-count": error(
    "A count of policies or claims is negative",
    (a: { column: string }) => `${a.column} is negative for this row's year and group. Give zero or more.`,
  ),
  "experience-by": error(
    "A column cannot be drilled down by",
    (a: { column: string }) =>
      `"${a.column}" cannot name groups: it is the year or an amount, or holds . [ or ]. Choose another column, or give this one another name under "columns".`,
  ),
  "experience-groups": error(
    "A drill-down has more groups than the limit",
    (a: { groups: number; limit: number }) =>
      `The columns under "by" make ${a.groups} groups, and the limit is ${a.limit}. Use fewer or coarser columns.`,
  ),
  "experience-group-total": error(
    "A group is named total",
    (_: object) => 'This row\'s group is "total". Remove the row if it is a total, or rename the group.',
  ),
  "experience-state": warning(
    "The state column holds something that is not a state",
    (a: { values: Names }) =>
      `The state column holds ${firstFew(a.values.map((value) => `"${value}"`))}. Such rows count in the total, and as no state's own. Correct any that are misspelt.`,
    (a) =>
      `Experience marked ${firstFew(a.values.map((value) => `"${value}"`))} counts in the total, and as no state's own.`,
  ),
  "opening-by-group": error(
    "Opening balances are not split as the experience is",
    (a: { by: Names }) =>
      `With "by", each group has its own opening balances. Give them as rows, each with ${listed(a.by)}.`,
  ),
  "opening-group": error(
    "An opening balance belongs to no group of the experience",
    (a: { group: string }) => `The experience has no rows for ${a.group}. Correct the name, or add the group's rows.`,
  ),
  "opening-year": error(
    "An opening balance is of another year",
    (a: { year: number; firstYear: number }) =>
      `This balance is of year ${a.year}, and the experience opens with those at the end of year ${a.firstYear - 1}. Keep only these: in a file, with "where: { year: ${a.firstYear - 1} }".`,
  ),
  "opening-absent": warning(
    "Business that is already in force has no opening balance",
    (a: { balances: Names; first: number }) =>
      `These policies were issued before year ${a.first} and have no opening ${listed(a.balances, "or")}, so that year bears the whole closing balance. Give each under "opening", or 0 to confirm it.`,
    (a) =>
      `Policies issued before year ${a.first} have no opening ${spoken(a.balances, "or")}, so that year bears the whole closing balance.`,
  ),
  "opening-group-absent": warning(
    "A group has balances in the first year and no opening row",
    (a: { groups: Names }) =>
      `There is no opening row for ${firstFew(a.groups)}, so zero is used. Add one, with 0 if the business is new.`,
    (a) => `There is no opening balance for ${firstFew(a.groups)}, so zero is used.`,
  ),
  "opening-unused": advice(
    "An opening balance has no closing ones",
    (a: { balances: Names }) =>
      `The opening ${listed(a.balances)} is not used, since the calculation has no such closing balance. Add the column to the data, or remove this.`,
  ),
  "opening-not-split": warning(
    "Opening balances prevent an analysis by state or issue year",
    (a: { column: string }) =>
      `The opening balances are not split by ${a.column}, so the experience cannot be. Give them as rows with that column.`,
    (a) => `The opening balances are not split by ${spoken([a.column])}, so the experience is not.`,
  ),
  "balance-vanishes": warning(
    "A group closes a year with a balance and has no row for the next",
    (a: { group: string; year: number; more: number }) =>
      `The group with ${a.group} ends ${a.year} with a balance and has no row for ${a.year + 1}, so the balance is released${
        a.more ? `; so it is for ${a.more} more` : ""
      }. Add the row, with zeros if that is right.`,
    (a) =>
      `The group with ${spoken([a.group])} ends ${a.year} with a balance and has no data for ${a.year + 1}, so the balance is released${a.more ? `; so it is for ${a.more} more` : ""}.`,
  ),
  "balance-negative": warning(
    "A premium or claim balance is negative",
    (a: { balance: string; year: number }) =>
      `${a.balance} is negative at the end of year ${a.year}, and is used as it stands. Enter liabilities as positive amounts, not as credits.`,
    (a) => `The ${spoken([a.balance])} is negative at the end of year ${a.year}, and is used as it stands.`,
  ),
  "experience-cohorts": warning(
    "Issue years of different ages are added up by policy year",
    (a: { issueYear: number; year: number; balances: boolean; priced: boolean }) =>
      `Issue year ${a.issueYear} ends with policy year ${a.year}, before others do. ${[
        a.balances && "Its balances are released in the next policy year, which distorts that year's ratios.",
        a.priced &&
          "The composite gives it no future, and the cumulative actual to expected overweights the early years.",
      ]
        .filter(Boolean)
        .join(" ")} Give calendar years with issue_year, which are compared by duration.`,
    (a) =>
      `Issue year ${a.issueYear} ends with policy year ${a.year}, before others do, which distorts the ratios of later policy years.`,
  ),
  "experience-unpriced": warning(
    "The experience has a duration with no projected loss ratio",
    (a: { duration: number; paidUp: boolean }) =>
      a.paidUp
        ? `The pricing has no premium in policy year ${a.duration}, so an expected amount that follows from premium is undefined. Give expected_claims with the data.`
        : `This row is in policy year ${a.duration}, after the pricing's cover ends, so no claims are expected of it. Extend the cells, or correct the row.`,
    (a) =>
      `The pricing has no ${a.paidUp ? "premium" : "cover"} in policy year ${a.duration}, so it gives no expected claims for the experience of that year.`,
  ),
  "loss-ratio-units": warning(
    "The overall loss ratio suggests mixed units",
    (a: { what: string; premium: string; claims: string; of: "data" | "cells" }) =>
      `${a.what} of ${a.claims} stand against premiums of ${a.premium}. ${
        a.of === "cells"
          ? "Check that claim_cost is for one unit, and each cell's premium for a whole policy with all of its units."
          : "Check that both are in the same unit, and not one in thousands or cents."
      }`,
    (a) =>
      `${a.what} of ${a.claims} stand against premiums of ${a.premium}, which suggests that they are in different units.`,
  ),
};
