/** The running header and the footer. The first page has the letterhead in place of a header. */
import type { Manuscript } from "../document/assembly.js";
import { label, type Mark, rule } from "../document/charts/marks.js";
import { lineEnds, RUNNING } from "../document/running.js";
import { ASCENT } from "../type/fonts.js";
import { shortened } from "../type/measure.js";
import { CAPTION, INK, type } from "../type/style.js";
import type { Continuation } from "./continuation.js";
import type { Paper } from "./pages.js";

/** Its marks are placed from the top of the page and from its left margin. */
export interface Furniture {
  /** `continued` names the exhibit that runs on from the page before, and `table` is the table that does. */
  header(paper: Paper, continued: string | undefined, table: Continuation | undefined): Mark[];
  /** `cut` says that the document's end is left off. */
  footer(paper: Paper, page: number, pages: number, cut: boolean): Mark[];
}

const CONTINUED = type(9, "bold", INK.quiet);

function ends(left: string, right: string, width: number, y: number): Mark[] {
  const [first, second] = lineEnds(left, right, width);
  return [label(first, 0, y, RUNNING), label(second, width, y, RUNNING, "right")];
}

export function furniture({ author, subject, footer, pageNumber }: Manuscript): Furniture {
  return {
    header(paper, continued, table) {
      const { width } = paper.room;
      const untitled = table?.name ? `${table.name}, continued` : "Table continued";
      const unnamed = table && table.titleEnd === undefined ? untitled : "";
      const name = continued ? `${shortened(continued, CONTINUED, width - 50)}, continued` : unnamed;
      return [
        ...ends(author, subject, width, 32),
        rule(0, width, 37, INK.hairline),
        label(name, 0, 52, CONTINUED),
        ...(table?.titleEnd
          ? [label(", continued", table.titleEnd, paper.margins[1] + CAPTION.size * ASCENT, CAPTION)]
          : []),
      ];
    },
    footer(paper, page, pages, cut) {
      const { width } = paper.room;
      const [number, top] = [pageNumber(page, pages, cut), paper.size.height - paper.margins[3]];
      return [rule(0, width, top + 8, INK.hairline), ...ends(footer, number, width, top + 19)];
    },
  };
}
