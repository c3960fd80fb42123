/** What happens when the making of one state's package goes wrong. */
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { writeNewForm } from "../../bench/new-form.js";
import { longestAtEnds } from "../../src/cli/jobs.ts";
import { SecondThread } from "../../src/cli/second-thread.ts";
import { compute, load, render } from "../../src/index.ts";
import { contentsOf, ratefile, SMALL, SMALL_DATA } from "../support/command.js";
import { filingWith, folderWith } from "../support/filing.js";

const STATES = `states: [IA, OH, WA]
standards:
  IA: { minimum_loss_ratio: 50%, citation: Company target }
  OH: { minimum_loss_ratio: 50%, citation: Company target }
  WA: { minimum_loss_ratio: 50%, citation: Company target }
by_state: { WA: { sensitivity: false } }
`;

it("an error in one package names its state, and leaves the earlier output whole", () => {
  const [filing, out] = [filingWith(SMALL + STATES, SMALL_DATA), folderWith({ "WA/handout.pdf": "earlier" })];
  const templates = folderWith({ "handout.md": '{{figure "sensitivity.scenarios[claims_up].anticipated"}}\n' });
  const { status, stderr } = ratefile(["build", filing, "--out", out, "--templates", templates, "--only", "pdf"]);
  expect(status).toBe(2);
  expect(stderr).toContain(`${join(templates, "handout.md")}:1:1`);
  expect(stderr.match(/.*names nothing.*/g)).toEqual([expect.stringContaining('In Washington: "sensitivity.')]);
  expect(contentsOf(out)).toEqual({ "WA/handout.pdf": "earlier" });
});

it.skipIf(availableParallelism() < 2)("the packages of a second thread that dies are made by the first", async () => {
  const [filing, options] = [filingWith(SMALL + STATES, SMALL_DATA), { only: ["json"] }];
  const [thread, loaded] = [new SecondThread(options), await load(filing)];
  const shared = thread.share(loaded, { filing });
  onTestFinished(() => [shared.close(), thread.close()]);
  shared.claims.fill(1);
  await thread.worker.terminate();
  const results = compute(loaded);
  expect((await thread.render(results, shared)).files).toEqual((await render(results, options)).files);
});

it("--state writes one state's folder as a whole build does, and leaves the rest", () => {
  const [filing, out] = [filingWith(SMALL + STATES, SMALL_DATA), folderWith({ "IA/handout.pdf": "as filed" })];
  const [whole, only] = [folderWith(), ["--only", "pdf,xlsx,json"]];
  ratefile(["build", filing, "--out", whole, ...only]);
  const { status, stdout, stderr } = ratefile(["build", filing, "--out", out, "--state", "Washington", ...only]);
  expect(status).toBe(0);
  const own = Object.entries(contentsOf(whole)).filter(([name]) => name.startsWith("WA/"));
  expect(own.length).toBeGreaterThan(3);
  expect(contentsOf(out)).toEqual({ "IA/handout.pdf": "as filed", ...Object.fromEntries(own) });
  expect(stdout).toContain("The other states' packages, and the files for all the states, were not built.");
  expect(stderr).not.toContain("output-stale");
});

it("--state refuses a second state, which would take the place of the first", () => {
  const filing = filingWith(SMALL + STATES, SMALL_DATA);
  const { status, stderr } = ratefile(["build", filing, "--out", folderWith(), "--state", "IA", "--state", "WA"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("Name one state, or leave --state out")]);
});

it("--state refuses a state that the filing is not for", () => {
  const out = folderWith();
  const { status, stderr } = ratefile(["build", filingWith(SMALL + STATES, SMALL_DATA), "--out", out, "--state", "TX"]);
  expect([status, contentsOf(out)]).toEqual([2, {}]);
  expect(stderr).toContain("Name IA, OH or WA");
});

it("two threads write what the library does, whatever order they take the states in", async () => {
  const [filing, out] = [folderWith(), folderWith()];
  writeNewForm(filing, { states: ["AL", "CO", "IA", "WA", "WY"], oldest: 25, toAge: 50 });
  const only = ["xlsx", "csv"];
  expect(ratefile(["build", filing, "--out", out, "--only", only.join()]).status).toBe(0);
  const { files } = await render(compute(await load(filing)), { only });
  expect(files.size).toBe(12);
  expect(
    [...files].filter(([name, bytes]) => !readFileSync(join(out, name)).equals(bytes)).map(([name]) => name),
  ).toEqual([]);
});

it("the states with changes of their own are taken first, from either end", () => {
  const own = (state) => ["CO", "MN", "WA"].includes(state);
  expect(longestAtEnds(["AL", "CO", "IA", "MN", "WA", "WY"], own)).toEqual(["CO", "MN", "AL", "IA", "WY", "WA"]);
});
