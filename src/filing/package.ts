/** What one state's package is made from: the filing with that state's changes, and no trace of another state's. */
import { placeText } from "../diagnostics/place.js";
import { disclosedTo } from "./disclosed.js";
import type { LoadedFiling } from "./load.js";
import { changesIn, isRemoval } from "./merge.js";
import type { Override } from "./overrides.js";
import { leavesOf, type Node, scalarsOf } from "./tree.js";
import { allInputs, type ChangedVersion } from "./version.js";

/** An override of which only a part reaches the package is given as that part. */
function overridesWithin(overrides: readonly Override[], all: readonly Node[], kept: readonly Node[]): Override[] {
  return overrides.flatMap((override) => {
    const from = (nodes: readonly Node[]) => nodes.filter(({ place }) => place.file === `--set ${override.path}`);
    const reaching = from(kept);
    if (
      new Set(reaching.map(({ place }) => placeText(place))).size >=
      new Set(from(all).map(({ place }) => placeText(place))).size
    )
      return [override];
    return reaching.flatMap(scalarsOf).map(([path, value]) => ({ path, value }));
  });
}

/** With `whatIf`, the same package from that version. */
export function packageFor(code: string, filing: LoadedFiling, whatIf?: ChangedVersion): LoadedFiling {
  const [own, letter] = [filing.byState.get(code), filing.letters.get(code)];
  const version = whatIf ?? own ?? filing.general;
  const removals = own ? changesIn(own.changes).flatMap(({ node }) => (isRemoval(node) ? node : [])) : [];
  const all = [filing.root, ...[...filing.letters.values()].map(({ node }) => node)].flatMap(leavesOf);
  const kept = [version.root, ...removals, ...(letter ? [letter.node] : [])].flatMap(leavesOf);
  const places = (nodes: readonly Node[]) => new Set(nodes.map(({ place }) => placeText(place)));
  const [everywhere, here] = [places(all), places(kept)];
  const found = filing.source.diagnostics.filter(
    ({ place }) => !place || here.has(placeText(place)) || !everywhere.has(placeText(place)),
  );
  const written = filing.source.inputs.filter(({ path }) => kept.some(({ place }) => place.file === path));
  const merged = {
    ...filing,
    root: version.root,
    header: version.header,
    general: version,
    byState: new Map(),
    letters: new Map(),
    overrides: overridesWithin(filing.overrides, all, kept),
    settings: Object.fromEntries(scalarsOf(version.root)),
    inputs: allInputs([written, version.inputs, whatIf ? [] : (letter?.inputs ?? [])]),
    diagnostics: [...found, ...version.diagnostics],
  };
  return { ...merged, ...disclosedTo([code], merged) };
}
