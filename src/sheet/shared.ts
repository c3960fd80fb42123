/** What has been worked out for one book of a filing, kept for the others. It lasts as long as the first of them. */
import { createHash } from "node:crypto";
import type { Book } from "./book.js";

export const digest = (data: unknown): string => createHash("sha256").update(JSON.stringify(data)).digest("base64");

export class SharedWork<Value> {
  private readonly filings = new WeakMap<object, Map<string, Value>>();

  /** `from` is all that the value is made from, as plain data. It is not asked for where the book stands alone. */
  of({ twins }: Pick<Book, "twins">, from: () => unknown, make: () => Value): Value {
    if (!twins) return make();
    const values = this.filings.get(twins.first) ?? new Map<string, Value>();
    const key = digest(from());
    const value = values.get(key) ?? make();
    this.filings.set(twins.first, values.set(key, value));
    return value;
  }
}
