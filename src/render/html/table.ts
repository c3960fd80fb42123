/** Words and tables as HTML. Each number of the book is a button that opens its trace. */
import type { Cell } from "../../sheet/formulas/term.js";
import type { GridColumn } from "../../sheet/print/grid.js";
import { type Phrase, type PrintedRow, type PrintedTable, plainText, type Span } from "../document/elements.js";
import { attribute, type Content, html, type Markup } from "./markup.js";
import type { Traces } from "./traces.js";

const DEEPEST_INDENT = 4;
/** Longer words keep a column wide, where a crowded table would break them at every space. */
const LONG = 22;

/** A label, such as a year at the head of its row, has nothing behind it. */
export const traced = (content: Content, cell: Cell | undefined, traces: Traces): Content =>
  cell && cell.series.role !== "label" ? html`<button value="${traces.idOf(cell)}">${content}</button>` : content;

function spanOf({ text, bold, italic, gap, cell }: Span, traces: Traces): Content {
  let content = traced(text, cell, traces);
  if (italic) content = html`<em>${content}</em>`;
  if (bold) content = html`<strong>${content}</strong>`;
  return gap ? html`<mark>${content}</mark>` : content;
}

export const phraseOf = (phrase: Phrase, traces: Traces): Content =>
  typeof phrase === "string" ? phrase : phrase.map((span) => spanOf(span, traces));

const classOf = ({ holds }: GridColumn) => attribute("class", holds !== "numbers" && holds);

/** Adjacent columns share a caption if they share those above it too. */
function captionRow(columns: readonly GridColumn[], stubs: number, level: number): Markup {
  const runs: { path: string; text: string | undefined; count: number }[] = [];
  for (const { groups } of columns.slice(stubs)) {
    const [path, last] = [groups.slice(0, level + 1).join("\n"), runs.at(-1)];
    if (last?.path === path) last.count++;
    else runs.push({ path, text: groups[level], count: 1 });
  }
  const cells = runs.map(({ text, count }) =>
    text ? html`<th class="group" colspan="${count}">${text}</th>` : html`<td colspan="${count}"></td>`,
  );
  const blank = columns.slice(0, stubs).map((_, c) => html`<td${c === stubs - 1 && html` data-stub`}></td>`);
  return html`<tr>${blank}${cells}</tr>`;
}

function headOf(columns: readonly GridColumn[], stubs: number): Markup {
  const levels = Math.max(...columns.map(({ groups }) => groups.length));
  const captions = Array.from({ length: levels }, (_, level) => captionRow(columns, stubs, level));
  const numbered = columns.some(({ number }) => number);
  const headings = columns.map(
    (column, c) =>
      html`<th scope="col"${classOf(column)}${c === stubs - 1 && html` data-stub`}>${column.heading}${numbered && html` <small>${column.number}</small>`}</th>`,
  );
  return html`<thead>${captions}<tr>${headings}</tr></thead>`;
}

function rowOf(row: PrintedRow, table: PrintedTable, shown: readonly number[], traces: Traces): Markup {
  if (row.style === "heading") {
    return html`<tr class="heading"><th colspan="${shown.length}">${row.cells.map(plainText).join(" ").trim()}</th></tr>`;
  }
  const cells = shown.map((c) => {
    const phrase = row.cells[c] ?? "";
    const content = plainText(phrase) && traced(phraseOf(phrase, traces), row.values?.[c], traces);
    const long = plainText(phrase).length > LONG && html` data-long`;
    if (c !== table.stubs - 1) return html`<td${classOf(table.columns[c] as GridColumn)}${long}>${content}</td>`;
    const indent = attribute("data-indent", row.indent > 0 && Math.min(row.indent, DEEPEST_INDENT));
    return html`<th scope="row"${indent}${long}>${content}</th>`;
  });
  return html`<tr${attribute("class", row.style !== "body" && row.style)}>${cells}</tr>\n`;
}

/** Each panel is a table of its own, with the stubs repeated. */
export function tableOf(table: PrintedTable, traces: Traces): Content {
  const { columns, stubs, rows, notes } = table;
  if (table.list && rows.length === 0) return false;
  const panels = [...new Set(columns.slice(stubs).map(({ panel }) => panel))];
  const parts = (panels.length ? panels : [undefined]).map((panel) => {
    const shown = [...columns.keys()].filter((c) => c < stubs || columns[c]?.panel === panel);
    const title = [table.title, panel].filter(Boolean).join(": ");
    const head =
      !table.list &&
      headOf(
        columns.filter((_, c) => shown.includes(c)),
        stubs,
      );
    const body = rows.map((row) => rowOf(row, table, shown, traces));
    const attributes = [attribute("class", table.list && "list"), attribute("aria-label", title)];
    return html`${title && html`<p class="caption">${title}</p>`}<div class="scroll"><table${attributes}>${head}<tbody>${body}</tbody></table></div>`;
  });
  const after = notes.length > 0 && html`<ul class="notes">${notes.map((note) => html`<li>${note}</li>`)}</ul>`;
  return html`<figure>${parts}${after}</figure>\n`;
}
