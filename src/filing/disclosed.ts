/** The filing's values that a state's package repeats: all but those that belong to another state. */
import { parseState } from "../data/values/state.js";
import { statesOf } from "./header.js";
import type { LoadedFiling } from "./load.js";

const KEYED_BY_STATE = /^standards\.([^.]+)/;

export function disclosedTo(
  states: readonly string[],
  filing: LoadedFiling,
): Pick<LoadedFiling, "settings" | "overrides"> {
  const { header, settings, overrides } = filing;
  if (states.length === statesOf(header).length) return { settings, overrides };
  const isOther = (name: string | undefined) => name !== undefined && !states.some((code) => code === parseState(name));
  const withheld = (path: string) =>
    isOther(KEYED_BY_STATE.exec(path)?.[1]) || (path.startsWith("states.") && isOther(settings[path]));
  const inOthersRow = (path: string) => isOther(settings[path.replace(/^(experience\..+)\.[^.]+$|.*/, "$1.state")]);
  const kept = Object.entries(settings).filter(([path]) => !withheld(path) && !inOthersRow(path));

  return {
    settings: Object.fromEntries(kept),
    // An override of another state's row moves the nation's figures, so it is still disclosed.
    overrides: overrides.flatMap((override) => {
      const within = (path: string) => path.startsWith(`${override.path}.`);
      if (withheld(override.path)) return [];
      if (!Object.keys(settings).some((path) => within(path) && withheld(path))) return [override];
      return kept.filter(([path]) => within(path)).map(([path, value]) => ({ path, value }));
    }),
  };
}
