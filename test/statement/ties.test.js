import fc from "fast-check";
import { expect, test } from "vitest";
import { MARKET, RENEWABILITY } from "../../src/filing/keywords.ts";
import { Decimal } from "../../src/sheet/index.ts";
import { AMOUNTS, BUSINESS, PRODUCT } from "../../src/statement/forms/columns.ts";
import { linesFor } from "../../src/statement/policy-experience/product-lines.ts";
import { csv, statementOf } from "./forms.js";

const cents = fc.oneof(fc.constant(0), fc.integer({ min: -1e8, max: 2e9 }));
const row = fc
  .record({
    form: fc.constantFrom("0008", "8", "A-1", "a-1", "B*", "DI"),
    business: fc.constantFrom(...BUSINESS),
    state: fc.constantFrom("IA", "OR", ""),
    market: fc.constantFrom(...MARKET.choices),
    product: fc.constantFrom(...PRODUCT.choices),
    renewability: fc.constantFrom(...RENEWABILITY.choices),
    ...Object.fromEntries(Object.keys(AMOUNTS).map((name) => [name, cents])),
  })
  .filter(({ market, product }) => market !== "credit" || product !== "comprehensive")
  .chain((given) =>
    fc.constantFrom(...linesFor(given.market, given.product)).map(({ category }) => ({ ...given, category })),
  );
const rows = fc.array(row, { minLength: 1, maxLength: 20, size: "max" });
const layout = fc.constantFrom("renewability", "product");

const of = (given, columns) =>
  statementOf({ file: "forms.csv", unit: "cents" }, { layout: columns }, { "forms.csv": csv(given) });

/** From the rows alone, in whole cents: each column that starts with one of the prefixes, closing less opening. */
function net(given, ...prefixes) {
  const terms = given.flatMap((each) =>
    Object.keys(AMOUNTS)
      .filter((name) => prefixes.some((prefix) => name.startsWith(prefix)))
      .map((name) => each[name] * (name.endsWith("_start") ? -1 : 1) * (each.business === "ceded" ? -1 : 1)),
  );
  return terms.reduce((total, term) => total + term, 0);
}

test("for any rows, both views of the experience exhibit tie exactly to Schedule H and to the rows", {
  timeout: 120_000,
}, async () => {
  await fc.assert(
    fc.asyncProperty(rows, layout, async (given, columns) => {
      const results = await of(given, columns);
      const all = (addresses, amount) =>
        expect(addresses.map((address) => results.value(address))).toEqual(
          addresses.map(() => new Decimal(amount || 0).div(100).toString()),
        );
      const everywhere = (name) => [
        `schedule_h.part1[${name}].total`,
        `policy_experience.forms[total].${name}`,
        `policy_experience.net.${name}`,
      ];
      const byProduct = (name) => [
        `policy_experience.products[total].net_${name}`,
        `policy_experience.states[total].net_${name}`,
      ];

      all(
        [...everywhere("premiums_earned"), ...byProduct("premiums_earned")],
        net(given, "premiums_written") - net(given, "unearned", "advance", "rate_credits"),
      );
      all(
        [
          ...everywhere("incurred_claims"),
          ...byProduct("incurred_claims"),
          "schedule_h.part5[net_incurred_claims].total",
        ],
        net(given, "paid", "claim_reserve"),
      );
      all(everywhere("contract_reserve_increase"), net(given, "additional", "contingent"));
      all(["schedule_h.part5[net_claims_paid].total"], net(given, "paid"));
      all(["policy_experience.agreement[difference].premiums_earned"], 0);
      expect(results.value("policy_experience.products[total].loss_ratio")).toBe(
        results.value("policy_experience.direct.loss_ratio"),
      );
    }),
    { seed: 1979, numRuns: 60 },
  );
});

test("the order of the rows changes no table", { timeout: 120_000 }, async () => {
  // The rows to review cite their lines in the file.
  const tablesOf = async (given, columns) => ({
    ...(await of(given, columns)).toJSON().tables,
    "statement.questioned": null,
  });
  await fc.assert(
    fc.asyncProperty(rows, layout, async (given, columns) => {
      expect(await tablesOf(given.toReversed(), columns)).toEqual(await tablesOf(given, columns));
    }),
    { seed: 2022, numRuns: 10 },
  );
});
