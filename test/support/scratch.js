/** One folder for all that a run of the tests writes, removed at its end. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), "ratefile-test-"));
  project.provide("scratch", scratch);
  // For libreoffice.js, which a script can use without vitest.
  process.env.RATEFILE_TEST_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
