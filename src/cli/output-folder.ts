/** What is already in the output folder: inputs, which are never replaced, and documents of an earlier build. */
import { readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { LIMITS } from "../data/limits.js";
import { type Diagnostic, InputError, Problem } from "../diagnostics/diagnostics.js";
import { OUTPUT_KINDS } from "../render/files.js";
import { identityOf, namesIn } from "./paths.js";

/** The documents that a filing cannot do without. They are known by name, even once another program has saved them. */
const MAIN_DOCUMENTS = /^(?:(?:exhibits|memorandum|handout)\.pdf|workbook\.xlsx|results\.json)$/i;
/** How a PDF, a workbook and a web page say what made them. */
const MADE_HERE = /\(ratefile\)|ratefile$|<meta name="generator" content="ratefile/;

const kindOf = (name: string) =>
  (OUTPUT_KINDS as readonly string[]).indexOf(posix.extname(name).slice(1).toLowerCase());
const stemOf = (name: string) => posix.parse(name).name.toLowerCase();

export class OutputFolder {
  private readonly inputs: ReadonlySet<string | undefined>;

  constructor(
    private readonly out: string,
    inputs: readonly string[],
  ) {
    this.inputs = new Set(inputs.flatMap((path) => identityOf(path) ?? []));
  }

  /** Takes out of `files` those that would replace an input, and says so. For a main document, nothing is written. */
  spareInputs(files: Map<string, Uint8Array>): Diagnostic[] {
    return [...files.keys()]
      .filter((name) => this.inputs.has(identityOf(join(this.out, name))))
      .map((name) => {
        const path = join(this.out, name);
        if (MAIN_DOCUMENTS.test(posix.basename(name))) throw InputError.of("output-is-input", { path });
        files.delete(name);
        return Problem.of("output-spared", { path }).at();
      });
  }

  /** Documents of an earlier build that this one left: a memorandum no longer made, or a dropped state's package. */
  staleIn(folder: string, written: readonly string[]): string[] {
    const current = new Set([...this.inputs, ...written.map((name) => identityOf(join(this.out, name)))]);
    const states = namesIn(join(this.out, folder)).filter((name) => /^[A-Z]{2}$/.test(name));
    return [".", ...states].flatMap((inner) => {
      const within = posix.join(folder, inner);
      const left = namesIn(join(this.out, within))
        .map((name) => posix.join(within, name))
        .filter((name) => kindOf(name) >= 0 && !current.has(identityOf(join(this.out, name))));
      const ours = left.filter((name) => MAIN_DOCUMENTS.test(posix.basename(name)) || this.isMadeHere(name));
      // A CSV or Word file cannot be told by its content, but has a PDF of the same name.
      const stems = new Set([...ours, ...written].map(stemOf));
      return left.filter((name) => ours.includes(name) || (/\.(csv|docx)$/i.test(name) && stems.has(stemOf(name))));
    });
  }

  private isMadeHere(name: string): boolean {
    const path = join(this.out, name);
    try {
      const status = statSync(path);
      if (!/\.(pdf|xlsx|html)$/i.test(name) || !status.isFile() || status.size > LIMITS.fileBytes) return false;
      return MADE_HERE.test(readFileSync(path, "latin1"));
    } catch {
      return false;
    }
  }
}

/** For the "Wrote" line: the files in the order of their kinds, then the folders. */
export function topLevel(names: readonly string[]): string[] {
  const files = names.filter((name) => !name.includes("/")).sort((a, b) => kindOf(a) - kindOf(b));
  return [...files, ...new Set(names.flatMap((name) => name.match(/^[^/]*\//) ?? []))];
}

/** For under the "Wrote" line: which of the files go to a regulator. No lines if there is nothing to tell apart. */
export function whatToSend(names: readonly string[]): string[] {
  const isWorking = (name: string) => /\.(html|json)$/.test(name);
  const filed = names.filter((name) => !isWorking(name));
  const working = [...new Set(names.filter(isWorking).map((name) => posix.basename(name)))];
  if (filed.length === 0) return [];
  const byState = filed.some((name) => name.includes("/"));
  const rest = byState ? "Send each state the rest of its own folder." : "The rest is for filing.";
  if (working.length === 0) return byState ? ["Send each state its own folder."] : [];
  return [`Not for filing: ${topLevel(working).join(", ")}. ${rest}`];
}
