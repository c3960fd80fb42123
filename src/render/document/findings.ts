/** The checks and warnings of a report, as an audience reads them. */
import { placeText } from "../../diagnostics/place.js";
import type { Audience, Status } from "../../sheet/exhibit.js";
import type { Report } from "../report.js";
import { filedWarnings } from "../warnings.js";
import type { Finding } from "./elements.js";

const WORST_FIRST: readonly Status[] = ["fail", "warn", "pass"];

export function warningsFor({ diagnostics }: Report, audience: Audience): string[] {
  if (audience === "filed") return filedWarnings(diagnostics);
  return diagnostics.map(({ message, place }) => (place ? `${message} (${placeText(place)})` : message));
}

/** The checks whose ids have one of the prefixes, and the warnings about the data. The worst come first. */
export function findingsOf(report: Report, audience: Audience, prefixes = [""], withWarnings = true): Finding[] {
  const checks = [...report.book.checks.values()].filter(({ id }) => prefixes.some((prefix) => id.startsWith(prefix)));
  const warnings = withWarnings ? warningsFor(report, audience) : [];
  const all: Finding[] = [
    ...checks,
    ...warnings.map((message) => ({ status: "warn" as const, title: undefined, message })),
  ];
  return WORST_FIRST.flatMap((status) => all.filter((finding) => finding.status === status));
}
