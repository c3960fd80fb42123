/**
 * The contingent benefit upon lapse. COMAR 31.14.01.13E. A policy can take it where
 *
 *   the cumulative increase over its initial premium, with this one  ≥  the trigger for its issue age
 *
 * Maryland caps the trigger for policies issued from September 2017. A limited-pay policy has a second, lower trigger,
 * once enough of its premiums are paid. The majority of COMAR 31.14.02.06H is of the policies that the increase applies to.
 */
import { stateName } from "../../data/values/state.js";
import type { Form } from "../../filing/form.js";
import { type Book, type Column, type Formula, min, percent, RATIO, when } from "../../sheet/index.js";
import { meets } from "../shortfalls.js";
import { issuesOf, possibleIssues } from "../standards/issue-dates.js";
import type { CareRules } from "../standards/rule.js";
import { rulesOf } from "../standards/rule-book.js";
import { inPoints } from "./terms.js";

/** The state whose table was read. */
export const ENACTED_IN = "MD";

export const benefitRule = () =>
  rulesOf(ENACTED_IN).long_term_care?.contingent_benefit as NonNullable<CareRules["contingent_benefit"]>;

export interface Holding {
  readonly state: string | undefined;
  readonly issueAge: number;
  readonly policies: Formula;
  readonly change: Formula;
  readonly cumulative: Formula;
}

interface Band {
  readonly key: number;
  readonly label: string;
  readonly to: number;
}

function bandsOf(triggers: Record<string, number>): Band[] {
  const starts = Object.keys(triggers).map(Number);
  return starts.map((key, i) => {
    const to = (starts[i + 1] ?? Number.POSITIVE_INFINITY) - 1;
    const label = !key
      ? `To ${to}`
      : i === starts.length - 1
        ? `${key} and over`
        : to > key
          ? `${key} to ${to}`
          : `${key}`;
    return { key, label, to };
  });
}

const bandAt = (bands: readonly Band[], age: number) => bands.find(({ to }) => age <= to) as Band;
const triggerAt = (triggers: Record<string, number>, age: number) =>
  inPoints(triggers[bandAt(bandsOf(triggers), age).key] as number);

export function declareContingentBenefit(
  book: Book,
  holdings: readonly Holding[],
  { form, effective, sharePaid }: { form: Form; effective: string; sharePaid: Formula | undefined },
) {
  const { citation, triggers, newer, limited_pay: limited } = benefitRule();
  const address = "revision.contingent_benefit";
  const cited = (id: string, label: string, points: number) =>
    book.input(`${address}.${id}`, label, percent(0), { value: inPoints(points) }, citation);
  const issues = issuesOf(form);
  const hasNewer = issues !== undefined && issues.last >= newer.issued_from;
  const isCapped = ({ state }: Holding) => hasNewer && state === ENACTED_IN;
  const cap = holdings.some(isCapped)
    ? cited("cap", `Highest trigger in ${stateName(ENACTED_IN)}`, newer.cap)
    : undefined;
  const paid = possibleIssues(form).last >= limited.issued_from ? sharePaid : undefined;
  const leastPaid =
    paid && cited("least_paid", "Share of premiums paid that the second trigger needs", limited.least_paid);
  const oldestNewer = [issues?.first ?? "", newer.issued_from].sort()[1] as string;
  const anniversary = `${Number(oldestNewer.slice(0, 4)) + newer.limited_pay_zero_after_years}${oldestNewer.slice(4)}`;

  const bands = bandsOf(triggers);
  const ages = book.table(`${address}.ages`, {
    title: "Contingent benefit upon lapse",
    key: ["issue_age", "Issue age"],
    rows: bands.filter((band) => holdings.some(({ issueAge }) => bandAt(bands, issueAge) === band)),
    total: "Total",
  });
  const fromRule = (id: string, label: string, table: Record<string, number>) =>
    ages.input(id, label, ({ key }) => ({ value: triggerAt(table, key) }), { format: percent(0), note: citation });
  const main = fromRule("trigger", "Trigger", triggers);
  const second = paid && fromRule("limited_pay_trigger", "Limited-pay trigger", limited.triggers);

  const rows = holdings.map((holding, i) => ({ ...holding, key: i + 1, band: bandAt(bands, holding.issueAge).key }));
  const table = book.table(`${address}.rows`, {
    title: "Policies that can take the contingent benefit",
    sheet: "Contingent benefit",
    key: ["row", "Row"],
    rows,
    total: "Total",
    detail: true,
  });
  const state = table.label("state", "State", (row) => row.state ?? "All");
  const band = table.label("band", "Youngest issue age of the band", (row) => row.band);
  const copied = (id: "policies" | "change" | "cumulative") =>
    table.byRow((row) => row[id]).worded("that of the business in force");
  const policies = table.amount("policies", "Policies", copied("policies"));
  const cumulative = table.column("cumulative", "Cumulative increase", copied("cumulative"), { format: percent(2) });
  const lowest = table.byRow((row) => {
    const first = cap && isCapped(row) ? min(main.at(row.band), cap) : main.at(row.band);
    if (!second || !paid || !leastPaid) return first;
    const lower = isCapped(row) && effective >= anniversary ? 0 : second.at(row.band);
    return when(paid.atLeast(leastPaid), min(first, lower), first);
  });
  const trigger = table.column("trigger", "Trigger", lowest.worded("the lowest trigger that applies"), {
    format: percent(0),
  });
  const triggered = table.amount("triggered", "Policies triggered", when(meets(cumulative, trigger), policies, 0));
  const change = table.column("change", "Requested change", copied("change"), { format: percent(2) });
  const raised = table.amount("raised", "Policies with an increase", when(change.above(0), policies, 0));
  const eligible = table.amount("eligible", "Triggered, with an increase", when(change.above(0), triggered, 0));

  const byAge = (column: Column, label: string) =>
    ages.amount(
      column.id,
      label,
      ages.byRow(({ key }) => column.sumWhere([band, key])),
      { note: false },
    );
  const weighted = table.amount("weighted", "Policies × cumulative increase", policies.times(cumulative));
  const all = byAge(policies, "Policies in force");
  const average = ages.byRow(({ key }) => weighted.sumWhere([band, key])).over(all);
  ages.column(
    "cumulative",
    "Average cumulative increase",
    average.worded("the average by policy, with the requested increase"),
    {
      format: RATIO,
    },
  );
  const reached = byAge(triggered, "Policies triggered");
  const shares = ages.ratio("share", "Share triggered", reached, all);
  const label = "Share of policies that reach the trigger";
  const paidUp = paid && cited("paid_up_share", "Share of benefits kept, per share of premiums paid", limited.benefit);
  const benefit =
    paid &&
    paidUp &&
    book.figure(`${address}.paid_up`, "Paid-up share of each benefit, for limited pay", RATIO, paid.times(paidUp));
  return {
    ages,
    share: book.figure(`${address}.share`, label, RATIO, shares.total()),
    eligibleShare: book.figure(
      `${address}.eligible_share`,
      "Share of the policies with an increase that reach it",
      RATIO,
      eligible.total().over(raised.total()),
    ),
    shareIn: (code: string) => eligible.sumWhere([state, code]).over(raised.sumWhere([state, code])),
    someUnchanged:
      rows.some(({ key }) => !change.value(key)?.gt(0)) && rows.some(({ key }) => change.value(key)?.gt(0)),
    scalars: [cap, leastPaid, paidUp, benefit].filter((scalar) => scalar !== undefined),
    capped: cap !== undefined,
    limitedPay: paid !== undefined,
  };
}
