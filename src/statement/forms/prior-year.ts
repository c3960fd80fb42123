/** Reads the closing balances from last year's results.json. */
import { parseYear } from "../../data/values/number.js";
import { FORMAT } from "../../filing/header.js";
import { fileOf, type Given, type Reading } from "../../filing/index.js";
import { parseResults } from "../../filing/stored-results.js";
import { Decimal, type Entry } from "../../sheet/index.js";
import { AS_PRINTED, TO_THE_CENT } from "../schedule-h/schedule-form.js";
import { BUSINESS } from "./columns.js";
import { HEADINGS, type Layout } from "./headings.js";

export const BALANCES = {
  premium: "Premium reserves",
  contract: "Contract reserves",
  claim: "Claim reserves",
} as const;
export type Balance = keyof typeof BALANCES;

export const OTHER_BALANCES = {
  direct_claim_reserve: "Direct claim reserves",
  assumed_claim_reserve: "Assumed claim reserves",
  ceded_claim_reserve: "Ceded claim reserves",
  net_level_reserve: "Net level reserves",
} as const;
type OtherBalance = keyof typeof OTHER_BALANCES;

export interface PriorYear {
  readonly year: number;
  /** Whether it has this year's columns. If not, only the totals can be compared. */
  readonly sameLayout: boolean;
  /** By heading, with `total`. */
  readonly closing: Readonly<Record<Balance, ReadonlyMap<string, Entry>>>;
  /** The claim reserves of Part 5, before reinsurance is netted, and the net level reserves if it had Odell's exhibit. */
  readonly others: ReadonlyMap<OtherBalance, Entry>;
}

const AMOUNT = /^-?\d{1,30}(\.\d{1,60})?$/;

export function readPriorYear(
  given: Given<string>,
  year: number,
  layout: Layout,
  context: Reading,
): PriorYear | undefined {
  const { diagnostics, files, header } = context;
  const source = fileOf(given);
  const bytes = files.read(source);
  if (!bytes) return undefined;
  const [file, { place }] = [files.nameOf(source.text), given];
  const parsed = parseResults(new TextDecoder().decode(bytes));
  if ("format" in parsed && parsed.format > FORMAT)
    return void diagnostics.report("prior-year-format", { file, format: parsed.format, known: FORMAT }, place);
  if (!("results" in parsed)) return void diagnostics.report("prior-year-not-results", { file }, place);
  const { results } = parsed;
  // A statement in whole dollars keeps its balances to the cent as well.
  const schedule = "schedule_h.cents.part2" in results.tables ? TO_THE_CENT : AS_PRINTED;
  const reserves = results.tables[`${schedule.prefix}.part2`];
  const found = parseYear(results.settings["statement.year"] ?? "");
  if (!reserves || typeof found !== "number")
    return void diagnostics.report("prior-year-no-statement", { file }, place);
  if (found !== year - 1) return void diagnostics.report("prior-year-wrong", { file, found, wanted: year - 1 }, place);
  const company = header?.company.name.value ?? results.company;
  if (company !== results.company)
    diagnostics.report("prior-year-company", { file, found: results.company, company }, place);

  const headings = HEADINGS[layout].map(({ key }) => key);
  const sameLayout = headings.every((heading) => reserves.rows.some((row) => heading in row));
  const wanted = sameLayout ? ["total", ...headings] : ["total"];
  const entriesOf = <Key>(cells: (readonly [Key, string | null | undefined])[]) =>
    new Map(
      cells.flatMap(([key, text]) =>
        text && AMOUNT.test(text) ? [[key, { value: new Decimal(text), place: { file } }] as const] : [],
      ),
    );
  const rowOf = (table: string, key: string, name: string) => {
    const { rows = [], totals = [] } = results.tables[table] ?? {};
    return [...rows, ...totals].find((row) => row[key] === name);
  };
  const closingOf = (balance: Balance) => {
    const line = reserves.rows.find((row) => row.line === `${balance}_reserve_end`);
    return entriesOf(wanted.map((heading) => [heading, line?.[heading]] as const));
  };
  const closing = { premium: closingOf("premium"), contract: closingOf("contract"), claim: closingOf("claim") };
  const claimReserves = BUSINESS.map((business) => {
    const name = `${business}_claim_reserve` as const;
    return [name, rowOf(`${schedule.prefix}.part5`, "line", `${name}_end`)?.total] as const;
  });
  const netLevel =
    results.figures[`${schedule.prefix}.net_level_reserve_end`] ??
    rowOf("policy_experience.net_level", "form", "total")?.net_level_reserve_end;
  const others = entriesOf<OtherBalance>([...claimReserves, ["net_level_reserve", netLevel]]);
  const incomplete = Object.values(closing).some(({ size }) => size < wanted.length);
  if (incomplete || claimReserves.some(([name]) => !others.has(name))) {
    return void diagnostics.report("prior-year-not-results", { file }, place);
  }
  return { year: found, sameLayout, closing, others };
}
