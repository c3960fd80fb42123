/** Each test on the state's own experience beside the nation's, where the filing projects both. */
import { type Book, blank, RATIO, type Table } from "../../sheet/index.js";
import { leastPassing } from "../shortfalls.js";
import { BASES, type StateRow, TESTS } from "./requirements.js";

export function declareComparison(book: Book, states: readonly StateRow[]): Table | undefined {
  const rows = states.flatMap(({ key, label, requirements }) =>
    requirements.flatMap((test, i) => {
      const isRepeated = requirements.filter(({ id }) => id === test.id).length > 1;
      const name = `${TESTS[test.id].heading}${isRepeated ? `, ${test.citation}` : ""}`;
      return test.on?.state ? [{ key: `${key} / ${test.id}${isRepeated ? ` ${i + 1}` : ""}`, label, name, test }] : [];
    }),
  );
  if (!rows.length) return undefined;
  const title = "State beside nationwide, with the change";
  const table = book.table("standards.bases", { title, key: ["test", "State"], rows });
  table.label("name", "Test", ({ name }) => name);
  const required = table.byRow(({ test }) => test.minimum);
  const minimum = table.column("minimum", "Minimum", required, { format: RATIO, note: false });
  for (const basis of ["state", "nationwide", "blended"] as const) {
    if (!rows.some(({ test }) => test.on?.[basis])) continue;
    const ratios = table.byRow(({ test: { on } }) => on?.[basis]?.ratio.times(on[basis].relativity) ?? blank);
    table.column(basis, BASES[basis], ratios, {
      format: RATIO,
      limit: leastPassing(minimum),
      group: "Ratio",
      note: false,
    });
  }
  table.label("basis", "Experience tested", ({ test }) => BASES[test.basis ?? "nationwide"]);
  return table;
}
