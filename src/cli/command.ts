/** The entry of the command's bundle, which `main.ts` loads. */
import { CommanderError } from "commander";
import { InputError } from "../diagnostics/diagnostics.js";
import { program } from "./program.js";
import { BAD_INPUT, DONE, INTERNAL } from "./status.js";
import { showDiagnostics } from "./terminal.js";

export { serveJobs } from "./second-worker.js";

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : BAD_INPUT;
  if (error instanceof InputError) {
    showDiagnostics(error.diagnostics);
    return BAD_INPUT;
  }
  const detail = error instanceof Error ? (process.env.RATEFILE_DEBUG ? error.stack : error.message) : String(error);
  process.stderr.write(
    `internal error: ${detail}\n  This is a fault in ratefile, and nothing was written. Set RATEFILE_DEBUG=1 for detail to report.\n`,
  );
  return INTERNAL;
}

function finish(status: number): void {
  process.exitCode = status;
}

export async function run(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe before the output ends.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? process.exitCode : statusAfter(error)),
  );
  await program(finish)
    .parseAsync(args, { from: "user" })
    .catch((error) => finish(statusAfter(error)));
}
