/** Finds the built-in rule for a form in a state. */
import type { Form } from "../../filing/form.js";
import { type Coverage, inWords } from "../../filing/keywords.js";
import { type Caution, CLAUSES, type Conditions, type Rule } from "./rule.js";
import { minimumsOf, NATIONAL, rulesOf } from "./rule-book.js";

/** The facts that choose a rule. */
export interface Business {
  readonly form: Form;
  /** Nothing for a new form. */
  readonly change: { readonly effective: string; readonly rises: boolean } | undefined;
}

export interface Match {
  readonly rule: Rule;
  /** The rule's business, with the renewal clause where that chose the ratio. */
  readonly business: string;
  readonly minimum: Exclude<Rule["minimum"], object>;
  /** Keys that the filing lacks, and that could have chosen another rule. */
  readonly unsettled: readonly string[];
  readonly cautions: readonly Caution[];
}

/** A key of the filing that decides the rule, or what has no rule. */
export type Miss = { readonly needs: string } | { readonly absent: string | undefined };

/** A rule reaches these only by name. */
const APART: readonly Coverage[] = ["long-term-care", "short-term-care", "medicare-supplement"];
const SPECIFIED_DISEASES: readonly Coverage[] = ["cancer", "critical-illness"];
const FLAGS = ["excepted_benefits", "large_group", "grandfathered", "covers_sickness"] as const;

/** Without these a state's table cannot be read at all. */
const ESSENTIAL = ["form.coverage", "form.renewability", "form.group_size"];

function covers(named: Conditions["coverage"], coverage: Coverage): boolean {
  if (!named) return !APART.includes(coverage);
  return named.includes(coverage) || (SPECIFIED_DISEASES.includes(coverage) && named.includes("specified-disease"));
}

/** `false` if a condition fails. Otherwise, the keys that would be needed to know that all hold. */
export function fits(when: Conditions, { form, change }: Business): false | string[] {
  const coverage = form.coverage?.value;
  if (!coverage) return ["form.coverage"];
  const before = (date: string | undefined, limit: string | undefined) => !limit || (date ?? limit) < limit;
  const kinds = change ? ["revision", ...(change.rises ? ["increase"] : [])] : ["new-form"];
  const stated =
    covers(when.coverage, coverage) &&
    (when.market ?? ["individual"]).includes(form.market?.value ?? "individual") &&
    (!when.type || when.type === form.type?.value) &&
    (!when.filing || kinds.includes(when.filing)) &&
    (!when.mass_marketed || form.mass_marketed?.value) &&
    (!when.effective_from || !change || change.effective >= when.effective_from) &&
    before(form.approved?.value, when.approved_before) &&
    before(form.last_issued?.value, when.last_issued_before);

  const unknown: string[] = [];
  const holds = <Asked, Fact>(
    asked: Asked | undefined,
    key: keyof Form,
    fact: Fact | undefined,
    test: (fact: Fact, asked: Asked) => boolean,
  ) => {
    if (asked !== undefined && fact === undefined) unknown.push(`form.${key}`);
    return asked === undefined || fact === undefined || test(fact, asked);
  };
  const [ages, term] = [form.issue_ages, form.term_months?.value];
  const flagOf = (key: (typeof FLAGS)[number]) =>
    form[key]?.value ?? (key === "covers_sickness" && coverage === "accident" ? false : undefined);
  const possible = [
    holds(when.renewability, "renewability", form.renewability?.value, (clause, named) => named.includes(clause)),
    holds(when.group_size_below, "group_size", form.group_size?.value, (size, limit) => size < limit),
    holds(when.issue_ages_from, "issue_ages", ages?.from.value, (age, from) => age >= from),
    holds(when.issue_ages_reach, "issue_ages", ages?.to.value, (age, from) => age >= from),
    holds(when.term_months_up_to, "term_months", term, (months, most) => months <= most),
    holds(when.term_months_over, "term_months", term, (months, most) => months > most),
    ...FLAGS.map((key) => holds(when[key], key, flagOf(key), (fact, asked) => fact === asked)),
  ];
  return Boolean(stated) && possible.every(Boolean) && unknown;
}

function minimumOf({ minimum, business }: Rule, { renewability }: Form): Pick<Match, "business" | "minimum"> | Miss {
  if (typeof minimum !== "object") return { business, minimum };
  if (!renewability) return { needs: "form.renewability" };
  const clause = CLAUSES[renewability.value];
  const ratio = clause && minimum[clause];
  const described = `${business} (${inWords(renewability.value)})`;
  return ratio ? { business: described, minimum: ratio } : { absent: described };
}

const settledBy = (keys: readonly string[]) => `Give ${keys.join(" and ")} to settle it.`;

/** The form's issue ages begin below a rule's and run into them. */
function crossesAge({ when = {} }: Rule, business: Business): Caution[] {
  const { issue_ages_from: age, ...rest } = when;
  if (!age || fits({ ...rest, issue_ages_reach: age }, business) === false) return [];
  const finding = `Issue ages of ${age} and over have a standard of their own, which is not applied.`;
  return [{ finding, advice: "Test those ages apart." }];
}

/** A state's rules are tried in order, then the national ones, and the first that fits applies. */
export function builtIn(state: string, business: Business): Match | Miss {
  const { form } = business;
  const own = minimumsOf(state);
  if (!own.length && !APART.includes(form.coverage?.value ?? "other")) return { absent: undefined };
  const [unsettled, cautions]: [string[], Caution[]] = [[], []];
  for (const rule of [...own, ...minimumsOf(NATIONAL)]) {
    const unknown = fits(rule.when ?? {}, business);
    if (!unknown) {
      cautions.push(...crossesAge(rule, business));
      continue;
    }
    const essential = unknown.find((key) => ESSENTIAL.includes(key));
    if (essential && !rule.presumed) return { needs: essential };
    if (unknown.length) {
      const taken = rule.presumed ? "to be" : "not to be";
      const finding = `The business is taken ${taken} within the provision for ${rule.business} (${rule.citation}).`;
      cautions.push({ finding, advice: settledBy(unknown) });
      unsettled.push(...unknown);
      if (!rule.presumed) continue;
    }
    const found = minimumOf(rule, form);
    return "minimum" in found ? { rule, ...found, unsettled, cautions } : found;
  }
  if (unsettled[0]) return { needs: unsettled[0] };
  return { absent: `${form.market?.value ?? "individual"} ${inWords(form.coverage?.value ?? "")} coverage` };
}

/** What the state may ask of this business beyond the rule that is applied. */
export function stateCautions(state: string, business: Business): Caution[] {
  return (rulesOf(state).cautions ?? []).flatMap(({ when, finding, advice }) => {
    const unknown = fits(when, business);
    if (!unknown || unknown.some((key) => ESSENTIAL.includes(key))) return [];
    return [{ finding, advice: [advice, unknown.length && settledBy(unknown)].filter(Boolean).join(" ") }];
  });
}
