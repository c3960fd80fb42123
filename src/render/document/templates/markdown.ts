/** Markdown to elements. HTML is not interpreted, except for comments, `<br>` and the common entities. */
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { type Element, Insert, type PrintedTable, plainText, type Span } from "../elements.js";
import type { Slots } from "./slots.js";

type Piece = Span | Element;
type Emphasis = Omit<Span, "text">;

const ENTITIES: Record<string, string> = { nbsp: "\u00a0", amp: "&", lt: "<", gt: ">", quot: '"', sect: "§" };
const NUMBER = /^(n\/a|[(−+-]?\$?[\d,.]+%?\)?)$/;

const isSpan = (piece: Piece): piece is Span => "text" in piece;

const ownWords = (text: string): string =>
  text
    .replace(/<!--[\s\S]*?-->/g, "")
    .replace(/\s*\n\s*/g, " ")
    .replace(/<br\s*\/?>/gi, "\n")
    .replace(/&(nbsp|amp|lt|gt|quot|sect);/g, (_, name: string) => ENTITIES[name] ?? "");

function inline(tokens: readonly Token[], slots: Slots, emphasis: Emphasis = {}): Piece[] {
  return (tokens as MarkedToken[]).flatMap((token): Piece[] => {
    if (token.type === "strong") return inline(token.tokens, slots, { ...emphasis, bold: true });
    if (token.type === "em") return inline(token.tokens, slots, { ...emphasis, italic: true });
    if (token.type === "br") return [{ text: "\n" }];
    if ("tokens" in token && token.tokens) return inline(token.tokens, slots, emphasis);
    const pieces = slots.resolve("text" in token ? token.text : "", ownWords);
    return pieces.map((piece) => (isSpan(piece) ? { ...emphasis, ...piece } : piece));
  });
}

/** A table or chart in the midst of a paragraph divides it. A paragraph that came to nothing is dropped. */
function paragraphs(pieces: readonly Piece[]): Element[] {
  const elements: Element[] = [];
  let open: Span[] | undefined;
  for (const piece of pieces) {
    if (!isSpan(piece)) {
      open = piece.kind === "paragraph" ? [...piece.spans] : undefined;
      elements.push(open ? { kind: "paragraph", spans: open } : piece);
    } else if (open) open.push(piece);
    else {
      open = [piece];
      elements.push({ kind: "paragraph", spans: open });
    }
  }
  return elements.filter((element) => element.kind !== "paragraph" || plainText(element.spans).trim());
}

/** For a heading or a cell, which holds only words: anything else is added to `after`. */
function words(pieces: readonly Piece[], after: Element[]): Span[] {
  return pieces.flatMap((piece) => {
    if (isSpan(piece)) return [piece];
    if (piece.kind === "paragraph") return [{ text: "\n" }, ...piece.spans];
    after.push(piece);
    return [];
  });
}

function pipeTable({ header, rows, align }: Tokens.Table, slots: Slots): Element[] {
  const after: Element[] = [];
  const read = (cell: Tokens.TableCell) => words(inline(cell.tokens, slots), after);
  const headings = header.map((cell) => plainText(read(cell)));
  const body = rows.map((row) => row.map(read));
  const numeric = (column: number) => {
    const texts = body.map((row) => plainText(row[column] ?? "").trim()).filter(Boolean);
    return column > 0 && texts.length > 0 && texts.every((text) => NUMBER.test(text));
  };
  const table: PrintedTable = {
    kind: "table",
    list: headings.every((heading) => !heading.trim()),
    title: undefined,
    stubs: 1,
    columns: headings.map((heading, i) => ({
      heading,
      groups: [],
      holds: (align[i] ? align[i] === "right" : numeric(i)) ? "numbers" : "words",
    })),
    rows: body.map((cells) => ({ style: "body", indent: 0, cells })),
    notes: [],
  };
  return [...(body.length ? [table] : []), ...after];
}

function blocks(tokens: readonly Token[], slots: Slots): Element[] {
  return (tokens as MarkedToken[]).flatMap((token): Element[] => {
    switch (token.type) {
      case "heading": {
        const after: Element[] = [];
        return [{ kind: "heading", level: token.depth, spans: words(inline(token.tokens, slots), after) }, ...after];
      }
      case "list": {
        const items = token.items.map((item) => blocks(item.tokens, slots)).filter((item) => item.length);
        return [{ kind: "list", start: token.ordered ? Number(token.start) : undefined, items }];
      }
      case "blockquote":
        return [{ kind: "notice", body: blocks(token.tokens, slots) }];
      case "table":
        return pipeTable(token, slots);
      case "hr":
        return [{ kind: "rule" }];
      case "code":
        return paragraphs(slots.resolve(token.text, token.codeBlockStyle ? ownWords : (text) => text));
      default:
        return paragraphs(inline([token], slots));
    }
  });
}

export function elementsOf(markdown: string, slots: Slots): Element[] {
  return blocks(Lexer.lex(markdown, { gfm: true }), slots);
}

/** The level of the highest heading in the actuary's own text, which stands under a document's own. */
const PASSAGE_LEVEL = 3;

/** The actuary's own text, ready to stand in a template. Its first paragraph joins the sentence before it. */
export function asPassage(elements: readonly Element[]): Insert {
  const highest = Math.min(...elements.map((element) => (element.kind === "heading" ? element.level : Infinity)));
  return new Insert(
    elements.flatMap((element, i): readonly Piece[] => {
      if (element.kind === "heading") return [{ ...element, level: element.level - highest + PASSAGE_LEVEL }];
      return i === 0 && element.kind === "paragraph" ? element.spans : [element];
    }),
  );
}
