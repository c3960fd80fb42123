/** Rates from XTbML, a delimited file or a workbook: one table, or one for each class that the file has a column for. */

import { Problem } from "../../diagnostics/diagnostics.js";
import { groupBy } from "../../sheet/index.js";
import { Faults } from "../tables/faults.js";
import { openTableFile } from "../tables/table-file.js";
import { decodeText } from "../text.js";
import type { RateSource, ReadContext } from "../types.js";
import { gridIn } from "./layout.js";
import { type LibraryFile, libraryRates } from "./library.js";
import { isLibrarySheet, readLibrarySheet } from "./library-sheet.js";
import type { RateTables } from "./lookup.js";
import { firstDuration, tableOf } from "./rate-book.js";
import { gridRates, listedRates, type RateRows } from "./rate-rows.js";
import { jumpAtUltimate } from "./ultimate-key.js";
import { readXtbml } from "./xtbml.js";

async function fromXtbml(source: RateSource, file: string, { files, diagnostics }: ReadContext) {
  const key = (["sheet", "range", "columns", "where", "decimal"] as const).find((option) => source[option]);
  if (key) return void diagnostics.report("rate-option", { key, file, kind: "XTbML" }, source.file.place);
  const bytes = files.read(source.file);
  if (!bytes) return undefined;
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(
    Buffer.from(bytes.subarray(0, 100)).toString("latin1"),
  )?.[1];
  const xml = decodeText(bytes, file, diagnostics, source.encoding ?? declared);
  return xml === undefined ? undefined : readXtbml(xml, file, diagnostics);
}

/** The file's sub-tables if it is a download from the table library, and otherwise its layout. */
async function lookAt(source: RateSource, context: ReadContext) {
  const file = await openTableFile(source.file, source, context);
  if (!file) return undefined;
  try {
    const page = file.pages.find(isLibrarySheet);
    return page ? { library: readLibrarySheet(page) } : { grid: gridIn(file.pages, source.columns ?? new Map()) };
  } finally {
    file.close();
  }
}

function byClass({ by, rates, description }: RateRows, file: string, faults: Faults): RateTables {
  const groups = groupBy(rates, ({ classes }) => JSON.stringify(classes));
  const first = firstDuration(rates, faults);
  const tables = [...groups.values()].map((rates) => {
    const values = Object.fromEntries(by.map((name, at) => [name, rates[0]?.classes[at] ?? ""]));
    const table = tableOf(rates, first, description, faults);
    const jump = jumpAtUltimate(table);
    const [ultimate] = table.byAge?.values() ?? [];
    if (jump !== undefined && ultimate)
      faults.warn(
        Problem.of("ultimate-by-issue-age", { file, years: table.selectPeriod ?? 0, jump, moved: false }),
        () => ultimate.place,
      );
    return { values, table };
  });
  return { description, by, tables };
}

export async function readRateTables(
  source: RateSource,
  classes: readonly string[],
  context: ReadContext,
): Promise<RateTables | undefined> {
  const { files, diagnostics } = context;
  const file = files.nameOf(source.file.text);
  const alone = (library: LibraryFile | undefined) => {
    const table = library && libraryRates(library, file, source, diagnostics);
    return table && { description: table.description, by: [], tables: [{ values: {}, table }] };
  };
  if (/\.(xml|xtbml)$/i.test(file)) return alone(await fromXtbml(source, file, context));
  const seen = await lookAt(source, context);
  if (!seen) return undefined;
  const kind = seen.library ? "a download from the table library" : "not XTbML";
  const key = (seen.library ? (["columns", "where"] as const) : (["table"] as const)).find((option) => source[option]);
  if (key) return void diagnostics.report("rate-option", { key, file, kind }, source.table?.place ?? source.file.place);
  if (seen.library) return alone(seen.library);

  const faults = new Faults(diagnostics);
  const rows = await (seen.grid
    ? gridRates(source, seen.grid, classes, context, faults)
    : listedRates(source, classes, context, faults));
  const tables = rows && byClass(rows, file, faults);
  faults.finish();
  return faults.any ? undefined : tables;
}
