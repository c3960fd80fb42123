import { expect, it, onTestFinished, vi } from "vitest";
import { showProgress } from "../../src/cli/terminal.ts";

it.skipIf(process.stderr.isTTY)("a log gets a line now and then, once a build has proved long", () => {
  onTestFinished(() => vi.restoreAllMocks());
  const written = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  for (const [done, seconds] of [1, 11, 13, 14, 20].entries()) {
    vi.spyOn(process, "cpuUsage").mockReturnValue({ user: seconds * 1e6, system: 0 });
    showProgress({ task: "Package", done, total: 5 });
  }
  expect(written.mock.calls.flat()).toEqual(["Package 40%\n", "Package 80%\n"]);
});
