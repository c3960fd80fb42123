/** Whole processes, timed by the kernel. PYTHON names the interpreter that meters them and has pandas. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const COMMAND = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
export const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

export const ratefile = (...args) => [process.execPath, COMMAND, ...args];

/** With a profile of its own in the folder. Its first start makes that, and should not be counted. */
export function libreOffice(folder, ...args) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  return ["soffice", profile, "--headless", "--norestore", ...args];
}

/** Runs a program and adds its wall time, CPU time and peak memory, as the kernel counted them, to standard error. */
const METER = `import json, resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:])
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print("\\n" + json.dumps(dict(status=status, wall=time.perf_counter() - start, cpu=used.ru_utime + used.ru_stime, megabytes=megabytes)), file=sys.stderr)`;

export function measure(command, cwd) {
  const run = spawnSync(PYTHON, ["-c", METER, ...command], { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  const usage = run.status === 0 && JSON.parse(run.stderr.trim().split("\n").at(-1));
  if (usage?.status !== 0)
    throw new Error(`${command[0]} failed: ${run.error ?? run.stderr + run.stdout.slice(0, 2000)}`);
  return { ...usage, output: run.stdout };
}

export function medians(runs) {
  const median = (name) => runs.map((run) => run[name]).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
  return { wall: median("wall"), cpu: median("cpu"), megabytes: Math.max(...runs.map((run) => run.megabytes)) };
}

/** The medians of several commands that take turns, so that a busy spell on the machine falls on all of them. */
export function inTurns(commands, cwd, repeats) {
  const rounds = Array.from({ length: repeats }, () => commands.map((command) => measure(command, cwd)));
  return commands.map((_, i) => medians(rounds.map((round) => round[i])));
}

export const atMost = (name, value, limit) => ({ name, value, limit, met: value <= limit });
