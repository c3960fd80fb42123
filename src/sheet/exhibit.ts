/** What a calculation hands to the renderers besides its numbers: exhibits, charts, checks and documents. */
import type { Place } from "../diagnostics/place.js";
import type { Column } from "./column.js";
import type { Figure, Scalar } from "./figure.js";
import type { Table } from "./table.js";
import type { Format } from "./values/format.js";

/** A regulator reads what is filed. The author and a peer reviewer also read what is marked `working`. */
export type Audience = "filed" | "working";

/** A table's data rows as a file of their own. */
export interface CsvFile {
  readonly file: string;
  /** By id, in order, and each headed by its id. By default the key and every column that is filed. */
  readonly columns?: readonly string[];
}

/** Text that the actuary wrote as Markdown. Its tags are those of a template, so it can quote figures and place tables. */
export class Markdown {
  readonly #written: { readonly text: string; readonly place: Place };

  /** `place` is where its first line stands, if the lines of the file are its own. */
  constructor(text: string, place: Place) {
    this.#written = { text, place };
  }

  get written(): { readonly text: string; readonly place: Place } {
    return this.#written;
  }
}

/** What a template may branch on or print: names, flags and addresses, never a derived number. Absent is `null`. */
export type Fact = string | boolean | null | Markdown | readonly Fact[] | Facts;
export interface Facts {
  readonly [name: string]: Fact;
}

/** A template by its path under `templates/`, without `.md`, and the facts that it reads. */
export interface Wording {
  readonly template: string;
  readonly facts?: Facts;
}

export interface ChartSeries {
  readonly column: Column;
  /** The column's own by default. */
  readonly label?: string;
  /** In a line chart: markers alone, or a line with no markers. */
  readonly style?: "points" | "plain";
}

/** All of a chart's columns are in one table. Blank and undefined cells leave a gap. */
export interface Chart {
  readonly id: string;
  readonly title: string;
  readonly kind: "line" | "bar" | "waterfall";
  readonly categories: Column;
  readonly series: readonly ChartSeries[];
  /** The value axis. By default the first series' format. */
  readonly format?: Format;
  /** The top of the value axis, where a few late values would flatten the rest. The chart says what is cut off. */
  readonly ceiling?: number;
  /** For a waterfall, whose series are stacked on an unseen base: the base, and the value printed over each bar. */
  readonly base?: Column;
  readonly labels?: Column;
}

export type Block = { readonly working?: boolean } & (
  | {
      readonly table: Table;
      /** For a table laid out `across`: a second one with the same rows, whose columns alternate with its own. */
      readonly beside?: { readonly table: Table; readonly headings: readonly [string, string] };
      /** `false` keeps a long table to the workbook, and the PDF says where it is. */
      readonly print?: boolean;
    }
  | { readonly figures: readonly Scalar[]; readonly title?: string }
  | { readonly statements: readonly (readonly [label: string, text: string])[]; readonly title?: string }
  | { readonly chart: Chart }
);

export interface Exhibit {
  readonly id: string;
  readonly title: string;
  /** A short name for its worksheet. */
  readonly sheet: string;
  /** Interest, timing and reserve method, in one line. */
  readonly basis: string;
  /** The text above its blocks. */
  readonly wording: Wording;
  /** A table stands in one exhibit only. A figure may be listed in several. */
  readonly blocks: Block[];
  /** Left out of the filed documents, and numbered after those that are filed. */
  readonly working?: boolean;
}

export type Status = "pass" | "warn" | "fail";

export interface Check {
  readonly id: string;
  /** What is tested, with no figures in it: it stays true when the workbook's inputs change. */
  readonly title: string;
  /** The status as a formula, so that the workbook's follows its inputs. */
  readonly verdict: Figure;
  readonly status: Status;
  readonly message: string;
}

/** A PDF beside the exhibits and the handout. */
export interface Document extends Wording {
  readonly file: string;
  readonly title: string;
  /** It is also written for Word, under the same name with `.docx`. */
  readonly word?: boolean;
  /** Printed after its text, and in full, even a table that the exhibits leave to the workbook. */
  readonly blocks?: readonly Block[];
}

/** What a section says in the handout. The highest rank words the request, and the first two charts by rank appear. */
export interface HandoutPart extends Wording {
  readonly rank: number;
  readonly charts: readonly Chart[];
}
