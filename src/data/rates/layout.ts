/** How a rate file is laid out: a row for each rate, or a grid of issue ages by durations, either way round. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { LIMITS } from "../limits.js";
import { headingKey } from "../tables/header.js";
import { columnLetters, type Page } from "../tables/records.js";
import { type Band, isUltimate, parseBand } from "./band.js";

export const HEADINGS = {
  age: ["attained age", "att age", "age band"],
  issue_age: ["issue ages", "iss age", "age at issue", "entry age", "issue age band"],
  duration: ["policy year", "policy duration", "dur"],
  rate: ["qx", "q(x)"],
} as const;

export interface RateGrid {
  /** The heading of the column that keys the rows. */
  readonly corner: string;
  /** Where that column has no heading of its own: `column A`. */
  readonly cornerColumn?: string;
  readonly down: "issue_age" | "duration";
  /** The corner says only "age", which is taken as the age at issue. */
  readonly assumed: boolean;
  readonly across: readonly { readonly heading: string; readonly band: Band }[];
  /** The heading of the ultimate rates. */
  readonly ultimate?: string | undefined;
  /** The heading of the attained ages that the ultimate rates are for. */
  readonly attained?: string | undefined;
}

function isOneOf(heading: string, names: readonly string[]): boolean {
  return names.some((name) => headingKey(name) === headingKey(heading));
}

/** A corner may name both directions: `Issue age \ Duration`. */
function cornerIn(cells: readonly string[], names: readonly string[]): string | undefined {
  return cells.find((cell) => cell !== "" && isOneOf(cell.split(/[\\/]/)[0] ?? "", names));
}

interface Line {
  readonly cells: readonly string[];
  /** The letters of the column at each position. */
  readonly letters: readonly string[];
}

/** The corner's name may stand on the row above the durations, or be left out. Its column is then given by letter. */
function gridUnder(above: Line | undefined, { cells, letters }: Line, mapped: ReadonlyMap<string, { text: string }>) {
  const at = cells.findIndex((cell) => !(parseBand(cell) instanceof Problem)) - 1;
  if (cells[at] !== "") return gridAt(cells, mapped);
  const filled = cells.map((cell, column) => (column === at ? above?.cells[at] || "Age" : cell));
  const grid = gridAt(filled, mapped) ?? gridAt(filled.with(at, "Age"), mapped);
  return grid && !cells.includes(grid.corner) ? { ...grid, cornerColumn: `column ${letters[at]}` } : grid;
}

function gridAt(cells: readonly string[], mapped: ReadonlyMap<string, { text: string }>): RateGrid | undefined {
  const names = (key: "issue_age" | "duration") => [mapped.get(key)?.text ?? key, ...HEADINGS[key]];
  const across = cells.flatMap((heading) => {
    const band = parseBand(heading);
    return band instanceof Problem ? [] : [{ heading, band }];
  });
  const [issueAge, duration] = [cornerIn(cells, names("issue_age")), cornerIn(cells, [...names("duration"), "year"])];
  const age = cornerIn(cells, ["age", "x", "row"]);
  const corner = issueAge ?? age ?? duration;
  const [first] = across;
  if (!first || across.length + Number(cells.some(isUltimate)) < 2 || corner === undefined) return undefined;
  if (corner === duration) return { corner, down: "duration", assumed: false, across };
  if (first.band.from > 1) return undefined;

  const attained = cells.find((cell) => cell !== corner && isOneOf(cell, ["age", "ultimate age", ...HEADINGS.age]));
  const open = attained === undefined ? undefined : across.find(({ band }) => band.to === undefined);
  const ultimate = cells.find(isUltimate) ?? open?.heading;
  const select = across.filter(({ heading }) => heading !== ultimate);
  return { corner, down: "issue_age", assumed: corner === age, across: select, ultimate, attained };
}

/** `undefined` for a file with a column of rates. */
export function gridIn(pages: readonly Page[], mapped: ReadonlyMap<string, { text: string }>): RateGrid | undefined {
  if (mapped.has("rate")) return undefined;
  const rows = pages.flatMap((page) => {
    const records = page.preview();
    const first: Line[] = [];
    while (first.length < LIMITS.titleRows && records.next()) {
      const cells = records.fault ? [] : records.texts();
      const letters = cells.map((_, at) => /([A-Z]+)\d+$/.exec(records.place(at).cell ?? "")?.[1] ?? columnLetters(at));
      first.push({ cells, letters });
    }
    return first;
  });
  const isLong = ({ cells }: Line) =>
    cells.filter(Boolean).length > 1 && cells.some((cell) => isOneOf(cell, ["rate", ...HEADINGS.rate]));
  return rows.some(isLong) ? undefined : rows.map((line, at) => gridUnder(rows[at - 1], line, mapped)).find(Boolean);
}
