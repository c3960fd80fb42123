import { defaultExclude, defineConfig } from "vitest/config";

const common = {
  globalSetup: "test/support/scratch.js",
  testTimeout: 180_000,
  hookTimeout: 300_000,
  experimental: { fsModuleCache: true },
};
/** A test file that replaces a module needs the source loaded afresh. The rest share one copy of it in each worker. */
const MOCKING = "test/cli/windows.test.js";

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...common,
          name: "shared",
          isolate: false,
          include: ["test/**/*.test.js"],
          exclude: [...defaultExclude, MOCKING],
        },
      },
      { test: { ...common, name: "mocked", include: [MOCKING] } },
    ],
  },
});
