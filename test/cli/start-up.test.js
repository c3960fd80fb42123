import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { SecondThread } from "../../src/cli/second-thread.ts";
import { compute, load, render } from "../../src/index.ts";
import { contentsOf, ratefile, SMALL, SMALL_DATA } from "../support/command.js";
import { example, filingWith, folderWith, ROOT } from "../support/filing.js";

const latin1 = (files) =>
  Object.fromEntries([...files].map(([name, bytes]) => [name, Buffer.from(bytes).toString("latin1")]));

it("the bundled command writes the same bytes as the library, for each filing and state", async () => {
  const [out, names] = [folderWith(), ["accident-new-form", "pharr-hospital"]];
  expect(ratefile(["build", ...names.map(example), "--out", out])).toMatchObject({ status: 0, stderr: "" });
  for (const name of names) {
    const { files } = await render(compute(await load(example(name))));
    const written = contentsOf(join(out, name));
    expect(Object.keys(written).sort()).toEqual([...files.keys()].sort());
    expect(Object.entries(latin1(files)).flatMap(([file, text]) => (written[file] === text ? [] : file))).toEqual([]);
  }
});

describe("the saved bytecode", () => {
  it("is accepted by the Node that made it", () => {
    const script = `const { loadBundle } = await import("${pathToFileURL(join(ROOT, "dist/cli/bundle.js"))}");
      process.stdout.write(String(loadBundle().usesBytecode));`;
    const file = join(folderWith({ "ask.mjs": script }), "ask.mjs");
    expect(spawnSync(process.execPath, [file], { encoding: "utf8" }).stdout).toBe("true");
  });

  it.each([
    ["absent", (path) => rmSync(path)],
    ["damaged", (path) => writeFileSync(path, readFileSync(path).fill(0xa5, 2000, 200_000))],
    ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, 2))],
    ["another V8's", (path) => writeFileSync(path, readFileSync(path).fill(0, 4, 8))],
  ])("is done without when it is %s", (_, spoil) => {
    const copy = folderWith({ "package.json": readFileSync(join(ROOT, "package.json")) });
    cpSync(join(ROOT, "dist/cli"), join(copy, "dist/cli"), { recursive: true });
    symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
    spoil(
      join(
        copy,
        "dist/cli",
        readdirSync(join(copy, "dist/cli")).find((name) => name.endsWith(".bytecode")),
      ),
    );
    const run = spawnSync(process.execPath, [join(copy, "dist/cli/main.js"), "check", filingWith(SMALL, SMALL_DATA)]);
    expect([run.status, String(run.stdout)]).toEqual([0, expect.stringContaining("60.0%")]);
  });
});

describe.skipIf(availableParallelism() < 2)("the second thread", () => {
  const set = { "pricing.cells.1.premium": "120" };
  const options = { only: ["pdf", "xlsx"] };
  async function started(change = () => {}) {
    const thread = new SecondThread(options);
    const filing = filingWith(SMALL, SMALL_DATA);
    const loaded = await load(filing, { set });
    change(loaded.folder);
    const shared = thread.share(loaded, { filing, set });
    onTestFinished(() => [shared.close(), thread.close()]);
    const results = compute(loaded);
    return { thread, shared, results, expected: latin1((await render(results, { only: ["xlsx"] })).files) };
  }

  it("makes the workbook, with what --set gave", async () => {
    const { shared, expected } = await started();
    expect(latin1((await shared.replyTo(1)).files)).toEqual(expected);
  });

  it.each(["age,rate\n40,50\n41,99\n", "damaged"])("is passed over if a file has since become %j", async (text) => {
    const { thread, shared, results, expected } = await started((folder) =>
      writeFileSync(join(folder, "costs.csv"), text),
    );
    expect(await shared.replyTo(1)).toBeUndefined();
    expect(latin1((await thread.render(results, shared)).files)).toMatchObject(expected);
  });

  it("leaves to the main thread a job that it took and did not finish", async () => {
    const { thread, shared, results, expected } = await started((folder) => rmSync(join(folder, "costs.csv")));
    shared.claims.fill(1);
    expect(latin1((await thread.render(results, shared)).files)).toMatchObject(expected);
  });
});
