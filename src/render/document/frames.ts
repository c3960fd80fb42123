/** What the frame templates are given: `exhibits.md`, `handout.md` and the disclosures that open every document. */
import type { Status } from "../../sheet/exhibit.js";
import { blocksFor } from "../../sheet/print/audience.js";
import type { Layout } from "../../sheet/print/layout.js";
import { captionAt, sourcesInWords } from "../captions.js";
import type { Report } from "../report.js";
import { type Element, Insert } from "./elements.js";
import { findingsOf, warningsFor } from "./findings.js";
import type { Templates } from "./templates/index.js";
import { chartElement } from "./templates/placing.js";
import type { Names } from "./templates/scope.js";

/** How much a handout shows. */
export interface Allowance {
  readonly findings: number;
  readonly passes: number;
  readonly figures: number;
  readonly charts: number;
  /** Paragraphs, lists and tables of the request. */
  readonly request: number;
}

/** From the fullest to the briefest. The first that fits on two pages is used. */
export const ALLOWANCES: readonly Allowance[] = [
  { findings: 8, passes: 4, figures: 14, charts: 2, request: Infinity },
  { findings: 5, passes: 0, figures: 10, charts: 2, request: Infinity },
  { findings: 4, passes: 0, figures: 8, charts: 1, request: Infinity },
  { findings: 3, passes: 0, figures: 6, charts: 1, request: 4 },
  { findings: 2, passes: 0, figures: 4, charts: 0, request: 1 },
  { findings: 0, passes: 0, figures: 0, charts: 0, request: 1 },
];

const MOST_FAILURES_NAMED = 5;
const MOST_KEY_FIGURES = 24;
const MOST_OVERRIDES_IN_HANDOUT = 6;

/** A count as a sentence needs it; absent when there are none. */
const counted = (count: number) => (count > 0 ? { count: String(count), several: count > 1 } : null);
const inserted = (elements: readonly Element[]) => (elements.length ? new Insert(elements) : null);

const overridesOf = (report: Report) =>
  report.overrides.map(({ path, value }) => ({ path, label: captionAt(report, path), value }));

export function commonNames(report: Report, { audience }: Layout): Names {
  const checks = [...report.book.checks.values()];
  const having = (status: Status) => checks.filter((check) => check.status === status);
  const failures = having("fail").map(({ title }) => title);
  // "And 1 more" would take the line that names it.
  const named = failures.length === MOST_FAILURES_NAMED + 1 ? failures.length : MOST_FAILURES_NAMED;
  return {
    title: report.title,
    author: report.author,
    subject: report.subject,
    dated: report.date ?? null,
    illustrative: report.illustrative,
    overrides: overridesOf(report),
    moreOverrides: null,
    checked: counted(checks.length),
    passes: counted(having("pass").length),
    failures: counted(failures.length),
    warnings: counted(having("warn").length + warningsFor(report, audience).length),
    failureTitles: failures.slice(0, named),
    moreFailures: counted(failures.length - named),
  };
}

function keyFigures({ headlines }: Layout, most: number): Names {
  const addresses = headlines.map(({ address }) => address);
  return { keyFigures: addresses.slice(0, most), moreFigures: counted(addresses.length - most) };
}

export function exhibitsNames(report: Report, layout: Layout): Names {
  const findings = findingsOf(report, layout.audience);
  return {
    ...keyFigures(layout, MOST_KEY_FIGURES),
    exhibits: layout.exhibits.map(({ exhibit }) => exhibit.id),
    findings: inserted(findings.length ? [{ kind: "findings", findings }] : []),
    inputs: report.inputs.map(({ path, sha256, notes = [] }) => ({ path, sha256, notes })),
    sources: sourcesInWords(report).map(([label, source]) => ({ label, source })),
  };
}

export function handoutNames(report: Report, layout: Layout, fill: Templates, most: Allowance): Names {
  const parts = report.book.handout.toSorted((a, b) => b.rank - a.rank);
  const request = parts[0] ? fill(parts[0].template, parts[0].facts) : [];
  const offered = [...new Set(parts.flatMap((part) => part.charts))].map((chart) => ({ chart }));
  const charts = blocksFor(layout.audience, offered)
    .flatMap((block) => ("chart" in block ? block.chart : []))
    .slice(0, most.charts);
  const all = findingsOf(report, layout.audience);
  const adverse = all.filter(({ status }) => status !== "pass");
  const passes = all.slice(adverse.length);
  const findings = [...adverse.slice(0, most.findings), ...(passes.length > most.passes ? [] : passes)];
  return {
    ...keyFigures(layout, most.figures),
    overrides: overridesOf(report).slice(0, MOST_OVERRIDES_IN_HANDOUT),
    moreOverrides: counted(report.overrides.length - MOST_OVERRIDES_IN_HANDOUT),
    request: inserted(request.slice(0, most.request)),
    requestCut: request.length > most.request,
    findings: inserted(findings.length ? [{ kind: "findings", findings }] : []),
    moreFindings: counted(all.length - findings.length),
    charts: inserted(
      charts.length ? [{ kind: "charts", charts: charts.map((chart) => chartElement(chart, fill)) }] : [],
    ),
  };
}
