import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { COMMAND, contentsOf, ratefile, SMALL, SMALL_DATA, standard } from "../support/command.js";
import { example, filingWith, folderWith, HEADER } from "../support/filing.js";
import { pdfPages } from "../support/pdf.js";

const small = (more = "") => filingWith(SMALL + more, SMALL_DATA);
const newOut = () => join(folderWith(), "out");
const posixOnly = it.skipIf(process.platform === "win32");

describe("build", () => {
  it("gives the same bytes in another folder, time zone and locale, and stores what check prints", () => {
    const copy = join(folderWith(), "elsewhere");
    cpSync(example("disability-income"), copy, { recursive: true });
    const [first, second] = [newOut(), newOut()];
    expect(
      ratefile(["build", example("disability-income"), "--out", first], { env: { TZ: "America/Adak" } }).status,
    ).toBe(0);
    expect(
      ratefile(["build", "filing.yaml", "--out", second], {
        cwd: copy,
        env: { TZ: "Asia/Tokyo", LC_ALL: "sv_SE.UTF-8" },
      }).status,
    ).toBe(0);
    const [a, b] = [contentsOf(first), contentsOf(second)];
    expect(Object.keys(a)).toEqual(
      expect.arrayContaining(["exhibits.pdf", "handout.pdf", "results.json", "workbook.xlsx"]),
    );
    expect(Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name])).toEqual([]);
    expect(readFileSync(join(first, "results.json"), "utf8")).toBe(ratefile(["check", "--json", copy]).stdout);
  });

  it("writes a folder for each of several filings, and only the kinds asked for", () => {
    const [filings, out] = [[small(), small()], newOut()];
    expect(ratefile(["build", ...filings, "--out", out, "--only", "json,xlsx"]).status).toBe(0);
    const expected = filings.flatMap((filing) =>
      ["results.json", "workbook.xlsx"].map((name) => `${basename(filing)}/${name}`),
    );
    expect(Object.keys(contentsOf(out))).toEqual(expected.sort());
  });

  it("writes the documents and exits 1 when a check fails, and they disclose an override", async () => {
    const out = newOut();
    const set = ["--set", "pricing.cells.1.premium=125"];
    const run = ratefile(["build", small(standard("55%")), "--out", out, "--only", "pdf", ...set]);
    expect([run.status, run.stdout]).toEqual([1, expect.stringContaining("fail  standards.OH.anticipated")]);
    for (const name of ["exhibits.pdf", "memorandum.pdf", "handout.pdf"]) {
      expect((await pdfPages(readFileSync(join(out, name)))).join(" "), name).toMatch(
        /command line.{0,200}premium.{0,30}125/is,
      );
    }
  });

  it("warns of documents left from an earlier build", () => {
    const out = folderWith({ "memorandum.pdf": "old" });
    expect(ratefile(["build", small(), "--out", out, "--only", "json"]).stderr).toMatch(
      /warning\[output-stale\].*memorandum\.pdf/s,
    );
  });
});

describe("a build that cannot finish leaves the earlier output as it was", () => {
  const EARLIER = { "exhibits.pdf": "old exhibits", "handout.pdf": "old handout", "results.json": "old results" };
  const expectUntouched = (out, more = []) => {
    expect(contentsOf(out)).toEqual(EARLIER);
    expect(readdirSync(out).sort()).toEqual([...Object.keys(EARLIER), ...more].sort());
  };

  it("on bad input in any one filing, with a located message and no stack trace", () => {
    const [out, bad] = [folderWith(EARLIER), filingWith(SMALL.replace("0%", "6"), SMALL_DATA)];
    for (const filings of [[bad], [small(), bad]]) {
      const run = ratefile(["build", ...filings, "--out", out]);
      expect([run.status, run.stdout]).toEqual([2, ""]);
      expect(run.stderr).toContain(`error[rate-too-large] ${join(bad, "filing.yaml")}:6:15`);
      expect(run.stderr).not.toMatch(/\n\s+at /);
      expectUntouched(out);
    }
  });

  it("on a fault in a template", () => {
    const [out, templates] = [
      folderWith(EARLIER),
      folderWith({ "handout/pricing.md": 'One\n\n{{figure "pricing.nothing"}}\n' }),
    ];
    const run = ratefile(["build", small(), "--out", out, "--templates", templates]);
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringContaining(`${join(templates, "handout/pricing.md")}:3`),
    ]);
    expectUntouched(out);
  });

  it("when one file cannot be replaced", () => {
    const out = folderWith(EARLIER);
    mkdirSync(join(out, "workbook.xlsx"));
    const run = ratefile(["build", small(), "--out", out]);
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("error[output-failed]")]);
    expectUntouched(out, ["workbook.xlsx"]);
  });

  posixOnly("when there is no room for a file", () => {
    const out = folderWith(EARLIER);
    const run = spawnSync(
      "sh",
      ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, COMMAND, "build", small(), "--out", out],
      { encoding: "utf8" },
    );
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("error[output-failed]")]);
    expectUntouched(out);
  });

  posixOnly("when a state's folder is a link that leads outside", () => {
    const [out, outside] = [folderWith(EARLIER), folderWith()];
    symlinkSync(outside, join(out, "IA"));
    const states = standard("55%")
      .replace("[OH]", "[OH, IA]")
      .concat("  IA: { minimum_loss_ratio: 55%, citation: Company target }\n");
    expect(ratefile(["build", small(states), "--out", out, "--only", "json"]).status).toBe(2);
    expect(readdirSync(outside)).toEqual([]);
    expectUntouched(out, ["IA"]);
  });

  /** Runs a build in which the third rename meets `fault`, as code that is loaded before the command. */
  function withFaultInSwap(fault, out) {
    const hook = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
      const rename = fs.renameSync; let calls = 0;
      let held;
      fs.renameSync = (...args) => { if (++calls === 3) held = args[0]; if (args[0] === held) { ${fault} } rename(...args); };
      syncBuiltinESMExports();`;
    const args = [
      "--import",
      `data:text/javascript,${encodeURIComponent(hook)}`,
      COMMAND,
      "build",
      small(),
      "--out",
      out,
    ];
    return spawnSync(process.execPath, args, { encoding: "utf8" });
  }

  it("when a file is held open by another program, half way through the swap", () => {
    const out = folderWith(EARLIER);
    const run = withFaultInSwap('throw Object.assign(new Error(), { code: "EBUSY" });', out);
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("open in another program")]);
    expectUntouched(out);
  });

  posixOnly("or, if Ctrl-C comes half way through the swap, leaves the whole new output", () => {
    const [out, clean] = [folderWith(EARLIER), newOut()];
    expect(withFaultInSwap('process.kill(process.pid, "SIGINT");', out).signal).toBe("SIGINT");
    ratefile(["build", small(), "--out", clean]);
    expect(readdirSync(out).sort()).toEqual(readdirSync(clean).sort());
    expect(contentsOf(out)["results.json"]).toBe(contentsOf(clean)["results.json"]);
  });

  it("when an output would replace an input", () => {
    const filing = filingWith(SMALL.replace("costs.csv", "results.json"), { "results.json": SMALL_DATA["costs.csv"] });
    expect(ratefile(["build", filing, "--out", filing, "--only", "json"]).status).toBe(2);
    expect(readFileSync(join(filing, "results.json"), "utf8")).toBe(SMALL_DATA["costs.csv"]);
  });

  it("when two filings would share a folder", () => {
    const [filing, out] = [small(), newOut()];
    expect(ratefile(["build", filing, filing, "--out", out]).stderr).toContain("error[output-collision]");
    expect(existsSync(out)).toBe(false);
  });
});

it("build --watch follows a data file, and outlives bad input", async () => {
  const [filing, out] = [small(), newOut()];
  const child = spawn(process.execPath, [COMMAND, "build", filing, "--out", out, "--only", "json", "--watch"]);
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  const afterBuild = (count) =>
    vi.waitFor(() => expect(printed.split("Watching")).toHaveLength(count + 1), { timeout: 60_000 });
  const ratio = () =>
    JSON.parse(readFileSync(join(out, "results.json"), "utf8")).figures["pricing.anticipated_loss_ratio"];
  try {
    await afterBuild(1);
    rmSync(join(filing, "costs.csv"));
    await afterBuild(2);
    expect([ratio(), printed]).toEqual(["0.6", expect.stringContaining("error[file-missing]")]);
    writeFileSync(join(filing, "costs.csv"), "age,rate\n40,50\n41,90\n");
    await afterBuild(3);
    expect(ratio()).toBe("0.7");
    writeFileSync(join(filing, "filing.yaml"), HEADER + SMALL.replace("premium: 100", "premium: 200"));
    await afterBuild(4);
    expect(ratio()).toBe("0.35");
  } finally {
    child.kill();
    await once(child, "close");
  }
});
