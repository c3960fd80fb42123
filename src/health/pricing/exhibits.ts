/** The pricing exhibits, ending with every loss ratio side by side. Pharr, Table 8. */
import { type Block, type Book, type Chart, type Column, type Facts, RATIO, type Table } from "../../sheet/index.js";
import type { RateName } from "../assumptions/set.js";
import { ratioChart } from "../ratio-chart.js";
import type { CellModel } from "./cell-model.js";
import type { PremiumDollar } from "./expenses.js";
import type { Projection } from "./projection.js";
import type { RateTable } from "./rate-table.js";
import type { Reserve } from "./reserve.js";
import type { SolvedRates } from "./solved-rates.js";
import { declareDurations } from "./totals.js";
import { policyYearTable } from "./years.js";

const MOST_ROWS_PRINTED = 60;
const MOST_RESERVES_CHARTED = 7;
/** A projection any longer is also shown with its tail grouped. */
const MOST_YEARS_UNGROUPED = 15;
/** The years of a projection any longer leave no room on their page for the grouped table. */
const MOST_YEARS_ON_A_SHARED_PAGE = 25;

interface Parts {
  readonly projection: Projection;
  readonly model?: CellModel;
  readonly reserves: readonly Reserve[];
  readonly dollar: PremiumDollar | undefined;
  readonly byClass: ReadonlyMap<string, Table>;
  readonly rates?: RateTable | undefined;
  readonly solved?: SolvedRates | undefined;
  /** Whether the rates have rate pages. */
  readonly filed?: boolean | undefined;
}

const ifShort = (table: Table) => ({ table, print: table.rows.length <= MOST_ROWS_PRINTED });

function factsOf({ projection, model, reserves, dollar, byClass, rates, solved, filed }: Parts) {
  const { basis, years } = projection;
  const has = (name: RateName) => model?.on.rates.has(name) ?? false;
  const columns = `${model ? "policies,policy_share,annual_premium,premium_share" : "premium_value,claim_value"},anticipated_loss_ratio`;
  const cells = model?.cells.table.rows ?? [];
  return {
    basis: basis.describe(),
    source: basis.set.source ?? null,
    lapses: has("lapse"),
    deaths: has("mortality"),
    trended: has("claim_trend") || has("premium_trend"),
    reserves: reserves.map(({ id, caption }) => ({ id, caption })),
    ownModel: !model,
    classes: [...byClass.keys()].map((name) => ({
      name: name.replaceAll("_", " "),
      table: `pricing.by.${name}`,
      columns,
    })),
    riders: cells.some(({ rider }) => rider),
    rateBy: rates?.keys.map((name) => name.replaceAll("_", " ")) ?? [],
    ratePages: filed ?? false,
    solved: solved?.facts ?? null,
    fee: model?.cells.fee?.address ?? null,
    dollar: dollar ? { expenses: dollar.hasExpenses } : null,
    grouped: years.rows.length > MOST_YEARS_UNGROUPED,
  };
}

/** The rates, the classes and the premium dollar. */
function supportingExhibits(
  book: Book,
  { projection, model, dollar, byClass, rates, solved }: Parts,
  facts: Facts,
): void {
  const basis = `${projection.basis.describe()}; no reserves`;
  const exhibit = (name: string, title: string, sheet: string, blocks: Block[]) =>
    book.exhibit({
      id: `pricing.${name}`,
      title,
      sheet,
      basis,
      wording: { template: `exhibits/pricing/${name}`, facts },
      blocks,
    });
  if (byClass.size) {
    const title = model ? "Distribution of business, and loss ratios by class" : "Loss ratios by class";
    exhibit(
      "classes",
      title,
      "By class",
      [...byClass.values()].map((table) => ({ table })),
    );
  }
  if (dollar) {
    const yearly = dollar.hasExpenses ? [{ table: dollar.years, print: false }] : [];
    exhibit("dollar", "The premium dollar", "Premium dollar", [
      { table: dollar.table },
      { figures: dollar.figures },
      ...yearly,
    ]);
  }
  if (rates && (solved || rates.inputs.length)) {
    const table = solved ? ifShort(rates.table) : { table: rates.table, print: false };
    exhibit("derivation", "Derivation of the rates", "Rates", [{ figures: rates.inputs }, table]);
  }
}

/** Gives the facts that the memorandum reads. */
export function pricingExhibits(book: Book, parts: Parts): Facts {
  const { projection, model, reserves } = parts;
  const { basis, years, lossRatio, cumulative, figures } = projection;
  const pricing = factsOf(parts);
  const pattern = ratioChart("pricing.pattern", "Projected loss ratio by policy year", years.key, [
    { column: lossRatio, label: "In the year" },
    { column: cumulative, label: "Cumulative, with interest" },
  ]);
  const fee = model?.cells.fee;
  const cells = model && ifShort(model.cells.table);
  const chartFollows = cells?.print && years.rows.length > MOST_YEARS_ON_A_SHARED_PAGE;
  book.exhibit({
    id: "pricing.anticipated",
    title: "Anticipated loss ratio",
    sheet: "Anticipated",
    basis: `${basis.describe()}; no reserves`,
    wording: { template: "exhibits/pricing/anticipated" },
    blocks: [
      { figures: fee ? [...figures, fee] : figures },
      ...(cells ? [cells] : []),
      ...(chartFollows ? [] : [{ chart: pattern }]),
    ],
  });
  book.exhibit({
    id: "pricing.projection",
    title: years.options.title,
    sheet: "Projection",
    basis: `${basis.describe()}; no reserves`,
    wording: { template: "exhibits/pricing/projection" },
    blocks: [
      { table: years },
      ...(pricing.grouped ? [{ table: declareDurations(book, projection) }] : []),
      ...(chartFollows ? [{ chart: pattern }] : []),
    ],
  });
  supportingExhibits(book, parts, pricing);
  for (const reserve of reserves) {
    const facts = {
      id: reserve.id,
      sameBasis: reserve.basis === basis,
      netLevel: !reserve.method.preliminaryYears && !reserve.method.floor,
      severalCells: model?.cells.table.rows.length !== 1,
      limitedPay: reserve.restated !== undefined,
    };
    book.exhibit({
      id: reserve.id,
      title: reserve.years.options.title,
      sheet: reserve.caption,
      basis: reserve.basisLine,
      wording: { template: "exhibits/pricing/reserve", facts },
      blocks: [{ table: reserve.years }, { figures: reserve.figures }],
    });
  }
  const charts = reserves.length ? [pattern, summary(book, projection, reserves)] : [pattern];
  book.handout.push({ rank: 10, template: "handout/pricing", charts });
  return pricing;
}

function summary(book: Book, projection: Projection, reserves: readonly Reserve[]): Chart {
  const years = policyYearTable(book, "pricing.summary", "Summary of loss ratios", projection.years.rows.length);
  const repeat = (id: string, label: string, column: Column, group?: string) =>
    years.column(id, label, column, { format: RATIO, group });
  const claims = { column: repeat("loss_ratio", "Claims alone", projection.lossRatio) };
  const view = (id: string, interest: string, ratioOf: (reserve: Reserve) => Column) => {
    const group = `Claims and reserve change, ${interest}`;
    const series = reserves.map((each) => ({
      column: repeat(`${each.name}_${id}`, each.caption, ratioOf(each), group),
      label: reserves.length > 1 ? each.caption : `With the reserve, ${interest}`,
    }));
    return { id, group, series: series.slice(0, MOST_RESERVES_CHARTED) };
  };
  const without = view("without_interest", "without interest", ({ lossRatio }) => lossRatio);
  const withInterest = view("with_interest", "with interest", ({ adjusted }) => adjusted);
  const together = {
    ...withInterest,
    group: "Loss ratio by policy year",
    series: [...without.series, ...withInterest.series],
  };
  const charts = (reserves.length > 1 ? [without, withInterest] : [together]).map(({ id, group, series }) =>
    ratioChart(`pricing.summary_${id}`, group, years.key, [claims, ...series]),
  );
  for (const { name, caption, restated } of reserves) {
    if (restated) repeat(`${name}_restated`, caption, restated, "Restated as lifetime pay");
  }
  book.exhibit({
    id: "pricing.summary",
    title: years.options.title,
    sheet: "Summary",
    basis: "Each reserve on its own method and interest rate, as in the exhibits that the notes name",
    wording: { template: "exhibits/pricing/summary" },
    blocks: [{ table: years }, ...charts.map((chart) => ({ chart }))],
  });
  return charts.at(-1) as Chart;
}
