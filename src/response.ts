/** The response to a state's objections: the letter's facts, with each what-if beside the filed results. */
import { stateName } from "./data/values/state.js";
import { type Diagnostic, Diagnostics, InputError, Problem } from "./diagnostics/diagnostics.js";
import { nearest } from "./diagnostics/nearest.js";
import type { Letter, Objection, WhatIf } from "./filing/objections/letters.js";
import type { Shown } from "./filing/objections/schema.js";
import type { Given } from "./filing/schema.js";
import { whereIs } from "./filing/validate.js";
import type { Report } from "./render/report.js";
import type { Book } from "./sheet/book.js";
import type { Facts } from "./sheet/exhibit.js";
import { cellOrProblem } from "./sheet/suggestions.js";
import { comparisonFacts, type WhatIfReport, whatIfReport } from "./what-if.js";
import { withItsRates } from "./what-if-rates.js";

export interface Answered extends Report {
  /** Nothing unless it is one state's, and that state has objections. */
  readonly response?: {
    readonly whatIfs: readonly WhatIfReport[];
    /** The response's own, among the report's. */
    readonly diagnostics: readonly Diagnostic[];
    readonly advice: readonly string[];
  };
}

function checked(book: Book, address: Given<string>, diagnostics: Diagnostics): string {
  const found = cellOrProblem(book, address.value);
  if (found instanceof Problem) diagnostics.add(found.at(address.place));
  return address.value;
}

function shownFacts(shown: Shown, book: Book, diagnostics: Diagnostics): Facts {
  const named = (name: Given<string>, among: ReadonlyMap<string, unknown>, kind: string) => {
    const known = [...among.keys()];
    if (!among.has(name.value))
      diagnostics.report(
        "shown-unknown",
        { kind, name: name.value, known, nearest: nearest(name.value, known) },
        name.place,
      );
    return name.value;
  };
  const none = { figures: null, table: null, columns: null, exhibit: null, chart: null, derivation: null, depth: null };
  if ("figures" in shown) return { ...none, figures: shown.figures.map((each) => checked(book, each, diagnostics)) };
  if ("exhibit" in shown) return { ...none, exhibit: named(shown.exhibit, book.exhibits, "exhibit") };
  if ("chart" in shown)
    return { ...none, chart: named(shown.chart, new Map(book.charts.map((each) => [each.id, each])), "chart") };
  if ("derivation" in shown)
    return { ...none, derivation: checked(book, shown.derivation, diagnostics), depth: shown.depth?.text ?? "1" };
  const table = book.tables.get(named(shown.table, book.tables, "table"));
  const ids = table?.options.across
    ? table.index.specs.map(({ key }) => String(key))
    : table?.columns.map(({ id }) => id);
  const known = new Map([table?.key.id ?? "", ...(ids ?? [])].map((id) => [id, id]));
  const columns = table && shown.columns?.map((each) => named(each, known, `column of ${table.id}`));
  return { ...none, table: shown.table.value, columns: columns?.join(",") ?? null };
}

function checkAnswer({ number, config, answer }: Objection, diagnostics: Diagnostics): void {
  if (answer === undefined) diagnostics.report("answer-missing", { number }, whereIs(config).place);
  if (config.answer && /\{\{.*\}\}/s.test(config.answer.value))
    diagnostics.report("answer-tags", {}, config.answer.place);
}

/** `reportWith` computes the state's package from a what-if's version of the filing. */
export function withResponse(
  filed: Report,
  code: string,
  letter: Letter,
  reportWith: (whatIf: WhatIf) => Report,
): Answered {
  const { book } = filed;
  const [{ config }, advised] = [letter, book.advice.length];
  const diagnostics = new Diagnostics();
  const whatIfs = letter.items
    .flatMap((item) => item.whatIfs)
    .flatMap((whatIf) => {
      try {
        const faults = new Diagnostics();
        const rated = withItsRates(whatIf, filed, code, faults) as WhatIf;
        faults.throwIfErrors();
        return whatIfReport(rated, filed, reportWith(rated));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const errors = error.diagnostics.filter(({ severity }) => severity === "error");
        diagnostics.addFrom(`what-if ${whatIf.number} for ${stateName(code)}`, errors);
        return [];
      }
    });
  diagnostics.throwIfErrors();
  for (const { prefix, report } of whatIfs) book.beside.set(prefix, report.book);
  const items = letter.items.map((item) => {
    checkAnswer(item, diagnostics);
    const own = whatIfs.filter(({ whatIf }) => item.whatIfs.some(({ number }) => number === whatIf.number));
    return {
      number: item.number,
      question: item.config.question.value,
      answer: item.answer ?? null,
      show: (item.config.show ?? []).map((shown) => shownFacts(shown, book, diagnostics)),
      whatIfs: own.map((each) => comparisonFacts(each, filed, diagnostics)),
    };
  });
  diagnostics.throwIfErrors();
  const facts = {
    state: stateName(code),
    dated: config.date?.value ?? filed.date ?? null,
    received: config.received?.value ?? null,
    to: config.to?.value.trim().split(/\s*\n\s*/) ?? null,
    reference: config.reference?.value ?? null,
    opening: config.opening?.value ?? null,
    closing: config.closing?.value ?? null,
    items,
    failing: [...book.checks.values()].flatMap(({ status, title }) => (status === "fail" ? title : [])),
    enclosed: config.enclosures?.map(({ value }) => value) ?? [],
    enclosures: whatIfs.map(({ name, whatIf }) => ({ file: `${name}.xlsx`, title: whatIf.config.title.value })),
  };
  book.documents.push({
    file: "response.pdf",
    title: "Response to objections",
    template: "response",
    facts,
    word: true,
  });
  return {
    ...filed,
    diagnostics: [...filed.diagnostics, ...diagnostics.all],
    response: { whatIfs, diagnostics: diagnostics.all, advice: book.advice.slice(advised) },
  };
}
