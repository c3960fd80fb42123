/**
 * Why the same business shows different loss ratios. Odell's discussion of Pharr, Example 1 and section IV.A.
 * By his glossary, advance premiums plus active life reserves are premium reserves plus contract reserves.
 */
import { type Book, type Chart, constant, type Formula, type Scalar, zero } from "../../sheet/index.js";
import { type DataSheet, sumOf } from "../forms/data-sheet.js";
import type { Heading } from "../forms/headings.js";
import type { NetLevel } from "../policy-experience/net-level.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";
import { declareBases, type RatioBasis } from "./bases.js";

export function declareLossRatios(
  book: Book,
  data: DataSheet,
  headings: readonly Heading[],
  schedule: ScheduleH,
  direct: readonly [earned: Scalar, claims: Scalar, increase: Scalar],
  netLevel: NetLevel | undefined,
) {
  const used = new Set(data.table.index.data.map((row) => data.heading.valueAt(row)));
  const table = book.table("statement.loss_ratios", {
    title: "By column of Schedule H",
    key: ["heading", "Column of Schedule H"],
    rows: headings.filter(({ key }) => used.has(key)).map(({ key, short }) => ({ key, label: short })),
    total: "Total",
  });

  table.panel("Amounts");
  const repeat = (id: string, label: string, line: Formula, source: string, group?: string) =>
    table.amount(id, label, line.worded(`Schedule H, ${source}`), { group });
  const written = repeat("premiums_written", "Premiums written", schedule.written, "Part 1, line 1");
  const earned = repeat("premiums_earned", "Premiums earned", schedule.earned, "Part 1, line 2");
  const claims = repeat("incurred_claims", "Incurred claims", schedule.claims, "Part 1, line 3");
  const group = "Increase in reserves";
  const premiumReserves = schedule.reserves.premium.increase;
  const inPremium = repeat("premium_reserve_increase", "Premium", premiumReserves, "Part 2, line A6", group);
  const increase = repeat("contract_reserve_increase", "Contract", schedule.contractIncrease, "Part 1, line 6", group);
  const activeLife = table.amount(
    "active_life_reserve_increase",
    "Advance premiums and active life",
    inPremium.plus(increase),
    { group },
  );
  const heading = table.byRow(({ key }) => constant(key));
  const restated = (["net_level", "gaap"] as const).flatMap((key) => {
    const [start, end] = [data.given[`${key}_reserve_start`], data.given[`${key}_reserve_end`]];
    if (!start || !end) return [];
    const name = key === "gaap" ? "GAAP" : "Net level";
    const change = sumOf(data, end, "net", [data.heading, heading]).minus(
      sumOf(data, start, "net", [data.heading, heading]),
    );
    return [{ key, name, change: table.amount(`${key}_reserve_increase`, name, change, { group, note: false }) }];
  });

  table.panel("Loss ratios");
  const bases: RatioBasis[] = [];
  const inTotal = ({ toClaims = 0, toPremium = 0 }: Partial<RatioBasis>, key: string, label: string) =>
    bases.push({ key, label, toClaims, toPremium });
  /** A ratio for each column, and the same basis for the reconciliation of the total. */
  const ratio = (
    key: string,
    id: string,
    label: string,
    parts: [Formula, Formula],
    adjustments: Partial<RatioBasis>,
  ) => {
    inTotal(adjustments, key, label);
    return table.ratio(id, label, ...parts);
  };
  const alone = ratio("claims_alone", "loss_ratio", "Claims alone", [claims, earned], {});
  const inClaims = ratio(
    "reserves_in_claims",
    "loss_ratio_with_reserves",
    "Reserve change in claims",
    [claims.plus(increase), earned],
    { toClaims: increase.total() },
  );
  ratio(
    "reserves_in_premium",
    "loss_ratio_reserves_in_premium",
    "Reserve change in premium",
    [claims, earned.minus(increase)],
    { toPremium: zero.minus(increase.total()) },
  );
  ratio("pre_1979_short_term", "pre_1979_short_term", "Before 1979, line 15d", [claims, written.minus(activeLife)], {
    toPremium: inPremium.total().minus(activeLife.total()),
  });
  ratio("pre_1979_long_term", "pre_1979_long_term", "Before 1979, footnote", [claims.plus(activeLife), written], {
    toClaims: activeLife.total(),
    toPremium: inPremium.total(),
  });
  const basisChange = data.given.valuation_basis_change;
  if (basisChange) {
    const toClaims = increase.total().plus(sumOf(data, basisChange, "net"));
    inTotal({ toClaims }, "with_basis_change", "With the change in valuation basis");
  }
  for (const { key, name, change } of restated) {
    ratio(key, `${key}_loss_ratio`, `${name} reserves`, [claims.plus(change), earned], { toClaims: change.total() });
    if (key === "net_level" && netLevel) {
      const toClaims = change.total().plus(netLevel.adjustment.total());
      inTotal({ toClaims }, "net_level_with_interest", "Net level with interest");
    }
  }
  const [directEarned, directClaims, directIncrease] = direct;
  const toClaims = directClaims.plus(directIncrease).minus(claims.total());
  inTotal({ toClaims, toPremium: directEarned.minus(earned.total()) }, "direct", "Before reinsurance");

  const chart: Chart = {
    id: "statement.loss_ratios",
    title: "Net loss ratio by column of Schedule H",
    kind: "bar",
    categories: table.key,
    series: [{ column: alone }, { column: inClaims }],
  };
  return { table, chart, bases: declareBases(book, claims.total(), earned.total(), bases) };
}
