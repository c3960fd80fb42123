/** Which exhibit and table run on to a page. pdfmake repeats a table's header as it is, so the page's header says so. */
import type { Content } from "pdfmake/interfaces.js";

export interface Continuation {
  /** Where the table's title ends on the first line of the page, if it has one with room after it. */
  readonly titleEnd: number | undefined;
  /** What to call it otherwise. */
  readonly name?: string;
}

/** pdfmake records on each node where it was set. */
interface Placed {
  readonly positions?: readonly { readonly pageNumber: number; readonly verticalRatio: number }[];
}

const tables = new WeakMap<object, Continuation & { readonly cells: readonly Placed[] }>();

/** Has a table say that it is continued. `cells` are those under its header. */
export function continuing<Node extends object>(
  node: Node,
  cells: readonly unknown[],
  continuation: Continuation,
): Node {
  tables.set(node, { ...continuation, cells: cells as Placed[] });
  return node;
}

/** By page. The content must have been laid out. */
export function continuationsIn(content: readonly Content[]): Map<number, Continuation> {
  const found = new Map<number, Continuation>();
  const visit = (node: object): void => {
    const table = tables.get(node);
    if (!table) return void (node as { stack?: object[] }).stack?.forEach(visit);
    const pages = new Set(table.cells.flatMap(({ positions = [] }) => positions.map(({ pageNumber }) => pageNumber)));
    for (let page = Math.min(...pages) + 1; page <= Math.max(...pages); page++) found.set(page, table);
  };
  (content as object[]).forEach(visit);
  return found;
}

const openings = new WeakMap<object, { readonly exhibit: string | undefined }>();
/** As a share of the page: a part that starts no lower has nothing of the part before it above it. */
const TOP = 0.06;

export function opening(node: Content, part: { readonly exhibit: string | undefined }): Content {
  openings.set(node as object, part);
  return node;
}

/** The exhibit that is open at the top of a page, if it began on an earlier one. */
export function exhibitContinuedOn(page: number, content: readonly Content[]): string | undefined {
  const starts = (content as (Placed & object)[]).flatMap((node) => {
    const [part, start] = [openings.get(node), node.positions?.[0]];
    return part && start ? { ...part, ...start } : [];
  });
  const open = starts.findLast(
    ({ pageNumber, verticalRatio }) => pageNumber < page || (pageNumber === page && verticalRatio < TOP),
  );
  return open && open.pageNumber < page ? open.exhibit : undefined;
}
