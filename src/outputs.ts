/** The files of a filing: its own, and a package for each of its states. */
import { checkRender, demand } from "./arguments.js";
import type { Progress } from "./data/types.js";
import { stateName } from "./data/values/state.js";
import { type Diagnostic, Diagnostics, InputError } from "./diagnostics/diagnostics.js";
import { joinedCsvFiles } from "./render/csv.js";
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

/** The files of a state's package, or with no state the filing's own. */
export async function filesFor(
  results: Results,
  state: string | undefined,
  options: RenderOptions,
  diagnostics: Diagnostics,
): Promise<Map<string, Uint8Array>> {
  if (!state) {
    const packages = results.packages.map((code) => ({ code, name: stateName(code) }));
    return filesWithWhatIfs(results.report, options, diagnostics, { packages, state: results.state });
  }
  const standing = { state, above: results.report.book };
  try {
    const own = await filesWithWhatIfs(results.packageOf(state), options, diagnostics, standing);
    return new Map([...own].map(([name, bytes]) => [`${state}/${name}`, bytes]));
  } catch (error) {
    throw error instanceof InputError ? ofState(error, state) : error;
  }
}

/** The filing's own documents are made first, so an error that is met only now is the state's. */
function ofState({ diagnostics: found }: InputError, state: string): InputError {
  const named = new Diagnostics();
  for (const diagnostic of found) {
    if (diagnostic.severity === "error") named.addFrom(stateName(state), [diagnostic]);
    else named.add(diagnostic);
  }
  return new InputError(named.all);
}

/** `left` packages are still to be made, with this one. */
export function packageProgress({ packages }: Results, state: string, left: number): Progress {
  return { task: `Package for ${state}`, done: packages.length - left, total: packages.length };
}

/** Once all the files are made, in the order of the packages. */
export function rendered(files: Map<string, Uint8Array>, diagnostics: Diagnostics, { only }: RenderOptions): Rendered {
  for (const [name, bytes] of joinedCsvFiles(files)) files.set(name, bytes);
  if (files.size === 0) diagnostics.report("output-none", { kinds: [only ?? []].flat() });
  return { files, diagnostics: diagnostics.all };
}

/** Makes the documents in memory. A filing for several states also gets a package for each, computed for it alone. */
export async function render(results: Results, options: RenderOptions = {}): Promise<Rendered> {
  demand(results instanceof Results, "The first argument of render", "the results that compute gave", results);
  checkRender(options);
  const diagnostics = new Diagnostics();
  const files = await filesFor(results, undefined, options, diagnostics);
  for (const [done, state] of results.packages.entries()) {
    options.onProgress?.(packageProgress(results, state, results.packages.length - done));
    const own = await filesFor(results, state, { ...options, onProgress: undefined }, diagnostics);
    for (const [name, bytes] of own) files.set(name, bytes);
  }
  return rendered(files, diagnostics, options);
}
