/**
 * Finds the runs of a column whose formulas are one formula filled down, so that it is stored once for each run.
 * ECMA-376 Part 1, 18.3.1.40.
 */
import { formulaXml, needsArray, ownFormulaXml } from "./cell-xml.js";

/** Rows count from 1. */
interface Run {
  readonly first: number;
  last: number;
  /** The first formula, as the text around its row numbers. */
  readonly texts: readonly string[];
  readonly rows: readonly number[];
  /** For each row number, 1 if it moves down with the formula and 0 if it stays. Known once there is a second formula. */
  steps?: readonly number[];
}

/** A text or a sheet's name, which may hold anything; or a cell's address, which no name or function runs into. */
const TOKEN = /"[^"]*"|'[^']*'|(?<![\p{L}\d_.$])(\$?[A-Z]{1,3})(\d+)(?![\p{L}\d_.(!])/gu;

function split(formula: string): Pick<Run, "texts" | "rows"> {
  const [texts, rows]: [string[], number[]] = [[], []];
  let from = 0;
  for (const { 1: letters, 2: digits, index } of formula.matchAll(TOKEN)) {
    if (!letters || !digits) continue;
    texts.push(formula.slice(from, index + letters.length));
    rows.push(Number(digits));
    from = index + letters.length + digits.length;
  }
  texts.push(formula.slice(from));
  return { texts, rows };
}

function filledDown({ texts, rows }: Run, steps: readonly number[], by: number, fixed = ""): string {
  let formula = texts[0] as string;
  for (let at = 0; at < rows.length; at++)
    formula += `${steps[at] ? "" : fixed}${(rows[at] as number) + (steps[at] ? by : 0)}${texts[at + 1]}`;
  return formula;
}

/** The run that a formula belongs to: the one above it, made longer, or a new one. */
export function runFor(formula: string, row: number, above: Run | undefined): Run {
  let own: ReturnType<typeof split> | undefined;
  if (above?.last === row - 1) {
    if (!above.steps) own = split(formula);
    const steps = above.steps ?? above.rows.map((first, at) => (own?.rows[at] === first ? 0 : 1));
    if (filledDown(above, steps, row - above.first) === formula) {
      above.steps = steps;
      above.last = row;
      return above;
    }
  }
  return { first: row, last: row, ...(own ?? split(formula)) };
}

/** The formula of a run's first cell, with a dollar sign on each row that stays. */
export function firstFormula(run: Run): string {
  return filledDown(run, run.steps ?? [], 0, run.steps ? "$" : "");
}

interface Head {
  readonly run: Run;
  /** The position of its first cell, and what stands before and after the formula there. */
  readonly at: number;
  readonly start: string;
  readonly end: string;
  /** Once it has a second cell: its number, and what each further cell has in place of a formula. */
  id?: number;
  repeated?: string;
}

/** The formulas of one column, from the top. */
export class FilledDown {
  /** How many runs are shared. They are numbered from `firstId`. */
  count = 0;
  private readonly heads: Head[] = [];

  constructor(
    private readonly letters: string,
    private readonly firstId: number,
  ) {}

  /** Whether one run has both of the rows above this one. */
  reaches(row: number): boolean {
    const run = this.heads.at(-1)?.run;
    return run !== undefined && run.last === row - 1 && run.first < run.last;
  }

  /** A cell's XML. `true` stands for the formula above, filled down. The first cell of a run is left to `firstCells`. */
  cell(at: number, row: number, start: string, formula: string | true, end: string): string {
    if (formula !== true && needsArray(formula)) return start + ownFormulaXml(formula, this.letters + row) + end;
    const above = this.heads.at(-1);
    const run = formula === true ? (above as Head).run : runFor(formula, row, above?.run);
    if (run !== above?.run) {
      this.heads.push({ run, at, start, end });
      return "";
    }
    run.last = row;
    above.id ??= this.firstId + this.count++;
    above.repeated ??= `<f t="shared" si="${above.id}"/>`;
    return start + above.repeated + end;
  }

  /** By position. Each states where its run ends. */
  firstCells(): [at: number, xml: string][] {
    return this.heads.map(({ run, at, start, end, id }) => {
      const range = `${this.letters}${run.first}:${this.letters}${run.last}`;
      const shared = id === undefined ? "" : ` t="shared" ref="${range}" si="${id}"`;
      return [at, start + formulaXml(firstFormula(run), shared) + end];
    });
  }
}
