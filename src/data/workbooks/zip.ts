/** A zip file's parts. No part is inflated past the size that the directory states, and each must match its checksum. */
import { crc32, inflateRawSync } from "node:zlib";
import { LIMITS } from "../limits.js";
import { Unreadable } from "./cells.js";

interface Entry {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const [END, END_64, ENTRY] = ["PK\x05\x06", "PK\x06\x06", 0x02014b50];
const IN_EXTRA_FIELD = 0xffffffff;
const [STORED, DEFLATED, ENCRYPTED] = [0, 8, 1];

/** Part names ignore case, and some writers use backslashes or percent escapes. */
function keyOf(name: string): string {
  const plain = name.replaceAll("\\", "/").replace(/^\//, "");
  return plain.replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))).toLowerCase();
}

/** Zip64 moves a size or an offset to an extra field. */
function widened(extra: Buffer, numbers: readonly number[]): number[] {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let taken = 0;
  return numbers.map((number) =>
    number === IN_EXTRA_FIELD ? Number(extra.readBigUInt64LE(at + 4 + 8 * taken++)) : number,
  );
}

function directoryOf(bytes: Buffer): Entry[] {
  const end = bytes.lastIndexOf(END, undefined, "latin1");
  if (end < 0) throw new Unreadable("damaged", "it is cut short");
  let at = bytes.readUInt32LE(end + 16);
  if (at === IN_EXTRA_FIELD) at = Number(bytes.readBigUInt64LE(bytes.lastIndexOf(END_64, end, "latin1") + 48));
  const entries: Entry[] = [];
  while (bytes.readUInt32LE(at) === ENTRY) {
    const [short, long] = [
      (from: number) => bytes.readUInt16LE(at + from),
      (from: number) => bytes.readUInt32LE(at + from),
    ];
    const extra = at + 46 + short(28);
    const [size = 0, packedSize = 0, offset = 0] = widened(bytes.subarray(extra, extra + short(30)), [
      long(24),
      long(20),
      long(42),
    ]);
    const name = bytes.toString("utf8", at + 46, extra);
    entries.push({ name, flags: short(8), method: short(10), crc: long(16), size, packedSize, offset });
    at = extra + short(30) + short(32);
  }
  if (entries.length === 0) throw new Unreadable("damaged", "its list of parts is lost");
  return entries;
}

export class Zip {
  private readonly bytes: Buffer;
  private readonly entries: ReadonlyMap<string, Entry>;
  private readonly inflated = new Map<Entry, Buffer>();
  private total = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.entries = new Map(directoryOf(this.bytes).map((entry) => [keyOf(entry.name), entry]));
  }

  has(name: string): boolean {
    return this.entries.has(keyOf(name));
  }

  part(name: string): Buffer {
    const entry = this.entries.get(keyOf(name));
    if (!entry) throw new Unreadable("damaged", `its part ${name} is missing`);
    const part = this.inflated.get(entry) ?? this.inflate(entry);
    this.inflated.set(entry, part);
    return part;
  }

  /** Damage to one part casts doubt on all. Only a workbook too large for this has just the parts in use checked. */
  verify(): void {
    const parts = [...this.entries.values()].filter(({ name }) => /\.(xml|rels|bin)$/i.test(name));
    if (parts.reduce((sum, { size }) => sum + size, 0) <= LIMITS.unzippedBytes)
      for (const { name } of parts) this.part(name);
  }

  private inflate({ name, flags, method, crc, size, packedSize, offset }: Entry): Buffer {
    if (flags & ENCRYPTED) throw new Unreadable("other-format", "a zip archive with a password");
    this.total += size;
    if (this.total > LIMITS.unzippedBytes) throw new Unreadable("too-large");
    const start = offset + 30 + this.bytes.readUInt16LE(offset + 26) + this.bytes.readUInt16LE(offset + 28);
    const packed = this.bytes.subarray(start, start + packedSize);
    let part = method === STORED ? packed : undefined;
    try {
      if (method === DEFLATED) part = inflateRawSync(packed, { maxOutputLength: size + 1 });
    } catch {
      throw new Unreadable("damaged", `its part ${name} does not unzip to the size that it states`);
    }
    if (part?.length !== size || crc32(part) !== crc)
      throw new Unreadable("damaged", `its part ${name} fails its checksum`);
    return part;
  }
}
