/**
 * Tables and charts that another package's Word file has too. The library takes most of its time over those, so each is
 * written once, between marks, and its XML is put in place of a mark in the other files.
 */
import type { Paragraph, Table } from "docx";
import type { Book } from "../../sheet/book.js";
import { SharedWork } from "../../sheet/shared.js";
import { xml } from "./text.js";

interface Passage {
  xml?: string;
}

const passages = new SharedWork<Passage>();

/** A user's text cannot hold these, since its angle brackets are escaped. */
const MARKED = /<ratefile:start n="(\d+)"\/>(.*?)<ratefile:end\/>/gs;

export class Passages {
  private readonly used: Passage[] = [];

  constructor(private readonly book: Book) {}

  /** `from` is all that the passage is made from, as plain data. */
  of(from: () => unknown, make: () => (Paragraph | Table)[]): (Paragraph | Table)[] {
    const passage = passages.of(this.book, from, () => ({}));
    const start = xml("ratefile:start", { n: this.used.push(passage) - 1 });
    return [start, ...(passage.xml === undefined ? make() : []), xml("ratefile:end", {})] as (Paragraph | Table)[];
  }

  /** The document's XML as the library wrote it, made whole. */
  filledIn(document: string): string {
    return document.replace(MARKED, (_, n: string, written: string) => {
      const passage = this.used[Number(n)] as Passage;
      passage.xml ??= written;
      return passage.xml;
    });
  }
}
