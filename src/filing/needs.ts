/** The order in which sections run, and the guard that keeps each to the sections that it says it needs. */
import type { FilingSection } from "./section.js";

/** As listed, except that a section's needs are brought before it, and one that concludes waits for the rest. */
export function inOrderOfNeed(listed: readonly FilingSection[]): FilingSection[] {
  const withNeeds = (section: FilingSection): FilingSection[] => [...(section.needs ?? []).flatMap(withNeeds), section];
  const inTurn = listed.toSorted((a, b) => Number(a.concludes ?? false) - Number(b.concludes ?? false));
  return [...new Set(inTurn.flatMap(withNeeds))];
}

/** How `reader` asks for what another section gave. */
export function neededBy(reader: FilingSection, given: (section: FilingSection) => unknown) {
  return <Value>(section: FilingSection): Value | undefined => {
    if (!reader.needs?.includes(section)) {
      throw new Error(`The section "${reader.key}" reads "${section.key}", which is not among its needs`);
    }
    return given(section) as Value | undefined;
  };
}
