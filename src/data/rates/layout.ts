/** How a rate file is laid out: a row for each rate, or a grid of issue ages by durations, either way round. */
import { Problem } from "../../diagnostics/diagnostics.js";
import { LIMITS } from "../limits.js";
import { headingKey } from "../tables/header.js";
import type { Page } from "../tables/records.js";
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
    const first: string[][] = [];
    while (first.length < LIMITS.titleRows && records.next()) if (!records.fault) first.push(records.texts());
    return first;
  });
  const isLong = (cells: string[]) =>
    cells.filter(Boolean).length > 1 && cells.some((cell) => isOneOf(cell, ["rate", ...HEADINGS.rate]));
  return rows.some(isLong) ? undefined : rows.map((cells) => gridAt(cells, mapped)).find(Boolean);
}
