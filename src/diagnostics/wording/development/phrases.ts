import { listed } from "../entry.js";

export type Names = readonly (string | number)[];

const MOST_LISTED = 5;

export function firstFew(items: Names): string {
  const more = items.length - MOST_LISTED;
  return more > 1 ? `${items.slice(0, MOST_LISTED).join(", ")} and ${more} more` : listed(items);
}

/** ` for IA`, or nothing for the whole. */
export const forPart = (part: string): string => (part ? ` for ${part}` : "");
