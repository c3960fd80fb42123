/** Actual to expected for the assumptions behind a long-term care projection: the actual count over the expected count. */
import { ascending } from "../../actuarial/periods.js";
import type { Rows } from "../../data/types.js";
import { type Book, keyed, number, RATIO } from "../../sheet/index.js";
import { type COUNTS, DECREMENTS, type Decrement } from "./schema.js";

export function declareCounts(book: Book, { rows }: Rows<typeof COUNTS>) {
  const years = ascending(rows.map(({ values }) => values.year));
  const table = book.table("long_term_care.counts", {
    title: "Actual and expected counts",
    key: ["year", "Year"],
    rows: keyed(years),
    total: "Total",
  });
  const counted = (Object.keys(DECREMENTS) as Decrement[]).filter((id) =>
    rows.some(({ values }) => values.assumption === id),
  );
  const figures = counted.map((id) => {
    const group = DECREMENTS[id];
    const count = (side: "actual" | "expected", label: string) =>
      table.input(
        `${id}_${side}`,
        label,
        ({ key }) => {
          const row = rows.find(({ values }) => values.year === key && values.assumption === id);
          return row && { value: row.values[side], place: row.place };
        },
        { group, total: "sum", ...(side === "expected" && { format: number(1) }) },
      );
    const ratio = table.ratio(`${id}_ratio`, "Ratio", count("actual", "Actual"), count("expected", "Expected"), {
      group,
    });
    return book.figure(`long_term_care.${id}.actual_to_expected`, `${group}, actual to expected`, RATIO, ratio.total());
  });
  return { table, figures };
}
