// Builds an example with the bundled command, on one thread, and saves the bytecode of all that ran.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadBundle } from "../dist/cli/bundle.js";

const { command, saveBytecode } = loadBundle();
const scratch = mkdtempSync(join(tmpdir(), "ratefile-"));
for (const only of ["xlsx", "pdf,docx,html,json"]) {
  await command.run(["build", "filings/disability-income", "--only", only, "--out", join(scratch, only)]);
  if (process.exitCode) break;
}
rmSync(scratch, { recursive: true });
saveBytecode();
