/** What happens when the making of one state's package goes wrong. */
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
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
