/** The letterhead, the running header and the footer of a Word file. */
import { Footer, Header, ImageRun, PageNumber, Paragraph, Tab, TableCell, TableRow, TextRun } from "docx";
import type { Manuscript } from "../document/assembly.js";
import { LOGO, type Logo } from "../document/logo.js";
import { lineEnds, RUNNING } from "../document/running.js";
import { INK } from "../type/style.js";
import type { Content, Flow } from "./flow.js";
import { line } from "./styles.js";
import { grid } from "./table.js";
import { runs, twips } from "./text.js";

/** They stand for Word's own fields while the template is filled. */
const [PAGE, PAGES] = ["\uf8f0", "\uf8f1"];
const FIELDS: Readonly<Record<string, string>> = { [PAGE]: PageNumber.CURRENT, [PAGES]: PageNumber.TOTAL_PAGES };
/** One clear pixel: what a Word older than 2016 shows in place of an SVG. */
const NO_PICTURE = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=",
  "base64",
);
const PIXELS_IN_A_POINT = 96 / 72;

function runningLine(style: string, left: string, right: string, width: number): Paragraph {
  const [first, second] = lineEnds(left, right, width - 2 * RUNNING.size);
  const fielded = second.split(/([\uf8f0\uf8f1])/).flatMap((piece) => {
    const field = Object.hasOwn(FIELDS, piece) && FIELDS[piece];
    return field ? new TextRun({ children: [field] }) : runs(piece.replace(/^ /, "\u00a0"));
  });
  return new Paragraph({
    style,
    tabStops: [{ type: "right", position: twips(width) }],
    children: [...runs(first), new TextRun({ children: [new Tab()] }), ...fielded],
  });
}

export const headerOf = ({ author, subject }: Manuscript, width: number) =>
  new Header({ children: [runningLine("Header", author, subject, width)] });

export const footerOf = ({ footer, pageNumber }: Manuscript, width: number) =>
  new Footer({ children: [runningLine("Footer", footer, pageNumber(PAGE, PAGES), width)] });

function logoRun({ kind, bytes: data, width, height }: Logo): ImageRun {
  const transformation = { width: width * PIXELS_IN_A_POINT, height: height * PIXELS_IN_A_POINT };
  const common = { data, transformation, altText: { id: "1", name: "Logo", description: "Logo" } };
  return new ImageRun(
    kind === "svg" ? { ...common, type: kind, fallback: { type: "png", data: NO_PICTURE } } : { ...common, type: kind },
  );
}

export function letterheadOf({ letterhead, logo }: Manuscript, flow: Flow, width: number): Content[] {
  const widths = logo ? [width - LOGO.width, LOGO.width] : [width];
  const text = flow.set(letterhead, { width: widths[0] as number, depth: 0, style: "Letterhead" });
  if (text.length === 0 && !logo) return [];
  const picture = logo ? [[new Paragraph({ style: "Letterhead", alignment: "right", children: [logoRun(logo)] })]] : [];
  const cells = [text, ...picture].map((children) => new TableCell({ children }));
  return [grid([new TableRow({ children: cells })], widths, 0, { bottom: line(INK.accent, 1.4) })];
}
