/** Finds the built-in rule for a form in a state. */
import type { Form } from "../../filing/form.js";
import { inWords } from "../../filing/keywords.js";
import { CLAUSES, type Conditions, type FilingKind, type Rule } from "./rule.js";
import { NATIONAL_RULES, STATE_RULES } from "./states.js";

export interface Match {
  readonly rule: Rule;
  /** The rule's business, with the renewal clause where that chose the ratio. */
  readonly business: string;
  readonly minimum: number | "filed";
  /** An age within the form's issue ages from which another rule applies. */
  readonly otherFromAge: number | undefined;
}

/** A key of the filing that decides the rule, or what has no rule. */
export type Miss = { readonly needs: string } | { readonly absent: string | undefined };

const OWN_RULES = ["long-term-care", "medicare-supplement"];

function fits(when: Conditions, form: Form, filing: FilingKind): boolean | Miss {
  const coverage = form.coverage?.value;
  if (!coverage) return { needs: "form.coverage" };
  const { closedBefore: closed } = when;
  const { approved, last_issued: issued } = form;
  const known =
    (when.coverage?.includes(coverage) ?? !OWN_RULES.includes(coverage)) &&
    (when.market ?? ["individual"]).includes(form.market?.value ?? "individual") &&
    (!when.type || when.type === form.type?.value) &&
    (!when.filing || when.filing === filing) &&
    (!closed || Boolean(approved && issued && approved.value < closed.approved && issued.value < closed.issued));
  if (!known) return false;
  if (when.renewability)
    return form.renewability ? when.renewability.includes(form.renewability.value) : { needs: "form.renewability" };
  if (when.groupSizeBelow)
    return form.group_size ? form.group_size.value < when.groupSizeBelow : { needs: "form.group_size" };
  return true;
}

function minimumOf(rule: Rule, { renewability }: Form): Pick<Match, "business" | "minimum"> | Miss {
  const { minimum, business } = rule;
  if (minimum === "unread") return { absent: business };
  if (typeof minimum !== "object") return { business, minimum };
  if (!renewability) return { needs: "form.renewability" };
  const clause = CLAUSES[renewability.value];
  const ratio = clause && minimum[clause];
  const described = `${business} (${inWords(renewability.value)})`;
  return ratio ? { business: described, minimum: ratio } : { absent: described };
}

export function builtIn(state: string, form: Form, filing: FilingKind): Match | Miss {
  const own = STATE_RULES[state];
  if (!own && !OWN_RULES.includes(form.coverage?.value ?? "")) return { absent: undefined };
  let otherFromAge: number | undefined;
  for (const rule of [...(own ?? []), ...NATIONAL_RULES]) {
    const fit = fits(rule.when ?? {}, form, filing);
    if (fit === false) continue;
    if (fit !== true) return fit;
    const age = rule.when?.issueAgesFrom ?? 0;
    if (age > (form.issue_ages?.from.value ?? 0)) {
      if (age <= (form.issue_ages?.to.value ?? 0)) otherFromAge = age;
      continue;
    }
    const found = minimumOf(rule, form);
    return "minimum" in found ? { rule, ...found, otherFromAge } : found;
  }
  return { absent: `${form.market?.value ?? "individual"} ${inWords(form.coverage?.value ?? "")} coverage` };
}
