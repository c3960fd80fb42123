import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { WorkbookThread } from "../../src/cli/workbook-thread.ts";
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

describe.skipIf(availableParallelism() < 2)("the workbook's thread", () => {
  const set = { "pricing.cells.1.premium": "120" };
  async function started() {
    const thread = new WorkbookThread({});
    onTestFinished(() => thread.close());
    const filing = filingWith(SMALL, SMALL_DATA);
    const results = compute(await load(filing, { set }));
    return { thread, filing, results, expected: latin1((await render(results, { only: ["xlsx"] })).files) };
  }

  it("makes the workbook, with what --set gave", async () => {
    const { thread, filing, results, expected } = await started();
    expect(latin1(await thread.workbooks(results, { filing, set }))).toEqual(expected);
  });

  it.each(["age,rate\n40,50\n41,99\n", "damaged"])("is passed over if a file has since become %j", async (text) => {
    const { thread, filing, results, expected } = await started();
    writeFileSync(join(results.filing.folder, "costs.csv"), text);
    expect(await thread.workbooks(results, { filing, set })).toBeUndefined();
    expect(latin1((await thread.render(results, { filing, set })).files)).toMatchObject(expected);
  });
});
