/** The warnings of a report as a filed document words them. */
import { CATALOGUE, type Code } from "../diagnostics/catalogue.js";
import { type Diagnostic, inStates } from "../diagnostics/diagnostics.js";
import type { Wording } from "../diagnostics/wording/entry.js";

/** Nothing for advice to the author. */
export function filedWording({ code, arguments: args, message, states }: Diagnostic): string | undefined {
  const wording = CATALOGUE[code as Code] as Wording<unknown> | undefined;
  if (!wording?.filed || wording.filed === wording.message) return message;
  const filed = wording.filed(args);
  return filed && inStates(states, filed);
}

/** Each once: two lines of a file may give the same words. */
export function filedWarnings(diagnostics: readonly Diagnostic[]): string[] {
  return [...new Set(diagnostics.flatMap((diagnostic) => filedWording(diagnostic) ?? []))];
}
