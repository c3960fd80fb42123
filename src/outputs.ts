/** The files of a filing: its own, and a package for each of its states. */
import { checkRender, demand } from "./arguments.js";
import { stateName } from "./data/values/state.js";
import { type Diagnostic, Diagnostics } from "./diagnostics/diagnostics.js";
import { filesOf, type RenderOptions } from "./render/files.js";
import type { Standing } from "./render/html/standing.js";
import type { Answered } from "./response.js";
import { Results } from "./results.js";

export interface Rendered {
  /** By relative path: `exhibits.pdf`, and `IA/exhibits.pdf` in a state's package. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Warnings that only rendering can find, such as a character that the font lacks. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A what-if has a workbook and results, each under its own name. */
async function filesWithWhatIfs(
  report: Answered,
  options: RenderOptions,
  diagnostics: Diagnostics,
  standing: Standing,
) {
  const files = await filesOf(report, options, diagnostics, standing);
  const only = (["xlsx", "json"] as const).filter((kind) => options.only?.includes(kind) ?? true);
  for (const whatIf of report.response?.whatIfs ?? []) {
    for (const [name, bytes] of await filesOf(whatIf.report, { only }, diagnostics))
      files.set(name.replace(/^[^.]*/, whatIf.name), bytes);
  }
  return files;
}

/** Makes the documents in memory. A filing for several states also gets a package for each, computed for it alone. */
export async function render(results: Results, options: RenderOptions = {}): Promise<Rendered> {
  demand(results instanceof Results, "The first argument of render", "the results that compute gave", results);
  checkRender(options);
  const diagnostics = new Diagnostics();
  const packages = results.packages.map((code) => ({ code, name: stateName(code) }));
  const files = await filesWithWhatIfs(results.report, options, diagnostics, { packages, state: results.state });
  for (const [done, state] of results.packages.entries()) {
    options.onProgress?.({ task: `Package for ${state}`, done, total: results.packages.length });
    const standing = { state, above: results.report.book };
    const own = await filesWithWhatIfs(
      results.packageOf(state),
      { ...options, onProgress: undefined },
      diagnostics,
      standing,
    );
    for (const [name, bytes] of own) files.set(`${state}/${name}`, bytes);
  }
  if (files.size === 0) diagnostics.report("output-none", { kinds: [options.only ?? []].flat() });
  return { files, diagnostics: diagnostics.all };
}
