/** Rows in a filing: an inline list, or a reference to files. */
import * as z from "zod";
import type { Field, RowSource, TableOptions, Typed } from "../data/types.js";
import { Decimal } from "../sheet/values/decimal.js";
import {
  type Config,
  decimal,
  either,
  fileOf,
  filePath,
  type Given,
  keyedBy,
  keyword,
  list,
  mapping,
  scalar,
  text,
} from "./schema.js";
import { whereIs } from "./validate.js";

/** The columns that a section reads, each with the description that editors show. */
export type Columns = Readonly<Record<string, Field & { readonly description: string }>>;

const value = text("A value to keep.");

/** The keys that find a table in a delimited file or a workbook. */
export const tableOptions = {
  sheet: text("The worksheet, if the workbook has several.").optional(),
  range: text("The cells that hold the table, header included, such as B4:H40.").optional(),
  columns: keyedBy("Our column names, each with the file's header for it.", text("A header in the file.")).optional(),
  where: keyedBy(
    "Keeps only the rows that hold these values.",
    either("The value to keep, or a list of them.", value, list("The values to keep.", value)),
  ).optional(),
  unit: either(
    "What one unit in the file is worth.",
    keyword("A unit by name.", {
      choices: ["units", "cents", "thousands", "millions", "percent", "per-1000"],
      aliases: { dollars: "units", "000s": "thousands", "per 1,000": "per-1000", "per thousand": "per-1000" },
    }),
    decimal("A unit as a multiplier, such as 1000.", { above: 0 }),
  ).optional(),
  decimal: keyword("The decimal mark, where the file leaves doubt.", ["point", "comma"]).optional(),
  encoding: text("The file's text encoding, where it cannot be told, such as windows-1252.").optional(),
};

const path = filePath("A CSV or xlsx file, relative to the filing.");
const heading = text("A header in the file.");
const headings = (description: string) => either(description, heading, list("Headers in the file.", heading));
const fileRows = mapping("Rows from a file.", {
  file: either("The file, or a list of files that are parts of one table.", path, list("The files.", path)),
  ...tableOptions,
  add_over: headings("Columns over which the rows are parts to add, whatever their figures suggest.").optional(),
  latest: text("A column of valuations. Only the rows of each key's latest one count.").optional(),
  once_per: keyedBy(
    "Our names for amounts that are written again on several rows.",
    headings("The columns for each of whose values the amount counts once."),
  ).optional(),
});

const cell = z.preprocess(
  (typed) => typed ?? "",
  scalar("", (typed) => typed),
);

export function rows(description: string, columns: Columns) {
  const described = Object.entries(columns).map(([name, column]) => [name, { description: column.description }]);
  const row = z.record(z.string(), cell).meta({
    description: "A row.",
    properties: Object.fromEntries(described),
    additionalProperties: { description: "A column.", type: ["string", "number", "null"] },
  });
  return either(description, list("Rows written here.", row), fileRows);
}

export type RowsConfig = Config<ReturnType<typeof rows>>;

const UNITS = {
  units: "1",
  cents: "0.01",
  thousands: "1000",
  millions: "1000000",
  percent: "0.01",
  "per-1000": "0.001",
};

export function tableOptionsOf(
  config: Omit<Config<typeof fileRows>, "file" | "add_over" | "latest" | "once_per">,
): TableOptions {
  const unit = config.unit?.value;
  return {
    sheet: config.sheet,
    range: config.range,
    encoding: config.encoding,
    decimal: config.decimal?.value,
    unit: typeof unit === "string" ? new Decimal(UNITS[unit]) : unit,
    columns: config.columns && new Map(Object.entries(config.columns)),
    where: config.where && new Map(Object.entries(config.where).map(([name, kept]) => [name, [kept].flat()])),
  };
}

/** What `readRows` and `sumRows` take. */
export function sourceOf(config: RowsConfig): RowSource {
  const { place } = whereIs(config);
  if (!Array.isArray(config)) {
    return {
      kind: "file",
      place,
      files: [config.file].flat().map(fileOf),
      ...tableOptionsOf(config),
      addOver: config.add_over && [config.add_over].flat(),
      latest: config.latest,
      oncePer: config.once_per && new Map(Object.entries(config.once_per).map(([name, per]) => [name, [per].flat()])),
    };
  }
  const inline = (row: Record<string, Given<string>>) => ({
    place: whereIs(row).place,
    cells: new Map<string, Typed>(Object.entries(row)),
  });
  return { kind: "inline", place, rows: config.map(inline) };
}
