/** What moved for each state. A state with no figure of its own has the general one. */
import { parseState, stateName } from "../data/values/state.js";
import { BY_STATE } from "../filing/by-state.js";
import type { ResultsJson } from "../render/json.js";
import { type FigureChange, sameResult } from "./compare.js";

export interface StateChanges {
  readonly state: string;
  readonly name: string;
  readonly figures: readonly FigureChange[];
}

const OWN = new RegExp(`^${BY_STATE}\\.[A-Z]{2}\\.`);

export const isStatesOwn = (address: string): boolean => OWN.test(address);

/** `valueAt` gives `undefined` where an address names nothing. */
export function ownOrGeneral<Value>(valueAt: (address: string) => Value | undefined, address: string) {
  const own = valueAt(address);
  return own === undefined ? valueAt(address.replace(OWN, "")) : own;
}

export function statesIn({ settings }: ResultsJson): string[] {
  const named = Object.entries(settings).filter(([path]) => /^states(\.\d+)?$/.test(path));
  return named.map(([, text]) => parseState(text)).filter((code) => typeof code === "string");
}

/** Results of the first release name a state's own increase, but hold only its tests and none of its figures. */
function lacksOwnFigures({ settings, figures }: ResultsJson, code: string): boolean {
  const own = Object.keys(settings).some(
    (path) => parseState(path.split("revision.increase_by_state.")[1] ?? "") === code,
  );
  return own && figures[`${BY_STATE}.${code}.revision.increase`] === undefined;
}

function headlinesIn(code: string, older: ResultsJson, newer: ResultsJson): FigureChange[] {
  const versions = [older, newer];
  if (versions.some((json) => lacksOwnFigures(json, code) || !statesIn(json).includes(code))) return [];
  return Object.entries({ ...older.labels, ...newer.labels }).flatMap(([general, labels]) => {
    const address = `${BY_STATE}.${code}.${general}`;
    if (!labels.headline || versions.every(({ figures }) => figures[address] === undefined)) return [];
    const [before, after] = versions.map(({ figures }) => ownOrGeneral((each) => figures[each], address));
    const same = before !== undefined && after !== undefined && sameResult(before, after);
    return same ? [] : [{ address, ...labels, old: before, new: after }];
  });
}

/** `moved` are all the figures that differ. Those named for a state, such as its margin, follow its headline figures. */
export function changesByState(older: ResultsJson, newer: ResultsJson, moved: readonly FigureChange[]): StateChanges[] {
  const codes = [...new Set([newer, older].flatMap(statesIn))];
  return (codes.length > 1 ? codes : []).flatMap((state) => {
    const named = moved.filter(
      ({ address, headline }) => !headline && !isStatesOwn(address) && address.split(".")[1] === state,
    );
    const figures = [...headlinesIn(state, older, newer), ...named];
    return figures.length ? [{ state, name: stateName(state), figures }] : [];
  });
}
