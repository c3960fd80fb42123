import { advice, error, firstFew, listed, suggesting } from "./entry.js";

const nearestOf = (near: readonly string[]): string =>
  near.length > 1 ? ` The nearest are:\n    ${near.join("\n    ")}` : suggesting(near[0]);

export const documents = {
  "sheet-too-long": error(
    "A table has more rows than a worksheet holds",
    (a: { title: string; rows: number; most: number }) =>
      `"${a.title}" needs ${a.rows} rows, and a worksheet holds ${a.most}. Combine rows of the data, or leave the workbook out with --only pdf,json.`,
  ),
  "template-folder": error(
    "The folder of templates cannot be read",
    (a: { folder: string }) => `${a.folder} is not a folder that can be read. Give --templates a folder of .md files.`,
  ),
  "template-missing": error(
    "A template or partial does not exist",
    (a: { name: string; near: string | undefined }) =>
      `There is no template "${a.name}". Name it by its path inside the templates folder, without ".md".${suggesting(a.near)}`,
  ),
  "template-unreadable": error(
    "A file among the templates cannot be read",
    (a: { reason: string }) => `The file cannot be read: ${a.reason}. Replace it, or remove it from the folder.`,
  ),
  "template-syntax": error(
    "A template is not valid Handlebars",
    (a: { detail: string }) => `${a.detail}. Check that every {{ has its }}, and every {{#if}} or {{#each}} its end.`,
  ),
  "template-name": error(
    "A template reads a name that it is not given",
    (a: { name: string; near: string | undefined; known: readonly string[] }) =>
      `This template is given no "${a.name}".${
        suggesting(a.near) || (a.known.length ? ` The names here are ${a.known.join(", ")}.` : "")
      }`,
  ),
  "template-helper": error(
    "A template calls a helper that does not exist",
    (a: { name: string; near: string | undefined }) =>
      `There is no helper "${a.name}".${suggesting(a.near) || " docs/templates.md lists them."}`,
  ),
  "template-usage": error(
    "A helper or value is used in a way that has no meaning",
    (a: { problem: string; usage?: string }) => `${a.problem}.${a.usage ? ` Write it as ${a.usage}.` : ""}`,
  ),
  "template-address": error(
    "A template quotes an address that names nothing",
    (a: { address: string; near: readonly string[] }) =>
      `"${a.address}" names nothing in this filing. If only some filings have it, test it with (exists …).${nearestOf(a.near)}`,
  ),
  "template-id": error(
    "A template places an exhibit, table, column, chart or check that does not exist",
    (a: { kind: string; id: string; near: readonly string[]; known: readonly string[] }) =>
      `This filing has no ${a.kind} "${a.id}".${nearestOf(a.near) || (a.known.length ? ` It has ${firstFew(a.known)}.` : "")}`,
  ),
  "template-circular": error(
    "A template includes itself without end",
    (a: { name: string }) => `"${a.name}" includes itself, directly or through others. Remove one of the inclusions.`,
  ),
  "template-unused": advice(
    "A file among the templates has no effect",
    (a: { near: string | undefined }) =>
      `This file takes the place of no built-in template, and no template includes it.${
        suggesting(a.near) || " Rename it or remove it."
      }`,
  ),
  "source-not-words": error(
    "A value's source is not text",
    (_: Record<string, never>) =>
      'Say in words where the value came from, as in source: "The 2025 lapse study", or write the value alone.',
  ),
  "written-kind": error(
    "A file of text is neither Markdown nor Word",
    (a: { file: string }) =>
      `"${a.file}" is not the name of a .md or .docx file. Save the text as one of those, or type each item in the filing.`,
  ),
  "written-unreadable": error(
    "A Word file cannot be read",
    (_: Record<string, never>) =>
      "This file is damaged, has a password, or is not a Word document. Open it in Word, and save it as .docx with no password.",
  ),
  "written-left-out": advice(
    "A file of text holds something that is not printed",
    (a: { parts: readonly string[] }) =>
      `The file's ${listed(a.parts)} are left out of the documents. Put what they say into paragraphs, lists or tables, or remove them.`,
  ),
  "written-tracked": advice(
    "A Word file has tracked changes",
    (_: Record<string, never>) =>
      "The file has tracked changes, and is read as if all were accepted. Accept or reject them in Word.",
  ),
  "narrative-heading": error(
    "A heading in a narrative file names no item",
    (a: { heading: string; near: string | undefined }) =>
      `"${a.heading}" is not an item of the narrative, so its text would not be printed.${
        suggesting(a.near) || " Rename it as one that docs/memorandum.md lists, or make it a lower heading inside one."
      }`,
  ),
  "narrative-twice": error(
    "An item of the narrative is given twice",
    (a: { heading: string; where: string }) => `"${a.heading}" is also given ${a.where}. Keep one of the two.`,
  ),
  "narrative-no-items": error(
    "A narrative file has no heading that names an item",
    (a: { file: string }) =>
      `${a.file} has no heading that names an item. Start each with one, such as "## Scope". In Word, give it the style Heading 1 or Heading 2: bold text is not a heading.`,
  ),
  "narrative-preamble": advice(
    "A narrative file has text before its first item",
    (_: Record<string, never>) =>
      "The text before the first item is not printed. Move it under an item's heading, or remove it.",
  ),
  "glyph-missing": advice(
    "The font of the PDFs lacks a character",
    (a: { characters: readonly string[]; text: string }) =>
      `The font of the PDFs has no ${firstFew(a.characters)}, as in "${a.text.trim().replace(/\s+/g, " ")}". A \ufffd is printed in place of each. Reword the text in Latin, Greek or Cyrillic letters.`,
  ),
  "handout-cut": advice(
    "The handout's text does not fit on two pages",
    (_: Record<string, never>) =>
      "The handout is longer than two pages even at its briefest, and its end is left off. Shorten its templates or the filing's title.",
  ),
};
