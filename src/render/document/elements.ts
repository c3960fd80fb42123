/** What a filled template is: prose, tables and charts in reading order, with nothing yet said about the page. */
import type { Chart, Status } from "../../sheet/exhibit.js";
import type { Cell } from "../../sheet/formulas/term.js";
import type { GridColumn, GridRow } from "../../sheet/print/grid.js";
import type { Phrase, Span } from "../type/phrase.js";

export { type Phrase, plainText, type Span } from "../type/phrase.js";

export interface PrintedRow extends GridRow {
  readonly cells: readonly Phrase[];
  /** The value that each cell prints, where it is one of the book's. */
  readonly values?: readonly (Cell | undefined)[];
}

export interface PrintedTable {
  readonly kind: "table";
  /** A list has no header rows. */
  readonly list: boolean;
  readonly title: string | undefined;
  readonly stubs: number;
  readonly columns: readonly GridColumn[];
  readonly rows: readonly PrintedRow[];
  readonly notes: readonly string[];
}

export interface Heading {
  readonly kind: "heading";
  readonly level: number;
  readonly spans: readonly Span[];
}

export interface PlacedExhibit {
  readonly kind: "exhibit";
  readonly id: string;
  /** `Exhibit 3`. */
  readonly label: string;
  readonly title: string;
  readonly basis: string;
  readonly body: readonly Element[];
}

export interface PlacedChart {
  readonly kind: "chart";
  readonly chart: Chart;
  readonly note: readonly Span[];
}

export interface Finding {
  readonly status: Status;
  readonly title: string | undefined;
  readonly message: string;
}

export type Element =
  | Heading
  | PrintedTable
  | PlacedExhibit
  | { readonly kind: "paragraph"; readonly spans: readonly Span[] }
  | { readonly kind: "list"; readonly start: number | undefined; readonly items: readonly (readonly Element[])[] }
  | { readonly kind: "notice"; readonly body: readonly Element[] }
  | PlacedChart
  /** Side by side. */
  | { readonly kind: "charts"; readonly charts: readonly PlacedChart[] }
  | { readonly kind: "findings"; readonly findings: readonly Finding[] }
  | { readonly kind: "rule" | "signature" | "contents" | "page-break" };

/** What a helper puts into a template. Spans join the sentence around them; an element interrupts it. */
export class Insert {
  /** Private, so that a template cannot read into it. */
  readonly #pieces: readonly (Span | Element)[];

  constructor(pieces: readonly (Span | Element)[]) {
    this.#pieces = pieces;
  }

  get pieces(): readonly (Span | Element)[] {
    return this.#pieces;
  }
}

/** A figure in a sentence. A helper that is given it takes it as text. */
export class Quotation extends Insert {
  readonly #text: string;

  constructor(text: string, cell: Cell) {
    super([{ text, cell }]);
    this.#text = text;
  }

  get text(): string {
    return this.#text;
  }
}

/** The words of a template that is one sentence or label. */
export const spansOf = (elements: readonly Element[]): Span[] =>
  elements.flatMap((element, i) => ("spans" in element ? [...(i ? [{ text: " " }] : []), ...element.spans] : []));
