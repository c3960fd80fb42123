/** The exhibit of standards, and what it and the memorandum say of each state. */
import type { Block, Book, Facts, Table } from "../../sheet/index.js";
import type { Minimums, Premiums } from "./minimums.js";
import type { Verdicts } from "./verdicts.js";

type State = Verdicts["states"][number] & {
  readonly cautions: readonly string[];
  readonly warned: boolean;
  readonly paced: boolean;
};

interface Parts {
  readonly verdicts: Verdicts;
  readonly states: readonly State[];
  readonly minimums: Minimums;
  readonly premiums: Premiums;
  /** What the handout says of the request. `null` for a new form. */
  readonly revision: Facts | null;
}

function stateFacts({ standard, met, cautions, paced }: State, minimums: Minimums) {
  const { code, name, minimum, stability, blended } = standard;
  const rule = minimum?.match?.rule;
  const adjustment = minimums?.adjustmentIn(code);
  const adjusted = adjustment && !adjustment.isZero() ? (adjustment.isNegative() ? "lowered" : "raised") : null;
  return {
    code,
    name,
    met,
    blended,
    paced,
    cautions,
    stability: stability ?? null,
    minimum: minimum
      ? {
          citation: minimum.citation,
          business: minimum.match?.business ?? null,
          filed: rule?.minimum === "filed",
          expected: minimum.tests.includes("actual_to_expected"),
          replaces: minimum.replaces?.rule.citation ?? null,
          adjusted,
          justified: adjusted !== null && rule?.bandsOnRequest === true,
          notTaken: (rule?.bands?.length ?? 0) > minimum.bands.length,
          note: rule?.note ?? null,
        }
      : null,
  };
}

export function standardsExhibit(book: Book, { verdicts, states, minimums, premiums, revision }: Parts) {
  const named = (met: boolean) => states.filter((state) => state.met === met).map(({ label }) => label);
  const facts = {
    revised: verdicts.largest !== undefined,
    several: states.length > 1,
    anyBlended: states.some(({ standard }) => standard.blended),
    anyNationwide: states.some(({ standard }) => !standard.blended),
    anyFailure: [...book.checks.values()].some(({ status }) => status === "fail"),
    passing: named(true),
    failing: named(false),
    cautioned: states.filter(({ met, warned }) => met && warned).map(({ label }) => label),
    averagePremium: premiums.current?.address ?? null,
    builtIn: states.some(({ standard }) => standard.stability || standard.minimum?.match),
    states: states.map((state) => stateFacts(state, minimums)),
  };
  const shown = (table: Table | undefined): Block[] => (table ? [{ table }] : []);
  const figures = [...(minimums?.bands ? [premiums.current, premiums.revised] : []), verdicts.everywhere].filter(
    (figure) => figure !== undefined,
  );
  book.exhibit({
    id: "standards",
    title: "Tests against the state standards",
    sheet: "Standards",
    basis: "Loss ratios with interest; no active life reserves",
    wording: { template: "exhibits/standards/summary", facts },
    blocks: [
      { table: verdicts.table },
      ...(verdicts.largest ? [{ table: verdicts.largest.table }, { figures: verdicts.largest.values }] : []),
      ...[minimums?.table, minimums?.bands].flatMap(shown),
      ...(figures.length ? [{ figures }] : []),
    ],
  });
  book.handout.push({ rank: 60, template: "handout/standards", facts: { ...facts, revision }, charts: [] });
  return { facts };
}
