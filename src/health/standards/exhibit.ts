/** The exhibit of standards, and what it and the memorandum say of each state. */
import { listed } from "../../diagnostics/wording/entry.js";
import type { Block, Book, Facts, Scalar, Table } from "../../sheet/index.js";
import type { Premiums } from "../revision/average-premium.js";
import type { MadeTest } from "./care-tests.js";
import { declareComparison } from "./comparison.js";
import type { Minimums } from "./minimums.js";
import type { Caution } from "./rule.js";
import type { Verdicts } from "./verdicts.js";

type State = Verdicts["states"][number] & {
  readonly cautions: readonly Caution[];
  readonly careTests: readonly MadeTest[];
  readonly premium: Scalar | undefined;
  readonly warned: boolean;
  readonly paced: boolean;
};

interface Parts {
  readonly verdicts: Verdicts;
  readonly states: readonly State[];
  /** States whose rule does not reach the business. */
  readonly untested: readonly Facts[];
  readonly disclose: boolean;
  readonly minimums: Minimums;
  readonly premiums: Premiums;
  /** What the handout says of the request. `null` for a new form. */
  readonly revision: Facts | null;
}

function minimumFacts({ code, minimum }: State["standard"], minimums: Minimums) {
  if (!minimum) return null;
  const { match, provision } = minimum;
  const rule = match?.rule;
  const adjustment = minimums?.adjustmentIn(code);
  const adjusted = adjustment && !adjustment.isZero() ? (adjustment.isNegative() ? "lowered" : "raised") : null;
  return {
    citation: minimum.citation,
    business: match?.business ?? null,
    filed: rule?.minimum === "filed",
    expected: minimum.tests.includes("actual_to_expected"),
    only: minimum.tests.length === 1 && minimum.tests[0] !== "anticipated" ? (minimum.tests[0] ?? null) : null,
    replaces: minimum.replaces?.rule.citation ?? null,
    target: minimum.isTarget ?? false,
    noNumber: provision?.minimum === "no-number" ? provision.rule.citation : null,
    older: Boolean(rule?.older_policies && !rule.stands_in),
    taxed: minimum.premiumTax !== undefined,
    adjusted,
    justified: adjusted !== null && rule?.bands_on_request === true,
    notTaken: (rule?.bands?.length ?? 0) > minimum.bands.length,
    note: (rule ?? provision?.rule)?.note ?? null,
  };
}

function stateFacts({ standard, met, cautions, paced, careTests, requirements, premium }: State, minimums: Minimums) {
  const { code, name, basis, floors } = standard;
  const addressOf = (id: string) =>
    (requirements.find((test) => test.id === id)?.required as Scalar | undefined)?.address;
  return {
    code,
    name,
    met,
    blended: basis === "blended",
    ownExperience: basis === "state",
    paced,
    cautions: cautions.map(({ finding }) => finding),
    stability: careTests.length ? listed(careTests.map(({ terms }) => terms.citation)) : null,
    careTests: careTests.map(({ facts }) => facts),
    spans: careTests.length + (standard.minimum?.match?.rule.older_policies ? 1 : 0) > 1,
    floors: floors.map(({ id, citation }) => ({ id, citation, ratio: addressOf(id) ?? null })),
    averagePremium: premium?.address ?? null,
    minimum: minimumFacts(standard, minimums),
  };
}

export function standardsExhibit(book: Book, parts: Parts) {
  const { verdicts, states, untested, minimums, premiums, disclose, revision } = parts;
  const named = (met: boolean) => states.filter((state) => state.met === met).map(({ label }) => label);
  const comparison = declareComparison(book, states);
  const facts = {
    revised: verdicts.largest !== undefined,
    disclose,
    several: states.length > 1,
    compared: comparison !== undefined,
    anyBlended: states.some(({ standard }) => standard.basis !== "nationwide"),
    anyNationwide: states.some(({ standard }) => standard.basis === "nationwide"),
    anyFailure: [...book.checks.values()].some(({ status }) => status === "fail"),
    passing: named(true),
    failing: named(false),
    cautioned: states.filter(({ met, warned }) => met && warned).map(({ label }) => label),
    untested,
    averagePremium: premiums.current?.address ?? null,
    builtIn: states.some(({ standard }) => standard.careTests.length || standard.minimum?.match),
    states: states.map((state) => stateFacts(state, minimums)),
  };
  const shown = (table: Table | undefined): Block[] => (table ? [{ table }] : []);
  const listing = (scalars: readonly (Scalar | undefined)[], working = false): Block[] => {
    const figures = scalars.filter((figure) => figure !== undefined);
    return figures.length ? [{ figures, working }] : [];
  };
  const { largest, everywhere } = verdicts;
  book.exhibit({
    id: "standards",
    title: "Tests against the state standards",
    sheet: "Standards",
    basis: "Loss ratios with interest; no active life reserves",
    wording: { template: "exhibits/standards/summary", facts },
    blocks: [
      ...[verdicts.table, comparison].flatMap(shown),
      ...(largest ? [{ table: largest.table, working: !disclose }, ...listing(largest.values, !disclose)] : []),
      ...[minimums?.table, minimums?.bands].flatMap(shown),
      ...listing(minimums?.bands ? [premiums.current, premiums.revised] : []),
      ...listing([everywhere], !disclose),
    ],
  });
  book.handout.push({ rank: 60, template: "handout/standards", facts: { ...facts, revision }, charts: [] });
  return facts;
}
