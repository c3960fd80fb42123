/**
 * Reduced-benefit options. An option moves the revised premium by p and future claims by c, so for an insured who takes it
 *
 *   change from today's premium = (1 + the increase) × (1 + p) − 1
 *   future loss ratio           = that with the increase × (1 + c) / (1 + p)
 *
 * With a share t of the premium taking each, the block's future premium moves by Σ t × p, and its claims by Σ t × c.
 */
import type { Rows } from "../../data/types.js";
import { type Book, type Column, one, percent, RATIO, sumProduct } from "../../sheet/index.js";
import type { Revision } from "../revision/section.js";
import type { OPTIONS } from "./schema.js";

export function declareOptions(
  book: Book,
  { rows, present }: Rows<typeof OPTIONS>,
  { request, values, config }: Revision,
) {
  const table = book.table("long_term_care.options", {
    title: "Reduced-benefit options",
    key: ["option", "Option"],
    rows: rows.map((row, i) => ({ ...row, key: i + 1, label: row.values.option })),
  });
  const given = (id: "premium_change" | "claims_change" | "take_up", label: string, group?: string) =>
    table.input(id, label, ({ values: row, place }) => row[id] && { value: row[id], place }, {
      format: percent(1),
      group,
    });
  const [premium, claims] = [
    given("premium_change", "Premium", "Effect on"),
    given("claims_change", "Claims", "Effect on"),
  ];
  const net = one.plus(request.increase).times(one.plus(premium)).minus(1);
  table.column("net_change", "Change from today's premium", net, { format: percent(1) });
  const ratio = values.ratios.future.times(one.plus(claims)).over(one.plus(premium));
  table.column("future_loss_ratio", "Future loss ratio", ratio, { format: RATIO });
  if (!present.has("take_up")) return { table, lifetime: undefined };

  const takeUp = given("take_up", "Expected take-up");
  // A projection with the change already has the options in it.
  if (config.future_with_change) return { table, lifetime: undefined };
  const withOptions = (valued: Column, effect: Column) =>
    valued.total().plus(valued.at("future").times(sumProduct(takeUp.all(), effect.all())));
  const lifetime = withOptions(values.claimsAfter, claims)
    .over(withOptions(values.premiumAfter, premium))
    .worded("the lifetime loss ratio with the change, with future premium and claims each moved by take-up × effect");
  const label = "Lifetime loss ratio with the change and the options";
  return { table, lifetime: book.figure("long_term_care.lifetime_with_options", label, RATIO, lifetime) };
}
