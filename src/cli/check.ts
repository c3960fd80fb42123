/** `ratefile check`: computes, prints the headline figures and the checks, and writes nothing. */
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import { FORMAT } from "../filing/header.js";
import { isWritten } from "../filing/written/passages.js";
import { compute, load, type Results } from "../index.js";
import { diagnosticJson, type ResultsJson } from "../render/json.js";
import { overrideLines } from "./overrides.js";
import { BAD_INPUT, exitStatus, refused } from "./status.js";
import { columns, paragraphs, say, sayJson, showDiagnostics, showProgress } from "./terminal.js";

export interface CommonOptions {
  readonly set?: Readonly<Record<string, string>>;
  readonly strict?: boolean;
  /** Works on this state's package alone. */
  readonly state?: string;
}

export async function computed(
  filing: string,
  { set, state }: CommonOptions,
  onFile?: (path: string) => void,
): Promise<Results> {
  return compute(await load(filing, { set, onProgress: showProgress, onFile }), { state });
}

export function summary({ report }: Results): string {
  const figures = report.book.headlines.map(({ label, text, address }) => [label, text, address]);
  const checks = [...report.book.checks.values()].map(
    ({ status, id, message }) => `  ${status}  ${id}\n        ${message}`,
  );
  const overrides = overrideLines(report);
  const advice = report.book.advice.map((text) => `  ${text}`);
  const toConfirm = advice.length ? ["To confirm", ...advice] : [];
  return paragraphs([[report.title, ...overrides], columns(figures, [1]), checks, toConfirm]);
}

function* reportsOf(results: Results) {
  yield results.report;
  for (const state of results.packages) yield results.packageOf(state);
}

async function faultsOfWriting(results: Results): Promise<readonly Diagnostic[]> {
  const { faultsOfTags } = await import("../render/document/written-tags.js");
  return faultsOfTags(reportsOf(results));
}

const withFaults = (json: ResultsJson, faults: readonly Diagnostic[]): ResultsJson => ({
  ...json,
  diagnostics: [...json.diagnostics, ...faults.map(diagnosticJson)],
});

export async function check(filing: string, options: CommonOptions & { readonly json?: boolean }): Promise<number> {
  try {
    const files: string[] = [];
    const results = await computed(filing, options, (path) => files.push(path));
    const faults = files.some((file) => isWritten({ file })) ? await faultsOfWriting(results) : [];
    showDiagnostics([...results.report.diagnostics, ...faults], filing);
    // The figures stay, since the address that was meant is among them.
    if (options.json) sayJson(withFaults(results.toJSON(), faults));
    else say(summary(results));
    return faults.length ? BAD_INPUT : exitStatus(results.status, options.strict);
  } catch (error) {
    const diagnostics = refused(error, filing).diagnostics.map(diagnosticJson);
    if (options.json) sayJson({ format: FORMAT, figures: {}, tables: {}, checks: [], diagnostics, inputs: [] });
    return BAD_INPUT;
  }
}
