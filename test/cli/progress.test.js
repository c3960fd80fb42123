import { expect, it, onTestFinished, vi } from "vitest";
import { say, showProgress } from "../../src/cli/terminal.ts";

it.skipIf(process.stderr.isTTY)("a log gets a line now and then, once a build has proved long", () => {
  onTestFinished(() => vi.restoreAllMocks());
  const worked = (seconds) => vi.spyOn(process, "cpuUsage").mockReturnValue({ user: seconds * 1e6, system: 0 });
  vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);

  // The wait is counted from the last result printed, which may otherwise be another test's.
  worked(100);
  say("An earlier build's result");
  for (const [done, seconds] of [101, 111, 113, 114, 120].entries()) {
    worked(seconds);
    showProgress({ task: "Package", done, total: 5 });
  }
  expect(written.mock.calls.flat()).toEqual(["Package 40%\n", "Package 80%\n"]);
});
