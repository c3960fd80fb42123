/** The running header and the footer. The first page has the letterhead in place of a header. */
import type { Content } from "pdfmake/interfaces.js";
import type { Manuscript } from "../document/assembly.js";
import { label, type Mark, rule } from "../document/charts/marks.js";
import { lineEnds, RUNNING } from "../document/running.js";
import { shortened } from "../type/measure.js";
import { CAPTION, INK, type } from "../type/style.js";
import type { Continuation } from "./continuation.js";
import { ASCENT, drawing } from "./drawing.js";
import type { Paper } from "./pages.js";

export interface Furniture {
  /** `continued` names the exhibit that runs on from the page before, and `table` is the table that does. */
  header(paper: Paper, continued: string | undefined, table: Continuation | undefined): Content;
  /** `cut` says that the document's end is left off. */
  footer(paper: Paper, page: number, pages: number, cut: boolean): Content;
}

const CONTINUED = type(9, "bold", INK.quiet);

function ends(left: string, right: string, width: number, y: number): Mark[] {
  const [first, second] = lineEnds(left, right, width);
  return [label(first, 0, y, RUNNING), label(second, width, y, RUNNING, "right")];
}

const inMargins = (marks: readonly Mark[], { margins }: Paper): Content => ({
  stack: [drawing(marks, 0)],
  marginLeft: margins[0],
});

export function furniture({ author, subject, footer, pageNumber }: Manuscript): Furniture {
  return {
    header(paper, continued, table) {
      const { width } = paper.room;
      const untitled = table?.name ? `${table.name}, continued` : "Table continued";
      const unnamed = table && table.titleEnd === undefined ? untitled : "";
      const name = continued ? `${shortened(continued, CONTINUED, width - 50)}, continued` : unnamed;
      const marks = [
        ...ends(author, subject, width, 32),
        rule(0, width, 37, INK.hairline),
        label(name, 0, 52, CONTINUED),
        ...(table?.titleEnd
          ? [label(", continued", table.titleEnd, paper.margins[1] + CAPTION.size * ASCENT, CAPTION)]
          : []),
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
