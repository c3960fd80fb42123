/** Writes a set of files all or not at all: each is staged beside its place, then all are swapped in. */
import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { InputError, Problem } from "../diagnostics/diagnostics.js";
import { showDiagnostics } from "./terminal.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** What Windows says while a virus scanner or an indexer holds a file. */
const HELD = new Set(["EPERM", "EBUSY", "EACCES", "ENOTEMPTY"]);
/** In milliseconds: two and a half seconds in all. */
const WAITS = [20, 40, 80, 160, 320, 640, 1280];
const FILES_AT_ONCE = 32;

export async function writeAll(folder: string, files: ReadonlyMap<string, Uint8Array>): Promise<void> {
  // While a listener is set, a signal waits for the event loop, and so cannot stop the swap half way.
  let received: NodeJS.Signals | undefined;
  const defer = (signal: NodeJS.Signals) => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, defer);
  try {
    await swapIn(folder, files);
  } finally {
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of SIGNALS) process.off(signal, defer);
    if (received) process.kill(process.pid, received);
  }
}

const fault = (code: string) => Object.assign(new Error(code), { code });
const statusOf = (path: string) => lstatSync(path, { throwIfNoEntry: false });

function patiently(step: () => void): void {
  for (const wait of WAITS) {
    try {
      step();
      return;
    } catch (error) {
      if (!HELD.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  step();
}

function succeeds(step: () => void): boolean {
  try {
    patiently(step);
    return true;
  } catch {
    return false;
  }
}

interface Move {
  readonly from: string;
  readonly to: string;
  readonly target: string;
}

/** Undoes every move that it can, and gives those that still stand. An earlier file put back replaces the new one. */
function rollBack(moves: readonly Move[]): Move[] {
  const stuck = new Map<string, Move>();
  for (const move of moves.toReversed()) {
    if (succeeds(() => renameSync(move.to, move.from))) stuck.delete(move.target);
    else stuck.set(move.target, move);
  }
  return [...stuck.values()];
}

async function swapIn(folder: string, files: ReadonlyMap<string, Uint8Array>): Promise<void> {
  const tidying: (() => void)[] = [];
  const moves: Move[] = [];
  const move = (from: string, to: string, target: string) => {
    patiently(() => renameSync(from, to));
    moves.push({ from, to, target });
  };
  let [path, staging] = [folder, ""];
  try {
    const made = mkdirSync(folder, { recursive: true });
    if (made) tidying.push(() => rmSync(made, { recursive: true }));
    staging = mkdtempSync(join(folder, ".ratefile-"));
    tidying.push(() => rmSync(staging, { recursive: true }));
    const staged = [...files].map(([name, bytes], i) => {
      path = join(folder, name);
      makeFolders(folder, dirname(name), tidying);
      if (statusOf(path)?.isDirectory()) throw fault("EISDIR");
      const [fresh, earlier] = [join(staging, `new-${i}`), join(staging, `old-${i}-${basename(name)}`)];
      return { target: path, fresh, earlier, bytes };
    });
    for (let first = 0; first < staged.length; first += FILES_AT_ONCE) {
      const some = staged.slice(first, first + FILES_AT_ONCE);
      // All must have ended before the staging folder can be removed.
      const outcomes = await Promise.allSettled(some.map(({ fresh, bytes }) => writeDurably(fresh, bytes)));
      for (const [i, outcome] of outcomes.entries()) {
        path = some[i]?.target ?? folder;
        if (outcome.status === "rejected") throw outcome.reason;
      }
    }
    for (const { target, fresh, earlier } of staged) {
      path = target;
      if (statusOf(target)) move(target, earlier, target);
      move(fresh, target, target);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // The staging folder stays while it holds the only copy of an earlier file.
    const stuck = rollBack(moves).map(({ from, to, target }) => ({
      path: target,
      earlier: from === target ? to : undefined,
    }));
    if (stuck.length > 0) throw InputError.of("output-mixed", { path, reason: code ?? "unknown", stuck });
    for (const step of tidying.reverse()) succeeds(step);
    throw code ? InputError.of("output-failed", { path, reason: code }) : error;
  }
  if (!succeeds(() => rmSync(staging, { recursive: true, force: true })))
    showDiagnostics([Problem.of("output-leftover", { path: staging }).at()]);
}

function makeFolders(folder: string, inner: string, undo: (() => void)[]): void {
  if (inner === ".") return;
  makeFolders(folder, dirname(inner), undo);
  const path = join(folder, inner);
  const status = statusOf(path);
  if (status?.isDirectory()) return;
  if (status) throw fault(status.isSymbolicLink() ? "ELOOP" : "ENOTDIR");
  mkdirSync(path);
  undo.push(() => rmdirSync(path));
}

async function writeDurably(path: string, bytes: Uint8Array): Promise<void> {
  const file = await open(path, "wx");
  try {
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}
