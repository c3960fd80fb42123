import { error, suggesting, warning } from "../entry.js";
import { megabytes, type Named, type Nothing, quoted, type Text } from "./phrases.js";

export const files = {
  "file-repeated": error(
    "One file is listed twice as part of a table",
    (a: Named) => `"${a.file}" is already in this list, so its rows would count twice. Remove one.`,
  ),
  "file-twin": warning(
    "Two parts of a table have the same contents",
    (a: Named & { other: string }) =>
      `${a.file} is an exact copy of ${a.other}, and both are counted. Check that it is the right extract.`,
    (a) => `${a.file} is an exact copy of ${a.other}, and both are counted.`,
  ),
  "file-missing": error(
    "An input file does not exist",
    (a: Named & { nearest: string | undefined }) =>
      `There is no file "${a.file}". Paths are relative to the filing's folder.${suggesting(a.nearest)}`,
  ),
  "file-folder": error(
    "A folder is named where a file is needed",
    (a: Named) => `"${a.file}" is a folder. Name a file in it.`,
  ),
  "file-url": error(
    "An input is a URL or a path on another machine",
    (a: Named) =>
      `"${a.file}" is on another machine, and ratefile never uses the network. Save the file beside the filing and give its path.`,
  ),
  "file-special": error(
    "An input is a device, a pipe or a socket",
    (a: Named) => `"${a.file}" is not an ordinary file. Save the data to a file and name that.`,
  ),
  "file-unreadable": error(
    "An input file cannot be opened",
    (a: Named & { reason: string }) =>
      `"${a.file}" cannot be read (${a.reason}). Check that you may read it and that no other program has locked it.`,
  ),
  "file-too-large": error(
    "An input file is over the size limit",
    (a: Named & { bytes: number; limit: number }) =>
      `"${a.file}" is ${megabytes(a.bytes)}, and the limit for this kind of file is ${megabytes(a.limit)}. Check that it is the right file; give large data as CSV.`,
  ),
  "file-not-text": error(
    "A file is not text in a known encoding",
    (_: Nothing) =>
      "This file has NUL bytes in it, so it is not text in UTF-8, UTF-16 or Windows-1252. Check that it is the right file, and save it as UTF-8.",
  ),
  "encoding-unknown": error(
    "The declared encoding is not known",
    (a: { encoding: string }) =>
      `${quoted(a.encoding)} is not a known encoding. Use a name such as utf-8, utf-16 or windows-1252.`,
  ),
  "encoding-mismatch": error(
    "A file's bytes do not fit its encoding",
    (a: { encoding: string }) =>
      `This file is marked or declared as ${a.encoding}, but some of it is not. Save it again as UTF-8, or correct "encoding".`,
  ),
  "encoding-assumed": warning(
    "Text that is not UTF-8 was read as Windows-1252",
    (a: Text) =>
      `This file is not UTF-8, so it was read as Windows-1252, which gives ${quoted(a.text)}. Save it as UTF-8 to leave no doubt.`,
    (a) => `A data file is read as Windows-1252 text, which gives ${quoted(a.text)}.`,
  ),
};
