/** An xlsx workbook's sheets, names and tables, each found through its relationship. ECMA-376 Part 1, 18.2. */
import { LIMITS } from "../limits.js";
import { areaOf, type DefinedName, type NamedTable, type SavedBook, Unreadable } from "./cells.js";
import { type Attributes, isTrue, type Relationship, relationshipsOf, scan, unescaped } from "./parts.js";
import { type Lookups, RichText, SheetListener } from "./xlsx-sheet.js";
import type { Zip } from "./zip.js";

/** Of the formats that Excel knows by number, those that change how a cell is read. ECMA-376 Part 1, 18.8.30. */
function builtInFormat(id: number): string {
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);
  return isDate ? "m/d/yy" : id === 9 || id === 10 ? "0%" : "";
}

function formatsIn(zip: Zip, part: string): string[] {
  const custom = new Map<number, string>();
  const ids: number[] = [];
  let within = "";
  scan(zip, part, {
    open(element, { numFmtId = "0", formatCode = "" }) {
      if (element === "numFmts" || element === "cellXfs") within = element;
      else if (element === "numFmt" && within === "numFmts") custom.set(Number(numFmtId), formatCode);
      else if (element === "xf" && within === "cellXfs") ids.push(Number(numFmtId));
    },
    close(element) {
      if (element === within) within = "";
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}

function stringsIn(zip: Zip, part: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  scan(zip, part, {
    open: (element) => rich.open(element),
    close: (element, text) => (element === "si" ? strings.push(rich.take()) : rich.close(element, text)),
  });
  return strings;
}

function lookupsOf(zip: Zip, related: readonly Relationship[]): Lookups {
  const read = (type: string, reader: (zip: Zip, part: string) => string[]) => {
    const part = related.find((each) => each.type === type)?.part ?? `xl/${type}.xml`;
    return zip.has(part) ? reader(zip, part) : [];
  };
  return { strings: read("sharedStrings", stringsIn), formats: read("styles", formatsIn) };
}

function tableIn(zip: Zip, part: string, sheet: string): NamedTable[] {
  let table: Attributes = {};
  const columns: string[] = [];
  scan(zip, part, {
    open(element, attributes) {
      if (element === "table" && attributes.ref) table = attributes;
      else if (element === "tableColumn") columns.push(unescaped(attributes.name ?? ""));
    },
  });
  const area = areaOf(table.ref ?? "", LIMITS.columns);
  if (!area) return [];
  const bottom = area.bottom - Number(table.totalsRowCount ?? 0);
  return [{ name: table.displayName ?? table.name ?? "", sheet, area: { ...area, bottom }, columns }];
}

function workbookIn(zip: Zip, part: string) {
  const book = { sheets: [] as Attributes[], names: [] as Attributes[], from1904: false, recalculates: false };
  let [root, name]: [string | undefined, Attributes] = [undefined, {}];
  scan(zip, part, {
    open(element, attributes) {
      root ??= element;
      if (element === "sheet") book.sheets.push(attributes);
      else if (element === "definedName") name = attributes;
      else if (element === "workbookPr") book.from1904 ||= isTrue(attributes.date1904);
      else if (element === "calcPr") book.recalculates = isTrue(attributes.fullCalcOnLoad);
    },
    close(element, formula) {
      if (element === "definedName") book.names.push({ ...name, formula });
    },
  });
  if (root !== "workbook") throw new Unreadable("other-format", "an Office document, but not a workbook");
  return book;
}

export function xlsxBook(zip: Zip, part: string): SavedBook {
  const book = workbookIn(zip, part);
  const related = relationshipsOf(zip, part);
  const byId = new Map(related.map((each) => [each.id, each]));
  const sheets = book.sheets.map((attributes) => {
    const name = unescaped(attributes.name ?? "");
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    // An old macro module is listed with no part. A sheet's place in the list never says which part is its own.
    const only = book.sheets.length === 1 ? { type: "worksheet", part: "xl/worksheets/sheet1.xml" } : undefined;
    const target = byId.get(id ?? "") ?? only;
    return { name, id, target, hidden: /hidden/i.test(attributes.state ?? "") };
  });
  let lookups: Lookups | undefined;
  const read = (name: string, target: { part: string } | undefined) => {
    if (!target) throw new Unreadable("damaged", `its sheet "${name}" is missing`);
    lookups ??= lookupsOf(zip, related);
    const listener = new SheetListener(name, lookups);
    scan(zip, target.part, listener);
    return listener.sheet;
  };
  return {
    from1904: book.from1904,
    recalculates: book.recalculates,
    sheets: sheets.map(({ name, id, target, hidden }) => {
      const hasCells = target ? /^worksheet$|macrosheet$/i.test(target.type) : Boolean(id);
      return { name, hidden, read: hasCells ? () => read(name, target) : undefined };
    }),
    names: book.names.map(
      ({ name = "", localSheetId, formula = "" }): DefinedName => ({
        name: unescaped(name),
        scope: localSheetId === undefined ? undefined : sheets[Number(localSheetId)]?.name,
        formula,
      }),
    ),
    tables: () =>
      sheets.flatMap(({ name, target }) =>
        (target ? relationshipsOf(zip, target.part) : [])
          .filter(({ type }) => type === "table")
          .flatMap((table) => tableIn(zip, table.part, name)),
      ),
  };
}
