/** The styles of a Word file. An editor changes the look of the whole document by changing one of them. */
import { BorderStyle, DocumentDefaults, type IParagraphStyleOptions, type IStylesOptions } from "docx";
import { INK } from "../type/style.js";
import { colour, halfPoints, twips, xml } from "./text.js";

/** Every copy of Word has it, and LibreOffice has a face of the same widths. */
const FONT = "Arial";
export const TABLE_SIZE = 8.5;

export const line = (ink: string, points: number, space = 0) => ({
  style: BorderStyle.SINGLE,
  color: colour(ink),
  size: Math.max(2, Math.round(points * 8)),
  space,
});

const font = (size: number, ink: string = INK.text, more = {}) => ({
  size: halfPoints(size),
  color: colour(ink),
  ...more,
});
const spacing = (before: number, after: number, lines = 1) => ({
  spacing: { before: twips(before), after: twips(after), line: Math.round(240 * lines), lineRule: "auto" as const },
});
const BOLD = { bold: true };

const style = (
  id: string,
  name: string,
  run: object,
  paragraph: object,
  basedOn = "Normal",
): IParagraphStyleOptions => ({
  ...{ id, name, basedOn, run, paragraph },
  quickFormat: true,
});

const HEADINGS = [
  [font(12, INK.accent, BOLD), 16, 5],
  [font(10, INK.text, BOLD), 12, 3],
  [font(9.5, INK.text, { bold: true, italics: true }), 10, 2],
] as const;
export const DEEPEST_HEADING = HEADINGS.length;

const PARAGRAPHS = [
  { ...style("Title", "Title", font(19, INK.accent, BOLD), { ...spacing(16, 6), keepNext: true }), next: "Normal" },
  ...HEADINGS.map(([run, before, after], i) => ({
    ...style(`Heading${i + 1}`, `heading ${i + 1}`, run, {
      ...spacing(before, after),
      keepNext: true,
      keepLines: true,
      outlineLevel: i,
    }),
    next: "Normal",
  })),
  style("Letterhead", "Letterhead", font(9), spacing(0, 2)),
  style("Basis", "Basis", font(8.5, INK.quiet, { italics: true }), {
    ...spacing(0, 8),
    keepNext: true,
    border: { bottom: line(INK.accent, 0.9, 3) },
  }),
  style("ListParagraph", "List Paragraph", {}, spacing(0, 3, 1.15)),
  style("Caption", "caption", font(9.5, INK.accent, BOLD), { ...spacing(10, 3), keepNext: true }),
  style("TableText", "Table Text", font(TABLE_SIZE), spacing(1.5, 1.5)),
  style("TableHeading", "Table Heading", font(TABLE_SIZE, INK.accent, BOLD), { keepNext: true }, "TableText"),
  style("Note", "Note", font(8), spacing(2, 0)),
  style("TableEnd", "Table End", font(6), spacing(0, 2)),
  style("Chart", "Chart", {}, spacing(0, 4)),
  style("ChartText", "Chart Text", font(7.5), spacing(0, 0)),
  style("TOC1", "toc 1", font(9.5), spacing(0, 3)),
  style("Header", "header", font(7.5, INK.quiet), { ...spacing(0, 0), border: { bottom: line(INK.hairline, 0.5, 3) } }),
  style("Footer", "footer", font(7.5, INK.quiet), { ...spacing(0, 0), border: { top: line(INK.hairline, 0.5, 3) } }),
];

const named = (name: string) => xml("w:name", { "w:val": name });

export const stylesOf = (): IStylesOptions => ({
  importedStyles: [
    new DocumentDefaults({
      run: { ...font(10), font: FONT, language: { value: "en-US" } },
      paragraph: spacing(0, 6.5, 1.15),
    }),
    xml(
      "w:style",
      { "w:type": "paragraph", "w:default": 1, "w:styleId": "Normal" },
      named("Normal"),
      xml("w:qFormat"),
      xml("w:pPr", {}, xml("w:widowControl")),
    ),
  ],
  paragraphStyles: PARAGRAPHS,
  characterStyles: [
    { id: "Gap", name: "Gap", run: { italics: true, shading: { type: "clear", fill: colour(INK.highlight) } } },
  ],
});
