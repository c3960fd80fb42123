/** The Society of Actuaries' XTbML: a file of sub-tables, each by age, by duration, or by issue age and duration. */
import { type Diagnostics, Problem } from "../../diagnostics/diagnostics.js";
import type { Decimal } from "../../sheet/values/decimal.js";
import { LIMITS } from "../limits.js";
import { describe } from "../rows/file-rows.js";
import { Faults } from "../tables/faults.js";
import type { RateSource, RateTable } from "../types.js";
import { parseInteger, parseNumber } from "../values/number.js";
import { RateBook } from "./rate-book.js";

interface SubTable {
  readonly line: number;
  description: string;
  scaling: string;
  readonly axes: string[];
  readonly cells: { readonly keys: readonly string[]; readonly text: string; readonly line: number }[];
}

/** Ends the parse at the first fault: what follows broken XML means nothing. */
class Malformed extends Error {}

async function parse(xml: string, file: string, diagnostics: Diagnostics) {
  const { SaxesParser } = await import("saxes");
  const parser = new SaxesParser();
  const tables: SubTable[] = [];
  const keys: (string | undefined)[] = [];
  let [name, text] = ["", ""];
  parser.on("error", (error) => {
    throw new Malformed(error.message.replace(/^\d+:\d+: |\.$/g, ""));
  });
  parser.on("opentag", (tag) => {
    const element = tag.name.replace(/.*:/, "");
    if (keys.length === 0 && element !== "XTbML") throw new Malformed(`it starts with <${tag.name}>, not <XTbML>`);
    if (keys.length >= LIMITS.xmlDepth) throw new Malformed(`its elements nest more than ${LIMITS.xmlDepth} deep`);
    if (element === "Table") tables.push({ line: parser.line, description: "", scaling: "0", axes: [], cells: [] });
    keys.push(element === "Axis" || element === "Y" ? tag.attributes.t : undefined);
    text = "";
  });
  for (const event of ["text", "cdata"] as const)
    parser.on(event, (part) => {
      text += part;
    });
  parser.on("closetag", (tag) => {
    const [element, content, table] = [tag.name.replace(/.*:/, ""), text.trim().replace(/\s+/g, " "), tables.at(-1)];
    if (element === "TableName") name = content;
    else if (table && element === "TableDescription") table.description = content;
    else if (table && element === "ScalingFactor") table.scaling = content;
    else if (table && element === "AxisName") table.axes.push(content);
    else if (table && element === "Y" && content !== "")
      table.cells.push({ keys: keys.filter((key) => key !== undefined), text: content, line: parser.line });
    keys.pop();
  });
  try {
    parser.write(xml).close();
    if (tables.length === 0) throw new Malformed("it has no <Table>");
    return { name, tables };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return void diagnostics.report("xtbml-malformed", { problem: error.message }, { file, line: parser.line });
  }
}

function shapeOf({ axes }: SubTable): "age" | "duration" | "select" | undefined {
  const kinds = axes.map((axis) =>
    /^(issue |attained )?age$/i.test(axis) ? "age" : /^(duration|policy year)$/i.test(axis) ? "duration" : "other",
  );
  return ({ age: "age", duration: "duration", "age duration": "select" } as const)[kinds.join(" ")];
}

/** `select, by age 0 to 70 and duration 1 to 15`. */
function outline(table: SubTable): string {
  const spans = table.axes.map(
    (axis, at) => `${axis.toLowerCase()} ${table.cells[0]?.keys[at] ?? "?"} to ${table.cells.at(-1)?.keys[at] ?? "?"}`,
  );
  return `${shapeOf(table) === "select" ? "select, " : ""}by ${spans.join(" and ")}`;
}

/** One sub-table, or select sub-tables for different issue ages followed by their ultimate table. */
function isOneTable(tables: readonly SubTable[]): boolean {
  const select = tables.slice(0, -1);
  const issueAges = select.flatMap((table) => [...new Set(table.cells.map(({ keys }) => keys[0]))]);
  const shapes = tables.map(shapeOf).join(" ");
  return tables.length === 1 || (/^(select )+age$/.test(shapes) && new Set(issueAges).size === issueAges.length);
}

function addRates(table: SubTable, file: string, unit: Decimal | undefined, book: RateBook, faults: Faults): void {
  const shape = shapeOf(table);
  const start = { file, line: table.line };
  if (!shape) faults.add(Problem.of("xtbml-axes", { axes: table.axes }), start);
  else if (Number(table.scaling) !== 0) faults.add(Problem.of("xtbml-scaled", { factor: table.scaling }), start);
  else if (table.cells.length === 0)
    faults.add(Problem.of("xtbml-malformed", { problem: "this table has no rates" }), start);
  if (faults.any) return;
  const fromZero = shape !== "age" && table.cells.some(({ keys }) => keys.at(-1)?.trim() === "0");
  const first = book.firstDuration(fromZero ? start : undefined);
  for (const { keys, text, line } of table.cells) {
    const place = { file, line };
    const [value, outer, inner] = [parseNumber(text), parseInteger(keys[0] ?? ""), parseInteger(keys.at(-1) ?? "")];
    if (keys.length !== table.axes.length || outer instanceof Problem || inner instanceof Problem)
      faults.add(Problem.of("xtbml-malformed", { problem: "this rate has no whole age or duration" }), place);
    else if (value instanceof Problem) faults.add(value, place);
    else {
      const rate = { value: unit ? value.times(unit) : value, place };
      if (shape === "age") book.addByAge(inner, rate);
      else if (shape === "duration") book.addByDuration(inner, first, rate);
      else book.addSelect(outer, inner, first, rate);
    }
  }
}

export async function readXtbml(
  xml: string,
  file: string,
  source: RateSource,
  diagnostics: Diagnostics,
): Promise<RateTable | undefined> {
  const parsed = await parse(xml, file, diagnostics);
  if (!parsed) return undefined;
  const { name, tables } = parsed;
  const asked = source.table?.number;
  const chosen = asked === undefined ? tables : tables.filter((_, at) => at + 1 === asked);
  if (!isOneTable(chosen)) {
    const choices = tables.map((table) => `${outline(table)}: ${table.description}`);
    return void diagnostics.report("xtbml-choose", { file, asked, choices }, source.table?.place ?? source.file.place);
  }

  const faults = new Faults(diagnostics);
  const book = new RateBook(faults);
  for (const table of chosen) addRates(table, file, source.unit, book, faults);
  const part = chosen.length < tables.length ? `, sub-table ${asked}` : "";
  return book.table(describe([name ? `${name} (${file.replace(/.*\//, "")}${part})` : `${file}${part}`], source));
}
