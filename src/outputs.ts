/** The files of a filing: its own, and a package for each of its states. */
import { checkRender, demand } from "./arguments.js";
import { type Diagnostic, Diagnostics } from "./diagnostics/diagnostics.js";
import { statesOf } from "./filing/header.js";
import { filesOf, type RenderOptions } from "./render/files.js";
import { Results, reportOf } from "./results.js";

export interface Rendered {
  /** By relative path: `exhibits.pdf`, and `IA/exhibits.pdf` in a state's package. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Warnings that only rendering can find, such as a character that the font lacks. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Makes the documents in memory. A filing for several states also gets a package for each, computed for it alone. */
export async function render(results: Results, options: RenderOptions = {}): Promise<Rendered> {
  demand(results instanceof Results, "The first argument of render", "the results that compute gave", results);
  checkRender(options);
  const diagnostics = new Diagnostics();
  const files = await filesOf(results.report, options, diagnostics);
  const states = statesOf(results.filing.header);
  for (const [done, state] of states.length > 1 ? states.entries() : []) {
    options.onProgress?.({ task: `Package for ${state}`, done, total: states.length });
    const own = await filesOf(reportOf(results.filing, [state]), { ...options, onProgress: undefined }, diagnostics);
    for (const [name, bytes] of own) files.set(`${state}/${name}`, bytes);
  }
  if (files.size === 0) diagnostics.report("output-none", { kinds: [options.only ?? []].flat() });
  return { files, diagnostics: diagnostics.all };
}
