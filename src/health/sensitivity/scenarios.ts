/** The changes that the sensitivity makes, one at a time and in each direction. */
import { type Config, either, flag, inputOr, mapping, rate } from "../../filing/index.js";
import { type Book, type Formula, percent, type Scalar, type Table } from "../../sheet/index.js";

const size = (description: string, below: number) =>
  rate(description, { what: "A change", above: 0, below }).optional();

const sizes = mapping("The size of each change, which is made in both directions.", {
  interest: size("Added to every interest rate. 1% by default.", 0.5),
  claims: size("The change in every projected claim. 10% by default.", 1),
  persistency: size("The change in the number of policies that stay, in each projected year. 1% by default.", 1),
});

export const schema = either(
  "The tested ratios under other assumptions.",
  sizes,
  flag("false leaves the exhibit out."),
);

export type Sizes = Config<typeof sizes>;
export type Assumption = keyof Sizes;

const USUAL: Readonly<Record<Assumption, { readonly label: string; readonly size: string }>> = {
  interest: { label: "Interest", size: "0.01" },
  claims: { label: "Claims", size: "0.1" },
  persistency: { label: "Persistency", size: "0.01" },
};

export interface Scenario {
  readonly key: string;
  readonly label: string;
  /** Nothing for the filed assumptions. */
  readonly change?: { readonly of: Assumption; readonly by: Formula; readonly size: Formula };
}

export type ScenarioTable = Table<Scenario>;

export function declareScenarios(book: Book, given: Sizes) {
  const inputs: Scalar[] = [];
  const changed = (Object.keys(USUAL) as Assumption[]).flatMap((of): Scenario[] => {
    const { label, size: usual } = USUAL[of];
    const by = inputOr(book, `sensitivity.${of}`, `Change in ${of}`, percent(1), given[of], usual);
    inputs.push(by);
    return [
      { key: `${of}_up`, label: `${label} higher`, change: { of, by, size: by } },
      { key: `${of}_down`, label: `${label} lower`, change: { of, by: by.times(-1), size: by } },
    ];
  });
  const rows: Scenario[] = [{ key: "filed", label: "As filed" }, ...changed];
  const key = ["scenario", "Assumptions"] as const;
  const table = book.table("sensitivity.scenarios", { title: "Sensitivity of the tested ratios", key, rows });
  const changes = table.byRow(({ change }) => change?.by ?? 0).worded("the change listed below, up or down");
  const column = table.column("change", "Change", changes, { format: percent(1) });
  const scenarios = rows.map(
    (row): Scenario => (row.change ? { ...row, change: { ...row.change, by: column.at(row.key) } } : row),
  );
  return { table, inputs, scenarios };
}
