/** A computed filing, as the library hands it out. */
import { demand } from "./arguments.js";
import { stateName } from "./data/values/state.js";
import { Diagnostics } from "./diagnostics/diagnostics.js";
import { declareFiling } from "./filing/declare.js";
import { statesOf } from "./filing/header.js";
import type { LoadedFiling } from "./filing/load.js";
import { packageFor } from "./filing/package.js";
import { particularsOf } from "./filing/particulars.js";
import { sourcesIn } from "./filing/sourced.js";
import { type ResultsJson, resultsJson, valueJson } from "./render/json.js";
import type { Report } from "./render/report.js";
import { statusOf } from "./render/status.js";
import { type Answered, withResponse } from "./response.js";
import { cellAt } from "./sheet/address.js";
import type { Book } from "./sheet/book.js";
import type { Status } from "./sheet/exhibit.js";
import { Twins } from "./sheet/twins.js";

function declared(filing: LoadedFiling, states: readonly string[], model?: Book): Report {
  const { header, inputs, overrides, settings, root } = filing;
  const declaration = declareFiling(filing, states, model || states.length > 1 ? new Twins(model) : undefined);
  return { ...particularsOf(header, states), ...declaration, overrides, settings, inputs, sources: sourcesIn(root) };
}

/**
 * For all the states, or for one: that is then computed from the filing with its changes merged in. What it has in
 * common with `model` is taken from there.
 */
export function reportOf(filing: LoadedFiling, states = statesOf(filing.header), model?: Book): Answered {
  const [only] = states.length === 1 ? states : [];
  const report = declared(only ? packageFor(only, filing) : filing, states, model);
  const letter = only && filing.letters.get(only);
  if (!only || !letter) return report;
  return withResponse(report, only, letter, ({ version }) =>
    declared(packageFor(only, filing, version), states, model),
  );
}

export class Results {
  /** @internal */
  readonly report: Answered;
  /** The states that have a package apart from these results. @internal */
  readonly packages: readonly string[];
  /** @internal */
  private readonly answered = new Map<string, Answered>();

  /** For all the states, unless one is named. @internal */
  constructor(
    /** @internal */ readonly filing: LoadedFiling,
    /** @internal */ readonly state?: string,
  ) {
    const states = state ? [state] : statesOf(filing.header);
    const report = reportOf(filing, states);
    this.packages = states.length > 1 ? states : [];
    // A response is part of its state's package, but its faults are the filing's.
    const diagnostics = new Diagnostics();
    for (const diagnostic of report.diagnostics) diagnostics.add(diagnostic);
    for (const code of this.packages.filter((each) => filing.letters.has(each))) {
      const own = reportOf(filing, [code], report.book);
      this.answered.set(code, own);
      diagnostics.addFrom(stateName(code), own.response?.diagnostics ?? []);
      report.book.advice.push(...(own.response?.advice ?? []).map((text) => `${stateName(code)}: ${text}`));
    }
    this.report = { ...report, diagnostics: diagnostics.all };
  }

  /** @internal */
  packageOf(code: string): Answered {
    return this.answered.get(code) ?? reportOf(this.filing, [code], this.report.book);
  }

  /** `fail` if a check fails, else `warn` if a check or a diagnostic warns, else `pass`. */
  get status(): Status {
    return statusOf(this.report);
  }

  /** An unrounded decimal string; `null` for an undefined value; `undefined` where the address names nothing. */
  value(address: string): string | null | undefined {
    demand(typeof address === "string", "The argument of value", "an address", address);
    const cell = cellAt(this.report.book, address);
    return cell && valueJson(cell.series, cell.row);
  }

  /** What results.json holds. */
  toJSON(): ResultsJson {
    return resultsJson(this.report);
  }
}
