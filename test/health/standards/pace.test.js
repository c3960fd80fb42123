import { expect, it } from "vitest";
import { render } from "../../../src/index.ts";
import { computed, expectNear } from "../../support/filing.js";
import { hasLibreOffice, readWorkbook, recalculate, withInputsOf } from "../../support/libreoffice.js";
import { longTermCare, statusOf } from "../revision/filings.js";

const stepped = (states, increase, ...dates) =>
  computed(
    longTermCare(
      { increase: undefined, effective: dates[0], phases: dates.map((date) => ({ date, increase })) },
      { states },
    ),
  );

it.each([
  ["2028-07-01", 0.14, "pass"],
  ["2028-06-30", 1.14 ** 2 - 1, "warn"],
])("Maryland's yearly limit, with a second step on %s", async (date, most, status) => {
  const results = await stepped(["MD"], "14%", "2027-07-01", date);
  expectNear(results, "standards.MD.most_in_a_year", most);
  expect(statusOf(results, "standards.MD.pace")).toBe(status);
});

it.skipIf(!hasLibreOffice)("both limits follow a step's date in the workbook", { timeout: 200_000 }, async () => {
  const workbook = async (last) => {
    const results = await stepped(["MD", "CT"], "14%", "2027-01-01", "2028-01-01", last);
    return (await render(results, { only: ["xlsx"] })).files.get("workbook.xlsx");
  };
  const [spread, close] = [await workbook("2029-01-01"), await workbook("2028-12-31")];
  const [changed] = await recalculate([withInputsOf(spread, close)]);
  const verdicts = (bytes) => ["MD", "CT"].map((code) => readWorkbook(bytes).valueOf(`check_standards.${code}.pace`));
  expect([spread, close, changed].map(verdicts)).toEqual([
    ["pass", "pass"],
    ["warn", "warn"],
    ["warn", "warn"],
  ]);
});
