/** The running header and the footer. The first page has the letterhead in place of a header. */
import type { Content } from "pdfmake/interfaces.js";
import type { Manuscript } from "../document/assembly.js";
import { label, type Mark, rule } from "../document/charts/marks.js";
import { shortened, widthOf } from "../type/measure.js";
import { INK, type } from "../type/style.js";
import { drawing } from "./drawing.js";
import type { Paper } from "./pages.js";

export interface Furniture {
  /** `continued` names the exhibit that runs on from the page before. */
  header(paper: Paper, continued: string | undefined): Content;
  /** `cut` says that the document's end is left off. */
  footer(paper: Paper, page: number, pages: number, cut: boolean): Content;
}

const RUNNING = type(7.5, "normal", INK.quiet);
const CONTINUED = type(9, "bold", INK.quiet);
const APART = 24;

/** Text at either end of a line. The right keeps up to half of the width, and more if the left has no use for it. */
function ends(left: string, right: string, width: number, y: number): Mark[] {
  const second = shortened(right, RUNNING, Math.max(width / 2, width - APART - widthOf(left, RUNNING)));
  const first = shortened(left, RUNNING, width - APART - widthOf(second, RUNNING));
  return [label(first, 0, y, RUNNING), label(second, width, y, RUNNING, "right")];
}

const inMargins = (marks: readonly Mark[], { margins }: Paper): Content => ({
  stack: [drawing(marks, 0)],
  marginLeft: margins[0],
});

export function furniture({ author, subject, footer, pageNumber }: Manuscript): Furniture {
  return {
    header(paper, continued) {
      const { width } = paper.room;
      const name = continued ? `${shortened(continued, CONTINUED, width - 50)}, continued` : "";
      const marks = [
        ...ends(author, subject, width, 32),
        rule(0, width, 37, INK.hairline),
        label(name, 0, 52, CONTINUED),
      ];
      return inMargins(marks, paper);
    },
    footer(paper, page, pages, cut) {
      const { width } = paper.room;
      const number = pageNumber(page, pages, cut);
      return inMargins([rule(0, width, 8, INK.hairline), ...ends(footer, number, width, 19)], paper);
    },
  };
}
