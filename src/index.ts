/** The library: load a filing, compute it, render its documents. */
import { checkLoad, loaded, stateAsked } from "./arguments.js";
import type { InputFile } from "./data/files.js";
import type { Diagnostic } from "./diagnostics/diagnostics.js";
import { type LoadOptions, loadFiling } from "./filing/load.js";
import { Results } from "./results.js";
import { SECTIONS } from "./sections.js";

export type { InputFile } from "./data/files.js";
export type { Progress } from "./data/types.js";
export { type Diagnostic, InputError } from "./diagnostics/diagnostics.js";
export type { Place } from "./diagnostics/place.js";
export { type Rendered, render } from "./outputs.js";
export type { OutputKind, RenderOptions } from "./render/files.js";
export type { ColumnJson, DiagnosticJson, ResultsJson, RowJson, TableJson } from "./render/json.js";
export type { Status } from "./sheet/exhibit.js";
export type { LoadOptions, Results };

/** A checked filing with all of its data read. Only `load` makes one. */
export interface Filing {
  readonly inputs: readonly InputFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** Every scalar of the filing as it was typed, by its path. */
  readonly settings: Readonly<Record<string, string>>;
}

/** Reads a YAML file, or a folder that holds `filing.yaml`. Rejects with an `InputError` that holds every problem. */
export async function load(path: string, options: LoadOptions = {}): Promise<Filing> {
  checkLoad(path, options);
  return loadFiling(path, SECTIONS, options);
}

export interface ComputeOptions {
  /** One of the filing's states, by code or name. The results are then those of its package. */
  readonly state?: string | undefined;
}

/** Computes the filing, or the package of the state that `options` names. */
export function compute(filing: Filing, options: ComputeOptions | undefined): Results;
/** Reads no file and no clock. Throws an `InputError` for a fault that only the calculation can find. */
export function compute(filing: Filing): Results;
export function compute(filing: Filing, options?: ComputeOptions): Results {
  const whole = loaded(filing);
  return new Results(whole, stateAsked(whole, options));
}
