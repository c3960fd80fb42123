/** The tests that each state makes of the filing's ratios, on the experience that it is tested on. */
import { type Formula, type Operand, RATIO } from "../../sheet/index.js";
import type { TwoPart } from "../long-term-care/two-part-tables.js";
import type { MeasureId, RatioMeasure, Tested } from "../revision/measures.js";
import type { MadeTest } from "./care-tests.js";
import type { Subject } from "./minimums.js";
import type { TestId } from "./rule.js";
import type { Standard } from "./standard.js";

export const TESTS: Readonly<Record<TestId, { readonly heading: string; readonly phrase: string }>> = {
  anticipated: { heading: "Anticipated loss ratio", phrase: "anticipated loss ratio" },
  future: { heading: "Future loss ratio", phrase: "future loss ratio" },
  lifetime: { heading: "Lifetime loss ratio", phrase: "lifetime loss ratio" },
  actual_to_expected: {
    heading: "Florida's actual to expected",
    phrase: "ratio of future claims to expected, as Florida defines it",
  },
  rate_stability: { heading: "Rate stability ratio", phrase: "rate stability ratio" },
  two_part: { heading: "Two-part test ratio", phrase: "ratio of the two-part test" },
  exceptional: {
    heading: "Exceptional increase returned",
    phrase: "share of the exceptional increase that is returned",
  },
  filed_target: { heading: "Lifetime ratio, against the filed target", phrase: "lifetime loss ratio" },
  highest_filed: { heading: "Lifetime ratio, against the highest filed", phrase: "lifetime loss ratio" },
};

export const BASES = { nationwide: "Nationwide", state: "State", blended: "Blend" } as const;

/** A ratio on one body of experience. */
export interface Measured {
  readonly ratio: Formula;
  /** Nothing for a new form. */
  readonly measure?: RatioMeasure | undefined;
  readonly shortfalls?: Tested["shortfalls"];
  /** What its claims are multiplied by: 1, except in a blend for a state with no projection of its own. */
  readonly relativity: Operand;
}

/** One test in one state. */
export interface Requirement extends Measured {
  readonly id: TestId;
  /** The revision's measure that it reads. */
  readonly of: MeasureId | "anticipated";
  /** Where that is not the revision's own, the long-term care test that has it. */
  readonly care?: {
    readonly key: string;
    readonly heading: string;
    readonly test: TwoPart;
    readonly own?: TwoPart | undefined;
  };
  /** The revision's own long-term care test, on the state's experience. */
  readonly ownTest?: TwoPart | undefined;
  readonly citation?: string;
  /** Where the test sets its own minimum, in place of the state's loss ratio. */
  readonly required?: Formula | undefined;
  readonly minimum: Formula;
  readonly basis?: Standard["basis"];
  /** For a revision: the ratio on each experience that the filing has. */
  readonly on?: { readonly nationwide: Measured; readonly state?: Measured; readonly blended?: Measured };
}

export interface StateRow {
  readonly key: string;
  readonly label: string;
  readonly standard: Standard;
  readonly requirements: readonly Requirement[];
  /** The change that is requested in the state. */
  readonly increase: Formula | undefined;
}

export type Tests = Partial<Record<MeasureId, Tested>>;

/** A revision's ratios, as one state can be tested on them. */
export interface Experiences {
  readonly nationwide: Tests;
  readonly state: Tests | undefined;
  blend(nationwide: Tested, state: Tested | undefined): Measured | undefined;
}

export function newFormRequirements(
  { minimum: rule }: Standard,
  priced: Measured,
  minimum: Formula | undefined,
): Requirement[] {
  return rule && minimum ? [{ id: "anticipated", of: "anticipated", citation: rule.citation, ...priced, minimum }] : [];
}

export function revisionRequirements(
  { state: view, standard }: Subject,
  experiences: Experiences,
  careTests: readonly MadeTest[],
  minimum: Formula | undefined,
): Requirement[] {
  const requirement = (
    id: TestId,
    of: MeasureId,
    citation: string,
    { tests = experiences, floor }: { tests?: Pick<Experiences, "nationwide" | "state">; floor?: Formula | undefined },
  ): Requirement[] => {
    const [nation, own] = [tests.nationwide[of], tests.state?.[of]];
    if (!nation) return [];
    const nationwide = { ...nation, relativity: 1 };
    const on = { nationwide, state: own && { ...own, relativity: 1 }, blended: experiences.blend(nation, own) };
    const required = floor ?? nation.required;
    const { basis } = standard;
    return [
      {
        ...(on[basis] ?? nationwide),
        id,
        of,
        citation,
        required,
        minimum: (required ?? minimum) as Formula,
        basis,
        on,
      },
    ];
  };
  const { tests: ids = [], citation = "" } = standard.minimum ?? {};
  const ofMinimum = ids.flatMap((id) => requirement(id, id as MeasureId, citation, {}));
  const ofCare = careTests.flatMap(({ id, terms, shared, key, heading, nationwide, own }) => {
    const tests = { nationwide: nationwide.tests, state: own?.tests };
    const both = [
      ...requirement(id, "rate_stability", terms.citation, { tests }),
      ...requirement("exceptional", "exceptional", terms.citation, { tests }),
    ];
    return both.map((each) =>
      shared ? { ...each, ownTest: own } : { ...each, care: { key, heading, test: nationwide, own } },
    );
  });
  const ofFloors = standard.floors.flatMap(({ id, citation: cited, ratio }) => {
    if (!ratio) return requirement(id, "actual_to_expected", cited, {});
    const label =
      id === "filed_target" ? "Filed target loss ratio" : `Highest lifetime loss ratio filed (${standard.name})`;
    return requirement(id, "lifetime", cited, {
      floor: view.within(() => view.book.input(ratio.path, label, RATIO, ratio)),
    });
  });
  return [...ofMinimum, ...ofCare, ...ofFloors];
}
