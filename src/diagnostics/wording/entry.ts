export type Severity = "error" | "warning";

export interface Wording<Arguments> {
  readonly severity: Severity;
  /** One line for the list of codes in the manual. */
  readonly summary: string;
  /** What is wrong, then what to do about it. */
  readonly message: (args: Arguments) => string;
  /** What a regulator reads in its place. It gives nothing where the warning is for the author alone. */
  readonly filed?: (args: Arguments) => string | undefined;
}

export function error<Arguments>(summary: string, message: (args: Arguments) => string): Wording<Arguments> {
  return { severity: "error", summary, message };
}

/** `filed` states the fact for the filed documents, with no key, line or remedy. Without it they print `message`. */
export function warning<Arguments>(
  summary: string,
  message: (args: Arguments) => string,
  filed: (args: Arguments) => string | undefined = message,
): Wording<Arguments> {
  return { severity: "warning", summary, message, filed };
}

/** A warning that says nothing about the data or the results, and so stays out of the filed documents. */
export function advice<Arguments>(summary: string, message: (args: Arguments) => string): Wording<Arguments> {
  return warning(summary, message, () => undefined);
}

/** `a, b or c`. */
export function listed(items: readonly (string | number)[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** ` Did you mean "x"?`, or nothing when no known word is near. */
export function suggesting(nearest: string | undefined): string {
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}

const MOST_LISTED = 4;

/** A long list as its first items and a count of the rest. */
export function firstFew(items: readonly (string | number)[]): string {
  const more = items.length - MOST_LISTED;
  return more > 1 ? `${items.slice(0, MOST_LISTED).join("; ")} and ${more} more` : listed(items);
}
