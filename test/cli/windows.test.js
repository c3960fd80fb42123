/** What Windows does to a command: a disk that ignores case, files held by a scanner, and shells that pass on other text. */
import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { OutputFolder } from "../../src/cli/output-folder.ts";
import { overrideLines } from "../../src/cli/overrides.ts";
import { expandedFilings } from "../../src/cli/paths.ts";
import { program } from "../../src/cli/program.ts";
import { writeAll } from "../../src/cli/write.ts";
import { compute, load } from "../../src/index.ts";
import { contentsOf, SMALL, SMALL_DATA } from "../support/command.js";
import { filingWith, folderWith } from "../support/filing.js";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync), rmSync: vi.fn(real.rmSync) };
});
const real = await vi.importActual("node:fs");

let printed;
beforeEach(() => {
  printed = "";
  for (const stream of [process.stdout, process.stderr])
    vi.spyOn(stream, "write").mockImplementation((text) => {
      printed += text;
    });
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.resetAllMocks();
});

const run = (...args) => program(() => {}).parseAsync(args, { from: "user" });
const filesOf = (...names) => new Map(names.map((name) => [name, Buffer.from("new")]));

describe("a held file", () => {
  const EARLIER = { "a.pdf": "old a", "b.pdf": "old b", "c.pdf": "old c" };
  const write = (out) => writeAll(out, filesOf(...Object.keys(EARLIER)));
  const hold = (name, isHeld) =>
    ({ renameSync: fs.renameSync, rmSync: fs.rmSync })[name].mockImplementation((...args) => {
      if (isHeld(...args)) throw Object.assign(new Error("held"), { code: "EPERM" });
      real[name](...args);
    });

  it("is waited for", async () => {
    const out = folderWith(EARLIER);
    let tries = 0;
    hold("renameSync", () => ++tries % 4 > 0);
    await write(out);
    expect(contentsOf(out)).toEqual({ "a.pdf": "new", "b.pdf": "new", "c.pdf": "new" });
  });

  it("that is never let go leaves the earlier output", async () => {
    const out = folderWith(EARLIER);
    hold("renameSync", (from) => from === join(out, "c.pdf"));
    await expect(write(out)).rejects.toThrow("Earlier output is as it was");
    expect(contentsOf(out)).toEqual(EARLIER);
  });

  it("does not stop the rest of a rollback, and its earlier copy is kept", async () => {
    const out = folderWith(EARLIER);
    hold("renameSync", (from) => from === join(out, "c.pdf") || from.includes("old-1"));
    const { message } = await write(out).catch((error) => error);
    expect(contentsOf(out)).toMatchObject({ "a.pdf": "old a", "c.pdf": "old c" });
    expect(fs.readFileSync(message.match(/b\.pdf is kept as (.*)/)[1], "utf8")).toBe("old b");
  });

  it("in the temporary folder does not undo a good swap", async () => {
    const out = folderWith(EARLIER);
    hold("rmSync", () => true);
    await write(out);
    expect([contentsOf(out)["c.pdf"], printed]).toEqual(["new", expect.stringContaining("output-leftover")]);
  });
});

describe("the output folder", () => {
  it("knows an input by another name, as a disk that ignores case does", () => {
    const out = folderWith({ "data.xlsx": "data" });
    fs.linkSync(join(out, "data.xlsx"), join(out, "workbook.xlsx"));
    const folder = new OutputFolder(out, [join(out, "data.xlsx")]);
    expect(() => folder.spareInputs(filesOf("workbook.xlsx"))).toThrow("would replace it");
    expect(folder.staleIn(".", [])).toEqual([]);
  });

  it("keeps the user's own rates.csv, and does not call it stale", () => {
    const out = folderWith({ "rates.csv": "mine", "rates.pdf": "new" });
    const [folder, files] = [new OutputFolder(out, [join(out, "rates.csv")]), filesOf("rates.pdf", "rates.csv")];
    expect(folder.spareInputs(files).map(({ code }) => code)).toEqual(["output-spared"]);
    expect([[...files.keys()], folder.staleIn(".", ["rates.pdf"])]).toEqual([["rates.pdf"], []]);
  });

  it("tells documents of an earlier build from the user's files, whatever their names", async () => {
    const out = folderWith({ "letter.pdf": "mine", "study.csv": "mine", "study.xlsx": "mine" });
    const filing = filingWith(SMALL, SMALL_DATA);
    for (const only of ["pdf", "xlsx"]) await run("build", filing, "--out", out, "--only", only);
    fs.mkdirSync(join(out, "IA"));
    fs.renameSync(join(out, "handout.pdf"), join(out, "IA/reply.pdf"));
    fs.renameSync(join(out, "workbook.xlsx"), join(out, "what-if.xlsx"));
    fs.writeFileSync(join(out, "IA/reply.csv"), "a");
    const stale = new OutputFolder(out, []).staleIn(".", ["exhibits.pdf"]);
    expect(stale.filter((name) => !/^(memorandum|rates)/.test(name))).toEqual([
      "what-if.xlsx",
      "IA/reply.csv",
      "IA/reply.pdf",
    ]);
  });
});

describe("arguments", () => {
  it("are expanded to the filings that they fit", () => {
    const root = folderWith({ "notes.md": "", "c (1).yaml": "" });
    for (const name of ["b", "a", "out"]) fs.mkdirSync(join(root, name));
    for (const name of ["b", "a"]) fs.writeFileSync(join(root, name, "filing.yaml"), "");
    const expanded = (pattern) => expandedFilings([join(root, pattern)]).map((path) => path.slice(root.length + 1));
    expect(["*", "C (?).*", "?/filing.yaml", "z*", 'a"'].map(expanded)).toEqual([
      ["a", "b", "c (1).yaml"],
      ["c (1).yaml"],
      [join("a", "filing.yaml"), join("b", "filing.yaml")],
      ["z*"],
      ["a"],
    ]);
  });

  it("may list kinds with spaces", async () => {
    const out = folderWith();
    await run("build", filingWith(SMALL, SMALL_DATA), "--out", out, "--only", "json xlsx");
    expect(printed).toContain("Wrote workbook.xlsx, results.json in");
  });

  it("are echoed as they were read", async () => {
    const lines = async (value) =>
      overrideLines(
        compute(await load(filingWith(SMALL, SMALL_DATA), { set: { "assumptions.base.interest": value } })).report,
      );
    expect(await lines("0.05")).toEqual(["  with assumptions.base.interest set to 0.05, read as 5%"]);
    expect(await lines("0.05%")).toEqual(["  with assumptions.base.interest set to 0.05%"]);
  });
});
