/** Every input file is opened here: local regular files only, within a size limit, hashed as they are read. */
import { createHash } from "node:crypto";
import { basename, dirname, relative, resolve, sep } from "node:path";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { nearest } from "../diagnostics/nearest.js";
import type { Place } from "../diagnostics/place.js";
import { DISK, type Disk } from "./disk.js";
import { LIMITS } from "./limits.js";

export interface InputFile {
  readonly path: string;
  readonly sha256: string;
  /** How its rows were combined. */
  readonly notes?: readonly string[];
}

/** A file that is read piece by piece. It joins the list of inputs once it has been read to its end. */
export interface FileStream {
  readonly name: string;
  readonly size: number;
  /** How many bytes have been read. */
  readonly position: number;
  /** Fills `buffer` from `offset` and gives the number of bytes read: 0 at the end. */
  read(buffer: Uint8Array, offset: number): number;
  close(): void;
}

/** A path, and where the filing gives it. */
interface NamedFile {
  readonly text: string;
  readonly place: Place;
}

/** What all the steps of one reading have in common. */
interface Opened {
  readonly attempted: string[];
  bytes: number;
  /** The files that were read in one piece, by absolute path. */
  readonly whole: Map<string, { readonly bytes: Uint8Array; readonly sha256: string }>;
}

const URL_SCHEME = /^[a-z][a-z0-9+.-]+:\/\//i;

/** Opens the files of one filing, and remembers the SHA-256 of each. */
export class InputFiles {
  private readonly hashes = new Map<string, string | undefined>();
  private readonly notes = new Map<string, Set<string>>();

  constructor(
    readonly folder: string,
    private readonly diagnostics: Diagnostics,
    private readonly disk: Disk = DISK,
    private readonly shared: Opened = { attempted: [], bytes: 0, whole: new Map() },
  ) {}

  /** The absolute path of every file asked for, found or not. */
  get attempted(): readonly string[] {
    return this.shared.attempted;
  }

  /** The size of all the files opened. */
  get bytes(): number {
    return this.shared.bytes;
  }

  /** The same files for one step of the reading, with its own list and its own problems. */
  reportingTo(diagnostics: Diagnostics): InputFiles {
    return new InputFiles(this.folder, diagnostics, this.disk, this.shared);
  }

  /** A path as places and the list of inputs give it: relative to the folder, with forward slashes. */
  nameOf(path: string): string {
    return relative(this.folder, this.absolute(path)).split(sep).join("/") || ".";
  }

  read(file: NamedFile, limit: number = LIMITS.fileBytes): Uint8Array | undefined {
    return this.access(file, limit, (path) => {
      const known = this.shared.whole.get(path);
      const bytes = known?.bytes ?? this.disk.read(path);
      const sha256 = known?.sha256 ?? createHash("sha256").update(bytes).digest("hex");
      this.shared.whole.set(path, { bytes, sha256 });
      this.hashes.set(this.nameOf(file.text), sha256);
      return bytes;
    });
  }

  stream(file: NamedFile): FileStream | undefined {
    return this.access(file, LIMITS.delimitedBytes, (path, size) => {
      const opened = this.disk.open(path);
      const hash = createHash("sha256");
      const name = this.nameOf(file.text);
      if (!this.hashes.has(name)) this.hashes.set(name, undefined);
      const stream = {
        name,
        size,
        position: 0,
        read: (buffer: Uint8Array, offset: number) => {
          let count: number;
          try {
            count = opened.read(buffer.subarray(offset), stream.position);
          } catch (error) {
            this.refuse(file, error);
            return 0;
          }
          stream.position += count;
          if (count > 0) hash.update(buffer.subarray(offset, offset + count));
          else this.hashes.set(name, hash.copy().digest("hex"));
          return count;
        },
        close: opened.close,
      };
      return stream;
    });
  }

  /** Records how rows of a file were combined, for the list of inputs. */
  note(name: string, text: string): void {
    this.notes.set(name, (this.notes.get(name) ?? new Set<string>()).add(text));
  }

  /** In the order first read. */
  get list(): InputFile[] {
    return [...this.hashes].flatMap(([path, sha256]) => {
      const notes = this.notes.get(path);
      return sha256 ? [{ path, sha256, ...(notes && { notes: [...notes] }) }] : [];
    });
  }

  private absolute(path: string): string {
    return resolve(this.folder, path.replaceAll("\\", "/"));
  }

  private access<T>(file: NamedFile, limit: number, use: (path: string, size: number) => T): T | undefined {
    const { diagnostics } = this;
    const named = { file: file.text };
    if (this.isRemote(file.text)) return void diagnostics.report("file-url", named, file.place);
    const path = this.absolute(file.text);
    if (!this.attempted.includes(path)) this.shared.attempted.push(path);
    try {
      const status = this.disk.status(path);
      if (status.kind === "folder") diagnostics.report("file-folder", named, file.place);
      else if (status.kind !== "file") diagnostics.report("file-special", named, file.place);
      else if (status.size > limit)
        diagnostics.report("file-too-large", { ...named, bytes: status.size, limit }, file.place);
      else {
        this.shared.bytes += status.size;
        return use(path, status.size);
      }
    } catch (error) {
      this.refuse(file, error);
    }
    return undefined;
  }

  private refuse({ text: file, place }: NamedFile, error: unknown): void {
    const { code = "unknown" } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR")
      this.diagnostics.report("file-missing", { file, nearest: nearestFile(this.absolute(file), this.disk) }, place);
    else this.diagnostics.report("file-unreadable", { file, reason: code }, place);
  }

  /** A URL, or a `\\server\share` path other than the one that the filing itself is on. */
  private isRemote(path: string): boolean {
    const server = (text: string) => /^[\\/]{2}([^\\/]+)/.exec(text)?.[1]?.toLowerCase();
    return URL_SCHEME.test(path) || (server(path) !== undefined && server(path) !== server(this.folder));
  }
}

function nearestFile(path: string, disk: Disk): string | undefined {
  try {
    return nearest(
      basename(path),
      disk
        .names(dirname(path))
        .filter((name) => name !== basename(path))
        .sort(),
    );
  } catch {
    return undefined;
  }
}
