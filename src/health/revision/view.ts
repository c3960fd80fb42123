/** The revision's ratios and tests for one body of business: the nation's, or a state's own. */
import { stateName } from "../../data/values/state.js";
import { declareExpected, type Expected } from "./expected.js";
import type { Lifetime } from "./lifetime.js";
import type { MeasureId, Tested } from "./measures.js";
import { declareValues, type Values } from "./values.js";
import { declareYears, type Years } from "./years.js";

export interface View {
  readonly lifetime: Lifetime;
  readonly years: Years;
  readonly values: Values;
  readonly expected: Expected | undefined;
  readonly tests: Partial<Record<MeasureId, Tested>>;
}

export function declareView(lifetime: Lifetime, inFlorida: boolean): View {
  const years = declareYears(lifetime);
  const values = declareValues(lifetime, years);
  const expected = declareExpected(lifetime, years, values, inFlorida);
  const { ratios, measures, shortfalls } = values;
  const tests = {
    future: { ratio: ratios.future, measure: measures.future, shortfalls: shortfalls.future },
    lifetime: { ratio: ratios.lifetime, measure: measures.lifetime, shortfalls: shortfalls.lifetime },
    ...(expected && { actual_to_expected: expected.tested }),
  };
  return { lifetime, years, values, expected, tests };
}

/** `Iowa: future loss ratio`, from the words that lead it. */
export const captionFor = (lead: string) => (text: string) =>
  `${lead} ${text.replace(/^[A-Z](?!lorida)/, (letter) => letter.toLowerCase())}`;

/** `alone` where the documents are for this state only, and so have room for its years. */
export function stateLifetime(nation: Lifetime, code: string, alone: boolean): Lifetime {
  const name = stateName(code);
  return {
    ...nation,
    address: `revision.state.${code}`,
    name,
    state: code,
    caption: captionFor(`${name}:`),
    detail: !alone,
  };
}
