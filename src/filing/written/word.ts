/** A Word file as Markdown: its headings, paragraphs, lists and tables, with their bold and italic. */
import { strFromU8, unzipSync } from "fflate";
import mammoth from "mammoth";
import { LIMITS } from "../../data/limits.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";

/** What is read of the elements of mammoth's document. */
interface Part {
  readonly type: string;
  readonly children?: readonly Part[];
  readonly value?: string;
  readonly styleId?: string | null;
  readonly styleName?: string | null;
  readonly numbering?: { readonly isOrdered: boolean; readonly level: string } | null;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly isStrikethrough?: boolean;
  readonly verticalAlignment?: string;
  readonly breakType?: string;
  readonly colSpan?: number;
  readonly rowSpan?: number;
}

interface Run {
  text: string;
  readonly stars: string;
}

const BODY = "word/document.xml";
const TAG = /(\{\{.*?\}\})/;
/** What the documents do not carry over, and how it shows in the file. */
const LEFT_OUT = {
  pictures: /<(w:drawing|w:pict|w:object)\b/,
  footnotes: /<w:(foot|end)noteReference\b/,
  equations: /<m:oMath\b/,
  "struck-out words": /<w:d?strike( w:val="(1|true|on)")?\/>/,
};

function runsOf(part: Part, stars = ""): Run[] {
  if (part.type === "text") return [{ text: part.value ?? "", stars }];
  if (part.type === "tab") return [{ text: " ", stars }];
  if (part.type === "break") return [{ text: part.breakType === "line" ? "\n" : " ", stars }];
  if (part.isStrikethrough) return [];
  const own = part.type === "run" ? (part.isBold ? "**" : "") + (part.isItalic ? "*" : "") : stars;
  const runs = (part.children ?? []).flatMap((child) => runsOf(child, own));
  // Set level, 10 to the power 6 would read as 106.
  const isPower = part.verticalAlignment === "superscript" && /^[-−]?\d/.test(runs[0]?.text ?? "");
  return isPower ? [{ text: "^", stars: own }, ...runs] : runs;
}

/** Word divides text wherever it was edited, even inside a tag. */
function joined(runs: readonly Run[]): Run[] {
  const whole: Run[] = [];
  for (const run of runs) {
    const last = whole.at(-1);
    const inTag = last && last.text.lastIndexOf("{") > last.text.lastIndexOf("}}");
    if (last && (last.stars === run.stars || inTag)) last.text += run.text;
    else whole.push({ ...run });
  }
  return whole;
}

const escaped = (text: string) =>
  text
    .split(TAG)
    .map((piece, i) => (i % 2 ? piece : piece.replace(/[!#&()*+\-.:<=>@[\\\]_`|~]/g, "\\$&").replaceAll("\n", "<br>")))
    .join("");

function wordsOf(paragraph: Part, emphasis = true): string {
  const runs = joined(runsOf(paragraph).map((run) => (emphasis ? run : { ...run, stars: "" })));
  const marked = runs.map(({ text, stars }) => {
    const [, before = "", words = "", after = ""] = /^(\s*)(.*?)(\s*)$/s.exec(text) ?? [];
    // Stars count as emphasis only beside a letter or a space. The empty comments stand for that space.
    return words && stars
      ? `${escaped(before)}<!---->${stars}${escaped(words)}${stars}<!---->${escaped(after)}`
      : escaped(text);
  });
  return marked
    .join("")
    .trim()
    .replace(/(?<=^|\s)<!---->|<!---->(?=\s|$)/g, "");
}

const paragraphsIn = (part: Part): Part[] =>
  part.type === "paragraph" ? [part] : (part.children ?? []).flatMap(paragraphsIn);

/** The first row is the header. A merged cell keeps its text in its first row and column. */
function tableOf({ children: rows = [] }: Part): string {
  const grid: string[][] = rows.map(() => []);
  rows.forEach(({ children: cells = [] }, r) => {
    let c = 0;
    for (const cell of cells) {
      while (grid[r]?.[c] !== undefined) c++;
      const text = paragraphsIn(cell)
        .map((each) => wordsOf(each, r > 0))
        .filter(Boolean)
        .join("<br>");
      grid.slice(r, r + (cell.rowSpan ?? 1)).forEach((row, down) => {
        for (let across = 0; across < (cell.colSpan ?? 1); across++) row[c + across] = down || across ? "" : text;
      });
    }
  });
  const width = Math.max(0, ...grid.map(({ length }) => length));
  const line = (cell: (c: number) => string) => `| ${Array.from({ length: width }, (_, c) => cell(c)).join(" | ")} |`;
  const [head, ...body] = grid.map((row) => line((c) => row[c] ?? ""));
  // Markdown prints no table that is all header.
  return body.length
    ? [head, line(() => "---"), ...body].join("\n")
    : [line(() => ""), line(() => "---"), head].join("\n");
}

function levelOf({ styleId, styleName }: Part): number | undefined {
  const level = /^heading ?([1-9])$/i.exec(styleName ?? styleId ?? "")?.[1];
  return level === undefined ? undefined : Math.min(6, Number(level));
}

function blocksOf(parts: readonly Part[]): string[] {
  /** The count so far at each level of the list that is open. */
  let counts: number[] = [];
  return parts.flatMap((part) => {
    const [level, { numbering }] = [levelOf(part), part];
    const words = part.type === "paragraph" && wordsOf(part, level === undefined);
    if (part.type !== "table" && !words) return [];
    if (numbering && level === undefined) {
      const depth = Math.min(Number(numbering.level), counts.length);
      counts = [...counts.slice(0, depth), (counts[depth] ?? 0) + 1];
      return `${"    ".repeat(depth)}${numbering.isOrdered ? `${counts[depth]}.` : "-"} ${words}`;
    }
    counts = [];
    if (!words) return tableOf(part);
    if (/^(sub)?title$/i.test(part.styleName ?? part.styleId ?? "")) return [];
    return level === undefined ? words : `${"#".repeat(level)} ${words}`;
  });
}

async function opened(bytes: Uint8Array): Promise<{ xml: string; document: Part | undefined }> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      size += originalSize;
      if (size > LIMITS.unzippedBytes) throw new RangeError("It unzips to too much");
      return name === BODY;
    },
  });
  let document: Part | undefined;
  const transformDocument = (read: Part) => {
    document = read;
    return { ...read, children: [] };
  };
  await mammoth.convertToHtml({ buffer: Buffer.from(bytes) }, { transformDocument });
  return { xml: strFromU8(parts[BODY] ?? new Uint8Array()), document };
}

export async function wordAsMarkdown(
  bytes: Uint8Array,
  file: string,
  diagnostics: Diagnostics,
): Promise<string | undefined> {
  const { xml = "", document } = await opened(bytes).catch(() => ({}) as Partial<Awaited<ReturnType<typeof opened>>>);
  if (!document) return void diagnostics.report("written-unreadable", {}, { file });
  const parts = Object.entries(LEFT_OUT).flatMap(([name, sign]) => (sign.test(xml) ? name : []));
  if (parts.length) diagnostics.report("written-left-out", { parts }, { file });
  if (/<w:(ins|del|moveTo) /.test(xml)) diagnostics.report("written-tracked", {}, { file });
  return `${blocksOf(document.children ?? []).join("\n\n")}\n`;
}
