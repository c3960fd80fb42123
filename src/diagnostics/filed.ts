/** Whether the filed documents carry a diagnostic: they do unless it is advice to the author. */
import { CATALOGUE, type Code } from "./catalogue.js";
import type { Diagnostic } from "./diagnostics.js";
import type { Wording } from "./wording/entry.js";

export const isFiled = ({ code, arguments: args }: Diagnostic): boolean =>
  (CATALOGUE[code as Code] as Wording<unknown>).filed?.(args) !== undefined;
