/** What exceljs's streaming writer has no way to say, added to the XML that it wrote. ECMA-376 Part 1, 18. */
import type { Archive } from "../archive.js";
import type { Arrangement } from "./arrangement.js";
import { chartXml } from "./chart.js";
import { drawingXml, XML } from "./drawing.js";
import { a1Range, columnLetters, sheetPrefix } from "./names.js";
import type { Pages } from "./pages.js";
import type { Placement } from "./placement.js";
import { xmlText } from "./text.js";

export interface WrittenSheet {
  /** exceljs's number for it. */
  readonly id: number;
  readonly arrangement: Arrangement;
  readonly pages: Pages;
  /** Cells that link to a sheet. */
  readonly links: readonly (readonly [cell: string, sheet: string])[];
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const OFFICE = "application/vnd.openxmlformats-officedocument";
const DEFAULT_FONT = '<font><sz val="10"/><color rgb="FF000000"/><name val="Arial"/><family val="2"/></font>';

const FONT_ORDER = ["b", "i", "u", "sz", "color", "name", "family", "scheme"];

/** Puts text before the first occurrence of a tag, which must be there. */
function before(xml: string, tag: string, text: string): string {
  const at = xml.indexOf(tag);
  if (at < 0) throw new Error(`exceljs wrote no ${tag}`);
  return xml.slice(0, at) + text + xml.slice(at);
}

/** exceljs writes the elements of a font in an order that the Open XML validator refuses. */
function inSchemaOrder(font: string): string {
  const place = (element: string) => FONT_ORDER.indexOf(/\w+/.exec(element)?.[0] ?? "");
  return (font.match(/<[^>]*>/g) ?? []).sort((a, b) => place(a) - place(b)).join("");
}

function relationships(type: string, targets: readonly string[]): string {
  const each = targets.map(
    (target, i) =>
      `<Relationship Id="rId${i + 1}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
  );
  return `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

/** exceljs would give a sheet with several print areas as many names, which Excel refuses. */
function printNames({ arrangement, pages }: WrittenSheet, position: number): string {
  const { areas, repeatedRows: rows, repeatedColumns: columns } = pages;
  const named = (kind: string, ranges: string[]) => {
    const text = xmlText(ranges.map((range) => sheetPrefix(arrangement.sheet.name) + range).join(","));
    return text && `<definedName name="_xlnm.${kind}" localSheetId="${position}">${text}</definedName>`;
  };
  const printed = areas.map(([from, to]) => a1Range(from, to, "$"));
  const repeated = [
    ...(columns ? [`$${columnLetters(columns.first)}:$${columnLetters(columns.last)}`] : []),
    ...(rows ? [`$${rows.first + 1}:$${rows.last + 1}`] : []),
  ];
  return named("Print_Area", printed) + named("Print_Titles", repeated);
}

export class Amendments {
  private readonly sheets: WrittenSheet[] = [];
  private readonly contentTypes: string[] = [];
  private charts = 0;

  constructor(
    private readonly archive: Archive,
    private readonly placement: Placement,
  ) {}

  /** Links within the workbook, charts, and no warning that a form number such as `0008` is stored as text. */
  sheet(written: WrittenSheet): void {
    this.sheets.push(written);
    const links = written.links.map(
      ([cell, to]) => `<hyperlink ref="${cell}" location="${xmlText(sheetPrefix(to))}A1"/>`,
    );
    const ignored = '<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors>';
    const drawing = this.drawing(written);
    this.archive.amend(`xl/worksheets/sheet${written.id}.xml`, (xml) => {
      const linked = links.length ? before(xml, "<pageMargins", `<hyperlinks>${links.join("")}</hyperlinks>`) : xml;
      return before(linked, "</worksheet>", ignored + drawing);
    });
  }

  /** The last sheet written, the index, is moved to the front. */
  workbook(): void {
    const names = [...this.sheets.slice(-1), ...this.sheets.slice(0, -1)].map(printNames).join("");
    this.archive.amend("xl/workbook.xml", (xml) => {
      const last = xml.slice(xml.lastIndexOf("<sheet "), xml.indexOf("</sheets>"));
      const ordered = before(xml.replace(last, ""), "<sheet ", last);
      const named = xml.includes("</definedNames>")
        ? before(ordered, "</definedNames>", names)
        : before(ordered, "<calcPr", `<definedNames>${names}</definedNames>`);
      return named.replace("<calcPr", '<calcPr fullCalcOnLoad="1"');
    });
    // The first font is the workbook's default, and the unit of its column widths.
    this.archive.amend("xl/styles.xml", (xml) =>
      xml.replace(/<font>.*?<\/font>/, DEFAULT_FONT).replace(/(?<=<font>).*?(?=<\/font>)/g, inSchemaOrder),
    );
    this.archive.amend("[Content_Types].xml", (xml) => before(xml, "</Types>", this.contentTypes.join("")));
  }

  private drawing({ id, arrangement }: WrittenSheet): string {
    const charts = arrangement.placed.flatMap((each) =>
      "chart" in each.section ? [{ ...each, ...each.section }] : [],
    );
    if (!charts.length) return "";
    const add = (path: string, type: string, xml: string) => {
      this.archive.add(`xl/${path}`, xml);
      this.contentTypes.push(`<Override PartName="/xl/${path}" ContentType="${OFFICE}.${type}+xml"/>`);
      return `../${path}`;
    };
    const targets = charts.map(({ chart }) =>
      add(`charts/chart${++this.charts}.xml`, "drawingml.chart", chartXml(chart, this.placement)),
    );
    const drawing = add(`drawings/drawing${id}.xml`, "drawing", drawingXml(charts, arrangement.columns));
    this.archive.add(`xl/drawings/_rels/drawing${id}.xml.rels`, relationships("chart", targets));
    this.archive.add(`xl/worksheets/_rels/sheet${id}.xml.rels`, relationships("drawing", [drawing]));
    return '<drawing r:id="rId1"/>';
  }
}
