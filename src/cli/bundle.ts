/**
 * Loads `command.ts` as `scripts/build.js` joined it with its libraries. Finding and compiling code is most of the time
 * of a small filing, so the build also saves V8's bytecode. On another version of Node the source is compiled as usual.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { crc32 } from "node:zlib";
import type * as Command from "./command.js";

const SOURCE = new URL("command.cjs", import.meta.url);
const BYTECODE = new URL(`command.${process.version}-${process.platform}-${process.arch}.bytecode`, import.meta.url);

const load = createRequire(SOURCE);

/** Node 20 would spend a third of a short run optimizing code that is about to finish. Later ones lack the flag. */
function tuneForShortRuns(): void {
  if (!isMainThread || !process.versions.v8.startsWith("11.")) return;
  // Node's own bytecode is good only until a flag changes.
  for (const builtIn of ["crypto", "zlib", "os", "child_process", "timers/promises"]) load(builtIn);
  setFlagsFromString("--interrupt-budget=3000000");
  setFlagsFromString("--semi-space-growth-factor=16");
}

/** V8 checks only the source's length, and crashes on damaged bytecode. So the saved file ends with a checksum of both. */
function seal(source: Buffer, bytecode: Buffer): Buffer {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(bytecode, crc32(source)));
  return checksum;
}

function soundBytecode(source: Buffer): Buffer | undefined {
  try {
    const saved = readFileSync(BYTECODE);
    const bytecode = saved.subarray(0, -4);
    return seal(source, bytecode).equals(saved.subarray(-4)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

export function loadBundle() {
  tuneForShortRuns();
  // Node keeps quiet about a library's deprecated calls only while it can tell that they are in node_modules.
  process.noDeprecation = true;
  const filename = fileURLToPath(SOURCE);
  const code = readFileSync(SOURCE);
  const source = `(function (module, require, __filename, __dirname, __url) {${code}\n})`;
  const script = new Script(source, { filename, cachedData: soundBytecode(code) });
  const module = { exports: {} as typeof Command };
  script.runInThisContext()(module, load, filename, dirname(filename), SOURCE.href);
  return {
    command: module.exports,
    usesBytecode: script.cachedDataRejected === false,
    /** Of every function that has run so far. */
    saveBytecode: () => {
      const bytecode = script.createCachedData();
      writeFileSync(BYTECODE, Buffer.concat([bytecode, seal(code, bytecode)]));
    },
  };
}
