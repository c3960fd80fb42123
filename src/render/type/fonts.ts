/** Roboto, as pdfmake ships it, and the width of text in it. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font, type GlyphRun, type Subset } from "fontkit";

const FILES = { normal: "Regular", bold: "Medium", italics: "Italic", bolditalics: "MediumItalic" } as const;
export type FaceName = keyof typeof FILES;
export const FACES = Object.keys(FILES) as FaceName[];

/** Printed for a character that the font lacks. */
export const REPLACEMENT = "\ufffd";

/** Roboto's ascent, in ems. */
export const ASCENT = 1900 / 2048;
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

const [MOST_TEXTS_KEPT, MOST_SUBSETS_KEPT] = [2000, 16];

/**
 * The font with each text laid out, and each subset made, once for all the documents. pdfkit scales the positions that
 * it is given in place, so each document gets a copy of them.
 */
function remembering(font: Font): object {
  const [runs, programs] = [new Map<string, GlyphRun>(), new Map<string, Uint8Array>()];
  const layout = (text: string) => {
    if (runs.size >= MOST_TEXTS_KEPT) runs.clear();
    const run = runs.get(text) ?? font.layout(text);
    runs.set(text, run);
    const positions = run.positions.map((position) => ({ ...position }));
    return new Word(run.glyphs, positions);
  };
  const createSubset = () => {
    const subset = font.createSubset() as Subset & { readonly glyphs: readonly number[] };
    const encode = subset.encode.bind(subset);
    subset.encode = () => {
      const glyphs = subset.glyphs.join();
      const program = programs.get(glyphs) ?? encode();
      if (programs.size >= MOST_SUBSETS_KEPT) programs.clear();
      programs.set(glyphs, program);
      return program;
    };
    return subset;
  };
  const own: Record<string | symbol, unknown> = { layout, createSubset };
  return new Proxy(font, {
    get(_, name) {
      const member = Object.hasOwn(own, name) ? own[name] : Reflect.get(font, name);
      return typeof member === "function" ? member.bind(font) : member;
    },
  });
}

class Word {
  constructor(
    readonly glyphs: GlyphRun["glyphs"],
    readonly positions: GlyphRun["positions"],
  ) {}

  get advanceWidth(): number {
    return this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
  }
}

const LAST_SINGLE_UNIT = 0xffff;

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
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at) as number;
      if (code > LAST_SINGLE_UNIT) at++;
      width += this.advances[code] ?? this.advanceOf(code);
    }
    return width;
  }

  private advanceOf(code: number): number {
    const { font } = this;
    const has = font.hasGlyphForCodePoint(code);
    this.advances[code] = has ? font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm : this.width(REPLACEMENT);
    return this.advances[code];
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
