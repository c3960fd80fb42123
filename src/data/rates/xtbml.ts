/** Reads XTbML, the XML format of the Society of Actuaries' table library. */
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { LIMITS } from "../limits.js";
import type { LibraryFile, SubTable } from "./library.js";

/** Ends the parse at the first fault: what follows broken XML means nothing. */
class Malformed extends Error {}

export async function readXtbml(xml: string, file: string, diagnostics: Diagnostics): Promise<LibraryFile | undefined> {
  const { SaxesParser } = await import("saxes");
  const parser = new SaxesParser();
  const tables: SubTable[] = [];
  const keys: (string | undefined)[] = [];
  const place = () => ({ file, line: parser.line });
  let [name, text] = ["", ""];
  parser.on("error", (error) => {
    throw new Malformed(error.message.replace(/^\d+:\d+: |\.$/g, ""));
  });
  parser.on("opentag", (tag) => {
    const element = tag.name.replace(/.*:/, "");
    if (keys.length === 0 && element !== "XTbML") throw new Malformed(`it starts with <${tag.name}>, not <XTbML>`);
    if (keys.length >= LIMITS.xmlDepth) throw new Malformed(`its elements nest more than ${LIMITS.xmlDepth} deep`);
    if (element === "Table") tables.push({ place: place(), description: "", scaling: "0", axes: [], cells: [] });
    if (element === "AxisDef") tables.at(-1)?.axes.push({ name: tag.attributes.id ?? "" });
    keys.push(element === "Axis" || element === "Y" ? tag.attributes.t : undefined);
    text = "";
  });
  for (const event of ["text", "cdata"] as const)
    parser.on(event, (part) => {
      text += part;
    });
  parser.on("closetag", (tag) => {
    const [element, content, table] = [tag.name.replace(/.*:/, ""), text.trim().replace(/\s+/g, " "), tables.at(-1)];
    const axis = table?.axes.at(-1);
    if (element === "TableName") name = content;
    else if (table && element === "TableDescription") table.description = content;
    else if (table && element === "ScalingFactor") table.scaling = content;
    else if (axis && element === "AxisName") axis.name = content || axis.name;
    else if (axis && element === "MinScaleValue") axis.least = content;
    else if (axis && element === "MaxScaleValue") axis.most = content;
    else if (table && element === "Y" && content !== "")
      table.cells.push({ keys: keys.filter((key) => key !== undefined), text: content, place: place() });
    keys.pop();
  });
  try {
    parser.write(xml).close();
    if (tables.length === 0) throw new Malformed("it has no <Table>");
    return { name, tables };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return void diagnostics.report("xtbml-malformed", { problem: error.message }, place());
  }
}
