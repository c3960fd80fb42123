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

/** What the page's header needs is on the nodes themselves, since two runs are compared by their nodes. */
interface Marked extends Placed {
  continuation?: Continuation;
  opens?: { readonly exhibit: string | undefined };
  readonly stack?: readonly Marked[];
}

const cellsOf = new WeakMap<object, readonly Placed[]>();

/** Has a table say that it is continued. `cells` are those under its header. */
export function continuing<Node extends object>(
  node: Node,
  cells: readonly unknown[],
  continuation: Continuation,
): Node {
  cellsOf.set(node, cells as Placed[]);
  return Object.assign(node, { continuation });
}

/** By page. The content must have been laid out. */
export function continuationsIn(content: readonly Content[]): Map<number, Continuation> {
  const found = new Map<number, Continuation>();
  const visit = (node: Marked): void => {
    const [table, cells] = [node.continuation, cellsOf.get(node)];
    if (!table || !cells) return void node.stack?.forEach(visit);
    const pages = new Set<number>();
    for (const { positions = [] } of cells) for (const { pageNumber } of positions) pages.add(pageNumber);
    for (let page = Math.min(...pages) + 1; page <= Math.max(...pages); page++) found.set(page, table);
  };
  (content as readonly Marked[]).forEach(visit);
  return found;
}

/** As a share of the page: a part that starts no lower has nothing of the part before it above it. */
const TOP = 0.06;

export const opening = (node: Content, opens: Marked["opens"]): Content => Object.assign(node, { opens });

/** The exhibit that is open at the top of a page, if it began on an earlier one. */
export function exhibitContinuedOn(page: number, content: readonly Content[]): string | undefined {
  const starts = (content as readonly Marked[]).flatMap((node) => {
    const [part, start] = [node.opens, node.positions?.[0]];
    return part && start ? { ...part, ...start } : [];
  });
  const open = starts.findLast(
    ({ pageNumber, verticalRatio }) => pageNumber < page || (pageNumber === page && verticalRatio < TOP),
  );
  return open && open.pageNumber < page ? open.exhibit : undefined;
}
