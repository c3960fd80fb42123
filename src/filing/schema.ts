/** The pieces that each section builds its schema from. Every one takes the description that editors show. */
import { posix } from "node:path";
import * as z from "zod";
import type { Keywords, Typed } from "../data/types.js";
import { parseDate } from "../data/values/date.js";
import { parseKeyword } from "../data/values/keyword.js";
import { parseInteger, parseNumber, parseYear } from "../data/values/number.js";
import { parseState } from "../data/values/state.js";
import { Problem } from "../diagnostics/diagnostics.js";
import type { Place } from "../diagnostics/place.js";
import type { Decimal } from "../sheet/values/decimal.js";
import type { Located } from "./tree.js";

/** A value of the filing, read, with its text and where it stands. */
export class Given<Value> implements Located {
  /** Both are filled in by `validate`, once the whole section has passed. */
  place!: Place;
  path!: string;

  constructor(
    readonly value: Value,
    readonly text: string,
  ) {}
}

export type Schema<Output> = z.ZodType<Output>;
export type Config<S extends z.ZodType> = z.output<S>;

/** A single value. `json` is what the JSON Schema says of it, where an editor sees numbers and not text. */
export function scalar<Value>(
  description: string,
  read: (text: string) => Value | Problem,
  json: Record<string, unknown> = { type: ["number", "string"] },
): Schema<Given<Value>> {
  const transform = (text: string, context: z.RefinementCtx) => {
    const value = read(text);
    if (!(value instanceof Problem)) return new Given(value, text);
    context.addIssue({ code: "custom", message: "", params: { problem: value } });
    return z.NEVER;
  };
  return z
    .string()
    .transform(transform)
    .meta({ description, ...json });
}

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
}

export function within<Value extends Decimal | number>(value: Value | Problem, text: string, bounds: Bounds) {
  if (value instanceof Problem) return value;
  const order = (bound: number) => (typeof value === "number" ? value - bound : value.cmp(bound));
  const { min, max, above, below } = bounds;
  const outside =
    (min !== undefined && order(min) < 0) ||
    (max !== undefined && order(max) > 0) ||
    (above !== undefined && order(above) <= 0) ||
    (below !== undefined && order(below) >= 0);
  return outside ? Problem.of("out-of-range", { text, min, max, above, below }) : value;
}

export const text = (description: string) =>
  scalar(description, (typed) => (typed.trim() === "" ? Problem.of("no-value", {}) : typed));

export const decimal = (description: string, bounds: Bounds = {}) =>
  scalar(description, (typed) => within(parseNumber(typed), typed, bounds));

export interface RateBounds extends Bounds {
  /** `An interest rate`, for the message. */
  readonly what?: string;
  /** A number this large with no percent sign is taken for a slip, as `6` for `6%`. By default 1. */
  readonly slipFrom?: number;
}

/** `6%` or `0.06`. */
export function readRate(typed: string, { what = "A rate", slipFrom = 1, ...bounds }: RateBounds): Decimal | Problem {
  const value = parseNumber(typed);
  if (value instanceof Problem || typed.includes("%") || value.abs().lt(slipFrom)) return within(value, typed, bounds);
  const [means, fraction] = [value.times(100).toString(), value.div(100).toString()];
  return Problem.of("rate-too-large", { what, text: typed, means, fraction });
}

export const rate = (description: string, bounds: RateBounds = {}) =>
  scalar(description, (typed) => readRate(typed, bounds));

export const interestRate = (description: string) =>
  rate(description, { what: "An interest rate", above: -1, below: 1 });

export const integer = (description: string, bounds: Bounds = {}) =>
  scalar(description, (typed) => within(parseInteger(typed), typed, bounds), { type: "integer" });

export const year = (description: string) => scalar(description, parseYear);

/** ISO text. */
export const date = (description: string) => scalar(description, parseDate, { type: "string" });

/** A two-letter code, from a code or a name. */
export const state = (description: string) => scalar(description, parseState, { type: "string" });

export function keyword<const Choice extends string>(description: string, words: Keywords<Choice> | readonly Choice[]) {
  const keywords = "choices" in words ? words : { choices: words };
  const spellings = [...keywords.choices, ...Object.keys(keywords.aliases ?? {})];
  return scalar<Choice>(description, (typed) => parseKeyword(typed, keywords), { type: "string", enum: spellings });
}

export const flag = (description: string) =>
  scalar(
    description,
    (typed) => {
      const word = parseKeyword(typed, { choices: ["true", "false"], aliases: { yes: "true", no: "false" } });
      return word instanceof Problem ? word : word === "true";
    },
    { type: "boolean" },
  );

export const filePath = (description: string) =>
  scalar(description, (typed) => (/\p{Cc}/u.test(typed) ? Problem.of("path-escape", {}) : typed), { type: "string" });

/** A path is relative to the YAML file that names it, which need not be the filing itself. */
export function fileOf({ text: path, place }: Typed): Typed {
  const rooted = /^([\\/]|[a-z][a-z0-9+.-]*:)/i.test(path);
  const folder = posix.dirname(place.file);
  return { text: rooted || folder === "." ? path : posix.join(folder, path.replaceAll("\\", "/")), place };
}

/** Known keys only. zod leaves them out of its issue, so they travel as its message. */
export function mapping<Shape extends z.ZodRawShape>(description: string, shape: Shape) {
  const error = (issue: { code?: string }) => (issue.code === "unrecognized_keys" ? Object.keys(shape).join(",") : "");
  return z.strictObject(shape, { error }).meta({ description });
}

export function list<Item extends z.ZodType>(description: string, item: Item) {
  return z.array(item).min(1).meta({ description });
}

/** One of several shapes. A problem is reported against the shape that the value comes nearest to. */
export function either<const Shapes extends readonly z.ZodType[]>(description: string, ...shapes: Shapes) {
  return z.union(shapes).meta({ description });
}

/** Values under keys of the user's choosing. `readKey` says what is wrong with a key, if anything. */
export function keyedBy<Item extends z.ZodType>(
  description: string,
  item: Item,
  readKey: (key: string) => unknown = (key) => key,
) {
  const checkKeys = (values: object, context: z.RefinementCtx) => {
    const seen = new Set<unknown>();
    for (const key of Object.keys(values)) {
      const read = readKey(key);
      const problem = seen.has(read) ? Problem.of("duplicate-key", { key, firstLine: undefined }) : read;
      if (problem instanceof Problem)
        context.addIssue({ code: "custom", path: [key], params: { problem, atKey: true } });
      seen.add(read);
    }
  };
  return z.record(z.string(), item).superRefine(checkKeys).meta({ description });
}

/** Things that the user names. A name becomes part of the addresses of results. */
export function named<Item extends z.ZodType>(description: string, item: Item) {
  return keyedBy(description, item, (name) => (/^[^.[\]]+$/.test(name) ? name : Problem.of("name-invalid", { name })));
}

/** `net_level` as `Net level`. */
export function captionOf(name: string): string {
  return name.replaceAll("_", " ").replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
