/** What a filed document calls a value of the filing. It never prints the value's key. */
import type { Report } from "./report.js";

/** The label of its input if no other has that label, and otherwise its path in words. */
export function captionAt({ book, pathInWords }: Report, path: string): string {
  const label = book.inputs.get(path)?.label;
  const isAlone = [...book.inputs.values()].filter((input) => input.label === label).length === 1;
  return label && isAlone ? label : pathInWords(path);
}

export const overridesInWords = (report: Report): [label: string, value: string][] =>
  report.overrides.map(({ path, value }) => [captionAt(report, path), value]);

export const sourcesInWords = (report: Report): [label: string, source: string][] =>
  (report.sources ?? []).map(({ path, source }) => [captionAt(report, path), source]);
