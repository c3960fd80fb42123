/** What the rest of the product asks of the readers, and what they give back. */
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Place } from "../diagnostics/place.js";
import type { Decimal } from "../sheet/values/decimal.js";
import type { InputFiles } from "./files.js";

export interface Progress {
  readonly task: string;
  readonly done: number;
  readonly total: number;
}

export interface ReadContext {
  readonly files: InputFiles;
  readonly diagnostics: Diagnostics;
  readonly onProgress?: (progress: Progress) => void;
  /** The columns by which any section of the filing divides the business. */
  readonly classes?: readonly { readonly value: string }[];
  /** A filing that names its states gives a meaning to any column of states. */
  readonly header?: { readonly states?: unknown } | undefined;
}

/** A value as it was typed in the filing. */
export interface Typed {
  readonly text: string;
  readonly place: Place;
}

export interface InlineRows {
  readonly kind: "inline";
  readonly place: Place;
  readonly rows: readonly { readonly place: Place; readonly cells: ReadonlyMap<string, Typed> }[];
}

/** How to find a table in a delimited file or a workbook. */
export interface TableOptions {
  readonly sheet?: Typed;
  /** `B4:H40`. */
  readonly range?: Typed;
  /** Our name to the file's header. */
  readonly columns?: ReadonlyMap<string, Typed>;
  /** A header, or our name for it, to the values whose rows are kept. */
  readonly where?: ReadonlyMap<string, readonly Typed[]>;
  /** What one unit in the file is worth: 1000 for thousands, 0.001 for rates per 1,000. */
  readonly unit?: Decimal;
  /** What a rate table is multiplied by once it is read, which may be the unit that its file states. */
  readonly scaledBy?: Decimal | undefined;
  /** Declared where the file alone leaves doubt. */
  readonly decimal?: "point" | "comma";
  readonly encoding?: Typed;
}

export interface FileRows extends TableOptions {
  readonly kind: "file";
  readonly place: Place;
  /** Several files are parts of one table, each with its own header. */
  readonly files: readonly Typed[];
  /** Headings of columns over which the rows are to be added, whatever their figures suggest. */
  readonly addOver?: readonly Typed[];
  /** The heading of a column of valuations. Only each key's latest counts. */
  readonly latest?: Typed;
  /** Our name for a figure, to the columns for each of whose values it counts once. */
  readonly oncePer?: ReadonlyMap<string, readonly Typed[]>;
}

export type RowSource = InlineRows | FileRows;

/** The values that a keyword takes, and the trade's other spellings of them. */
export interface Keywords<Choice extends string = string> {
  readonly choices: readonly Choice[];
  readonly aliases?: Readonly<Record<string, Choice>>;
}

/**
 * How `sumRows` combines a figure over the rows of one key.
 * - `adds`: an amount for a period, added over classes and over parts of the period.
 * - `closing`, `opening`: a balance or a count at a date, added over classes, at the key's last or first date only.
 * - `repeats`: an attribute, such as a rate or a factor. The rows must agree, and it is taken once.
 */
export type Nature = "adds" | "closing" | "opening" | "repeats";

interface FieldOptions {
  /** For an `amount` or a `number`. By default, `adds`. */
  readonly nature?: Nature;
  /** The column may be absent. */
  readonly optional?: boolean;
  /** A cell may be blank or `n/a`, which reads as `undefined`. */
  readonly blank?: boolean;
  /** In a sum of inline rows, a row that leaves this optional field out adds nothing. Otherwise that is an error. */
  readonly absentIsZero?: boolean;
  /** For a `state`: it may also be Canada (`CAN`) or other countries (`OT`), as in Schedule T. */
  readonly abroad?: boolean;
  /** Other headings that a file may give this column, tried in order when it has none with our name. */
  readonly headings?: readonly string[];
  /** Headings that could each mean this column. Where a file has two, and none with our name, the filing must choose. */
  readonly rivals?: readonly string[];
  /** For a figure that `readRows` takes from a file: the row says if its zero was written as a dash. */
  readonly marksDash?: boolean;
}

interface FieldValues {
  /** Money: the source's `unit` multiplies it. */
  amount: Decimal;
  /** A count, an exposure, a factor or a rate; `6%` is 0.06. The `unit` leaves it alone. */
  number: Decimal;
  /** A whole number, such as an age. */
  integer: number;
  /** A calendar or policy year: `2021`, `2021.0`, `CY2021`, `3`. */
  year: number;
  /** ISO text. */
  date: string;
  period: Period;
  /** A two-letter postal code. */
  state: string;
  /** Exactly as typed, less surrounding space: `0008` stays `0008`. */
  text: string;
}

/** A year, a half-year, a quarter, a month or a date. */
export interface Period {
  /** `2021`, `2021 H2`, `2021 Q3`, `2021-07` or `2021-07-15`. */
  readonly label: string;
  readonly grain: "year" | "half-year" | "quarter" | "month" | "date";
  readonly year: number;
  /** Its first month, from 1. */
  readonly month: number;
  /** For a date. */
  readonly day?: number;
}

export type Field = FieldOptions & ({ readonly kind: keyof FieldValues } | ({ readonly kind: "keyword" } & Keywords));
export type Fields = Readonly<Record<string, Field>>;

type Present<F extends Field> = F extends { kind: "keyword"; choices: readonly (infer Choice)[] }
  ? Choice
  : F["kind"] extends keyof FieldValues
    ? FieldValues[F["kind"]]
    : never;

export type ValueOf<F extends Field> = F extends { optional: true } | { blank: true }
  ? Present<F> | undefined
  : Present<F>;

export interface Row<F extends Fields> {
  readonly values: { readonly [Name in keyof F]: ValueOf<F[Name]> };
  /** Where the row stands; for a sum, where its first row does, with the `spans` of them all. */
  readonly place: Place;
  /** How many rows of the source it stands for. */
  readonly count: number;
  /** Those of its fields with `marksDash` whose cell is a dash. */
  readonly dashes?: readonly string[];
}

export interface Rows<F extends Fields> {
  readonly rows: readonly Row<F>[];
  /** The fields that the source has a column for. */
  readonly present: ReadonlySet<keyof F & string>;
  /** A file's heading for each field. */
  readonly headings: ReadonlyMap<string, string>;
  /** The headings of the columns that no field reads. */
  readonly unread: readonly string[];
  /** Where the filing names the source. */
  readonly place: Place;
  /** For the exhibits: `experience.csv, in thousands, where LOB is wkcomp`. */
  readonly description: string;
}

export interface RateSource extends TableOptions {
  readonly file: Typed;
  /** An XTbML sub-table, from 1. */
  readonly table?: { readonly number: number; readonly place: Place };
}

export interface Rate {
  readonly value: Decimal;
  readonly place: Place;
  /** It is zero because its cell is a dash, which may have meant that there is no rate. */
  readonly dash?: boolean | undefined;
}

/** Rates by attained age, by policy year, or select (by issue age, then policy year) with ultimate rates by age. */
export interface RateTable {
  /** For the exhibits: `1958 CSO Basic Table, Male (t5.xml)`. */
  readonly description: string;
  readonly byAge?: ReadonlyMap<number, Rate>;
  readonly byDuration?: ReadonlyMap<number, Rate>;
  /** Policy years count from 1. Past `selectPeriod`, `byAge` applies. */
  readonly select?: ReadonlyMap<number, ReadonlyMap<number, Rate>>;
  readonly selectPeriod?: number;
}
