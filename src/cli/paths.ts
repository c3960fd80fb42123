/** Paths as Windows hands them over, and whether two paths are one file. */
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { filingFile } from "../filing/load.js";

/** The same for every path to one file, whatever its case and whatever links lead to it. Nothing if there is no file. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives number no file.
    return ino > 0n ? `${dev} ${ino}` : realpathSync.native(path).toLowerCase();
  } catch {
    return undefined;
  }
}

/** In `"C:\My filing\"`, as tab completion writes it, the last backslash turns the closing quote into part of the path. */
export function unquoted(path: string): string {
  return path.endsWith('"') && !existsSync(path) ? path.slice(0, -1) : path;
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function matches(folder: string, step: string): string[] {
  if (!/[*?]/.test(step)) return [join(folder, step)];
  const source = step.replace(/\*+|[^\p{L}\d]/gu, (mark) =>
    mark[0] === "*" ? ".*" : mark === "?" ? "." : `\\u{${mark.codePointAt(0)?.toString(16)}}`,
  );
  const pattern = new RegExp(`^(?!\\.)${source}$`, "iu");
  return namesIn(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
}

/** Windows leaves `filings/*` to the program. A pattern that fits no filing stays, to be reported as missing. */
export function expandedFilings(typed: readonly string[]): string[] {
  return typed.map(unquoted).flatMap((path) => {
    if (!/[*?]/.test(path) || existsSync(path)) return path;
    const { root } = parse(path);
    const steps = path.slice(root.length).split(/[\\/]+/);
    const found = steps.reduce((folders, step) => folders.flatMap((folder) => matches(folder, step)), [root || "."]);
    const filings = found.filter((each) => /\.ya?ml$/i.test(filingFile(each)) && existsSync(filingFile(each)));
    return filings.length > 0 ? filings : path;
  });
}
