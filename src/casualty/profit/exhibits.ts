/** The profit exhibits: every case side by side, then each line's working. */
import { captionOf } from "../../filing/index.js";
import type { Block, Book, Chart, Facts, Figure, Format, Scalar } from "../../sheet/index.js";
import { CASES, type Case, describeCase, modelOf } from "./cases.js";
import { RETURN } from "./line.js";
import { SOLVED } from "./solution.js";
import { gapsOf, type Outcome, type Study } from "./study.js";

const MOST_LINES_CHARTED = 6;
const MOST_LINES_IN_ONE_PANEL = 2;

function factsOf(study: Study): Facts {
  const { id, caption, wanted, given, tax } = study.line;
  const gaps = Object.entries(gapsOf(study)).map(([gap, cases]) => [gap, cases.length ? cases : null]);
  return {
    id,
    caption,
    target: wanted.address,
    given: given?.address ?? null,
    tax: tax?.address ?? null,
    ...Object.fromEntries(gaps),
  };
}

export function profitExhibits(book: Book, studies: readonly Study[]): void {
  const taxed = studies.some(({ line }) => line.tax);
  const tax = taxed ? "income tax as a factor on the return" : "before income tax";
  const shared = new Set(studies.map(({ line }) => line.given?.address ?? null));
  const facts = { lines: studies.map(factsOf), taxed, given: shared.size === 1 ? ([...shared][0] ?? null) : null };
  const chart = summary(book, studies, `Evans's internal rate of return and calendar-year models; ${tax}`, facts);
  for (const study of studies) lineExhibits(book, study, tax);
  book.handout.push({ rank: 20, template: "handout/profit", facts, charts: [chart] });
}

function summary(book: Book, studies: readonly Study[], basis: string, facts: Facts): Chart {
  const table = book.table("profit.summary", {
    title: "Every case, by line of business",
    key: ["case", "Case"],
    rows: CASES.map((each) => ({ key: `${modelOf(each)}_${each.key}`, label: each.label, each })),
    numbered: false,
  });
  table.label("description", "Capital and reserves", ({ each }) => describeCase(each));
  const measure = (id: string, group: string, format: Format, pick: (outcome: Outcome) => Figure | undefined) =>
    studies.flatMap(({ line, outcomes }) => {
      const figures = new Map<Case, Figure | undefined>(outcomes.map((outcome) => [outcome.case, pick(outcome)]));
      if (![...figures.values()].every(Boolean)) return [];
      const value = table.byRow(({ each }) => figures.get(each) as Figure);
      const byKey = new Map(table.rows.map(({ key, each }) => [key, figures.get(each)]));
      const mark = (key: string | number) => book.markOn(byKey.get(String(key)));
      return table.column(`${line.name}_${id}`, line.caption, value, { format, group, note: false, mark });
    });
  const panel = (title: string) => studies.length > MOST_LINES_IN_ONE_PANEL && table.panel(title);
  measure("combined_ratio", "Target combined ratio", SOLVED, ({ combined }) => combined);
  panel("Profit provisions");
  const provisions = measure("profit_provision", "Profit provision", SOLVED, ({ provision }) => provision);
  panel("Returns");
  measure("return", "Return at given ratio", RETURN, (outcome) => outcome.return);
  table.notes.push(
    "The profit provision is 100% less the combined ratio. The exhibits that follow derive each figure.",
  );

  const charted = provisions.slice(0, MOST_LINES_CHARTED);
  const cut = charted.length < provisions.length ? `, first ${charted.length} lines` : "";
  const chart: Chart = {
    id: "profit.provisions",
    title: `Underwriting profit provision for the target return${cut}`,
    kind: "bar",
    categories: table.key,
    series: charted.map((column) => ({ column })),
  };
  const inputs = studies.flatMap(({ line }): Scalar[] => [...line.assumptions, ...(line.given ? [line.given] : [])]);
  const durations = studies.map(({ line }) => line.pattern.duration);
  book.exhibit({
    id: "profit.summary",
    title: "Underwriting profit provision",
    sheet: "Profit",
    basis,
    wording: { template: "exhibits/profit/summary", facts },
    blocks: [{ table }, { chart }, { title: "Assumptions", figures: [...new Set([...inputs, ...durations])] }],
  });
  return chart;
}

function lineExhibits(book: Book, study: Study, tax: string): void {
  const { line, irr, calendar } = study;
  const { caption, assumptions, pattern, given } = line;
  const exhibit = (id: string, title: string, sheet: string, basis: string, blocks: Block[]) =>
    book.exhibit({
      id: `${line.id}.${id}`,
      title: `${title}: ${caption}`,
      sheet: `${sheet} ${captionOf(line.name)}`,
      basis: `Per 1,000 of premium; ${basis}; ${tax}`,
      wording: { template: `exhibits/profit/${id.replace("_", "-")}`, facts: factsOf(study) },
      blocks,
    });
  const timing = "premium and expenses at inception, all else at year ends";
  exhibit("irr", "Internal rate of return model", "IRR", timing, [
    { figures: assumptions },
    { table: pattern.table },
    { table: irr.table },
    ...irr.atTarget.map(({ table }) => ({ table })),
  ]);
  exhibit("calendar", "Calendar-year model", "CY", "a book of constant size, with nominal loss reserves", [
    { figures: [...assumptions, pattern.duration, calendar.discount.span, calendar.discount.factor] },
    { table: calendar.table },
    { table: calendar.atTarget.table },
  ]);
  if (!given || !irr.atGiven || !calendar.atGiven) return;
  const { releases, cases } = irr.atGiven;
  const used = [given, line.expense, line.interest, line.surplus, ...(line.tax ? [line.tax] : [])];
  exhibit("at_ratio", "Return at the given combined ratio", "Return", "both models", [
    { figures: [...used, pattern.duration, calendar.discount.span, calendar.discount.factor] },
    { table: releases },
    {
      title: "Internal rates of return",
      figures: [...new Set([...cases.map(({ beforeTax }) => beforeTax), ...cases.map((each) => each.return)])],
    },
    ...cases.map(({ table }) => ({ table })),
    { table: calendar.atGiven.table },
  ]);
}
