import { expect, test } from "vitest";
import { documentText } from "../render/document-text.js";
import { computed, expectNear } from "../support/filing.js";

const indication = (data) => ({
  indication: { data: { file: "d.csv", ...data }, expenses: { variable: "25%", profit: "5%" } },
});

test.each([
  [{ add_over: "Eval" }, "1,1000,200\n2024,2,1000,1200"],
  [{ latest: "Eval" }, "1,400,90\n2024,2,1000,700"],
  [{ once_per: { earned_premium: "year" }, add_over: ["Eval"] }, "1,1000,200\n2024,2,1000,500"],
])("%j in a filing settles how rows combine", async (keys, rows) => {
  const results = await computed(indication(keys), {
    "d.csv": `year,Eval,earned_premium,ultimate_losses\n2024,${rows}`,
  });
  expectNear(results, "indication.change", 0);
});

test("the exhibit of inputs says what was left out and what was added", async () => {
  const rows = "year,Area,earned_premium,ultimate_losses\n2024,N,600,400\n2024,S,400,300\n2024,,1000,700";
  const text = documentText(await computed(indication({}), { "d.csv": rows }), "exhibits");
  expect(text).toMatch(
    /Left out as a subtotal: 1 row where .Area. is blank\. 2 rows are added up by .year., over .Area. \(N, S\)/,
  );
});

test("a statement's monthly rows give the year's opening and closing reserves", async () => {
  const header =
    "form,market,product,renewability,month,premiums_written,additional_reserve_start,additional_reserve_end";
  const row = (figures) => `L,individual,LTC,GR,${figures}`;
  const files = { "f.csv": [header, row("2025-06,500,1000,1100"), row("2025-12,500,1100,1300")].join("\n") };
  const results = await computed({ statement: { year: 2025, data: { file: "f.csv" } } }, files);
  expectNear(results, "policy_experience.net.contract_reserve_increase", 300);
});
