/** Roboto, as pdfmake ships it, and the width of text in it. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font, type GlyphRun } from "fontkit";

const FILES = { normal: "Regular", bold: "Medium", italics: "Italic", bolditalics: "MediumItalic" } as const;
export type FaceName = keyof typeof FILES;

/** Printed for a character that the font lacks. */
export const REPLACEMENT = "\ufffd";

/** Roboto's ascent and descent together, in ems. pdfmake gives line heights as multiples of it. */
export const NATURAL_LEADING = 2400 / 2048;

/**
 * Takes kerning and ligatures out of a font file, by misspelling their tables in its directory. Shaping each word
 * costs more than all the layout. Without it, text is as wide as its letters, and is found again by a search.
 */
function unshaped(file: Buffer): Buffer {
  for (let table = 0; table < file.readUInt16BE(4); table++) {
    const at = 12 + 16 * table;
    if (/GSUB|GPOS|GDEF/.test(file.toString("latin1", at, at + 4))) file.write("_", at + 3);
  }
  return file;
}

const MOST_WORDS_KEPT = 50_000;

/**
 * The font with each word laid out once for all the documents. pdfkit scales the positions that it is given in place,
 * and then asks for their width, so each document gets a copy of them.
 */
function remembering(font: Font): object {
  const runs = new Map<string, GlyphRun>();
  const layout = (word: string) => {
    if (runs.size >= MOST_WORDS_KEPT) runs.clear();
    const run = runs.get(word) ?? font.layout(word);
    runs.set(word, run);
    return new Word(run);
  };
  return new Proxy(font, {
    get(_, name) {
      const member = name === "layout" ? layout : Reflect.get(font, name);
      return typeof member === "function" ? member.bind(font) : member;
    },
  });
}

class Word {
  readonly glyphs: GlyphRun["glyphs"];
  readonly positions: GlyphRun["positions"];
  private width: number | undefined;

  constructor({ glyphs, positions }: GlyphRun) {
    this.glyphs = glyphs;
    this.positions = positions.map((position) => ({ ...position }));
  }

  get advanceWidth(): number {
    this.width ??= this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
    return this.width;
  }
}

class Face {
  private readonly bytes: Buffer;
  private parsed: Font | undefined;
  private written: object | undefined;
  private readonly advances: number[] = [];

  constructor(name: FaceName) {
    const file = createRequire(import.meta.url).resolve(`pdfmake/fonts/Roboto/Roboto-${FILES[name]}.ttf`);
    this.bytes = unshaped(readFileSync(file));
  }

  private get font(): Font {
    this.parsed ??= create(this.bytes) as Font;
    return this.parsed;
  }

  /** For pdfkit, which would otherwise parse the file again for each document. */
  get forWriting(): object {
    this.written ??= remembering(this.font);
    return this.written;
  }

  has(character: string): boolean {
    return this.font.hasGlyphForCodePoint(character.codePointAt(0) as number);
  }

  /** At a size of one point. */
  width(text: string): number {
    let width = 0;
    for (const character of text) {
      const code = character.codePointAt(0) as number;
      this.advances[code] ??= this.has(character)
        ? this.font.glyphForCodePoint(code).advanceWidth / this.font.unitsPerEm
        : this.width(REPLACEMENT);
      width += this.advances[code];
    }
    return width;
  }
}

const faces: Partial<Record<FaceName, Face>> = {};

export function face(name: FaceName): Face {
  faces[name] ??= new Face(name);
  return faces[name];
}

/** Accents composed, invisible characters dropped, and every kind of space or hyphen as one that the font has. */
export function settable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/[\u2007\u202f]/g, "\u00a0")
    .replace(/[^\S\n\u00a0\ufeff]/g, " ")
    .replace(/[\u2010\u2011]/g, "-")
    .replace(/[^\P{Cc}\n]|\p{Default_Ignorable_Code_Point}/gu, "");
}
