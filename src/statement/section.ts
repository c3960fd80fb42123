/** `statement`: Schedule H and the Accident and Health Policy Experience Exhibit, from one table of policy forms. */

import { timing } from "../actuarial/timing-input.js";
import {
  type Config,
  decimal,
  filePath,
  interestRate,
  keyword,
  mapping,
  named,
  type Reading,
  rows,
  section,
  text,
  whereIs,
  year,
} from "../filing/index.js";
import { declareStatement } from "./exhibits.js";
import { COLUMNS } from "./forms/columns.js";
import type { WriteIn } from "./forms/data-sheet.js";
import { type Layout, layoutOf } from "./forms/headings.js";
import { type PriorYear, readPriorYear } from "./forms/prior-year.js";
import { type Records, readRecords } from "./forms/records.js";
import { checkControlTotals, controlTotals } from "./tie-outs/control-totals.js";

const schema = mapping("Schedule H and the Accident and Health Policy Experience Exhibit.", {
  year: year("The calendar year of the statement."),
  layout: keyword("The columns of Schedule H. By default renewability through 2021, and product from 2022.", [
    "renewability",
    "product",
  ]).optional(),
  data: rows("A row for each policy form and kind of business. Rows that are alike add up.", COLUMNS),
  write_ins: named(
    "Write-ins for deductions: the name of a column of the data, with its caption.",
    text("The caption of the write-in."),
  ).optional(),
  interest: interestRate("The valuation interest rate of the net level reserves, for Odell's exhibit.").optional(),
  timing,
  detail: keyword(
    "Where the lists of forms and each state's exhibit appear. They are always in the workbook, and by default in the PDF too unless they are long.",
    ["pdf", "workbook"],
  ).optional(),
  control_totals: controlTotals.optional(),
  prior_year: filePath("Last year's results.json, to check the opening balances against.").optional(),
  tolerance: decimal("The largest difference that a tie-out passes, in dollars. By default 0.", { min: 0 }).optional(),
});

export interface Statement {
  readonly config: Config<typeof schema>;
  readonly layout: Layout;
  readonly records: Records;
  readonly writeIns: readonly WriteIn[];
  readonly prior: PriorYear | undefined;
}

const EARLIEST_YEAR = 1900;

export const statement = section({
  key: "statement",
  schema,

  async read(config, context): Promise<Statement | undefined> {
    const { diagnostics } = context;
    const before = diagnostics.errorCount;
    const calendarYear = config.year.value;
    if (calendarYear < EARLIEST_YEAR)
      diagnostics.report("statement-year", { text: config.year.text }, config.year.place);
    const layout = config.layout?.value ?? layoutOf(calendarYear);

    const captions = Object.entries(config.write_ins ?? {}).filter(([name, { place }]) => {
      const taken = Object.hasOwn(COLUMNS, name) || name === "not_itemized";
      if (taken) diagnostics.report("write-in-taken", { name }, place);
      return !taken;
    });
    const writeIns = captions.map(([name, caption]) => ({ name, caption: caption.value }));
    const extra = Object.fromEntries(writeIns.map(({ name, caption }) => [name, caption]));
    const records = await readRecords(config.data, layout, extra, context);
    for (const [name, { place }] of captions) {
      if (records && !records.present.has(name)) diagnostics.report("write-in-no-column", { name }, place);
    }
    checkInterest(config, records, context);
    checkControlTotals(config.control_totals ?? {}, layout, records, diagnostics);
    const prior = config.prior_year && readPriorYear(config.prior_year, calendarYear, layout, context);
    return records && diagnostics.errorCount === before ? { config, layout, records, writeIns, prior } : undefined;
  },

  declare(data, { book }) {
    declareStatement(book, data);
  },
});

/** Odell's exhibit needs both net level reserves and their interest rate. */
function checkInterest(config: Statement["config"], records: Records | undefined, { diagnostics }: Reading): void {
  const { interest } = config;
  if (config.timing && !interest) {
    const why = "timing is used only with it.";
    diagnostics.report(
      "missing-key",
      { key: "interest", path: whereIs(config).path, why },
      whereIs(config.timing).place,
    );
  }
  if (!records) return;
  const netLevel = records.present.has("net_level_reserve_end");
  if (interest && !netLevel) diagnostics.report("net-level-no-reserves", {}, interest.place);
  if (netLevel && !interest) diagnostics.report("net-level-no-interest", {}, records.place);
}
