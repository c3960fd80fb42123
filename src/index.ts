/** The library: load a filing, compute it, render its documents. */
import { type LoadedFiling, type LoadOptions, loadFiling } from "./filing/load.js";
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
export type Filing = Pick<LoadedFiling, "inputs" | "diagnostics" | "settings">;

/** Reads a YAML file, or a folder that holds `filing.yaml`. Rejects with an `InputError` that holds every problem. */
export function load(path: string, options: LoadOptions = {}): Promise<Filing> {
  return loadFiling(path, SECTIONS, options);
}

/** Reads no file and no clock. Throws an `InputError` for a fault that only the calculation can find. */
export function compute(filing: Filing): Results {
  return new Results(filing as LoadedFiling);
}
