/**
 * The zip file of a workbook or a Word document. Each part is compressed once, as it is written, and all are packed
 * in order and with a fixed date, so that the bytes are always the same.
 */
import { promisify } from "node:util";
import { constants, crc32, deflateRaw, deflateRawSync } from "node:zlib";
import { Zip, type ZipInputFile } from "fflate";

/** Zip files hold local time, so a date with no zone is the one that gives the same bytes everywhere. */
const MODIFIED = "2000-01-01T12:00:00";
const DEFLATED = 8;
/** The archive's comment, by which a later build knows its own files. */
const COMMENT = "ratefile";
/** A part is compressed in pieces of about this many characters, on Node's other threads. */
const PIECE = 1 << 20;
/** Not worth handing to another thread. */
const SMALL_PIECE = 1 << 16;
const PIECES_IN_FLIGHT = 4;
/** Level 6 takes three times as long, for a tenth less. */
const LEVEL = 2;

const deflated = promisify(deflateRaw);

/** Compressed text that can stand anywhere in a part. */
export interface Stretch {
  readonly size: number;
  /** The part's checksum before it and after it, where it was first written. */
  readonly crcs: readonly [number, number];
  readonly pieces: Part["pieces"];
}

const POLYNOMIAL = 0xedb88320;
/** As a CRC holds a polynomial, with the lowest power in the highest bit: 1, and the eighth power that a byte shifts by. */
const [UNIT, BYTE] = [0x8000_0000, 0x0080_0000];

/** Modulo the CRC's polynomial. */
function product(a: number, b: number): number {
  let [sum, shifted] = [0, b];
  for (let bit = UNIT; bit; bit >>>= 1) {
    if (a & bit) sum ^= shifted;
    shifted = (shifted >>> 1) ^ (shifted & 1 ? POLYNOMIAL : 0);
  }
  return sum;
}

/** A CRC is linear: a change in its starting value comes out multiplied by a power that the text's length gives. */
function crcAfter(start: number, { size, crcs: [before, after] }: Stretch): number {
  let change = start ^ before;
  for (let [left, power] = [size, BYTE]; left > 0; left = Math.floor(left / 2), power = product(power, power)) {
    if (left % 2) change = product(power, change);
  }
  return (after ^ change) >>> 0;
}

export class Part {
  size = 0;
  crc = 0;
  readonly pieces: (Uint8Array | Promise<Uint8Array>)[] = [];
  private waiting = "";

  write(xml: string): void {
    this.waiting += xml;
    if (this.waiting.length >= PIECE) this.cut();
  }

  /** Gives a function that returns what has been written since this call. */
  mark(): () => Stretch {
    this.cut();
    const [size, crc, first] = [this.size, this.crc, this.pieces.length];
    return () => {
      this.cut();
      return { size: this.size - size, crcs: [crc, this.crc], pieces: this.pieces.slice(first) };
    };
  }

  repeat(stretch: Stretch): void {
    this.cut();
    this.pieces.push(...stretch.pieces);
    this.size += stretch.size;
    this.crc = crcAfter(this.crc, stretch);
  }

  /** Waits until few enough pieces are still to be compressed. */
  async drained(): Promise<void> {
    await this.pieces.at(-PIECES_IN_FLIGHT);
  }

  end(last: string | Uint8Array): void {
    if (typeof last === "string") this.waiting += last;
    else this.cut();
    this.pieces.push(deflateRawSync(this.counted(typeof last === "string" ? this.take() : last), { level: LEVEL }));
  }

  /** A piece that ends on a byte, and not with a last block, can be followed by another. */
  private cut(): void {
    if (!this.waiting) return;
    const bytes = this.counted(this.take());
    const options = {
      level: LEVEL,
      finishFlush: constants.Z_SYNC_FLUSH,
      chunkSize: Math.max(1 << 10, bytes.length >> 2),
    };
    this.pieces.push(bytes.length < SMALL_PIECE ? deflateRawSync(bytes, options) : deflated(bytes, options));
  }

  private take(): Buffer {
    const bytes = Buffer.from(this.waiting);
    this.waiting = "";
    return bytes;
  }

  private counted(bytes: Uint8Array): Uint8Array {
    this.size += bytes.length;
    this.crc = crc32(bytes, this.crc);
    return bytes;
  }
}

export class Archive {
  private readonly parts = new Map<string, Part>();
  private readonly amendments = new Map<string, (xml: string) => string>();

  /** For a part that exceljs has yet to finish. A sheet's amendment sees only what follows its rows. */
  amend(path: string, amendment: (xml: string) => string): void {
    this.amendments.set(path, amendment);
  }

  /** A part that may be written bit by bit, before `add` gives its end. */
  open(path: string): Part {
    const part = this.parts.get(path) ?? new Part();
    this.parts.set(path, part);
    return part;
  }

  add(path: string, xml: string): void {
    this.open(path).end(this.amendments.get(path)?.(xml) ?? xml);
    this.amendments.delete(path);
  }

  async close(): Promise<Uint8Array> {
    const [missed] = this.amendments.keys();
    if (missed) throw new Error(`exceljs wrote no ${missed}`);
    const chunks: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    for (const [filename, { size, crc, pieces }] of [...this.parts].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const file: ZipInputFile = { filename, size, crc, compression: DEFLATED, mtime: MODIFIED };
      zip.add(file);
      file.ondata?.(null, Buffer.concat(await Promise.all(pieces)), true);
    }
    zip.end();
    const bytes = Buffer.concat([...chunks, Buffer.from(COMMENT)]);
    bytes.writeUInt16LE(COMMENT.length, bytes.length - COMMENT.length - 2);
    return new Uint8Array(bytes);
  }
}
