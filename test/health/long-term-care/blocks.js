/**
 * A long-term care block at no interest. Past premium is 3,000 and future premium 1,420, a fifth of each from earlier
 * increases. Past claims are 1,800, of which 700 are estimated for 2026, and future claims are 1,320.
 */
import { longTermCare } from "../revision/filings.js";

export const [PREMIUM, FUTURE_PREMIUM, CLAIMS] = [4420, 1420, 3120];

/** With no `test`, so that the dates choose. `columns` adds to each row of the experience and the future. */
export function issued(state, [first_issued, last_issued], { form, own, revision, columns, ...more } = {}) {
  return longTermCare(
    { test: undefined, valuation_interest: "0%", ...revision },
    {
      states: [state].flat(),
      standards: own && { [state]: own },
      form: { coverage: "long-term-care", renewability: "GR", first_issued, last_issued, ...form },
      sensitivity: false,
      memorandum: false,
      ...more,
    },
    columns,
  );
}

export const on = (date) => [date, date];
export const testsIn = (results) =>
  results
    .toJSON()
    .checks.flatMap(({ id }) => (id.startsWith("standards.") && !id.endsWith(".pace") ? id.split(".")[2] : []));
export const cautionsIn = (results) =>
  results
    .toJSON()
    .diagnostics.flatMap(({ code, message }) => (code === "standard-caution" ? message : []))
    .join("\n");
