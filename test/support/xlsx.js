/** Reads and patches workbooks at the level of their XML, independently of the library that wrote them. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { SaxesParser } from "saxes";

/** The text of every part, by its path. */
export const partsOf = (bytes) => textsOf(unzipSync(bytes));

const textsOf = (files) => Object.fromEntries(Object.entries(files).map(([path, data]) => [path, strFromU8(data)]));

/** XML as `{ name, attributes, children, text }`. Throws if it is not well formed. */
export function parseXml(xml) {
  const stack = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: "" };
    stack.at(-1).children.push(element);
    stack.push(element);
  });
  parser.on("text", (text) => {
    stack.at(-1).text += text;
  });
  parser.on("closetag", () => stack.pop());
  parser.write(xml).close();
  return stack[0].children[0];
}

/** Every element of that name at any depth. */
export function elements(root, name, found = []) {
  for (const child of root?.children ?? []) {
    if (child.name === name) found.push(child);
    else elements(child, name, found);
  }
  return found;
}

export const unescaped = (text) =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

function stylesOf(root) {
  const codes = new Map(elements(root, "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]));
  const fonts = elements(elements(root, "fonts")[0], "font");
  return elements(elements(root, "cellXfs")[0], "xf").map((xf) => ({
    format: codes.get(xf.attributes.numFmtId) ?? { 0: "General", 49: "@" }[xf.attributes.numFmtId],
    blue: elements(fonts[xf.attributes.fontId], "color")[0]?.attributes.rgb === "FF0000FF",
    align: elements(xf, "alignment")[0]?.attributes.horizontal,
  }));
}

function sheetsOf(parts) {
  const book = parseXml(parts["xl/workbook.xml"]);
  const links = elements(parseXml(parts["xl/_rels/workbook.xml.rels"]), "Relationship").map((link) => link.attributes);
  const paths = elements(book, "sheet").map(({ attributes }) => {
    return [attributes.name, `xl/${links.find(({ Id }) => Id === attributes["r:id"]).Target}`];
  });
  const names = elements(book, "definedName")
    .filter(({ attributes }) => !attributes.name.startsWith("_xlnm."))
    .map(({ attributes, text }) => [attributes.name, text.replace(/^'(.*)'!/, "$1!").replace(/\$(?=[A-Z$\d]+$)/g, "")]);
  return { paths: new Map(paths), names: new Map(names) };
}

/**
 * `cells` maps `Sheet!B7` to `{ value, formula, error, format, blue, align }`, for each cell that holds anything.
 * `names` maps a defined name to such a key, and `valueOf(name)` gives its value. `paths` maps a sheet to its part.
 */
export function readWorkbook(bytes) {
  const parts = partsOf(bytes);
  const { paths, names } = sheetsOf(parts);
  const strings = elements(parseXml(parts["xl/sharedStrings.xml"] ?? "<sst/>"), "si").map((item) =>
    elements(item, "t").reduce((text, run) => text + unescaped(run.text), ""),
  );
  const styles = stylesOf(parseXml(parts["xl/styles.xml"]));
  const readers = { n: Number, b: (flag) => flag === "1", s: (index) => strings[index] };
  const cells = new Map();
  for (const [sheet, path] of paths) {
    for (const cell of elements(parseXml(parts[path]), "c")) {
      const { r, t = "n", s = 0 } = cell.attributes;
      const formula = cell.children.find(({ name }) => name === "f")?.text;
      const text = elements(cell, t === "inlineStr" ? "t" : "v")[0]?.text;
      if (text === undefined && formula === undefined) continue;
      const read = readers[t] ?? unescaped;
      const value = text === undefined ? undefined : read(text);
      cells.set(`${sheet}!${r}`, { value, formula: formula && unescaped(formula), error: t === "e", ...styles[s] });
    }
  }
  const valueNamed = (name) => {
    if (!names.has(name)) throw new Error(`The workbook has no name ${name}`);
    return cells.get(names.get(name))?.value;
  };
  return { sheets: [...paths.keys()], paths, parts, cells, names, valueOf: valueNamed };
}

/** A copy with numbers put in cells, given as `["Sheet!B7", 0.04]`, and every other cached value left as it was. */
export function withValues(bytes, changes) {
  const files = unzipSync(bytes);
  const [parts, left] = [textsOf(files), new Map(changes)];
  for (const [sheet, path] of sheetsOf(parts).paths) {
    const xml = parts[path].replace(NUMBER_CELL, (whole, start, cell) => {
      const value = Number(left.get(`${sheet}!${cell}`));
      return Number.isFinite(value) && left.delete(`${sheet}!${cell}`) ? start + value : whole;
    });
    files[path] = strToU8(xml);
  }
  for (const [at, value] of left) throw new Error(`Cannot put ${value} in ${at}`);
  return zipSync(files, { level: 1 });
}

const NUMBER_CELL = /(<c r="([A-Z]+\d+)"(?: s="\d+")?>(?:<f[^>]*>(?:[^<]*<\/f>)?)?<v>)[^<]*/g;

export const withValue = (bytes, at, value) => withValues(bytes, [[at, value]]);

/** A copy of a workbook with the blue cells of another of the same shape. */
export function withInputsOf(bytes, other) {
  const inputs = [...readWorkbook(other).cells].filter(([, { blue }]) => blue);
  return withValues(
    bytes,
    inputs.map(([at, { value }]) => [at, value]),
  );
}

/** A copy with one input changed, as a user would in Excel, and every cached value left stale. 4% is 0.04. */
export function withInput(bytes, definedName, value) {
  const { names, cells } = readWorkbook(bytes);
  const at = names.get(definedName);
  if (!at || cells.get(at).formula !== undefined) throw new Error(`The workbook has no input named ${definedName}`);
  return withValue(bytes, at, value);
}

/**
 * Where a recalculated workbook departs from another's cached values: `[]` if nowhere. Every number and every formula
 * is compared; fixed text is not, as it may quote a rate. Binary arithmetic keeps about 15 digits of the largest
 * amount that went into a cell, so a balance that runs off to zero needs the absolute tolerance.
 */
export function disagreements(recalculated, cached, { relative = 1e-9, absolute = 1e-6, sheets } = {}) {
  const [actual, expected] = [recalculated, cached].map((each) => (each.cells ? each : readWorkbook(each)));
  const found = [];
  for (const [at, { value, formula, format }] of expected.cells) {
    if (formula === undefined && typeof value === "string") continue;
    if (sheets && !sheets.includes(at.slice(0, at.lastIndexOf("!")))) continue;
    const other = actual.cells.get(at)?.value;
    const slack = Math.abs(value) * relative + (format?.includes("%") ? absolute / 1000 : absolute);
    const agrees =
      typeof value === "string" ? other === value : typeof other !== "string" && Math.abs(other - value) <= slack;
    if (!agrees) found.push(`${at} is ${other}, not ${value}${formula ? `: =${formula.slice(0, 200)}` : ""}`);
  }
  for (const [at, { error, value }] of actual.cells) if (error) found.push(`${at} holds the error ${value}`);
  return found;
}
