/** The helpers that place something on the page: exhibits, tables, charts, checks, and the actuary's own text. */
import { type Chart, type Facts, Markdown } from "../../../sheet/exhibit.js";
import { type TableBlock, tableGrid } from "../../../sheet/print/grid.js";
import { Layout, type NumberedExhibit } from "../../../sheet/print/layout.js";
import { isMarkNote } from "../../../sheet/print/marks.js";
import type { Report } from "../../report.js";
import { cutOff } from "../charts/plot.js";
import { DEEPEST, derivation } from "../derivation.js";
import {
  type Element,
  Insert,
  type PlacedChart,
  type PrintedTable,
  plainText,
  type Span,
  spansOf,
} from "../elements.js";
import { findingsOf } from "../findings.js";
import { figureList, particularsList, printedTable, withMarksExplained } from "../tables.js";
import { type Call, find, type TemplateFunction, type Vocabulary } from "./call.js";
import { excerpt } from "./excerpt.js";
import { cellNamed, unary } from "./quoting.js";

export type Fill = (template: string, facts?: Facts) => Element[];

const MOST_TABLES_NAMED = 4;

const placed = (...pieces: (Span | Element)[]) => new Insert(pieces);

/** Under a heading that names their class, the labels need not. */
function withoutName(list: PrintedTable, name: string): PrintedTable {
  const prefix = `${name}: `;
  const rows = list.rows.map(({ cells: [label = "", ...rest], ...row }) => ({
    ...row,
    cells: [typeof label === "string" && label.startsWith(prefix) ? label.slice(prefix.length) : label, ...rest],
  }));
  return { ...list, rows };
}

const fixed = (usage: string, ...elements: Element[]): TemplateFunction => ({
  usage,
  takes: [0, 0],
  run: () => placed(...elements),
});

/** YAML's `|` keeps the typist's line ends, with a blank line between paragraphs; its `>` leaves one line end. */
function typedParagraphs(text: string): string[] {
  const typed = text.trim();
  return typed
    .split(/\n\s*\n/.test(typed) ? /\n\s*\n/ : /(?<=[.?!]["')]?)\n(?![-*•] )/)
    .map((paragraph) => paragraph.replace(/\s*\n(?!\s*([-*•]|\d+[.)]|\(\w\)) )\s*/g, " "));
}

export function chartElement(chart: Chart, fill: Fill): PlacedChart {
  const facts = cutOff(chart);
  return { kind: "chart", chart, note: facts ? spansOf(fill("parts/cut-off", facts)) : [] };
}

function exhibitElement({ exhibit, number, parts }: NumberedExhibit, layout: Layout, fill: Fill): Element {
  const grids = parts.flatMap((part) => ("grid" in part ? [part.grid] : []));
  const unprinted = grids.filter((grid) => !grid.print);
  const tables = grids.filter((grid) => grid.print && grid.kind === "table");
  const shown = parts.flatMap((part): Element[] => {
    if ("chart" in part) return [chartElement(part.chart, fill)];
    const { grid } = part;
    if (grid === unprinted[0]) return fill("parts/in-workbook", inWorkbook(unprinted.map(({ title }) => title ?? "")));
    if (!grid.print) return [];
    const repeats = grid === tables[0] && grid.tables[0]?.options.title === exhibit.title;
    const name = grid.tables[0] && layout.surroundings().nameOf(grid.tables[0]);
    return [{ ...printedTable(grid), title: repeats ? name : grid.title }];
  });
  const body = [...fill(exhibit.wording.template, exhibit.wording.facts), ...shown];
  return {
    kind: "exhibit",
    id: exhibit.id,
    label: `Exhibit ${number}`,
    title: exhibit.title,
    basis: exhibit.basis,
    body,
  };
}

const inWorkbook = (titles: readonly string[]): Facts => ({
  titles: titles.map((title) => `“${title}”`),
  several: titles.length > 1,
  many: titles.length > MOST_TABLES_NAMED,
});

function tableElements(call: Call, layout: Layout, fill: Fill): Element[] {
  const table = find("table", call.text(0), layout.book.tables);
  const blocks = layout.exhibits.flatMap(({ exhibit }) => exhibit.blocks);
  const block = blocks.find((each): each is TableBlock => "table" in each && each.table === table) ?? { table };
  const surroundings = layout.surroundings();
  const grid = tableGrid(block, surroundings);
  if (!grid.print) return fill("parts/in-workbook", inWorkbook([table.options.title]));
  const ids = call.optional("columns")?.split(",");
  const printed = ids
    ? excerpt(
        block,
        ids.map((id) => id.trim()),
        surroundings,
      )
    : printedTable(grid);
  const home = surroundings.whereIs(table);
  const own = home === "workbook" ? table.options.title : `${table.options.title} (from ${home})`;
  const title = call.options.title === false ? undefined : (call.optional("title") ?? own);
  const { notes } = withMarksExplained(printed);
  if (call.options.notes !== false) return [{ ...printed, title, notes }];
  return [
    {
      ...printed,
      title,
      notes: notes.filter(isMarkNote),
      columns: printed.columns.map((each) => ({ ...each, number: undefined })),
    },
  ];
}

export function placing(report: Report, layout: Layout, fill: Fill): Vocabulary {
  const { book } = report;
  // A template may ask by name for an exhibit that is otherwise the author's alone.
  const others = layout.exhibits.length < book.exhibits.size ? new Layout(book, "working").exhibits : [];
  const exhibits = new Map([...others, ...layout.exhibits].map((each) => [each.exhibit.id, each]));
  const charts = new Map([...book.handout.flatMap((part) => part.charts), ...book.charts].map((c) => [c.id, c]));
  const gap = (what: string): Span => ({ text: plainText(spansOf(fill("parts/gap", { what }))), gap: true });
  return {
    exhibitNumber: unary(
      '{{exhibitNumber "ID"}}',
      (call) => `Exhibit\u00a0${find("exhibit", call.text(0), exhibits).number}`,
    ),
    exhibit: unary('{{exhibit "ID"}}', (call) =>
      placed(exhibitElement(find("exhibit", call.text(0), exhibits), layout, fill)),
    ),
    chart: unary('{{chart "ID"}}', (call) => placed(chartElement(find("chart", call.text(0), charts), fill))),
    table: {
      ...unary('{{table "ID" columns="a,b" notes=false title="Title"}}', (call) =>
        placed(...tableElements(call, layout, fill)),
      ),
      options: ["columns", "notes", "title"],
    },
    figures: {
      usage: '{{figures "ADDRESS" "ADDRESS" … title="Title"}}',
      takes: [1, Infinity],
      options: ["title", "of"],
      run: (call) => {
        const cells = call.texts().map((address) => cellNamed(book, address));
        const list = figureList(cells, call.optional("title"));
        const name = call.optional("of");
        return placed(name ? withoutName(list, name) : list);
      },
    },
    derivation: {
      ...unary('{{derivation "ADDRESS" depth=2 title="Title"}}', (call) => {
        const depth = Number(call.optional("depth") ?? 1);
        if (!Number.isInteger(depth) || depth < 1 || depth > DEEPEST) call.misused(`The depth is from 1 to ${DEEPEST}`);
        return placed({ ...derivation(cellNamed(book, call.text(0)), depth, layout), title: call.optional("title") });
      }),
      options: ["depth", "title"],
    },
    checks: {
      usage: '{{checks}} or {{checks "PREFIX" … warnings=true}}',
      takes: [0, Infinity],
      options: ["warnings", "passes"],
      run: (call) => {
        const prefixes = call.args.some((prefix) => prefix !== null) ? call.texts() : undefined;
        const all = findingsOf(report, layout.audience, prefixes, call.options.warnings === true);
        const findings = all.filter(({ status }) => status !== "pass" || call.options.passes !== false);
        return findings.length || !all.length ? placed({ kind: "findings", findings }) : placed();
      },
    },
    narrative: {
      usage: '{{narrative TEXT "what is wanted"}}',
      takes: [2, 2],
      run: (call) => {
        if (call.args[0] instanceof Markdown) return call.args[0];
        const [first, ...rest] = typedParagraphs(call.optional(0) ?? "");
        if (!first) return placed(gap(call.text(1)));
        return placed({ text: first }, ...rest.map((text): Element => ({ kind: "paragraph", spans: [{ text }] })));
      },
    },
    gap: unary('{{gap "what is wanted"}}', (call) => placed(gap(call.text(0)))),
    particulars: {
      usage: "{{particulars}} or {{particulars across=true}}",
      takes: [0, 0],
      options: ["across"],
      run: ({ options }) => placed(particularsList(report.particulars, options.across === true)),
    },
    contents: fixed("{{contents}}", { kind: "contents" }),
    signature: fixed("{{signature}}", { kind: "signature" }),
    pageBreak: fixed("{{pageBreak}}", { kind: "page-break" }),
  };
}
