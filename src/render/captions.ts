/** What a filed document calls a value of the filing. It never prints the value's key. */
import type { Book } from "../sheet/book.js";
import type { Report } from "./report.js";

/** The input's label if no other has it, and otherwise its path in words: `Pricing, cells, 2, premium`. */
export function captionAt({ inputs }: Book, path: string): string {
  const label = inputs.get(path)?.label;
  if (label && [...inputs.values()].filter((input) => input.label === label).length === 1) return label;
  const steps = path.replace(/\[(\d+)\]/g, ".$1").split(".");
  const words = steps.map((step) => step.replaceAll("_", " ")).join(", ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const overridesInWords = ({ book, overrides }: Report): [label: string, value: string][] =>
  overrides.map(({ path, value }) => [captionAt(book, path), value]);

export const sourcesInWords = ({ book, sources = [] }: Report): [label: string, source: string][] =>
  sources.map(({ path, source }) => [captionAt(book, path), source]);
