/** Sets the elements of a document as HTML. */
import { type Place, placeText } from "../../diagnostics/place.js";
import type { Chart } from "../../sheet/exhibit.js";
import type { Series } from "../../sheet/formulas/term.js";
import { formatCell } from "../../sheet/values/format.js";
import { pictureOf } from "../document/charts/chart.js";
import type { Element, Finding, PlacedChart, PrintedTable } from "../document/elements.js";
import { attribute, type Content, html, type Markup } from "./markup.js";
import { svgOf } from "./svg.js";
import { phraseOf, tableOf, traced } from "./table.js";
import type { Traces } from "./traces.js";

/** A finding, with what leads to its cause. */
export interface Remark extends Finding {
  /** A check's status, as a formula. */
  readonly verdict?: Series;
  readonly place?: Place | undefined;
  readonly code?: string;
  /** In place of the status. */
  readonly badge?: string;
  /** Where its title leads. */
  readonly href?: string;
}

/** In points. */
const CHART_WIDTH = 540;

/** So that a point can be read exactly, and traced, and a screen reader has the chart too. */
function valuesTable({ categories, series }: Chart): PrintedTable {
  const columns = [categories, ...series.map(({ column }) => column)];
  const rows = categories.table.index.data.map((row) => {
    const values = columns.map((column) => ({ series: column, row }));
    return { style: "body", indent: 0, cells: values.map((cell) => formatCell(cell)), values } as const;
  });
  const headings = [categories.label, ...series.map(({ column, label }) => label ?? column.label)];
  return {
    kind: "table",
    list: false,
    title: undefined,
    stubs: 1,
    columns: headings.map((heading, i) => ({ heading, groups: [], holds: i ? "numbers" : "words" })),
    rows,
    notes: [],
  };
}

function chartOf({ chart, note }: PlacedChart, traces: Traces): Markup {
  const picture = svgOf(pictureOf(chart, CHART_WIDTH), chart.title);
  const after = note.length > 0 && html`<p class="notes">${phraseOf(note, traces)}</p>`;
  const values = html`<details><summary>Values in this chart</summary>${tableOf(valuesTable(chart), traces)}</details>`;
  return html`<figure class="chart"><p class="caption">${chart.title}</p>${picture}${after}${values}</figure>\n`;
}

function remarkOf({ status, title, message, verdict, place, code, badge, href }: Remark, traces: Traces): Markup {
  const sign = traced(badge ?? status, verdict && { series: verdict, row: 0 }, traces);
  const where = [place && placeText(place), code].filter(Boolean).join(" · ");
  const lines = [
    title && html`<strong>${href ? html`<a href="${href}">${title}</a>` : title}</strong>`,
    html`<p>${message}</p>`,
    where && html`<p class="where">${where}</p>`,
    place?.excerpt?.trim() && html`<pre>${place.excerpt.trim()}</pre>`,
  ];
  return html`<li><span class="badge ${status}">${sign}</span><div>${lines}</div></li>\n`;
}

function elementOf(element: Element, traces: Traces): Content {
  switch (element.kind) {
    case "heading": {
      // The page's title is the h1, and each section has an h2.
      const level = Math.min(Math.max(element.level + 1, 3), 6);
      return html`<h${level}>${phraseOf(element.spans, traces)}</h${level}>\n`;
    }
    case "paragraph":
      return html`<p>${phraseOf(element.spans, traces)}</p>\n`;
    case "list": {
      const items = element.items.map((item) => html`<li>${flowOf(item, traces)}</li>`);
      return element.start === undefined
        ? html`<ul>${items}</ul>`
        : html`<ol${attribute("start", element.start)}>${items}</ol>`;
    }
    case "notice":
      return html`<div class="notice">${flowOf(element.body, traces)}</div>\n`;
    case "table":
      return tableOf(element, traces);
    case "chart":
      return chartOf(element, traces);
    case "charts":
      return flowOf(element.charts, traces);
    case "findings":
      return html`<ul class="findings">${element.findings.map((each) => remarkOf(each, traces))}</ul>\n`;
    case "exhibit":
      return html`<h4>${element.label}. ${element.title}</h4><p class="basis">${element.basis}</p>${flowOf(element.body, traces)}`;
    case "rule":
      return html`<hr>`;
    case "signature":
    case "contents":
    case "page-break":
      return false;
  }
}

export const flowOf = (elements: readonly Element[], traces: Traces): Content =>
  elements.map((element) => elementOf(element, traces));
