/** What each audience is shown. Nothing that is filed may be computed from a working value: the workbook has none. */
import { Column } from "../column.js";
import type { Audience, Block } from "../exhibit.js";
import { Figure } from "../figure.js";
import type { Series } from "../formulas/term.js";
import type { Table } from "../table.js";

export function isWorking(series: Series): boolean {
  if (series instanceof Column) return Boolean(series.options.working || series.table.options.working);
  return series instanceof Figure && Boolean(series.options.working);
}

export function shownTo<Item extends Series>(audience: Audience, items: readonly Item[]): readonly Item[] {
  return audience === "working" ? items : items.filter((item) => !isWorking(item));
}

/** Without the key column. */
export function columnsFor(audience: Audience, { columns }: Table): readonly Column[] {
  return audience === "working" ? columns : columns.filter(({ options }) => !options.working);
}

export function blocksFor(audience: Audience, blocks: readonly Block[]): Block[] {
  if (audience === "working") return [...blocks];
  return blocks.flatMap((block): Block[] => {
    if (block.working || ("table" in block && block.table.options.working)) return [];
    if ("chart" in block) {
      const series = block.chart.series.filter(({ column }) => !isWorking(column));
      if (series.length === block.chart.series.length) return [block];
      return series.length ? [{ chart: { ...block.chart, series } }] : [];
    }
    if (!("figures" in block)) return [block];
    const figures = shownTo(audience, block.figures);
    return figures.length ? [{ ...block, figures }] : [];
  });
}
