/**
 * The worksheet for the benchmark ratio since inception. COMAR 31.10.06.19.
 *
 *   Ratio 1 = (Σ b × c × e + Σ b × g × i) / (Σ b × c + Σ b × g)
 *
 * b is the premium earned in each past year on that year's issues. Year 1 is the year before the one reported, and
 * year 15 takes all earlier years too. The other letters are the worksheet's own factors.
 */
import { AMOUNT, type Book, type Column, Decimal, type Formula, number, span } from "../../sheet/index.js";

export const WORKSHEET_YEARS = 15;

const row = (factors: string) => factors.split(" ");
const C = row("2.770 4.175 4.175 4.175 4.175 4.175 4.175 4.175 4.175 4.175 4.175 4.175 4.175 4.175 4.175");
const G = row("0.000 0.000 1.194 2.245 3.170 3.998 4.754 5.445 6.075 6.650 7.176 7.655 8.093 8.493 8.684");
const LOSS_RATIOS = {
  individual: {
    e: row("0.442 0.493 0.493 0.493 0.493 0.493 0.493 0.493 0.493 0.493 0.493 0.493 0.493 0.493 0.493"),
    i: row("0.000 0.000 0.659 0.669 0.678 0.686 0.695 0.702 0.708 0.713 0.717 0.720 0.723 0.725 0.725"),
    o: row("0.40 0.55 0.65 0.67 0.69 0.71 0.73 0.75 0.76 0.76 0.76 0.77 0.77 0.77 0.77"),
  },
  group: {
    e: row("0.507 0.567 0.567 0.567 0.567 0.567 0.567 0.567 0.567 0.567 0.567 0.567 0.567 0.567 0.567"),
    i: row("0.000 0.000 0.759 0.771 0.782 0.792 0.802 0.811 0.818 0.824 0.828 0.831 0.834 0.837 0.838"),
    o: row("0.46 0.63 0.75 0.77 0.80 0.82 0.84 0.87 0.88 0.88 0.88 0.88 0.89 0.89 0.89"),
  },
};

export type Market = keyof typeof LOSS_RATIOS;

export function declareBenchmark(
  book: Book,
  id: string,
  { market, year }: { market: Market; year: number },
  issuePremium: (row: number) => Formula,
) {
  const labelOf = (row: number) => (row < WORKSHEET_YEARS ? `${row} (${year - row})` : `${row}+`);
  const table = book.table(id, {
    title: `Benchmark ratio since inception, for ${market} policies`,
    key: ["year", "Year"],
    rows: span(1, WORKSHEET_YEARS).map((key) => ({ key, label: labelOf(key) })),
    total: "Total",
  });
  const factor = (letter: string, label: string, factors: readonly string[], places = 3) =>
    table.input(letter, label, ({ key }) => ({ value: new Decimal(factors[key - 1] as string) }), {
      format: number(places),
      number: letter,
    });
  const amount = (letter: string, label: string, value: Formula): Column =>
    table.amount(letter, label, value, { number: letter, format: AMOUNT });
  const ratios = LOSS_RATIOS[market];

  const issues = table.byRow(({ key }) => issuePremium(key)).worded("premium earned in the year on that year's issues");
  const b = amount("b", "Earned premium", issues);
  const d = amount("d", "Weighted premium", b.times(factor("c", "Factor", C)));
  const f = amount("f", "Benchmark claims", d.times(factor("e", "Cumulative loss ratio", ratios.e)));
  const h = amount("h", "Weighted premium", b.times(factor("g", "Factor", G)));
  const j = amount("j", "Benchmark claims", h.times(factor("i", "Cumulative loss ratio", ratios.i)));
  factor("o", "Policy year loss ratio", ratios.o, 2);
  table.notes.push("The totals of (d), (f), (h) and (j) are (k), (l), (m) and (n). Column (o) is for information.");

  const [k, l, m, n] = [d.total(), f.total(), h.total(), j.total()];
  return { table, ratio: l.plus(n).over(k.plus(m)).worded("(l + n) / (k + m) of the benchmark worksheet") };
}
