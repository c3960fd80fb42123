/** `standards_chart`: a company's own standards, kept in one YAML, Excel or CSV file for all its filings. */
import { readRows } from "../../data/rows/rows.js";
import type { Row } from "../../data/types.js";
import { stateName } from "../../data/values/state.js";
import {
  type Columns,
  type Config,
  fileOf,
  filePath,
  mapping,
  type Reading,
  type RowsConfig,
  rows,
  section,
  sourceOf,
  tableOptions,
} from "../../filing/index.js";
import { COVERAGE, MARKET, RENEWABILITY } from "../../filing/keywords.js";
import type { MapNode, Node } from "../../filing/tree.js";
import { validate } from "../../filing/validate.js";
import { readYaml } from "../../filing/yaml.js";
import { coverAll, type Era, possibleIssues, reaches } from "./issue-dates.js";
import { type Business, fits } from "./lookup.js";
import type { Conditions } from "./rule.js";
import { type Choices, careTest, choices, type OwnCareTest } from "./schema.js";

const any = { optional: true, blank: true } as const;
/** Read as text, and then as the same key is in a filing. */
const term = (description: string) => ({ kind: "text", ...any, description }) as const;

const COLUMNS = {
  state: { kind: "state", description: "The state." },
  coverage: { kind: "keyword", ...COVERAGE, ...any, description: "Blank is all but care and Medicare supplement." },
  market: { kind: "keyword", ...MARKET, ...any, description: "Blank is individual." },
  renewability: { kind: "keyword", ...RENEWABILITY, ...any, description: "Blank is any." },
  filing: { kind: "keyword", choices: ["new-form", "revision"], ...any, description: "Blank is either." },
  issued_from: { kind: "date", ...any, description: "For policies issued on or after this date." },
  issued_before: { kind: "date", ...any, description: "For policies issued before this date." },
  citation: { kind: "text", description: "The rule." },
  minimum_loss_ratio: term("The minimum."),
  base_share: term("Long-term care: the share of the base premium."),
  increase_share: term("Long-term care: the share of premium from increases."),
  exceptional_share: term("Long-term care: the share of premium from exceptional increases."),
  or_original: term("Long-term care: whether the original loss ratio replaces a lower base share."),
  base_rates: term("Long-term care: original, current or a date."),
  past_claims: term("Long-term care: actual or lesser."),
} as const satisfies Columns;

const CARE_TERMS = [
  "base_share",
  "increase_share",
  "exceptional_share",
  "or_original",
  "base_rates",
  "past_claims",
] as const;

export interface ChartRow {
  readonly state: string;
  readonly when: Conditions;
  readonly era: Era;
  readonly minimum: Pick<Choices, "minimum_loss_ratio" | "citation"> | undefined;
  readonly test: OwnCareTest | undefined;
}

/** Some of a row's cells, as if the filing held them at `path`. */
function nodeOf(
  { values, place }: Row<typeof COLUMNS>,
  path: string,
  names: readonly (keyof typeof COLUMNS)[],
): MapNode {
  const cells = names.flatMap((name): [string, Node][] => {
    const text = values[name];
    return text === undefined ? [] : [[name, { kind: "scalar", text, path: `${path}.${name}`, place }]];
  });
  return { kind: "map", entries: new Map(cells), path, place };
}

function chartRow(row: Row<typeof COLUMNS>, i: number, { diagnostics }: Reading): ChartRow {
  const { state, coverage, market, renewability, filing, ...values } = row.values;
  const path = `standards.${state}`;
  const isTest = CARE_TERMS.some((name) => values[name] !== undefined);
  if (!isTest && !values.minimum_loss_ratio) diagnostics.report("chart-row", { name: stateName(state) }, row.place);
  const test = nodeOf(row, `${path}.chart_row_${i + 1}`, ["citation", "issued_from", "issued_before", ...CARE_TERMS]);
  return {
    state,
    when: {
      coverage: coverage ? [coverage] : isTest ? ["long-term-care"] : undefined,
      market: market && [market],
      renewability: renewability && [renewability],
      filing,
    },
    era: { from: values.issued_from, before: values.issued_before },
    minimum: values.minimum_loss_ratio
      ? validate(choices, nodeOf(row, path, ["minimum_loss_ratio", "citation"]), diagnostics)
      : undefined,
    test: isTest ? validate(careTest, test, diagnostics) : undefined,
  };
}

const schema = mapping("Your company's chart of standards. A state's own entry in standards comes before it.", {
  file: filePath("A YAML, Excel or CSV file with a row for each standard, relative to the filing."),
  ...tableOptions,
});

function rowsIn(config: Config<typeof schema>, context: Reading): RowsConfig | undefined {
  if (!/\.ya?ml$/i.test(config.file.value)) return config;
  const node = readYaml(fileOf(config.file), context);
  return node && validate(rows("The standards.", COLUMNS), node, context.diagnostics);
}

export const standardsChart = section({
  key: "standards_chart",
  schema,

  async read(config, context) {
    const given = rowsIn(config, context);
    const read = given && (await readRows(sourceOf(given), COLUMNS, context));
    const known = new Set(Object.keys(COLUMNS));
    const unread = read?.unread.filter((heading) => !known.has(heading) && !/note|comment/i.test(heading)) ?? [];
    if (unread.length) context.diagnostics.report("chart-columns", { unread, known: [...known] }, read?.place);
    return read?.rows.map((row, i) => chartRow(row, i, context));
  },

  declare: () => undefined,
});

/**
 * What the chart sets for this business: the first minimum that fits, and every test that does. Where rows for
 * different issue dates share the block, the highest of their minimums holds.
 */
export function chartedFor(chart: readonly ChartRow[], code: string, business: Business) {
  const issues = possibleIssues(business.form);
  const possible = chart.filter(({ state, era }) => state === code && reaches(era, issues));
  const fitting = possible.filter(({ when }) => {
    const unknown = fits(when, business);
    return unknown && !unknown.length;
  });
  const used: ChartRow[] = [];
  const erasOf = (some: readonly ChartRow[]) => some.map(({ era }) => era);
  for (const row of fitting) if (row.minimum && !coverAll(erasOf(used), issues)) used.push(row);
  const tested = business.change ? fitting.filter(({ test }) => test) : [];
  const ratioOf = ({ minimum }: ChartRow) => minimum?.minimum_loss_ratio?.value.toNumber() ?? 0;
  return {
    minimum: used.toSorted((a, b) => ratioOf(b) - ratioOf(a))[0]?.minimum,
    partial: used.length > 0 && !coverAll(erasOf([...used, ...tested]), issues),
    tests: fitting.flatMap(({ test }) => test ?? []),
    /** Keys that the form lacks, without which some of the state's rows cannot be tried. */
    unknown: [...new Set(possible.flatMap(({ when }) => fits(when, business) || []))],
  };
}
