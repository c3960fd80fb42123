/** What one state asks of this filing: the built-in rule, or the filing's own, with the tests that it calls for. */
import { stateName } from "../../data/values/state.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Place } from "../../diagnostics/place.js";
import type { Form } from "../../filing/form.js";
import { type Given, whereIs } from "../../filing/index.js";
import { Decimal } from "../../sheet/index.js";
import { MODEL } from "../revision/rate-stability.js";
import { isRateStability } from "../revision/rate-stability-input.js";
import type { RevisionConfig } from "../revision/schema.js";
import { builtIn, type Match } from "./lookup.js";
import type { Band, Rule, TestId } from "./rule.js";
import type { Choices } from "./schema.js";
import { RATE_STABILITY, UNREAD_ENACTMENT } from "./states.js";

export interface Subject {
  readonly form: Form;
  /** Nothing for a new form. */
  readonly revision: { readonly config: RevisionConfig; readonly hasExpected: boolean } | undefined;
}

/** A minimum loss ratio, before any adjustment. */
export interface Minimum {
  readonly ratio: Given<Decimal> | Decimal;
  readonly citation: string;
  readonly tests: readonly TestId[];
  readonly bands: readonly Band[];
  /** Nothing where the filing supplies the standard. */
  readonly match?: Match;
  /** A built-in standard that the filing's own replaces. */
  readonly replaces?: Match | undefined;
}

export interface Standard {
  readonly code: string;
  readonly name: string;
  readonly place: Place;
  /** Nothing where the rate stability test stands alone. */
  readonly minimum: Minimum | undefined;
  /** The citation of the rate stability test, where it applies. */
  readonly stability: string | undefined;
  readonly blended: boolean;
  readonly cautions: readonly string[];
}

export const inPoints = (points: number): Decimal => new Decimal(points).div(100);

function testsOf({ revision }: Subject, rule?: Rule): readonly TestId[] {
  return revision ? (rule?.revisionTests ?? ["future", "lifetime"]) : ["anticipated"];
}

/** A band that raises the minimum cannot be declined. */
function bandsOf({ bands = [], bandsOnRequest }: Rule, { premium_adjustment: asked }: Choices): readonly Band[] {
  return (asked?.value ?? !bandsOnRequest) ? bands : bands.filter(({ points }) => points > 0);
}

class Reader {
  private readonly name: string;
  private readonly cautions: string[] = [];

  constructor(
    private readonly code: string,
    private readonly place: Place,
    private readonly choices: Choices,
    private readonly subject: Subject,
    private readonly diagnostics: Diagnostics,
  ) {
    this.name = stateName(code);
  }

  read(): Standard {
    const { code, name, place, choices, subject } = this;
    const { minimum_loss_ratio: ratio, citation, premium_adjustment: adjust } = choices;
    const found = builtIn(code, subject.form, subject.revision ? "revision" : "new-form");
    const match = "rule" in found ? found : undefined;
    const stability = this.stability();
    let minimum: Minimum | undefined;
    if (ratio || citation) minimum = this.own(match);
    else if (match) minimum = stability && match.rule.outsideRateStability ? undefined : this.builtIn(match);
    else if (stability && !subject.form.coverage) this.needs("form.coverage");
    else if ("needs" in found) this.needs(found.needs);
    else if ("absent" in found) this.diagnostics.report("standard-absent", { code, name, what: found.absent }, place);
    if (adjust?.value && minimum && !minimum.match?.rule.bands)
      this.diagnostics.report("adjustment-absent", { name }, adjust.place);
    return {
      code,
      name,
      place,
      minimum,
      stability,
      blended: choices.basis?.value === "blended",
      cautions: this.cautions,
    };
  }

  private needs(path: string): undefined {
    this.diagnostics.report("standard-needs", { code: this.code, name: this.name, path }, this.place);
  }

  private stability(): string | undefined {
    const config = this.subject.revision?.config;
    if (!config || !isRateStability(config)) return undefined;
    const enacted = RATE_STABILITY[this.code];
    if (!enacted) this.cautions.push(UNREAD_ENACTMENT);
    if (enacted?.original && !config.original_loss_ratio) {
      const { path, place } = whereIs(config);
      const why = `${this.name} uses it in place of 58% where it is greater (${enacted.citation}).`;
      this.diagnostics.report("missing-key", { key: "original_loss_ratio", path, why }, place);
    }
    return enacted?.citation ?? MODEL;
  }

  private own(match: Match | undefined): Minimum | undefined {
    const { minimum_loss_ratio: ratio, citation } = this.choices;
    if (!ratio || !citation) {
      const { path, place } = whereIs(this.choices);
      const why = "A standard of your own has both a minimum and a citation.";
      return void this.diagnostics.report(
        "missing-key",
        { key: ratio ? "citation" : "minimum_loss_ratio", path, why },
        place,
      );
    }
    if (match?.rule.revisionTests && this.subject.revision) {
      this.cautions.push(
        `The tests of ${match.rule.citation} are not made, since the filing supplies its own standard.`,
      );
    }
    return { ratio, citation: citation.value, tests: testsOf(this.subject), bands: [], replaces: match };
  }

  private builtIn(match: Match): Minimum | undefined {
    const { rule, otherFromAge } = match;
    const { form, revision } = this.subject;
    const tests = testsOf(this.subject, rule);
    if (rule.caution) this.cautions.push(rule.caution);
    if (otherFromAge) {
      this.cautions.push(
        `Issue ages of ${otherFromAge} and over have a standard of their own, which is not applied. Test those ages apart.`,
      );
    }
    if (tests.includes("actual_to_expected") && !revision?.hasExpected) {
      this.needs("expected_claims in revision.future, or revision.projection.expected_loss_ratio");
    }
    let bands = bandsOf(rule, this.choices);
    if (bands.length && revision && !form.average_annual_premium) {
      if (bands.some(({ points }) => points > 0)) return this.needs("form.average_annual_premium");
      this.cautions.push(
        "No average annual premium is given, so the lower standard for a small premium is not applied.",
      );
      bands = [];
    }
    const ratio = match.minimum === "filed" ? form.target_loss_ratio : inPoints(match.minimum);
    return ratio ? { ratio, citation: rule.citation, tests, bands, match } : this.needs("form.target_loss_ratio");
  }
}

export function readStandard(
  state: { code: string; place: Place },
  choices: Choices,
  subject: Subject,
  diagnostics: Diagnostics,
): Standard {
  return new Reader(state.code, state.place, choices, subject, diagnostics).read();
}
