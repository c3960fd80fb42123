/** Reads a stored results.json. */
import { basename, dirname, resolve } from "node:path";
import { InputFiles } from "../data/files.js";
import { LIMITS } from "../data/limits.js";
import { decodeText } from "../data/text.js";
import { Diagnostics, InputError } from "../diagnostics/diagnostics.js";
import { FORMAT } from "../filing/header.js";
import { parseWholeResults } from "../filing/stored-results.js";
import type { ResultsJson } from "../render/json.js";

export function readStored(path: string): ResultsJson {
  const diagnostics = new Diagnostics();
  const place = { file: basename(path) };
  const bytes = new InputFiles(dirname(resolve(path)), diagnostics).read(
    { text: place.file, place },
    LIMITS.unzippedBytes,
  );
  const text = bytes && decodeText(bytes, place.file, diagnostics);
  diagnostics.throwIfErrors();
  const parsed = parseWholeResults(text ?? "");
  if ("results" in parsed) return parsed.results;
  if ("problem" in parsed) throw InputError.of("results-invalid", parsed, place);
  throw InputError.of("format-unknown", { text: String(parsed.format), known: FORMAT }, place);
}
