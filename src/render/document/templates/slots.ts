/**
 * Keeps values apart from markup. While a template is filled, each value is set aside and a numbered mark stands in
 * its place. Markdown is parsed with the marks in it, so no value is ever read as Markdown or as Handlebars.
 */
import type { Element, Insert, Span } from "../elements.js";

const [OPEN, CLOSE] = ["\ue000", "\ue001"];
const SLOT = new RegExp(`${OPEN}(\\d+)${CLOSE}`);

/** Stands for a block that gave no text, so that its line can be dropped and not taken for a paragraph's end. */
export const NOTHING = "\ue002";

export const withoutSlotMarks = (text: string): string => text.replace(/[\ue000-\ue002]/g, "\ufffd");

export const withoutEmptyLines = (markdown: string): string =>
  markdown.replace(/^[ \t]*\ue002[ \t\ue002]*\n/gm, "").replaceAll(NOTHING, "");

export class Slots {
  private readonly inserts: Insert[] = [];

  mark(insert: Insert): string {
    return `${OPEN}${this.inserts.push(insert) - 1}${CLOSE}`;
  }

  /** Text from the Markdown parser, with the values put back. `own` tidies the template's own words. */
  resolve(text: string, own: (words: string) => string): (Span | Element)[] {
    return text.split(SLOT).flatMap((part, i) => {
      if (i % 2) return this.inserts[Number(part)]?.pieces ?? [];
      return part ? [{ text: own(part) }] : [];
    });
  }
}
