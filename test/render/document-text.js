/** The words of a filing's documents, read from the document model. No PDF is made, so it is quick. */
import { Diagnostics } from "../../src/diagnostics/diagnostics.ts";
import { Assembly } from "../../src/render/document/assembly.ts";
import { plainText } from "../../src/render/document/elements.ts";
import { Layout } from "../../src/sheet/print/layout.ts";

function tableWords({ title, list, columns, rows, notes }) {
  const head = list
    ? []
    : [...new Set(columns.flatMap(({ groups }) => groups)), ...columns.flatMap((c) => [c.heading, c.number])];
  return [
    title,
    ...new Set(columns.map(({ panel }) => panel)),
    ...head,
    ...rows.flatMap(({ cells }) => cells.map(plainText)),
    ...notes,
  ];
}

const WORDS = {
  heading: ({ spans }) => [plainText(spans)],
  paragraph: ({ spans }) => [plainText(spans)],
  list: ({ items, start }) =>
    items.flatMap((item, i) => [start === undefined ? "•" : `${start + i}.`, ...wordsOf(item)]),
  notice: ({ body }) => wordsOf(body),
  table: tableWords,
  exhibit: ({ label, title, basis, body }) => [label, title, basis, ...wordsOf(body)],
  chart: ({ chart, note }) => [
    chart.title,
    ...chart.series.map(({ column, label }) => label ?? column.label),
    plainText(note),
  ],
  charts: ({ charts }) => wordsOf(charts),
  findings: ({ findings }) => findings.flatMap(({ status, title, message }) => [status.toUpperCase(), title, message]),
  signature: () => ["Signature", "Date"],
};

/** Each heading, paragraph, cell and note by itself. */
export const wordsOf = (elements) =>
  elements.flatMap((element) => WORDS[element.kind]?.(element) ?? []).filter(Boolean);

/**
 * Each document by its name: `exhibits`, `handout`, `memorandum`. It throws for a fault in a template. The options are
 * `state` for a state's package, `templates` for a folder of them, and `audience`.
 */
export function manuscriptsOf(results, { state, templates, audience } = {}) {
  const report = state ? results.packageOf(state) : results.report;
  const diagnostics = new Diagnostics();
  const assembly = new Assembly(report, new Layout(report.book, audience), { templates, diagnostics });
  const own = report.book.documents.map((each) => [each.file.replace(/\.pdf$/, ""), assembly.document(each)]);
  const all = { exhibits: assembly.exhibits(), handout: assembly.handout(), ...Object.fromEntries(own) };
  diagnostics.throwIfErrors();
  return all;
}

export const textOf = ({ letterhead, body, footer }) =>
  [...wordsOf([...letterhead, ...body]), footer].join(" ").replace(/\s+/g, " ");

/** `documentText(results, "memorandum", { state: "IA" })`, with every run of white space as one space. */
export function documentText(results, name, options) {
  const manuscript = manuscriptsOf(results, options)[name];
  if (!manuscript) throw new Error(`The filing has no document "${name}"`);
  return textOf(manuscript);
}
