/** `profit`: for each line of business, the combined ratio that earns a target return, and the return at a given one. */
import { section, whereIs } from "../../filing/index.js";
import type { Scalar } from "../../sheet/index.js";
import { profitExhibits } from "./exhibits.js";
import { declareLine } from "./line.js";
import { checkPayout } from "./payout.js";
import { schema } from "./schema.js";
import { declareStudy } from "./study.js";

const MOST_LINES_HEADLINED = 3;

export const profit = section({
  key: "profit",
  schema,

  async read(config, { diagnostics }) {
    const before = diagnostics.errorCount;
    const lines = Object.entries(config.lines);
    if (!lines.length) diagnostics.report("no-value", {}, whereIs(config.lines).place);
    for (const [, line] of lines) {
      checkPayout(line.payout, diagnostics);
      const [combined, expense] = [
        line.at_combined_ratio ?? config.at_combined_ratio,
        line.expense_ratio ?? config.expense_ratio,
      ];
      if (combined?.value.lt(expense.value)) {
        diagnostics.report(
          "combined-below-expenses",
          { combined: combined.text, expense: expense.text },
          combined.place,
        );
      }
    }
    return diagnostics.errorCount > before ? undefined : config;
  },

  declare(config, { book, has }) {
    const targets = new Map<Scalar, Scalar>();
    const studies = Object.entries(config.lines).map(([name, own], i) =>
      declareStudy(book, declareLine(book, name, own, config, targets), i < MOST_LINES_HEADLINED && !has("indication")),
    );
    profitExhibits(book, studies);
    return studies;
  },
});
