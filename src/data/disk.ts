/** Where input files are kept: on the disk, or in memory. Paths are absolute, and a failure throws as Node's does. */
import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";

export interface Disk {
  status(path: string): { readonly kind: "file" | "folder" | "other"; readonly size: number };
  read(path: string): Uint8Array;
  /** `read` fills what it can of `into` from a position in the file, and gives the number of bytes. */
  open(path: string): { read(into: Uint8Array, position: number): number; close(): void };
  names(folder: string): string[];
}

export const DISK: Disk = {
  status(path) {
    const status = statSync(path);
    return { kind: status.isFile() ? "file" : status.isDirectory() ? "folder" : "other", size: status.size };
  },
  read: (path) => readFileSync(path),
  open(path) {
    const descriptor = openSync(path, "r");
    return {
      read: (into, position) => readSync(descriptor, into, 0, into.length, position),
      close: () => closeSync(descriptor),
    };
  },
  names: (folder) => readdirSync(folder),
};

export function inMemory(contents: Readonly<Record<string, string | Uint8Array>>): Disk {
  const files = new Map(
    Object.entries(contents).map(([path, content]) => [resolve(path.replaceAll("\\", "/")), Buffer.from(content)]),
  );
  const read = (path: string) => {
    const bytes = files.get(path);
    if (!bytes) throw Object.assign(new Error(`${path} is not among the files`), { code: "ENOENT" });
    return bytes;
  };
  const isFolder = (path: string) =>
    [...files.keys()].some((file) => file.startsWith(path.endsWith(sep) ? path : path + sep));
  return {
    status: (path) => (isFolder(path) ? { kind: "folder", size: 0 } : { kind: "file", size: read(path).length }),
    read,
    open: (path) => ({ read: (into, position) => read(path).subarray(position).copy(into), close() {} }),
    names: (folder) => [...files.keys()].flatMap((file) => (dirname(file) === folder ? basename(file) : [])),
  };
}
