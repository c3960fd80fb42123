/** The manual's pages, and the examples that they hold. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/filing.js";

export const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

export const blocksIn = (text, language) =>
  [...text.matchAll(/^( *)```(\w*)\n(.*?)^\1```/gms)].flatMap(([, , kind, body]) => (kind === language ? body : []));

export const blocksOf = (page, language) => blocksIn(textOf(page), language);

/** The cells of each row of a Markdown table's body. */
export const rowsIn = (body) =>
  body
    .trim()
    .split("\n")
    .map((row) => row.slice(2, -2).split(" | "));
