import { advice, error, listed, warning } from "./entry.js";

const supply = (code: string) =>
  `standards: { ${code}: { minimum_loss_ratio: <the minimum>%, citation: <the rule that sets it> } }`;

export interface Absent {
  code: string;
  name: string;
  what: string | undefined;
  citation: string | undefined;
  noNumber: boolean;
  unread: string | undefined;
}

export const standards = {
  "standard-absent": error("No standard is built in for a state and form", (a: Absent) => {
    const business = `${a.what ? `${a.what} in ` : ""}${a.name}`;
    if (a.noNumber)
      return `${a.citation} sets no minimum loss ratio for ${business}, so the filing is tested against your own target. Give form.target_loss_ratio, or standards: { ${a.code}: { minimum_loss_ratio: <your target>% } }`;
    const unread = a.citation ? ` See ${a.citation}.${a.unread ? ` Not built in: ${a.unread}` : ""}` : "";
    return `No standard is built in for ${business}.${unread} Look up the state's rule, and supply it: ${supply(a.code)}`;
  }),
  "standard-needs": error(
    "A state's standard depends on something that the filing does not give",
    (a: { code: string; name: string; path: string }) =>
      `The standard of ${a.name} depends on ${a.path}. Add it, or supply the standard yourself: ${supply(a.code)}`,
  ),
  "standard-caution": warning(
    "Part of a state's rule is not built in, or is not applied",
    (a: { name: string; finding: string; advice?: string | undefined }) =>
      `${a.name}: ${a.finding} ${a.advice ?? ""}`.trim(),
    (a) => `${a.name}: ${a.finding}`,
  ),
  "standard-lowered": warning(
    "A supplied standard is below the built-in one",
    (a: { name: string; own: string; builtIn: string; citation: string }) =>
      `The ${a.own} supplied for ${a.name} is below the ${a.builtIn} of ${a.citation}, before any premium adjustment. Be ready to support it.`,
    (a) =>
      `The minimum of ${a.own} that is tested in ${a.name} is below the ${a.builtIn} of ${a.citation}, before any adjustment.`,
  ),
  "standard-unused": advice(
    "A standard is supplied for a state that the filing is not for",
    (a: { code: string }) =>
      `${a.code} is not among the filing's "states", so this is not used. Add it there, or remove this.`,
  ),
  "standard-untested": warning(
    "A revision names no state",
    (_: object) => 'The revision is tested against no standard. Add "states".',
    () => "The revision is tested against no state's standard.",
  ),
  "choice-unused": advice(
    "A choice is given that the state's standard does not read",
    (a: { name: string; path: string }) =>
      `${a.path} has no effect: the standard applied in ${a.name} does not use it. Remove it, or check the form's coverage, market and dates.`,
  ),
  "chart-row": error(
    "A row of the chart of standards sets nothing",
    (a: { name: string }) =>
      `This row for ${a.name} has no standard. Give minimum_loss_ratio, or for a long-term care test base_share and increase_share.`,
  ),
  "chart-columns": advice(
    "The chart of standards has columns that are not read",
    (a: { unread: readonly string[]; known: readonly string[] }) =>
      `The chart's ${listed(a.unread.map((name) => `"${name}"`))} ${a.unread.length > 1 ? "are" : "is"} not read, and so cannot limit where a row applies. The columns are ${listed(a.known)}; one headed "notes" is passed over.`,
  ),
  "basis-absent": error(
    "A state is to be tested on its own experience, and has none",
    (a: { name: string }) =>
      `Testing on the experience of ${a.name} alone needs a revision whose experience and future both have rows for that state. Add a state column to them, or remove this.`,
  ),
  "care-only": error(
    "Long-term care support is given for another kind of filing",
    (_: object) => 'long_term_care supports an increase. It needs a revision, and "coverage: long-term-care" in form.',
  ),
  "care-count-negative": error(
    "An actual or expected count is negative",
    (_: object) => "A count cannot be negative. Check this row, and any others for its year and assumption.",
  ),
  "care-option-change": error(
    "A reduced-benefit option does not reduce",
    (a: { column: string }) =>
      `${a.column} is the option's reduction, from 0% to -100%. Write it with its sign, such as -15%.`,
  ),
  "care-take-up": error(
    "The take-up of the options is not a set of shares",
    (_: object) => "Each take_up is a share of the premium, such as 10%, and together they cannot pass 100%.",
  ),
  "care-issue-ages": advice(
    "The contingent benefit upon lapse cannot be measured",
    (_: object) =>
      "The share that can take the contingent benefit upon lapse is not shown. Give revision.in_force an issue_age column, with one age in each row.",
  ),
  "care-history": warning(
    "The contingent benefit upon lapse is measured with no rate history",
    (_: object) =>
      'Earlier increases count toward the contingent benefit upon lapse, and none is stated. Give revision.history, or "history: none".',
    () => "No rate history is stated, so the contingent benefit upon lapse is measured on this increase alone.",
  ),
  "adjustment-absent": error(
    "A premium adjustment is asked for where none is built in",
    (a: { name: string }) =>
      `The standard used for ${a.name} has no adjustment for the size of the premium. Remove this, and put any adjustment into "minimum_loss_ratio".`,
  ),
  "average-premium-differs": warning(
    "The form's average premium is not that of the pricing cells",
    (a: { given: string; priced: string }) =>
      `The average annual premium is given as ${a.given}, and the pricing cells average ${a.priced}. The standards use the given one. Reconcile them, or remove it.`,
    (a) =>
      `The stated average annual premium of ${a.given}, which the standards use, differs from the ${a.priced} of the priced business.`,
  ),
  "issue-dates-order": warning(
    "The first policy is issued after the last",
    (_: object) => "first_issued is after last_issued, so neither is used to choose a rule. Correct them.",
    () => "The first date of issue is stated as after the last, so neither is used to choose a rule.",
  ),
  "issue-ages-order": error(
    "The issue ages are the wrong way round",
    (a: { from: number; to: number }) => `The issue ages run from ${a.from} to ${a.to}. Put the youngest first.`,
  ),
  "credibility-state": error(
    "A credibility blend has no experience by state",
    (_: object) =>
      'A blend needs "states", and experience with a state column, by which any opening balances are also split. Add them, or remove this.',
  ),
  "credibility-count": warning(
    "Experience by state has no count to judge its credibility by",
    (_: object) =>
      "The experience has no policies or claim_count column, so each state is shown beside the nation with no blend. Add one of them.",
    () => "The experience has no count of policies or claims, so each state is shown beside the nation with no blend.",
  ),
  "credibility-thresholds": error(
    "The thresholds of a credibility rule do not fit together",
    (a: { squareRoot: boolean }) =>
      a.squareRoot
        ? 'The square-root rule has no lower threshold. Remove "none", or make the method linear.'
        : 'The count for no credibility, "none", must be below that for "full". Give both.',
  ),
  "credibility-empty": warning(
    "A state of the filing has no experience",
    (a: { names: readonly string[] }) =>
      `The experience has no rows for ${listed(a.names, "or")}, so the nationwide experience stands alone there. Check the state column.`,
    (a) => `There is no experience for ${listed(a.names, "or")}, so the nationwide experience stands alone there.`,
  ),
  "blend-absent": error(
    "A standard is to be tested on a blend that the filing does not have",
    (_: object) =>
      "Testing on the blend needs a revision, and experience with a state column and a count of policies or claims. Add them, or remove this.",
  ),
};
