/** A table is one stop for the Tab key, and the arrow keys move among its numbers. */
import { all } from "./dom.js";

const PAGE = 10;

function neighbour(from: HTMLElement, table: HTMLTableElement, key: string): HTMLElement | undefined {
  const cell = from.closest<HTMLTableCellElement>("td, th");
  if (!cell?.parentElement) return undefined;
  const across = all("button", cell.parentElement);
  const down = [...table.rows].flatMap((row) =>
    row.cells[cell.cellIndex] ? all("button", row.cells[cell.cellIndex]) : [],
  );
  const [column, row] = [across.indexOf(from), down.indexOf(from)];
  const moves: Record<string, HTMLElement | undefined> = {
    ArrowLeft: across[column - 1] ?? from,
    ArrowRight: across[column + 1] ?? from,
    ArrowUp: down[row - 1] ?? inNextRow(cell, -1) ?? from,
    ArrowDown: down[row + 1] ?? inNextRow(cell, 1) ?? from,
    Home: across[0],
    End: across.at(-1),
    PageUp: down[Math.max(0, row - PAGE)],
    PageDown: down[row + PAGE] ?? down.at(-1),
  };
  return moves[key];
}

/** Past the end of a short column, as in a triangle, the move goes on in another, so that every number can be reached. */
function inNextRow(cell: HTMLTableCellElement, by: 1 | -1): HTMLElement | undefined {
  const row = cell.parentElement as HTMLTableRowElement;
  const rows = [...(row.closest("table")?.rows ?? [])];
  const onward = by > 0 ? rows.slice(row.rowIndex + 1) : rows.slice(0, row.rowIndex).reverse();
  return onward.find((each) => each.querySelector("button"))?.querySelector("button") ?? undefined;
}

/** The style needs to know which tables fit their room, and cannot measure that itself. */
export function watchWidths(): void {
  const observer = new ResizeObserver((changes) => {
    const fitting = changes.map(
      ({ target }) => [target, (target.firstElementChild?.clientWidth ?? 0) <= target.clientWidth + 1] as const,
    );
    for (const [room, fits] of fitting) requestAnimationFrame(() => room.classList.toggle("fits", fits));
  });
  for (const room of all(".scroll")) observer.observe(room);
}

export function enableArrows(table: HTMLTableElement): void {
  const [first, ...rest] = all("button", table);
  let stop = first;
  for (const button of rest) button.tabIndex = -1;
  table.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLButtonElement) || !stop) return;
    stop.tabIndex = -1;
    stop = target;
    stop.tabIndex = 0;
  });
  table.addEventListener("keydown", (event) => {
    if (!(event.target instanceof HTMLButtonElement) || event.altKey || event.ctrlKey || event.metaKey) return;
    const next = neighbour(event.target, table, event.key);
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
