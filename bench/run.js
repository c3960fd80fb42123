/** npm run bench [-- NAME...]. Exits 1 if a target is missed. Needs LibreOffice, and Python with pandas. */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { ledger } from "./ledger.js";
import { pharr } from "./pharr.js";
import { state, states } from "./real-size.js";
import { cells, forms } from "./scale.js";

const BENCHMARKS = { pharr, state, states, cells, forms, ledger };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);

function run(name) {
  if (!Object.hasOwn(BENCHMARKS, name)) throw new Error(`choose from ${Object.keys(BENCHMARKS).join(", ")}`);
  const folder = mkdtempSync(join(tmpdir(), "ratefile-bench-"));
  try {
    const { runs, targets } = BENCHMARKS[name](folder);
    for (const [label, { wall, cpu, megabytes }] of runs) {
      console.log(`  ${label}: ${wall.toFixed(3)} s, ${cpu.toFixed(3)} s of CPU, ${Math.round(megabytes)} MB`);
    }
    for (const { name: target, value, limit, met } of targets) {
      console.log(`  ${met ? "met   " : "MISSED"} ${target}: ${Number(value.toFixed(2))} (at most ${limit})`);
    }
    return targets.every(({ met }) => met);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of names) {
  console.log(`\n${name}`);
  try {
    if (!run(name)) process.exitCode = 1;
  } catch (error) {
    console.log(`  not measured: ${error.message}`);
    process.exitCode = 1;
  }
}
