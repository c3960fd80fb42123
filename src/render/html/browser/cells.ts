/** The traces that the page carries. They are unpacked when first wanted, so they do not delay its opening. */
import type { CellData, PageData, SeriesData } from "../data.js";
import { one } from "./dom.js";

export class Cells {
  constructor(readonly data: PageData) {}

  at(id: number): CellData {
    return this.data.cells[id] as CellData;
  }

  seriesOf(id: number): SeriesData {
    return this.data.series[this.at(id).series] as SeriesData;
  }

  nameOf(id: number): string {
    return [this.seriesOf(id).label, this.at(id).row].filter(Boolean).join(", ");
  }

  withAddress(address: string): number | undefined {
    const id = this.data.cells.findIndex((cell) => cell.address === address);
    return id < 0 ? undefined : id;
  }

  /** Another cell of the same column, whose formula the page has. */
  openedLike(id: number): number | undefined {
    const { series } = this.at(id);
    const like = this.data.cells.findIndex((cell) => cell.series === series && cell.formula);
    return like < 0 ? undefined : like;
  }

  /** The inputs under a cell, however deep, by column. `whole` is false if some of its working is not on the page. */
  inputsOf(start: number): { groups: number[][]; whole: boolean } {
    const reached = new Set([start]);
    const groups = new Map<number, number[]>();
    let whole = true;
    for (const id of reached) {
      const { reads = [], closed, source, series } = this.at(id);
      if (closed) whole = false;
      for (const read of reads) {
        if (read < 0) whole = false;
        else reached.add(read);
      }
      if (source)
        groups
          .set(series, groups.get(series) ?? [])
          .get(series)
          ?.push(id);
    }
    const bySource = (a: number | undefined, b: number | undefined) =>
      ORDER.compare(this.at(a ?? 0).source ?? "", this.at(b ?? 0).source ?? "");
    const sorted = [...groups.values()].map((ids) => ids.sort(bySource));
    return { groups: sorted.sort((a, b) => bySource(a[0], b[0])), whole };
  }
}

const ORDER = new Intl.Collator("en", { numeric: true });

async function unpacked(): Promise<Cells> {
  const bytes = Uint8Array.from(atob(one("#traces").textContent ?? ""), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Cells((await new Response(stream).json()) as PageData);
}

let cells: Promise<Cells> | undefined;

export function loadCells(): Promise<Cells> {
  cells ??= unpacked();
  return cells;
}
