/** A computed filing, as the library hands it out. */
import { declareFiling } from "./filing/declare.js";
import { statesOf } from "./filing/header.js";
import type { LoadedFiling } from "./filing/load.js";
import { packageFor } from "./filing/package.js";
import { particularsOf } from "./filing/particulars.js";
import { sourcesIn } from "./filing/sourced.js";
import { type ResultsJson, resultsJson, valueJson } from "./render/json.js";
import type { Report } from "./render/report.js";
import { cellAt } from "./sheet/address.js";
import type { Status } from "./sheet/exhibit.js";

/** For all the states, or for one: that is then computed from the filing with its changes merged in. */
export function reportOf(whole: LoadedFiling, states = statesOf(whole.header)): Report {
  const filing = states.length === 1 ? packageFor(states[0] as string, whole) : whole;
  const { header, inputs, overrides, settings } = filing;
  return {
    ...particularsOf(header, states),
    ...declareFiling(filing, states),
    overrides,
    settings,
    inputs,
    sources: sourcesIn(filing.root),
  };
}

export class Results {
  /** @internal */
  readonly report: Report;

  /** @internal */
  constructor(/** @internal */ readonly filing: LoadedFiling) {
    this.report = reportOf(filing);
  }

  /** `fail` if a check fails, else `warn` if a check or a diagnostic warns, else `pass`. */
  get status(): Status {
    const statuses = [...this.report.book.checks.values()].map(({ status }) => status);
    if (statuses.includes("fail")) return "fail";
    return statuses.includes("warn") || this.report.diagnostics.length > 0 ? "warn" : "pass";
  }

  /** An unrounded decimal string; `null` for an undefined value; `undefined` where the address names nothing. */
  value(address: string): string | null | undefined {
    const cell = cellAt(this.report.book, address);
    return cell && valueJson(cell.series, cell.row);
  }

  /** What results.json holds. */
  toJSON(): ResultsJson {
    return resultsJson(this.report);
  }
}
