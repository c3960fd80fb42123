/** Checks what a program hands the library, since a caller in JavaScript has no types to stop it. */
import { parseState } from "./data/values/state.js";
import { InputError } from "./diagnostics/diagnostics.js";
import { nearest } from "./diagnostics/nearest.js";
import { statesOf } from "./filing/header.js";
import type { LoadedFiling, LoadOptions } from "./filing/load.js";
import { OUTPUT_KINDS, type RenderOptions } from "./render/files.js";

function kindOf(value: unknown): string {
  if (value instanceof Promise) return "a promise, which needs await";
  if (Array.isArray(value)) return value.length ? "a list" : "an empty list";
  if (typeof value === "string") return `the text "${value}"`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "another kind of object" : String(value);
}

export function demand(holds: boolean, name: string, wanted: string, value: unknown): void {
  if (!holds) throw InputError.of("library-argument", { name, wanted, found: kindOf(value) });
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.prototype.toString.call(value) === "[object Object]";

function checkCallbacks(callbacks: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(callbacks))
    demand(value == null || typeof value === "function", name, "a function", value);
}

export function checkLoad(path: unknown, options: LoadOptions): void {
  demand(typeof path === "string", "The first argument of load", "the path of a filing", path);
  demand(options !== null, "The second argument of load", "an object of options", options);
  const { set, files, onFile, onProgress } = options;
  checkCallbacks({ onFile, onProgress });
  demand(set == null || isRecord(set), "set", "an object of values by path", set);
  for (const [at, value] of Object.entries(set ?? {})) {
    const isValue = typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
    demand(isValue, `The value for ${at} in set`, 'text such as "5%" or "[1, 2]", a number, true or false', value);
  }
  demand(files === undefined || isRecord(files), "files", "an object of contents by path", files);
  for (const [name, content] of Object.entries(files ?? {})) {
    const isContent = typeof content === "string" || content instanceof Uint8Array;
    demand(isContent, `The content of ${name} in files`, "text or a Uint8Array", content);
  }
}

export function loaded(filing: unknown): LoadedFiling {
  const isLoaded = isRecord(filing) && filing.byState instanceof Map;
  demand(isLoaded, "The argument of compute", "a filing that load gave", filing);
  return filing as LoadedFiling;
}

/** `filings.map(compute)` gives a number for the options, which names no state. */
export function stateAsked({ header }: LoadedFiling, options: unknown): string | undefined {
  if (options == null || typeof options === "number") return undefined;
  demand(isRecord(options), "The second argument of compute", 'an object such as { state: "WA" }', options);
  const { state } = options as Record<string, unknown>;
  if (state === undefined) return undefined;
  const [code, states] = [parseState(String(state)), statesOf(header)];
  if (typeof code === "string" && states.includes(code)) return code;
  throw InputError.of("state-unknown-here", { state: String(state), states });
}

export function checkRender(options: RenderOptions): void {
  demand(options !== null, "The second argument of render", "an object of options", options);
  const { only, templates, onProgress } = options;
  checkCallbacks({ onProgress });
  demand(templates === undefined || typeof templates === "string", "templates", "the path of a folder", templates);
  if (only === undefined) return;
  const kinds: readonly unknown[] = [only].flat();
  demand(kinds.length > 0, "only", `a list of one or more of ${OUTPUT_KINDS.join(", ")}`, only);
  const unknown = kinds.find((kind) => !OUTPUT_KINDS.some((known) => known === kind));
  if (!kinds.includes(unknown)) return;
  const kind = String(unknown);
  throw InputError.of("output-kind", { kind, known: OUTPUT_KINDS, nearest: nearest(kind, OUTPUT_KINDS) });
}
