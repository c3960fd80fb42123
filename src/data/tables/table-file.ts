/** Opens a table's file. Its first bytes, not its name, say whether it is a workbook or delimited text. */
import { Problem } from "../../diagnostics/diagnostics.js";
import type { FileStream } from "../files.js";
import { encodingOf } from "../text.js";
import type { ReadContext, TableOptions, Typed } from "../types.js";
import type { Page, TableFile } from "./records.js";
import { type ByteSource, Tokenizer } from "./tokenizer.js";

const PIECE = 256 * 1024;
/** Where two fit a file equally, the earlier is taken: it is the less likely to be part of the text. */
export const SEPARATORS = ["\t", ";", "|", ","];
/** A zip file, and the container of an .xls workbook. */
const WORKBOOKS = ["PK\x03\x04", "\xd0\xcf\x11\xe0"];
const SIGNATURES: Readonly<Record<string, string>> = {
  "%PDF": "a PDF",
  "\x1f\x8b": "compressed with gzip",
  PAR1: "a Parquet file",
};

function otherFormat(start: string): string | undefined {
  if (/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i.test(start)) return "XML or a web page";
  return Object.entries(SIGNATURES).find(([signature]) => start.startsWith(signature))?.[1];
}

function readPiece(read: ByteSource): Buffer {
  const piece = Buffer.allocUnsafe(PIECE);
  return piece.subarray(0, read(piece, 0));
}

/** A piece at a time, as UTF-8. Bytes that do not fit the encoding become a byte that UTF-8 never has. */
function transcoder(encoding: string): (piece: Uint8Array) => Buffer {
  const decoder = new TextDecoder(encoding);
  return (piece) => {
    const bytes = Buffer.from(decoder.decode(piece, { stream: piece.length > 0 }));
    for (let at = bytes.indexOf("\ufffd"); at >= 0; at = bytes.indexOf("\ufffd", at)) bytes[at] = 0xff;
    return bytes;
  };
}

function delimitedPages(stream: FileStream, first: Buffer, encoding: string | undefined): Page[] {
  let head = first.subarray(first.toString("latin1", 0, 3) === "\xef\xbb\xbf" ? 3 : 0);
  let rest: ByteSource = stream.read;
  if (encoding !== undefined && encoding !== "utf-8" && encoding !== "windows-1252") {
    const transcode = transcoder(encoding);
    head = transcode(first);
    rest = (buffer, offset) => {
      const piece = readPiece(stream.read);
      const bytes = transcode(piece);
      // A piece may end, and even start, within one character.
      if (bytes.length === 0 && piece.length > 0) return rest(buffer, offset);
      buffer.set(bytes, offset);
      return bytes.length;
    };
  }
  // Excel's `sep=;` line is blanked rather than cut, so that line numbers stay true.
  const declared = /^"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n])/i.exec(head.toString("latin1", 0, 200));
  if (declared) head = head.subarray(declared[0].length);
  const lastLine = Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r"));
  const whole = stream.position >= stream.size || lastLine < 0 ? head : head.subarray(0, lastLine);
  const present = SEPARATORS.filter((separator) => head.includes(separator));
  return (declared?.slice(1) ?? (present.length > 0 ? present : [","])).map((separator) => ({
    separator,
    preview: () => new Tokenizer(stream.name, separator, encoding, whole),
    open: () => new Tokenizer(stream.name, separator, encoding, head, rest),
  }));
}

export async function openTableFile(
  file: Typed,
  options: TableOptions,
  context: ReadContext,
): Promise<TableFile | undefined> {
  const { files, diagnostics } = context;
  const stream = files.stream(file);
  if (!stream) return undefined;
  const { name, size } = stream;
  const head = readPiece(stream.read);
  const start = head.toString("latin1", 0, 100);
  if (WORKBOOKS.some((signature) => start.startsWith(signature))) {
    stream.close();
    const bytes = files.read(file);
    const { worksheetPages } = await import("../workbooks/workbook.js");
    const pages = bytes && (await worksheetPages(bytes, name, options, file.place, diagnostics));
    return pages && { name, pages, size, position: () => size, close: () => {} };
  }

  const format = otherFormat(start);
  const encoding = encodingOf(head, options.encoding?.text);
  const workbookKey = options.sheet ?? options.range;
  if (format) diagnostics.report("table-format", { file: name, format }, file.place);
  else if (encoding instanceof Problem)
    diagnostics.add(encoding.at(encoding.code === "encoding-unknown" ? options.encoding?.place : { file: name }));
  else if (workbookKey)
    diagnostics.report("table-not-workbook", { file: name, key: options.sheet ? "sheet" : "range" }, workbookKey.place);
  else
    return {
      name,
      pages: delimitedPages(stream, head, encoding),
      size,
      position: () => stream.position,
      close: stream.close,
    };
  stream.close();
  return undefined;
}
