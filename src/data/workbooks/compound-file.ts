/**
 * The streams of a compound file, which is what holds an .xls workbook. [MS-CFB], 2.2 to 2.6. SheetJS would follow a
 * damaged chain of sectors until memory ran out.
 */
import { Unreadable } from "./cells.js";

const END_OF_CHAIN = -2;
const [ENTRY_BYTES, STREAM] = [128, 2];
/** A shorter stream is kept in small sectors, within the root entry's own stream. */
const [LEAST_LARGE, SMALL_SECTOR] = [4096, 64];

const broken = () => new Unreadable("damaged", "its sectors do not join up");

const numbersIn = (bytes: Buffer) => Array.from({ length: bytes.length >> 2 }, (_, at) => bytes.readInt32LE(4 * at));

function chained(bytes: Buffer, size: number, first: number, nextOf: (sector: number) => number | undefined): Buffer {
  const sectors: Buffer[] = [];
  for (let at: number | undefined = first; at !== END_OF_CHAIN; at = nextOf(at)) {
    if (at === undefined || at < 0 || Math.max(at, sectors.length) * size >= bytes.length) throw broken();
    sectors.push(bytes.subarray(at * size, (at + 1) * size));
  }
  return Buffer.concat(sectors);
}

/** A reader for each stream, by its name in lower case. What other documents it embeds is left out. */
export function streamsOf(file: Buffer): Map<string, () => Buffer> {
  const size = 2 ** file.readUInt16LE(30);
  if (size !== 512 && size !== 4096) throw broken();
  const body = file.subarray(size);
  const count = file.readUInt32LE(44);
  if (count * size > body.length) throw broken();

  // The header lists the first sectors of the allocation table. Each further list ends with the sector of the next.
  const listed = numbersIn(file.subarray(76, 512));
  for (let next = file.readInt32LE(68); listed.length < count; next = listed.pop() ?? END_OF_CHAIN) {
    if (next < 0 || (next + 1) * size > body.length) throw broken();
    listed.push(...numbersIn(body.subarray(next * size, (next + 1) * size)));
  }
  const table = listed.slice(0, count).flatMap((at) => numbersIn(body.subarray(at * size, (at + 1) * size)));
  const large = (first: number) => chained(body, size, first, (sector) => table[sector]);
  const directory = large(file.readInt32LE(48));
  const small = (first: number) => {
    const smallTable = numbersIn(large(file.readInt32LE(60)));
    return chained(large(directory.readInt32LE(116)), SMALL_SECTOR, first, (sector) => smallTable[sector]);
  };

  const streams = new Map<string, () => Buffer>();
  // The root's own entries are a tree of siblings under its child.
  const entries = new Set([directory.readInt32LE(76)]);
  for (const entry of entries) {
    if (entry < 0) continue;
    const at = entry * ENTRY_BYTES;
    entries.add(directory.readInt32LE(at + 68)).add(directory.readInt32LE(at + 72));
    const name = directory
      .toString("utf16le", at, at + 64)
      .replace(/\0.*/s, "")
      .toLowerCase();
    if (directory[at + 66] !== STREAM) continue;
    const [first, length] = [directory.readInt32LE(at + 116), directory.readUInt32LE(at + 120)];
    streams.set(name, () => {
      const stream = (length < LEAST_LARGE ? small : large)(first);
      if (stream.length < length) throw broken();
      return stream.subarray(0, length);
    });
  }
  return streams;
}
