/** The first sheet: what the workbook is, how to read it, a link to every sheet, and the files it was built from. */
import { overridesInWords } from "../captions.js";
import type { Report } from "../report.js";
import { INDEX, plainGrid, type Sheet, type SheetSection } from "./contents.js";

const HOW_TO_READ = [
  ["Blue", "An input. Change it, and every cell that depends on it follows."],
  ["Black", "A formula. The notes under each table give it in words."],
  [
    "Ages, years and keys",
    "Labels, which set the shape of the tables. Like a method or a timing, they cannot be changed in the workbook.",
  ],
  ["n/a", "Undefined, as after a division by zero."],
  ["Names", "Each single input and each figure has a name, which formulas use. The Name Box lists them."],
  ["Text", "Titles, notes and findings are as of the build. They do not follow a changed input."],
];

function list(title: string | undefined, rows: readonly (readonly string[])[], small = false): SheetSection[] {
  const cells = rows.map((row) => [...row]);
  const grid = plainGrid(
    title,
    [
      ["", "words"],
      ["", small ? "note" : "words"],
    ],
    cells,
  );
  return rows.length ? [{ grid }] : [];
}

export function indexSheet(report: Report, sheets: readonly Sheet[]): Sheet {
  const links = sheets.map(({ name }) => name);
  const contents = sheets.map(({ name, title }) => [name, title]);
  const overrides = overridesInWords(report);
  const files = report.inputs.map(({ path, sha256 }) => [path, sha256]);
  return {
    name: INDEX,
    title: report.title,
    basis: "Supporting workbook",
    kind: "index",
    sections: [
      ...list(undefined, report.particulars),
      ...list("Set on the command line, in place of the filing’s values", overrides),
      ...list("Contents", contents).map((section) => ({ ...section, links })),
      ...list("How to read it", HOW_TO_READ),
      ...list("Input files, with their SHA-256", files, true),
    ],
  };
}
