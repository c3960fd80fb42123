/**
 * A native chart over the workbook's cells, with their values cached. Excel refuses a file whose elements are out of
 * order, so each list below follows its sequence in ECMA-376 Part 1, 21.2.
 */
import type { Column } from "../../sheet/column.js";
import type { Chart, ChartSeries } from "../../sheet/exhibit.js";
import { isNumber } from "../../sheet/formulas/term.js";
import { Decimal } from "../../sheet/values/decimal.js";
import { type Format, formatCell, formatValue } from "../../sheet/values/format.js";
import { NAMESPACES, XML } from "./drawing.js";
import { signedCode } from "./number-format.js";
import type { Placement } from "./placement.js";
import { excelText, printable, xmlText } from "./text.js";

/** Each line differs from the others in its dashes or its markers too, for printing in black and white. */
const COLOURS = ["1F3550", "C55A11", "7F9DB9", "4E7D3A", "7A4E8C", "B8962E", "595959", "2A8C8C"];
const DASHES = ["solid", "dash", "sysDot", "dashDot", "lgDash"];
const MARKERS = ["circle", "square", "triangle", "diamond"];
const MOST_MARKED_POINTS = 40;
const MOST_CATEGORY_LABELS = 26;
const [CATEGORY_AXIS, VALUE_AXIS] = [1001, 1002];
const OFFICE_2013 = 'xmlns:c15="http://schemas.microsoft.com/office/drawing/2012/chart"';

type Children = (string | false | undefined)[];
const node = (tag: string, ...children: Children) => `<c:${tag}>${children.filter(Boolean).join("")}</c:${tag}>`;
const set = (tag: string, value: string | number) => `<c:${tag} val="${value}"/>`;
const words = (text: string) => xmlText(printable(text));
const cycle = (choices: readonly string[], i: number) => choices[i % choices.length] as string;

const fill = (colour?: string) => (colour ? `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>` : "<a:noFill/>");
const stroke = (colour?: string, points = 0.75, dash = "solid") =>
  `<a:ln w="${points * 12_700}">${fill(colour)}<a:prstDash val="${dash}"/></a:ln>`;

function paragraph(points: number, bold: boolean, content: string): string {
  const font = `<a:defRPr sz="${points * 100}" b="${Number(bold)}">${fill("262626")}<a:latin typeface="Arial"/></a:defRPr>`;
  return `<a:bodyPr/><a:lstStyle/><a:p><a:pPr>${font}</a:pPr>${content}</a:p>`;
}

function title(text: string, points: number, bold: boolean): string {
  const start = `<a:r><a:rPr lang="en-US" sz="${points * 100}" b="${Number(bold)}"/><a:t>`;
  // Runs of their own keep `_x0041_` from being read as an escape.
  const run = words(text)
    .split(/(?<=_)(?=x)/)
    .map((piece) => `${start}${piece}</a:t></a:r>`)
    .join("");
  return node("title", node("tx", node("rich", paragraph(points, bold, run))), set("overlay", 0));
}

function points(values: readonly (string | undefined)[]): string {
  const each = values.map((value, i) =>
    value === undefined ? "" : `<c:pt idx="${i}">${node("v", excelText(value))}</c:pt>`,
  );
  return set("ptCount", values.length) + each.join("");
}

const NO_PARTS = ["LegendKey", "Val", "CatName", "SerName", "Percent", "BubbleSize"]
  .map((part) => set(`show${part}`, 0))
  .join("");
const extension = (id: string, content: string) =>
  `<c:extLst><c:ext uri="{${id}}" ${OFFICE_2013}>${content}</c:ext></c:extLst>`;
const LABEL_EXTENSION = "CE6537A1-D6FC-4f65-9D91-7224C49458BB";
const FROM_CELLS = '<c15:showDataLabelsRange val="1"/>';

class Plot {
  readonly rows: readonly number[];

  constructor(
    private readonly chart: Chart,
    private readonly placement: Placement,
  ) {
    this.rows = chart.categories.table.index.data;
  }

  lines(): string {
    const series = this.chart.series.map((each, i) => this.line(each, i));
    return node("lineChart", set("grouping", "standard"), set("varyColors", 0), ...series, set("marker", 1), this.axes);
  }

  bars(): string {
    const { kind, series, base, labels } = this.chart;
    const stacked = kind === "waterfall";
    const bars = series.map(({ column, label }, i) => this.bar(column, label, i + (base ? 1 : 0), cycle(COLOURS, i)));
    return node(
      "barChart",
      set("barDir", "col"),
      set("grouping", stacked ? "stacked" : "clustered"),
      set("varyColors", 0),
      base && this.bar(base, undefined, 0, undefined),
      ...bars,
      labels && this.captions(labels, series.length + (base ? 1 : 0)),
      set("gapWidth", 60),
      stacked && set("overlap", 100),
      this.axes,
    );
  }

  private get axes(): string {
    return set("axId", CATEGORY_AXIS) + set("axId", VALUE_AXIS);
  }

  private reference(column: Column, rows = this.rows): string | undefined {
    const ranges = this.placement.rangesOf(column, rows);
    return ranges.length > 1 ? xmlText(`(${ranges.join(",")})`) : ranges[0] && xmlText(ranges[0]);
  }

  private texts(column: Column): string[] {
    return this.rows.map((row) => words(formatCell({ series: column, row })));
  }

  private categories(): string {
    const { categories } = this.chart;
    const [reference, cache] = [this.reference(categories), points(this.texts(categories))];
    return node(
      "cat",
      reference ? node("strRef", node("f", reference), node("strCache", cache)) : node("strLit", cache),
    );
  }

  /** A series stops before undefined cells at its end, which a spreadsheet would plot as zeros. */
  private rowsOf(column: Column): readonly number[] {
    return this.rows.slice(0, Math.max(1, this.rows.findLastIndex((row) => column.valueAt(row) !== null) + 1));
  }

  private values(column: Column, rows = this.rows): string {
    const values = rows.map((row) => column.valueAt(row));
    const cache = points(values.map((value) => (isNumber(value) ? String(value.toNumber()) : undefined)));
    const [reference, code] = [this.reference(column, rows), node("formatCode", xmlText(signedCode(column.format)))];
    return node(
      "val",
      reference ? node("numRef", node("f", reference), node("numCache", code, cache)) : node("numLit", code, cache),
    );
  }

  private heading(i: number, label: string): string {
    return set("idx", i) + set("order", i) + node("tx", node("v", excelText(words(label))));
  }

  private line({ column, label = column.label, style }: ChartSeries, i: number): string {
    const colour = cycle(COLOURS, i);
    const marked = style === "points" || (style !== "plain" && this.rows.length <= MOST_MARKED_POINTS);
    const unmarked = node("marker", set("symbol", "none"));
    const size = set("size", style === "points" ? 6 : 4);
    // Excel plots text as zero, so the line is hidden on both sides of a cell that holds any.
    const holdsText = (row: number | undefined) => {
      const value = row === undefined ? 0 : column.valueAt(row);
      return value === null || (value === undefined && column.table.options.blankText !== undefined);
    };
    const rows = this.rowsOf(column);
    const gaps = rows.map((row, at) => {
      const hidden = holdsText(row) || holdsText(this.rows[at - 1]);
      return (
        hidden && node("dPt", set("idx", at), holdsText(row) && unmarked, set("bubble3D", 0), node("spPr", stroke()))
      );
    });
    return node(
      "ser",
      this.heading(i, label),
      node("spPr", style === "points" ? stroke() : stroke(colour, 1.5, cycle(DASHES, i))),
      marked
        ? node("marker", set("symbol", cycle(MARKERS, i)), size, node("spPr", fill(colour), stroke(colour)))
        : unmarked,
      ...gaps,
      this.categories(),
      this.values(column, rows),
      set("smooth", 0),
    );
  }

  private bar(column: Column, label: string | undefined, i: number, colour: string | undefined): string {
    const look = node("spPr", fill(colour), stroke()) + set("invertIfNegative", 0);
    return node("ser", this.heading(i, label ?? column.label), look, this.categories(), this.values(column));
  }

  /** A stacked bar cannot have a label above it, so a last bar of no height carries one that is read from the cells. */
  private captions(column: Column, i: number): string {
    const [texts, position] = [this.texts(column), set("dLblPos", "inBase")];
    const labels = texts.map((text, at) => {
      const id = `00000000-0000-4000-8000-${String(at).padStart(12, "0")}`;
      const field = `<a:fld id="{${id}}" type="CELLRANGE"><a:rPr lang="en-US"/><a:t>${text}</a:t></a:fld>`;
      const content = node("tx", node("rich", paragraph(9, false, `${field}<a:endParaRPr lang="en-US"/>`)));
      return node("dLbl", set("idx", at), content, position, NO_PARTS, extension(LABEL_EXTENSION, FROM_CELLS));
    });
    const cache = `<c15:dlblRangeCache>${points(texts)}</c15:dlblRangeCache>`;
    const range = `<c15:datalabelsRange><c15:f>${this.reference(column) ?? ""}</c15:f>${cache}</c15:datalabelsRange>`;
    return node(
      "ser",
      this.heading(i, column.label),
      node("spPr", fill(), stroke()),
      set("invertIfNegative", 0),
      node("dLbls", ...labels, position, NO_PARTS, extension(LABEL_EXTENSION, FROM_CELLS)),
      this.categories(),
      node("val", node("numLit", node("formatCode", "General"), points(texts.map(() => "0")))),
      extension("02D57815-91ED-43cb-92C2-25804820EDAC", range),
    );
  }
}

function plotted({ series }: Chart, rows: readonly number[]): number[] {
  return series.flatMap(({ column }) => rows.map((row) => column.valueAt(row)).filter(isNumber)).map(Number);
}

/** Left to itself, the axis may cut off the foot of bars that are much alike, which exaggerates their differences. */
function startsAtZero(chart: Chart, rows: readonly number[]): boolean {
  const values = plotted(chart, rows);
  return chart.kind === "bar" && Math.min(...values) > Math.max(...values, 0) / 2;
}

/** The gridlines fall on round numbers, which need fewer places than the cells unless they lie close together. */
function axisFormat(chart: Chart, format: Format, rows: readonly number[]): Format {
  const values = plotted(chart, rows);
  const [low, high] = [startsAtZero(chart, rows) ? 0 : Math.min(...values), Math.max(...values)];
  const step = ((high - low) / 10) * (format.kind === "percent" ? 100 : 1);
  return step > 0
    ? { ...format, places: Math.min(format.places + 1, Math.max(0, -Math.floor(Math.log10(step)))) }
    : format;
}

function axes(chart: Chart, format: Format, rows: readonly number[]): string {
  const ticks = (mark: string, labels: string) =>
    set("majorTickMark", mark) + set("minorTickMark", "none") + set("tickLblPos", labels);
  const upward = set("orientation", "minMax");
  const categories = node(
    "catAx",
    set("axId", CATEGORY_AXIS),
    node("scaling", upward),
    set("delete", 0),
    set("axPos", "b"),
    chart.kind !== "waterfall" && chart.categories.label !== "" && title(chart.categories.label, 9, false),
    '<c:numFmt formatCode="General" sourceLinked="1"/>',
    ticks("out", "low"),
    node("spPr", stroke("595959")),
    set("crossAx", VALUE_AXIS),
    set("crosses", "autoZero"),
    set("auto", 0),
    set("lblAlgn", "ctr"),
    set("lblOffset", 100),
    rows.length > MOST_CATEGORY_LABELS && set("tickLblSkip", Math.ceil(rows.length / 20)),
    set("noMultiLvlLbl", 1),
  );
  const values = node(
    "valAx",
    set("axId", VALUE_AXIS),
    node(
      "scaling",
      upward,
      chart.ceiling !== undefined && set("max", chart.ceiling),
      startsAtZero(chart, rows) && set("min", 0),
    ),
    set("delete", 0),
    set("axPos", "l"),
    node("majorGridlines", node("spPr", stroke("D9D9D9", 0.5))),
    `<c:numFmt formatCode="${xmlText(signedCode(axisFormat(chart, format, rows)))}" sourceLinked="0"/>`,
    ticks("none", "nextTo"),
    node("spPr", stroke()),
    set("crossAx", CATEGORY_AXIS),
    set("crosses", "autoZero"),
    set("crossBetween", "between"),
  );
  return categories + values;
}

function legend({ series, base, labels, kind }: Chart): string | false {
  const bars = kind !== "line";
  const unseen = [...(bars && base ? [0] : []), ...(bars && labels ? [series.length + (base ? 1 : 0)] : [])];
  const entries = unseen.map((i) => node("legendEntry", set("idx", i), set("delete", 1)));
  return series.length > 1 && node("legend", set("legendPos", "b"), ...entries, set("overlay", 0));
}

export function chartXml(chart: Chart, placement: Placement): string {
  const plot = new Plot(chart, placement);
  const format = chart.format ?? (chart.series[0]?.column ?? chart.categories).format;
  const top = chart.ceiling !== undefined && formatValue(new Decimal(chart.ceiling), { ...format, places: 0 });
  const body = node(
    "chart",
    title(top ? `${chart.title} (cut off above ${top})` : chart.title, 11, true),
    set("autoTitleDeleted", 0),
    node("plotArea", "<c:layout/>", chart.kind === "line" ? plot.lines() : plot.bars(), axes(chart, format, plot.rows)),
    legend(chart),
    set("plotVisOnly", 0),
    set("dispBlanksAs", "gap"),
  );
  const look =
    node("spPr", fill("FFFFFF"), stroke("D9D9D9")) + node("txPr", paragraph(9, false, '<a:endParaRPr lang="en-US"/>'));
  return `${XML}<c:chartSpace ${NAMESPACES}>${set("roundedCorners", 0)}${body}${look}</c:chartSpace>`;
}
