/** `ratefile check`: computes, prints the headline figures and the checks, and writes nothing. */
import { FORMAT } from "../filing/header.js";
import { compute, load, type Results } from "../index.js";
import { diagnosticJson } from "../render/json.js";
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

export async function check(filing: string, options: CommonOptions & { readonly json?: boolean }): Promise<number> {
  try {
    const results = await computed(filing, options);
    showDiagnostics(results.report.diagnostics, filing);
    if (options.json) sayJson(results);
    else say(summary(results));
    return exitStatus(results.status, options.strict);
  } catch (error) {
    const diagnostics = refused(error, filing).diagnostics.map(diagnosticJson);
    if (options.json) sayJson({ format: FORMAT, figures: {}, tables: {}, checks: [], diagnostics, inputs: [] });
    return BAD_INPUT;
  }
}
