/** `ratefile build`: writes the documents of one filing or several. If any has bad input, nothing is written. */
import { basename, dirname, extname, join, posix, resolve } from "node:path";
import { InputError, Problem } from "../diagnostics/diagnostics.js";
import { statesOf } from "../filing/header.js";
import { filingFile } from "../filing/load.js";
import { compute, load, type OutputKind } from "../index.js";
import { groupBy } from "../sheet/table.js";
import { type CommonOptions, summary } from "./check.js";
import { OutputFolder, topLevel, whatToSend } from "./output-folder.js";
import { SecondThread, type Shared } from "./second-thread.js";
import { BAD_INPUT, DONE, exitStatus, refused } from "./status.js";
import { say, showDiagnostics, showProgress } from "./terminal.js";
import { writeAll } from "./write.js";

export interface BuildOptions extends CommonOptions {
  readonly out: string;
  readonly only?: readonly OutputKind[];
  readonly templates?: string;
}

function folderName(filing: string): string {
  const file = resolve(filingFile(filing));
  const stem = basename(file, extname(file));
  return stem === "filing" ? basename(dirname(file)) : stem;
}

function refuseCollisions(filings: readonly string[]): void {
  for (const [folder, sharing] of groupBy(filings, (filing) => folderName(filing).toLowerCase())) {
    if (sharing.length > 1) throw InputError.of("output-collision", { filings: sharing, folder });
  }
}

export async function build(
  filings: readonly string[],
  options: BuildOptions,
  onFile?: (path: string) => void,
): Promise<number> {
  const { out, only, templates, strict, set, state } = options;
  refuseCollisions(filings);
  const files = new Map<string, Uint8Array>();
  const inputs: string[] = [];
  const built: { folder: string; text: string; names: string[]; isOneOfSeveral: boolean }[] = [];
  const thread = new SecondThread({ only, templates, onProgress: showProgress });
  const noteFile = (path: string) => {
    inputs.push(path);
    onFile?.(path);
  };
  let status = DONE;
  for (const filing of filings) {
    let shared: Shared | undefined;
    try {
      const loaded = await load(filing, { set, onProgress: showProgress, onFile: noteFile });
      shared = thread.share(loaded, { filing, set, state });
      const results = compute(loaded, { state });
      showDiagnostics(results.report.diagnostics, filing);
      const rendered = await thread.render(results, shared);
      showDiagnostics(rendered.diagnostics, filing);
      const isOneOfSeveral = results.state !== undefined && statesOf(results.filing.header).length > 1;
      const folder = posix.join(filings.length > 1 ? folderName(filing) : ".", isOneOfSeveral ? results.state : ".");
      for (const [name, bytes] of rendered.files) files.set(posix.join(folder, name), bytes);
      built.push({ folder, text: summary(results), names: [...rendered.files.keys()], isOneOfSeveral });
      const warned = results.status === "pass" && rendered.diagnostics.length > 0;
      status = Math.max(status, exitStatus(warned ? "warn" : results.status, strict));
    } catch (error) {
      refused(error, filing);
      status = BAD_INPUT;
    } finally {
      shared?.close();
    }
  }
  thread.close();
  if (status === BAD_INPUT) return status;
  const target = new OutputFolder(out, inputs);
  const spared = target.spareInputs(files);
  await writeAll(out, files);
  const paths = built.flatMap(({ folder }) => target.staleIn(folder, [...files.keys()]));
  showDiagnostics([...spared, ...(paths.length ? [Problem.of("output-stale", { paths }).at()] : [])]);
  const reports = built.map(({ folder, text, names, isOneOfSeveral }) => {
    const written = names.filter((name) => files.has(posix.join(folder, name)));
    const wrote = `Wrote ${topLevel(written).join(", ") || "nothing"} in ${join(out, folder)}`;
    const others = isOneOfSeveral
      ? ["The other states' packages, and the files for all the states, were not built."]
      : [];
    return [text, "", wrote, ...whatToSend(written), ...others].join("\n");
  });
  say(reports.join("\n\n"));
  return status;
}
