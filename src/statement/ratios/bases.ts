/** The reconciliation of the loss ratios: what each basis adds to Schedule H's incurred claims and premiums earned. */
import { type Book, type Chart, type Formula, type Operand, RATIO } from "../../sheet/index.js";

/** One way of stating the loss ratio of the whole business. */
export interface RatioBasis {
  readonly key: string;
  readonly label: string;
  readonly toClaims: Operand;
  readonly toPremium: Operand;
}

export function declareBases(book: Book, claims: Formula, earned: Formula, bases: readonly RatioBasis[]) {
  const table = book.table("statement.bases", {
    title: "From Schedule H to each basis",
    key: ["basis", "Basis"],
    rows: bases,
  });
  const side = (id: string, group: string, start: Formula, adjustment: "toClaims" | "toPremium") => {
    const options = { group, note: false } as const;
    const reported = table.amount(`${id}_in_schedule_h`, "As reported", start, options);
    const change = table.byRow((basis) => basis[adjustment]);
    const added = table.amount(`${id}_adjustment`, "Added", change, options);
    return table.amount(id, "On this basis", reported.plus(added), { group });
  };
  const numerator = side("numerator", "Incurred claims", claims, "toClaims");
  const denominator = side("denominator", "Premiums earned", earned, "toPremium");
  const ratio = table.ratio("loss_ratio", "Loss ratio", numerator, denominator);
  const reported = ratio.at("reserves_in_claims").worded("the ratio with the reserve change in claims");
  const difference = table.column("difference", "Difference", ratio.minus(reported), { format: RATIO });
  const chart: Chart = {
    id: "statement.bases",
    title: "Each basis less the loss ratio with the reserve change in claims",
    kind: "bar",
    categories: table.key,
    series: [{ column: difference }],
  };
  return { table, chart };
}
