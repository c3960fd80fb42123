/** Makes the long-term care tests that the states ask for, each once, and gives each its exhibit. */
import { timingText } from "../../actuarial/interest.js";
import type { Declaring } from "../../filing/index.js";
import { type Facts, longDate } from "../../sheet/index.js";
import { declareTwoPart, type TwoPart } from "../long-term-care/two-part-tables.js";
import { type Revision, revision } from "../revision/section.js";
import { warnOfNegativeLayer } from "../revision/soundness.js";
import type { View } from "../revision/view.js";
import type { CareTest } from "./generations.js";
import type { Subject } from "./minimums.js";

export interface MadeTest extends CareTest {
  readonly heading: string;
  readonly nationwide: TwoPart;
  /** On the state's own experience, where it has a projection of its own. */
  readonly own: TwoPart | undefined;
  readonly facts: Facts;
}

const nameOf = ({ id }: CareTest) => (id === "two_part" ? "two-part" : "rate stability");

function factsOf(
  { terms, rule, supplied, id, business }: CareTest,
  test: TwoPart,
  revised: Revision,
  exhibit: string | null,
) {
  const { least, priced, ordinary, exceptional } = test.shares;
  return {
    citation: terms.citation,
    business: rule?.business ?? business ?? null,
    supplied: supplied ?? false,
    stability: id === "rate_stability",
    rates: /\d/.test(terms.baseRates) ? `the rates of ${longDate(terms.baseRates)}` : `the ${terms.baseRates} rates`,
    later: terms.baseRates !== "current",
    base: least.address,
    original: priced?.address ?? null,
    /** The filing holds itself to the original loss ratio, which the rule does not ask for. */
    elected: priced !== undefined && !terms.orOriginal,
    increase: ordinary.address,
    exceptional: exceptional?.address ?? null,
    lesser: terms.lesser,
    // A note on the lesser of two amounts has no place where the data gives only one.
    note: (rule?.past_claims && !terms.lesser ? undefined : rule?.note) ?? null,
    ratio: test.tests.rate_stability.ratio.address,
    claims: test.claims.address,
    required: test.required.address,
    estimated:
      !revised.lifetime.future.columns.has("expected_claims") &&
      revised.timeline.of("past").some(({ actual }) => !actual),
    nationwide: revised.states.size > 0,
    exhibit,
  };
}

function exhibitOf(
  { book }: Declaring,
  id: string,
  title: string,
  test: TwoPart,
  { lifetime }: View,
  facts: Facts,
  printsYears: boolean,
) {
  const { basis } = lifetime.study;
  const interest = test.rate
    ? `Valuation interest at ${test.rate.text}; ${timingText(basis.set.timing)}`
    : basis.describe();
  book.exhibit({
    id,
    title,
    sheet: id.split(".").slice(1).join(" ").replaceAll("_", " "),
    basis: `${interest}; valued at ${longDate(lifetime.timeline.effective)}; no active life reserves`,
    wording: { template: "exhibits/standards/care-test", facts },
    blocks: [
      { table: test.test },
      { figures: [...test.inputs, ...test.figures] },
      { table: test.table, print: printsYears && !lifetime.detail },
    ],
  });
}

/** One test on one body of business, with its exhibit. */
function declareOn(view: View, test: CareTest, id: string, { state, standard }: Subject, revised: Revision): TwoPart {
  const { config, history, disclose } = revised;
  // The revision's own test takes the original loss ratio, and so does that test on a state's experience.
  const terms = test.shared ? { ...test.terms, orOriginal: true } : test.terms;
  const naming = { address: id, test: nameOf(test), headline: false, disclose };
  const made = declareTwoPart({ ...view, config, earlier: history?.steps }, terms, naming);
  const { ordinary } = made;
  if (ordinary) warnOfNegativeLayer({ ...made, ordinary }, standard.place, state.diagnostics);
  // The model's test has one exhibit for all the states, whose dates differ.
  const own = test.supplied ? test : { ...test, business: undefined };
  const title = view.lifetime.caption(`Test of ${terms.citation}`);
  const alone = view === revised.states.get(state.code) ? standard.name : null;
  exhibitOf(
    state,
    id,
    title,
    made,
    view,
    { ...factsOf(own, made, revised, null), alone },
    !alone || standard.basis !== "nationwide",
  );
  return made;
}

export function careTestsOf(context: Declaring): (subject: Subject) => MadeTest[] {
  const general = context.resultOf(revision);
  const made = new Map<string, TwoPart>();

  return (subject) => {
    const { state, standard } = subject;
    const revised = state.resultOf(revision);
    if (!revised) return [];
    // A state with changes of its own is worked in its own part of the book, which only the workbook shows.
    const isGeneral = revised === general && !state.changes("standards") && !state.changes("standards_chart");
    return standard.careTests.map((test) => {
      const on = (view: View, id: string) => {
        const declare = () => declareOn(view, test, id, subject, revised);
        if (!isGeneral) return state.within(declare);
        made.set(id, made.get(id) ?? declare());
        return made.get(id) as TwoPart;
      };
      const id = `standards.${test.key}`;
      const nationwide = (test.shared && revised.stability) || on(revised, id);
      const view = revised.states.get(state.code);
      const own = view && on(view, `standards.${state.code}.own_experience.${test.key.split(".").at(-1)}`);
      const isShown = isGeneral || context.states.length < 2;
      const exhibit = isShown ? (test.shared ? "revision.rate_stability" : id) : null;
      return {
        ...test,
        heading: test.terms.citation,
        nationwide,
        own,
        facts: factsOf(test, nationwide, revised, exhibit),
      };
    });
  };
}
