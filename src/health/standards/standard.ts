/** What one state asks of this filing: the built-in rule, or the filing's own, with the tests that it calls for. */
import { stateName } from "../../data/values/state.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import { type Given, whereIs } from "../../filing/index.js";
import type { Decimal } from "../../sheet/index.js";
import { inPoints } from "../long-term-care/terms.js";
import { isRateStability } from "../revision/rate-stability-input.js";
import { type CareBlock, type CareTest, type Generations, generationsOf } from "./generations.js";
import { type Business, builtIn, type Match, type Miss, stateCautions } from "./lookup.js";
import type { Band, Caution, Rule, TestId } from "./rule.js";
import { rulesOf } from "./rule-book.js";
import type { Choices } from "./schema.js";
import { choicesFor, type Supplied } from "./supplied.js";

export interface Filed extends Business {
  /** Nothing for a new form. */
  readonly revision: (CareBlock & { readonly hasExpected: boolean; readonly hasPolicies: boolean }) | undefined;
}

/** A minimum loss ratio, before any adjustment. */
export interface Minimum {
  readonly ratio: Given<Decimal> | Decimal;
  readonly citation: string;
  readonly tests: readonly TestId[];
  readonly bands: readonly Band[];
  readonly premiumTax?: Given<Decimal> | undefined;
  /** Nothing where the filing supplies the standard. */
  readonly match?: Match;
  /** A built-in standard that the filing's own replaces. */
  readonly replaces?: Match | undefined;
  /** The state's provision, where it gives no ratio to apply and the company's own target is tested. */
  readonly provision?: Match | undefined;
  readonly isTarget?: true;
}

/** A test beside the minimum. With no ratio, it sets its own. */
export interface Floor {
  readonly id: "filed_target" | "highest_filed" | "actual_to_expected";
  readonly citation: string;
  readonly ratio?: Given<Decimal>;
}

export interface Standard {
  readonly code: string;
  readonly name: string;
  readonly place: Place;
  /** Nothing where long-term care tests stand alone, or where no rule reaches the business. */
  readonly minimum: Minimum | undefined;
  readonly careTests: readonly CareTest[];
  readonly floors: readonly Floor[];
  readonly underStability: boolean;
  readonly choices: Choices;
  readonly basis: "nationwide" | "state" | "blended";
  readonly cautions: readonly Caution[];
}

/** A band that raises the minimum cannot be declined. */
function bandsOf({ bands = [], bands_on_request }: Rule, { premium_adjustment: asked }: Choices): readonly Band[] {
  return (asked?.value ?? !bands_on_request) ? bands : bands.filter(({ points }) => points > 0);
}

const TARGET = "the company's target";

/** The built-in rule, whose other demands stand even where the filing supplies the ratio. */
export const ruleOf = ({ minimum }: Standard): Rule | undefined => (minimum?.match ?? minimum?.replaces)?.rule;

const setsRatio = ({ minimum }: Match) => typeof minimum === "number" || minimum === "filed";

class Reader {
  private readonly name: string;
  private readonly choices: Choices;
  private readonly cautions: Caution[];
  private readonly found: Match | Miss;
  private readonly match: Match | undefined;

  constructor(
    private readonly code: string,
    private readonly place: Place,
    supplied: Supplied | undefined,
    private readonly filed: Filed,
    private readonly diagnostics: Diagnostics,
  ) {
    this.name = stateName(code);
    ({ choices: this.choices, cautions: this.cautions } = choicesFor(supplied, code, filed));
    this.found = builtIn(code, filed);
    this.match = "rule" in this.found ? this.found : undefined;
  }

  read(): Standard {
    const { code, name, place, choices, match } = this;
    const care = this.generations();
    const isOwn = Boolean(choices.minimum_loss_ratio || choices.citation);
    const displaced = care && !care.underMinimum && match?.rule.older_policies;
    const minimum = isOwn ? this.own() : displaced ? undefined : this.notOwn();
    if (!isOwn && !care?.tests.some(({ supplied }) => supplied)) this.ask(...stateCautions(code, this.filed));
    const floors = [...this.filedFloors(), ...this.highestFiled(care?.highestFiled)];
    this.checkChoices(minimum, floors, care);
    return {
      code,
      name,
      place,
      minimum,
      careTests: care?.tests ?? [],
      floors,
      underStability: care?.underStability ?? false,
      choices,
      basis: choices.basis?.value ?? "nationwide",
      cautions: this.cautions,
    };
  }

  private needs(path: string): undefined {
    this.diagnostics.report("standard-needs", { code: this.code, name: this.name, path }, this.place);
  }

  /** Cautions that a standard of the user's own clears. */
  private ask(...cautions: readonly Caution[]): void {
    const remedy = `To clear this, supply the standard, with its citation, in standards.${this.code}.`;
    this.cautions.push(
      ...cautions.map(({ finding, advice }) => ({ finding, advice: advice ? `${advice} ${remedy}` : remedy })),
    );
  }

  private generations(): Generations | undefined {
    const { code, choices, match } = this;
    const { form, revision } = this.filed;
    if (!revision || !(form.coverage?.value === "long-term-care" || isRateStability(revision.config))) return undefined;
    const care = generationsOf(code, rulesOf(code).long_term_care ?? {}, revision, {
      own: [choices.long_term_care ?? []].flat(),
      excepts: Boolean(match?.rule.older_policies && !match.rule.stands_in),
    });
    const needsOriginal = care.tests.find(({ shared, rule }) => shared && rule?.or_original);
    if (needsOriginal && !revision.config.original_loss_ratio) {
      const { path, place } = whereIs(revision.config);
      const why = `${this.name} uses it in place of 58% where it is greater (${needsOriginal.terms.citation}).`;
      this.diagnostics.report("missing-key", { key: "original_loss_ratio", path, why }, place);
    }
    this.cautions.push(...care.cautions);
    const { pace } = rulesOf(code).long_term_care ?? {};
    if (pace && "new_business" in pace && !choices.new_business_limit && this.filed.change?.rises) {
      const finding = `Revised rates may not exceed new business rates (${pace.citation}). That is not tested.`;
      this.cautions.push({ finding, advice: `Give standards.${code}.new_business_limit to settle it.` });
    }
    return care;
  }

  private testsOf(rule?: Rule): readonly TestId[] {
    if (!this.filed.revision) return ["anticipated"];
    const chosen = this.match?.rule.one_period && this.choices.period;
    return chosen ? [chosen.value] : (rule?.revision_tests ?? ["future", "lifetime"]);
  }

  private own(): Minimum | undefined {
    const { match } = this;
    const { minimum_loss_ratio: ratio, citation } = this.choices;
    const common = { tests: this.testsOf(), bands: [] };
    if (ratio && !citation && match?.minimum === "no-number")
      return { ...common, ratio, citation: TARGET, provision: match, isTarget: true };
    if (!ratio || !citation) {
      const { path, place } = (ratio ?? citation) as Given<unknown>;
      const why = "A standard of your own has both a minimum and a citation.";
      const missing = { key: ratio ? "citation" : "minimum_loss_ratio", path: path.replace(/\.\w+$/, ""), why };
      return void this.diagnostics.report("missing-key", missing, place);
    }
    if (match?.rule.revision_tests?.includes("actual_to_expected") && this.filed.revision) {
      const finding = `The tests of ${match.rule.citation} are not made, since the filing supplies its own standard.`;
      this.cautions.push({ finding });
    }
    return { ...common, ratio, citation: citation.value, replaces: match && setsRatio(match) ? match : undefined };
  }

  private notOwn(): Minimum | undefined {
    const { found, match } = this;
    if ("needs" in found) return this.needs(found.needs);
    return match && setsRatio(match) ? this.builtIn(match) : this.target();
  }

  /** Where no ratio is built in, the company's own target is tested. Only a provision with no number makes that a plain pass. */
  private target(): Minimum | undefined {
    const { code, name, found, match, place } = this;
    const ratio = this.filed.form.target_loss_ratio;
    const what = match?.business ?? ("absent" in found ? found.absent : undefined);
    const citation = match?.rule.citation;
    if (match?.minimum === "outside") {
      const outcome = ratio ? "the company's own target is tested" : "no loss ratio is tested";
      this.ask({ finding: `The state's minimum loss ratio does not reach ${what} (${citation}), so ${outcome}.` });
    } else if (!ratio) {
      if (match?.unsettled[0]) return this.needs(match.unsettled[0]);
      const noNumber = match?.minimum === "no-number";
      const absent = { code, name, what, citation, noNumber, unread: match?.rule.not_read };
      return void this.diagnostics.report("standard-absent", absent, place);
    } else if (match?.minimum !== "no-number") {
      this.ask({
        finding: `The company's own target is tested, and compliance with ${citation ?? "any standard of the state"} is not shown.`,
        advice: citation
          ? "Its standard for this business is not built in."
          : "No standard is built in for this business.",
      });
    }
    this.cautions.push(...(match?.cautions ?? []));
    return ratio && { ratio, citation: TARGET, tests: this.testsOf(), bands: [], provision: match, isTarget: true };
  }

  private builtIn(match: Match): Minimum | undefined {
    const { rule } = match;
    const { form, revision } = this.filed;
    const tests = this.testsOf(rule);
    this.cautions.push(...match.cautions);
    if (rule.caution) this.ask(rule.caution);
    if (rule.older_policies && !rule.stands_in && !revision) {
      const finding = `${rule.citation} is for policies outside the rate stability rules. What those rules ask of a new form is not tested.`;
      this.ask({ finding });
    }
    if (tests.includes("actual_to_expected") && !revision?.hasExpected) {
      this.needs("expected_claims in revision.future, or revision.projection.expected_loss_ratio");
    }
    const premiumTax = rule.less_premium_tax && this.choices.premium_tax;
    if (rule.less_premium_tax && !premiumTax) {
      const finding = "No allowance is taken for premium tax, which the rule would give.";
      this.cautions.push({ finding, advice: `Give standards.${this.code}.premium_tax to settle it.` });
    }
    let bands = bandsOf(rule, this.choices);
    if (bands.length && revision && !form.average_annual_premium && !revision.hasPolicies) {
      if (bands.some(({ points }) => points > 0)) return this.needs("form.average_annual_premium");
      const finding = "No average annual premium is stated, so the lower standard for a small premium is not applied.";
      this.cautions.push({ finding, advice: "Give form.average_annual_premium to settle it." });
      bands = [];
    }
    const ratio = typeof match.minimum === "number" ? inPoints(match.minimum) : form.target_loss_ratio;
    if (!ratio) return this.needs("form.target_loss_ratio");
    return { ratio, citation: rule.citation, tests, bands, premiumTax, match };
  }

  /** Florida holds a long-term care increase to its general tests as well. */
  private filedFloors(): Floor[] {
    const [citation, { form, revision }] = [this.match?.rule.also_filed, this.filed];
    if (!citation || !revision) return [];
    const untested = (what: string, advice: string): Floor[] => {
      this.cautions.push({ finding: `${what} not tested, as ${citation} requires.`, advice });
      return [];
    };
    const ratio = form.target_loss_ratio;
    return [
      ...(revision.hasExpected
        ? [{ id: "actual_to_expected", citation } as const]
        : untested("Future claims against those expected are", "Add expected_claims to revision.future.")),
      ...(ratio
        ? [{ id: "filed_target", citation, ratio } as const]
        : untested("The lifetime loss ratio against the filed target is", "Give form.target_loss_ratio.")),
    ];
  }

  private highestFiled(citation: string | undefined): Floor[] {
    const ratio = this.choices.highest_filed_loss_ratio;
    if (ratio && this.filed.revision)
      return [{ id: "highest_filed", citation: citation ?? "the highest ratio filed for the form", ratio }];
    if (citation) {
      this.cautions.push({
        finding: `${citation} also holds the lifetime loss ratio to the highest in the initial filing or any filing after January 1, 2013. That is not tested.`,
        advice: `Give standards.${this.code}.highest_filed_loss_ratio to settle it.`,
      });
    }
    return [];
  }

  /** A choice that nothing reads must not look as if it had been applied. */
  private checkChoices(minimum: Minimum | undefined, floors: readonly Floor[], care: Generations | undefined): void {
    const { name, choices, diagnostics } = this;
    const { premium_adjustment: adjust, long_term_care: tests } = choices;
    if (adjust?.value && minimum && !minimum.match?.rule.bands)
      diagnostics.report("adjustment-absent", { name }, adjust.place);
    const pace = care && rulesOf(this.code).long_term_care?.pace;
    const unused = [
      !minimum?.premiumTax && choices.premium_tax,
      !(this.match?.rule.one_period && this.filed.revision) && choices.period,
      !floors.some(({ id }) => id === "highest_filed") && choices.highest_filed_loss_ratio,
      !(pace && "new_business" in pace) && choices.new_business_limit,
      !care && this.filed.form.coverage?.value !== "long-term-care" && [tests ?? []].flat()[0]?.citation,
    ];
    for (const given of unused) if (given) diagnostics.report("choice-unused", { name, path: given.path }, given.place);
  }
}

export function readStandard(
  state: { code: string; place: Place },
  supplied: Supplied | undefined,
  filed: Filed,
  diagnostics: Diagnostics,
): Standard {
  return new Reader(state.code, state.place, supplied, filed, diagnostics).read();
}
