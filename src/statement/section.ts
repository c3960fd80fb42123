/** `statement`: Schedule H and the Accident and Health Policy Experience Exhibit, from the amounts of each policy form. */

import { type Reading, section, whereIs } from "../filing/index.js";
import { declareStatement } from "./exhibits.js";
import { COLUMNS } from "./forms/columns.js";
import { layoutOf } from "./forms/headings.js";
import { readPriorYear } from "./forms/prior-year.js";
import { type Records, readRecords } from "./forms/records.js";
import { type Statement, schema } from "./schema.js";
import { checkControlTotals } from "./tie-outs/control-totals.js";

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
    const records = await readRecords(config, layout, extra, context);
    for (const [name, { place }] of captions) {
      if (records && !records.present.has(name)) diagnostics.report("write-in-no-column", { name }, place);
    }
    checkInterest(config, records, context);
    checkDiscounting(config, records, context);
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

/** Interest on claim reserves comes from rates or from the data, and a rate must be for business that is there. */
function checkDiscounting(config: Statement["config"], records: Records | undefined, { diagnostics }: Reading): void {
  const rates = config.claim_reserve_interest;
  if (!rates || !records) return;
  if (records.present.has("claim_reserve_interest"))
    diagnostics.report("claim-interest-twice", {}, whereIs(rates).place);
  for (const [product, rate] of Object.entries(rates)) {
    if (rate && !records.rows.some((row) => row.product === product)) {
      diagnostics.report("claim-interest-unused", { product }, rate.place);
    }
  }
}
