/** A what-if as a report of its own, and what the letter prints of it beside the filed results. */

import { beyond, type Diagnostics, Problem } from "./diagnostics/diagnostics.js";
import { changeInWords } from "./filing/differences.js";
import { changesIn, isRemoval } from "./filing/merge.js";
import type { WhatIf } from "./filing/objections/letters.js";
import { pathInWords } from "./filing/path-words.js";
import { type Node, nodeAt } from "./filing/tree.js";
import { whereIs } from "./filing/validate.js";
import { labelOf } from "./render/document/tables.js";
import { resultsJson } from "./render/json.js";
import type { Report } from "./render/report.js";
import { filedWarnings } from "./render/warnings.js";
import { cellAt } from "./sheet/address.js";
import type { Facts } from "./sheet/exhibit.js";
import { cellOrProblem } from "./sheet/suggestions.js";
import { AVERAGE_PREMIUM, basisOfRates, rateFacts } from "./what-if-rates.js";

export interface WhatIfReport {
  readonly whatIf: WhatIf;
  /** Of its files: `what-if-1`. */
  readonly name: string;
  /** Of its addresses: `what_if.1`. */
  readonly prefix: string;
  readonly report: Report;
}

const AS_FILED = "As in the exhibits";

/** A value that is not written may be in force all the same: an increase made of steps, or a default. */
function valueInWords(node: Node | undefined, path: string, { book }: Report, otherwise: string): string {
  const unwritten = !node || isRemoval(node) ? (book.inputs.get(path) ?? book.figures.get(path)) : undefined;
  return unwritten?.text ?? changeInWords(node, otherwise);
}

function changesOf({ version }: WhatIf, filed: Report, supposed: Report) {
  return changesIn(version.changes).map(({ path, node }) => {
    const before = nodeAt(version.base.root, path);
    const input = supposed.book.inputs.get(path) ?? filed.book.inputs.get(path);
    // Without an amount there is none of it. Without a choice, such as the timing, some other choice holds.
    const implied = !before && !input && !isRemoval(node);
    return {
      path,
      label: input?.label ?? pathInWords(path),
      filed: implied ? AS_FILED : valueInWords(before, path, filed, AS_FILED),
      supposed: valueInWords(node, path, supposed, "As in its workbook"),
    };
  });
}

/** Every sheet of its workbook says that it is not what was filed. */
export function whatIfReport(whatIf: WhatIf, filed: Report, supposed: Report): WhatIfReport {
  const { number, config } = whatIf;
  const changes = changesOf(whatIf, filed, supposed);
  const rates = basisOfRates(whatIf);
  const report = {
    ...supposed,
    title: `What-if ${number}: ${config.title.value}`,
    subject: [supposed.subject, `What-if ${number}, not as filed`].filter(Boolean).join(" · "),
    particulars: [
      ["Filing", filed.title] as const,
      ...supposed.particulars,
      ...changes.map((change) => [change.label, `${change.supposed} (filed: ${change.filed})`] as const),
      ...(rates ? [["Premium rates", rates === "held" ? "As filed" : "Solved again"] as const] : []),
    ],
  };
  return { whatIf, name: `what-if-${number}`, prefix: `what_if.${number}`, report };
}

/** Where the loss ratio is solved for, these are what a change moves. */
const NEW_FORM_FIGURES = [AVERAGE_PREMIUM, "pricing.profit_margin"];

function figureFacts({ whatIf, prefix, report }: WhatIfReport, filed: Report, diagnostics: Diagnostics): Facts[] {
  const changed = new Set(changesIn(whatIf.version.changes).map(({ path }) => path));
  const headlines = [filed, report].flatMap(({ book }) => book.headlines);
  const valueIn = ({ book }: Report, address: string) =>
    book.figures.get(address)?.value?.toSignificantDigits(20).toString();
  const moves = (address: string) => !changed.has(address) && valueIn(filed, address) !== valueIn(report, address);
  const main = headlines.flatMap(({ address, options }) => (options.working ? [] : address));
  const usual = [...main, ...NEW_FORM_FIGURES].filter(moves);
  const asked = whatIf.config.figures?.map(({ value, place }) => {
    const found = cellAt(report.book, value) ?? cellOrProblem(filed.book, value);
    if (found instanceof Problem) diagnostics.add(found.at(place));
    return value;
  });
  return [...new Set(asked ?? usual)].flatMap((address) => {
    const [before, after] = [filed, report].map(({ book }) => cellAt(book, address));
    const cell = before ?? after;
    return cell
      ? { label: labelOf(cell), filed: before ? address : null, supposed: after ? `${prefix}.${address}` : null }
      : [];
  });
}

/** Those that do not pass in both. */
function checkFacts(filed: Report, supposed: Report): Facts[] {
  return [...new Map([...filed.book.checks, ...supposed.book.checks]).values()].flatMap(({ id, title }) => {
    const [before = null, after = null] = [filed, supposed].map(({ book }) => book.checks.get(id)?.status);
    return [before, after].every((status) => status === null || status === "pass")
      ? []
      : { title, filed: before, supposed: after };
  });
}

const resultsText = (report: Report) => {
  const { figures, tables, checks } = resultsJson(report);
  return JSON.stringify([figures, tables, checks]);
};

export function comparisonFacts(each: WhatIfReport, filed: Report, diagnostics: Diagnostics): Facts {
  const { whatIf, name, prefix, report } = each;
  const { number, config } = whatIf;
  if (resultsText(report) === resultsText(filed)) diagnostics.report("what-if-idle", { number }, whereIs(config).place);
  const rates = basisOfRates(whatIf);
  // A what-if has no memorandum, and so no gaps.
  const added = beyond(filed.diagnostics, report.diagnostics).filter(({ code }) => code !== "narrative-missing");
  for (const { message } of added) filed.book.advice.push(`What-if ${number}: ${message}`);
  return {
    number: String(number),
    title: config.title.value,
    workbook: `${name}.xlsx`,
    changes: changesOf(whatIf, filed, report).map(({ path: _, ...words }) => words),
    figures: figureFacts(each, filed, diagnostics),
    held: rates === "held",
    solved: rates === "solved",
    // A held rate that another mix of business leaves unused has not changed.
    rates: rates === "held" ? null : rateFacts(filed, report, prefix),
    chosen: config.figures !== undefined,
    checked: report.book.checks.size > 0,
    checks: checkFacts(filed, report),
    warnings: filedWarnings(added),
  };
}
