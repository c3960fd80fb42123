/** How a sheet is viewed and printed: frozen and repeated headers, orientation, scale and page breaks. */
import { type Arrangement, type Placed, TITLE_ROWS } from "./arrangement.js";
import type { Span } from "./columns.js";
import type { Line } from "./lines.js";
import type { Spot } from "./names.js";
import { POINTS_PER_DIGIT } from "./text.js";

export interface Pages {
  readonly orientation: "portrait" | "landscape";
  /** Within the margins, in points. */
  readonly paperWidth: number;
  /** A percentage, or `fit` for one page wide. */
  readonly scale: number | "fit";
  /** The rows that start a page. */
  readonly breaks: readonly number[];
  /** What is printed, in order. A page across holds only the table that continues on it. */
  readonly areas: readonly (readonly [Spot, Spot])[];
  readonly repeatedRows: Span | undefined;
  readonly repeatedColumns: Span | undefined;
  /** The first cell that scrolls. */
  readonly frozen: Spot;
}

/** In inches. */
export const MARGINS = { left: 0.5, right: 0.5, top: 0.75, bottom: 0.7, header: 0.35, footer: 0.35 };

/** US Letter within the margins, in points, less a little for the differences between printers. */
const room = (across: number, down: number) => ({
  width: (across - MARGINS.left - MARGINS.right) * 72,
  height: (down - MARGINS.top - MARGINS.bottom) * 72 * 0.96,
});
const PAPER = { portrait: room(8.5, 11), landscape: room(11, 8.5) };
/** Type is shrunk to save pages, but no further than this unless the width leaves no choice. */
const SMALLEST_SCALE = 0.68;
const SCALE_STEP = 0.02;
/** A page on its side must be this much better than an upright one. */
const TURNING = 1.2;
/** More than this would leave a laptop's screen little room to scroll. */
const TALLEST_FROZEN = 230;
const WIDEST_FROZEN = 70;

const tableOf = ({ section }: Placed) =>
  "grid" in section && section.grid.kind === "table" ? section.grid : undefined;

const bodyEnd = (placed: Placed) => placed.body + (tableOf(placed)?.rows.length ?? 0);

/** The height in points of the rows from one up to another. */
type Height = (from: number, to: number) => number;

function heightsOf(lines: readonly Line[]): Height {
  const tops = [0];
  for (const { height } of lines) tops.push((tops.at(-1) as number) + height);
  return (from, to) => (tops[Math.min(to, lines.length)] as number) - (tops[from] as number);
}

/** The sheet on pages that each hold `page` points of its rows. A section is kept whole where a page can hold it. */
function paginate({ placed, columns }: Arrangement, rows: number, height: Height, page: number) {
  const last = placed.findLast(tableOf);
  const runsOver = last && height(last === placed[0] ? 0 : last.top, bodyEnd(last)) > page;
  const repeatedRows = runsOver ? { first: last.header, last: last.body - 1 } : undefined;
  const areas: [Spot, Spot][] = [];
  const area = (top: number, end: number, { first, last }: Span) =>
    areas.push([
      { row: top, column: first },
      { row: end - 1, column: last },
    ]);
  const breaks: number[] = [];
  let [start, used, count] = [0, height(0, TITLE_ROWS), 0];
  const header = repeatedRows ? Math.min(height(repeatedRows.first, repeatedRows.last + 1), page / 2) : 0;
  const pagesFor = (points: number) =>
    points > page ? 1 + Math.ceil((points - page) / (page - header)) : Math.sign(points);
  const endPage = () => {
    count += pagesFor(used);
    used = 0;
  };
  for (const each of placed) {
    // Where a section runs over a page, what follows it starts a new one rather than guess where it ends.
    const fresh = each === placed[0] || start >= each.top - 1;
    // A list that would run over a new page too starts where it stands, unless that is near the foot of this one.
    const runsOn = !tableOf(each) && height(each.top, each.end) > page && used < page / 2;
    if (!fresh && !runsOn && used + height(each.top, each.end) > page) {
      breaks.push(each.top);
      endPage();
      if (repeatedRows && each.top > repeatedRows.last) used = header;
    }
    used += height(fresh ? each.top : each.top - 1, each.end);
    const grid = tableOf(each);
    // Notes that would run over the page which holds their table go to the next one together.
    const notes = grid ? height(bodyEnd(each), each.end) : 0;
    if (used > page && used - notes <= page) {
      breaks.push(bodyEnd(each));
      count++;
      used = notes + (repeatedRows && each.top > repeatedRows.last ? header : 0);
    }
    const right = (grid && columns.of(grid).at(-1)?.last) ?? 0;
    const further = columns.bands.slice(1).filter(({ first }) => first <= right);
    if (!further.length) continue;
    area(start, each.end, columns.text);
    endPage();
    const top = grid && columns.isRepeatable(grid) ? each.top : each.header;
    for (const band of further) area(top, bodyEnd(each), { ...band, last: Math.min(band.last, right) });
    count += further.length * pagesFor(height(top, bodyEnd(each)));
    start = each.end + 1;
  }
  if (start < rows) area(start, rows, columns.text);
  endPage();
  const divided = placed.filter((each) => height(each.top, bodyEnd(each)) > page).length;
  return { breaks, areas, repeatedRows, burden: count + divided };
}

function frozenOf({ placed, columns }: Arrangement, height: Height): Spot {
  const [table, another] = placed.filter(tableOf);
  const stubs = columns.width({ first: 0, last: columns.stubs - 1 });
  return {
    row: table && !another && height(0, table.body) <= TALLEST_FROZEN ? table.body : 1,
    column: stubs <= WIDEST_FROZEN ? columns.stubs : 0,
  };
}

/** Of every orientation and scale, the one that best trades fewer pages and whole tables against smaller type. */
export function pagesOf(arrangement: Arrangement, lines: readonly Line[]): Pages {
  const { columns } = arrangement;
  const height = heightsOf(lines);
  const width = Math.max(...columns.bands.map((band) => columns.pageWidth(band))) * POINTS_PER_DIGIT;
  const wide = columns.bands.length > 1;
  const choices = (["portrait", "landscape"] as const).flatMap((orientation) => {
    const paper = PAPER[orientation];
    const toWidth = Math.min(1, paper.width / width);
    if (orientation === "portrait" && toWidth < SMALLEST_SCALE) return [];
    // A stated scale leaves a margin for error, which fitting to the width does not need.
    const stated = Math.max(0.1, Math.min(1, (paper.width / width) * 0.97));
    const steps = Math.max(0, Math.floor((stated - SMALLEST_SCALE) / SCALE_STEP));
    const scales = Array.from({ length: steps + 1 }, (_, step) => Math.floor(100 * (stated - step * SCALE_STEP)));
    return [...(wide ? [] : ["fit" as const]), ...scales].map((scale) => {
      const share = scale === "fit" ? toWidth : scale / 100;
      const { burden, ...paged } = paginate(arrangement, lines.length, height, paper.height / share);
      return {
        cost: (burden * (orientation === "landscape" ? TURNING : 1)) / share ** 1.5,
        pages: { orientation, paperWidth: paper.width, scale, ...paged },
      };
    });
  });
  const { pages } = choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
  const repeatedColumns = wide ? { first: 0, last: columns.stubs - 1 } : undefined;
  return { ...pages, repeatedColumns, frozen: frozenOf(arrangement, height) };
}
