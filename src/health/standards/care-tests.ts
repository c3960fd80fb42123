/** Makes the long-term care tests that the states ask for, each once, and gives each its exhibit. */
import { timingText } from "../../actuarial/interest.js";
import type { Declaring } from "../../filing/index.js";
import { type Facts, longDate } from "../../sheet/index.js";
import { declareTwoPart, type TwoPart } from "../long-term-care/two-part-tables.js";
import { type Revision, revision } from "../revision/section.js";
import { warnOfNegativeLayer } from "../revision/soundness.js";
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

function factsOf({ terms, rule, supplied, id }: CareTest, test: TwoPart, revised: Revision, exhibit: string | null) {
  const { least, priced, ordinary, exceptional } = test.shares;
  return {
    citation: terms.citation,
    business: rule?.business ?? null,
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
    note: rule?.note ?? null,
    ratio: test.tests.rate_stability.ratio.address,
    claims: test.claims.address,
    required: test.required.address,
    estimated: revised.facts.estimated !== null || revised.facts.splitYear !== null,
    exhibit,
  };
}

function exhibitOf({ book }: Declaring, id: string, title: string, test: TwoPart, revised: Revision, facts: Facts) {
  const { basis } = revised.lifetime.study;
  const interest = test.rate
    ? `Valuation interest at ${test.rate.text}; ${timingText(basis.set.timing)}`
    : basis.describe();
  book.exhibit({
    id,
    title,
    sheet: id.split(".").slice(1).join(" ").replaceAll("_", " "),
    basis: `${interest}; valued at ${longDate(revised.timeline.effective)}; no active life reserves`,
    wording: { template: "exhibits/standards/care-test", facts },
    blocks: [{ table: test.test }, { figures: [...test.inputs, ...test.figures] }, { table: test.table }],
  });
}

export function careTestsOf(context: Declaring): (subject: Subject) => MadeTest[] {
  const general = context.resultOf(revision);
  const made = new Map<string, TwoPart>();

  return ({ state, standard }) => {
    const revised = state.resultOf(revision);
    if (!revised) return [];
    const { config, history } = revised;
    // A state with changes of its own is worked in its own part of the book, which only the workbook shows.
    const isGeneral = revised === general && !state.changes("standards") && !state.changes("standards_chart");
    return standard.careTests.map((test) => {
      const heading = `${test.terms.citation}`;
      const declare = (view: Pick<Revision, "lifetime" | "years" | "values">, id: string, whose: string) => {
        const cached = `${isGeneral ? "" : state.code} ${id} ${test.terms.baseRates}`;
        const known = made.get(cached);
        if (known) return known;
        const naming = { address: id, test: nameOf(test), headline: false, disclose: false };
        const twoPart = declareTwoPart({ ...view, config, earlier: history?.steps }, test.terms, naming);
        const title = `Test of ${test.terms.citation}${whose}`;
        exhibitOf(state, id, title, twoPart, revised, factsOf(test, twoPart, revised, null));
        if (twoPart.ordinary)
          warnOfNegativeLayer({ ...twoPart, ordinary: twoPart.ordinary }, standard.place, state.diagnostics);
        made.set(cached, twoPart);
        return twoPart;
      };
      const inPart = (declared: () => TwoPart) => (isGeneral ? declared() : state.within(declared));
      const id = `standards.${test.key}`;
      const nationwide = test.shared && revised.stability ? revised.stability : inPart(() => declare(revised, id, ""));
      const isShown = isGeneral || context.states.length < 2;
      const exhibit = isShown ? (test.shared ? "revision.rate_stability" : id) : null;
      return { ...test, heading, nationwide, own: undefined, facts: factsOf(test, nationwide, revised, exhibit) };
    });
  };
}
