/** Each state's minimum loss ratio: the ratio in its table, moved by the band that the average premium falls in. */
import { Given, type StateView } from "../../filing/index.js";
import {
  allOf,
  type Book,
  blank,
  type Column,
  Decimal,
  dollars,
  type Figure,
  type Formula,
  fitting,
  RATIO,
  sum,
  when,
} from "../../sheet/index.js";
import { inPoints } from "../long-term-care/terms.js";
import type { Premiums } from "../revision/average-premium.js";
import type { Standard } from "./standard.js";
import { minimumInputs } from "./target.js";

/** One state, with its standard and its premiums as they stand with that state's changes. */
export interface Subject {
  readonly state: StateView;
  readonly standard: Standard;
  readonly premiums: Premiums;
}

function declareBands(book: Book, subjects: readonly Subject[]) {
  const rows = subjects.flatMap(({ standard: { code, name, minimum }, premiums }) =>
    (minimum?.bands ?? []).map((band, i) => ({ ...band, code, premiums, key: `${code}/${i + 1}`, label: name })),
  );
  if (!rows.length) return undefined;
  const table = book.table("standards.bands", {
    title: "Adjustments for the size of the premium",
    key: ["band", "State"],
    rows,
  });
  const edge = (id: "from" | "below", label: string) =>
    table.input(id, label, (band) => (band[id] === undefined ? undefined : { value: new Decimal(band[id]) }), {
      format: dollars(),
      group: "Average annual premium",
    });
  const [from, below] = [edge("from", "At least"), edge("below", "Under")];
  const points = table.input("points", "Adjustment", (band) => ({ value: inPoints(band.points) }), { format: RATIO });
  const applied = (id: string, label: string, which: keyof Premiums) => {
    const adjustment = table.byRow((band) => {
      const premium = band.premiums[which];
      if (!premium) return blank;
      const [high, low] = [premium.atLeast(from), premium.below(below)];
      const within = !band.from ? low : band.below ? allOf(high, low) : high;
      return when(within, points, 0).worded((name) => `${name(points)} where ${name(premium)} is in the band`);
    });
    return table.column(id, label, adjustment, { format: RATIO });
  };
  const keysOf = (state: string) => rows.filter(({ code }) => code === state).map(({ key }) => key);
  return {
    table,
    keysOf,
    current: applied("applied", "Applied", "current"),
    revised: rows.some(({ premiums }) => premiums.revised)
      ? applied("revised", "At the revised premium", "revised")
      : undefined,
  };
}

export type Minimums = ReturnType<typeof declareMinimums>;

export function declareMinimums(book: Book, subjects: readonly Subject[]) {
  const rows = subjects.flatMap((subject) => {
    const { code, name, minimum } = subject.standard;
    if (!minimum) return [];
    const inputs = () => minimumInputs(book, code, minimum);
    const isGiven = minimum.ratio instanceof Given || minimum.premiumTax;
    return [{ key: code, label: name, minimum, ...(isGiven ? subject.state.within(inputs) : inputs()) }];
  });
  if (!rows.length) return undefined;
  const bands = declareBands(book, subjects);
  const format = fitting(
    RATIO,
    rows.flatMap(({ ratio, tax }) => [ratio.value ?? undefined, tax?.value ?? undefined]),
  );
  const table = book.table("standards.minimums", { title: "Minimum loss ratios", key: ["state", "State"], rows });
  table.label("citation", "Rule", ({ minimum }) => minimum.citation);
  const ratios = table.byRow(({ ratio }) => ratio).worded("the loss ratio that the rule sets for this form");
  const adjustmentBy = (column: Column): Formula =>
    table
      .byRow(({ key, minimum }) => (minimum.bands.length ? sum(column.rows(bands?.keysOf(key) ?? [], "")) : 0))
      .worded("the adjustment applied for the state's premium bands");
  const isTaxed = rows.some(({ tax }) => tax);
  const inRule = bands || isTaxed ? table.column("table_ratio", "In the rule", ratios, { format }) : ratios;
  const taxes = table.byRow(({ tax }) => tax ?? 0).worded("the premium tax rate, where the rule allows for it");
  const adjusted = inRule
    .plus(bands ? table.column("adjustment", "Adjustment", adjustmentBy(bands.current), { format }) : 0)
    .minus(isTaxed ? table.column("premium_tax", "Less premium tax", taxes, { format }) : 0);
  const minimum = table.column("minimum_loss_ratio", "Minimum", adjusted, { format });
  const figures = new Map<string, Figure>(
    rows.map(({ key, label, ratio, tax }) => [
      key,
      book.figure(
        `standards.${key}.minimum_loss_ratio`,
        `Minimum loss ratio in ${label}`,
        tax ? format : ratio.format,
        minimum.at(key),
        {
          headline: subjects.length === 1,
        },
      ),
    ]),
  );
  const added = (column: Column | undefined, code: string) =>
    Decimal.sum(0, ...(bands?.keysOf(code) ?? []).map((key) => column?.value(key) ?? 0));
  return {
    table,
    bands: bands?.table,
    format,
    figures,
    adjustmentIn: (code: string) => added(bands?.current, code),
    /** The revised premium is in a band with a higher minimum than the current one. */
    risesIn: (code: string) =>
      bands?.revised !== undefined && added(bands.revised, code).gt(added(bands.current, code)),
  };
}
