/** A Markdown or Word file that the actuary wrote, as the text under each of its headings. */
import { LIMITS } from "../../data/limits.js";
import { decodeText } from "../../data/text.js";
import type { ReadContext, Typed } from "../../data/types.js";
import type { Place } from "../../diagnostics/place.js";

export interface Passage {
  /** Empty, at level 0, for what stands before the first heading. */
  readonly heading: string;
  readonly level: number;
  readonly headingPlace: Place;
  /** The lines of the heading, and those from there to the next heading of any level, as Markdown. */
  readonly headingLines: string;
  readonly text: string;
  /** Where `text` starts. */
  readonly place: Place;
}

const WORD = /\.docx$/i;
const MARKDOWN = /\.(md|markdown)$/i;
const FRONT_MATTER = /^---\n[\s\S]*?\n---(?=\n)/;

/** Whether text from this place is Markdown. What is typed in the YAML is not. */
export const isWritten = ({ file }: Place): boolean => WORD.test(file) || MARKDOWN.test(file);

export const isBlank = (markdown: string): boolean => markdown.replace(/<!--[\s\S]*?-->/g, "").trim() === "";

export const unescaped = (markdown: string): string => markdown.replace(/\\(\p{ASCII})/gu, "$1");

const lineEnds = (text: string) => text.split("\n").length - 1;

/** A word processor curls the quotation marks in a tag, and may bind its spaces. */
const withPlainTags = (text: string) =>
  text.replace(/\{\{.*?\}\}/g, (tag) => tag.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'").replaceAll("\u00a0", " "));

async function markdownOf(file: Typed, name: string, { files, diagnostics }: ReadContext): Promise<string | undefined> {
  if (!isWritten({ file: name })) return void diagnostics.report("written-kind", { file: file.text }, file.place);
  const bytes = files.read(file, WORD.test(name) ? LIMITS.fileBytes : LIMITS.yamlBytes);
  if (bytes && WORD.test(name)) return (await import("./word.js")).wordAsMarkdown(bytes, name, diagnostics);
  const text = bytes && decodeText(bytes, name, diagnostics)?.replace(/\r\n?/g, "\n");
  if (text && /(?<!\\)!\[[^\]]*\]\(/.test(text))
    diagnostics.report("written-left-out", { parts: ["pictures"] }, { file: name });
  return text?.replace(FRONT_MATTER, (matter) => "\n".repeat(lineEnds(matter)));
}

/** Nothing after an error, which is reported. A Word file's places have no lines. */
export async function readPassages(file: Typed, context: ReadContext): Promise<Passage[] | undefined> {
  const name = context.files.nameOf(file.text);
  const markdown = await markdownOf(file, name, context);
  if (markdown === undefined) return undefined;
  const { Lexer } = await import("marked");
  const at = (line: number, excerpt?: string): Place =>
    WORD.test(name) ? { file: name } : { file: name, line, excerpt };
  let open = { heading: "", level: 0, headingPlace: at(1), headingLines: "", text: "", place: at(1) };
  const passages = [open];
  let line = 1;
  for (const token of Lexer.lex(withPlainTags(markdown), { gfm: true })) {
    const next = line + lineEnds(token.raw);
    if (token.type === "heading") {
      const heading = unescaped(String(token.text))
        .replace(/^[*_]+|[*_]+$/g, "")
        .trim();
      const headingPlace = at(line, token.raw.split("\n")[0]);
      open = { heading, level: token.depth, headingPlace, headingLines: token.raw, text: "", place: at(next) };
      passages.push(open);
    } else open.text += token.raw;
    line = next;
  }
  return passages;
}
