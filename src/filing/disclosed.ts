/** The filing's values and warnings that a state's package repeats: all but those that belong to another state. */
import { parseState } from "../data/values/state.js";
import { statesOf } from "./header.js";
import type { LoadedFiling } from "./load.js";

type Settings = LoadedFiling["settings"];

const KEYED_BY_STATE = /^standards\.([^.]+)/;
const INDICATION = /^indication\./;
const COMPLEMENT = /^indication\..*\bcomplement\b/;
const WIDER = /countrywide|other/i;
/** No other state's figures rest on these, even where its complement is countrywide. */
const STATE_ALONE = /^indication\.(proposed|loads|expenses|credibility|in_force|investment_income|weights|model)\./;

/** The state whose branch of `{ by: state, values }` a path is in. */
function branchOf(path: string, settings: Settings): string | undefined {
  const branches = [...path.matchAll(/\.values\.([^.]+)/g)];
  return branches.find(({ index }) => settings[`${path.slice(0, index)}.by`] === "state")?.[1];
}

/** The state of the row that a path is in. */
function rowStateOf(path: string, settings: Settings): string | undefined {
  const [, row] = /^(.+\.\d+)\.[^.]+$/.exec(path) ?? [];
  return (row && (settings[`${row}.state`] ?? settings[`${row}.State`])) || undefined;
}

export function disclosedTo(
  states: readonly string[],
  filing: LoadedFiling,
): Pick<LoadedFiling, "settings" | "overrides" | "diagnostics"> {
  const { header, settings, overrides, diagnostics } = filing;
  if (states.length === statesOf(header).length) return { settings, overrides, diagnostics };
  const isOther = (name: string | undefined) => name !== undefined && !states.some((code) => code === parseState(name));
  const inOthersBranch = (path: string) => isOther(branchOf(path, settings));
  const countrywide = Object.entries(settings).some(([path, value]) => COMPLEMENT.test(path) && WIDER.test(value));
  const apart = countrywide ? STATE_ALONE : INDICATION;
  const unrelated = (path: string) =>
    isOther(KEYED_BY_STATE.exec(path)?.[1]) ||
    (path.startsWith("states.") && isOther(settings[path])) ||
    (apart.test(path) && inOthersBranch(path));
  const withheld = (path: string) => unrelated(path) || inOthersBranch(path) || isOther(rowStateOf(path, settings));
  const entries = Object.entries(settings);

  return {
    diagnostics: diagnostics.filter((found) => !found.states?.every(isOther)),
    settings: Object.fromEntries(entries.filter(([path]) => !withheld(path))),
    // An override of another state's row or trend can move the nation's figures, so it is still disclosed.
    overrides: overrides.flatMap((override) => {
      if (unrelated(override.path)) return [];
      const within = entries.filter(([path]) => path.startsWith(`${override.path}.`));
      if (!within.some(([path]) => unrelated(path))) return [override];
      return within.filter(([path]) => !unrelated(path)).map(([path, value]) => ({ path, value }));
    }),
  };
}
