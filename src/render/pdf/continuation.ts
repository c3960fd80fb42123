/** Which table runs on to a page. pdfmake repeats a table's header as it is, so the page's own header adds the word. */
import type { Content } from "pdfmake/interfaces.js";

export interface Continuation {
  /** Where the table's title ends on the first line of the page, if it has one with room after it. */
  readonly titleEnd: number | undefined;
}

/** pdfmake records on each node where it was set. */
interface Placed {
  readonly positions?: readonly { readonly pageNumber: number }[];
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
