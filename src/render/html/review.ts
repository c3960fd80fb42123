/** What `templates/review.md` is given, and the sections that the page is made of. */
import type { Diagnostic } from "../../diagnostics/diagnostics.js";
import type { Scalar } from "../../sheet/figure.js";
import { isWorking } from "../../sheet/print/audience.js";
import { figuresGrid } from "../../sheet/print/grid.js";
import type { Assembly } from "../document/assembly.js";
import { titleOf } from "../document/contents.js";
import { type Element, Insert, type Phrase, type Span } from "../document/elements.js";
import { findingsOf } from "../document/findings.js";
import { commonNames, exhibitsNames } from "../document/frames.js";
import { figureList, printedTable } from "../document/tables.js";
import { filedWording } from "../warnings.js";
import type { Remark } from "./flow.js";
import { hasOwnSources, repeats, tableRepeats } from "./shared.js";
import type { Standing } from "./standing.js";

export interface Section {
  readonly id: string;
  /** `Exhibit 3`. */
  readonly label?: string;
  readonly title: string;
  readonly basis?: string;
  /** It is in no filed document. */
  readonly working?: boolean | undefined;
  /** Its tables and charts are left to the page for all the states, which has the same. */
  readonly repeated?: boolean;
  readonly body: Element[];
}

const spansIn = (phrase: Phrase): readonly Span[] => (typeof phrase === "string" ? [] : phrase);

function gapsIn(element: Element): string[] {
  if (element.kind === "list") return element.items.flat().flatMap(gapsIn);
  if ("body" in element) return element.body.flatMap(gapsIn);
  const cells = element.kind === "table" ? element.rows.flatMap((row) => row.cells.flatMap(spansIn)) : [];
  return ("spans" in element ? element.spans : cells).flatMap(({ gap, text }) => (gap ? text : []));
}

const inserted = (elements: readonly Element[]) => (elements.length ? new Insert(elements) : null);
const remarks = (findings: readonly Remark[]) => inserted(findings.length ? [{ kind: "findings", findings }] : []);

const valuesOf = (figures: readonly Scalar[], title?: string) =>
  figureList(
    figures.map((series) => ({ series, row: 0 })),
    title,
  );

function remarkOn(diagnostic: Diagnostic): Remark {
  const { message, place, code } = diagnostic;
  return {
    status: "warn",
    title: undefined,
    message,
    place,
    code,
    ...(!filedWording(diagnostic) && { badge: "advice" }),
  };
}

/** The memorandum and the like, as they are filed. Rate pages are left to their own files. */
function documentsOf(filed: Assembly): Section[] {
  return filed.report.book.documents
    .filter(({ blocks }) => !blocks?.length)
    .map((document) => ({
      id: document.file.replace(/\.pdf$/, ""),
      title: document.title,
      basis: `As filed, in ${document.file}`,
      body: filed.document(document).body.slice(1),
    }));
}

/** The address of each figure of one state starts with the same two steps. */
const isOfState = ({ address }: Scalar, code: string) => address.split(".", 2).join(".") === `by_state.${code}`;

function namesOf(working: Assembly, documents: readonly Section[], { packages = [], above }: Standing) {
  const { report, layout } = working;
  const { book } = report;
  const checks = findingsOf(report, "working", undefined, false);
  const listOf = (figures: readonly Scalar[]) =>
    inserted(figures.length ? [printedTable(figuresGrid(undefined, figures, layout.surroundings()))] : []);
  const gaps = documents.flatMap(({ id, title, body }): Remark[] => {
    const message = [...new Set(body.flatMap(gapsIn))].join("\n");
    return message ? [{ status: "warn", badge: "gaps", title, message, href: `#${id}` }] : [];
  });
  const figures = [...book.figures.values()];
  const general = (figure: Scalar) => !packages.some(({ code }) => isOfState(figure, code));
  const withheld = figures.filter((figure) => isWorking(figure) && general(figure));
  const tables = layout.working.filter((grid) => !grid.tables[0]?.options.detail);
  const repeated = tables.filter(({ tables: [table] }) => table && tableRepeats(table, above?.tables.get(table.id)));
  const attention = {
    adverse: remarks(checks.filter(({ status }) => status !== "pass")),
    diagnostics: remarks(report.diagnostics.map(remarkOn)),
    gaps: remarks(gaps),
    advice: book.advice.length ? book.advice : null,
  };
  return {
    ...commonNames(report, layout),
    ...exhibitsNames(report, layout),
    ...attention,
    keyFigures: layout.headlines.filter((figure) => !isWorking(figure)).map(({ address }) => address),
    withheld: inserted(withheld.length ? [valuesOf(withheld)] : []),
    findings: remarks(checks),
    selected: listOf([...book.inputs.values()]),
    otherFigures: listOf(layout.otherFigures.filter(general)),
    otherTables: inserted(tables.filter((grid) => !repeated.includes(grid)).map(printedTable)),
    repeatedTables: repeated.length ? repeated.map(({ title }) => `“${title}”`).join(", ") : null,
    states: inserted(
      packages.flatMap(({ code, name }) => {
        const own = figures.filter((figure) => isOfState(figure, code));
        return own.length ? valuesOf(own, name) : [];
      }),
    ),
  };
}

/** Each exhibit is a section, and so is what follows each first-level heading. The documents follow the exhibits. */
export function sectionsOf(working: Assembly, filed: Assembly, standing: Standing): Section[] {
  const documents = documentsOf(filed);
  const sections: Section[] = [];
  const above = standing.above && !hasOwnSources(working.report.book, standing.above) ? standing.above : undefined;
  const { exhibits } = working.layout;
  const own = exhibits.filter(({ exhibit }) => !repeats(exhibit, above?.exhibits.get(exhibit.id)));
  const names = {
    ...namesOf(working, documents, { ...standing, above }),
    exhibits: own.map(({ exhibit }) => exhibit.id),
  };
  for (const element of working.fill("review", names)) {
    const last = sections.at(-1);
    if (element.kind === "exhibit") {
      const { id, label, title, basis, body } = element;
      const unfiled = working.report.book.exhibits.get(id)?.working;
      sections.push({ id: `exhibit-${id}`, label, title, basis, working: unfiled, body: [...body] });
    } else if (element.kind === "heading" && element.level === 1) {
      sections.push({ id: `part-${sections.length + 1}`, title: titleOf(element), body: [] });
    } else if (last) last.body.push(element);
    else sections.push({ id: "part-1", title: working.report.title, body: [element] });
  }
  for (const each of exhibits.filter((exhibit) => !own.includes(exhibit))) {
    const { id, title, basis, wording, working: unfiled } = each.exhibit;
    const before = sections.findIndex((section) => section.id === `exhibit-${exhibits[each.number - 2]?.exhibit.id}`);
    const section = {
      id: `exhibit-${id}`,
      label: `Exhibit ${each.number}`,
      title,
      basis,
      working: unfiled,
      repeated: true,
      body: working.fill(wording.template, wording.facts),
    };
    sections.splice(Math.max(before + 1, 1), 0, section);
  }
  const after = sections.findLastIndex(({ label }) => label) + 1 || sections.length;
  return sections.toSpliced(after, 0, ...documents);
}
