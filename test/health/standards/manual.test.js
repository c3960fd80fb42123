/** `npx vitest run test/health/standards/manual.test.js -u` writes the page again. */
import { join } from "node:path";
import { expect, it } from "vitest";
import { builtInStandards } from "../../../src/standards.ts";
import { ROOT } from "../../support/filing.js";

const INTRODUCTION = `# Built-in standards

This page is made from the files in \`rules/\`, and \`ratefile standards STATE\` prints the same with its notes.
[State standards](standards.md) says how they are applied. Confirm that a rule is current before you file.

A state's minimums are tried in order, and the first that fits the form applies. OR, CR, GR, NC and NR are the renewal
clauses: optionally, conditionally and guaranteed renewable, noncancellable and nonrenewable. Adjustments are in points.
A standard marked † always comes with a warning, because part of its rule is not tested.`;

function sectionOf({ name, standards, not_read }) {
  const rows = standards.map(
    ({ business, standard, warning, citation, copy }) =>
      `| ${business} | ${standard}${warning ? " †" : ""} | ${citation} | ${copy ?? ""} |`,
  );
  const table = rows.length ? ["| Business | Standard | Rule | Copy |", "|---|---|---|---|", ...rows].join("\n") : [];
  const limits = not_read.length ? ["Not built in:", not_read.map((line) => `- ${line}`).join("\n")] : [];
  return [`## ${name}`, table, ...limits].flat().join("\n\n");
}

it("the manual's tables are those of the rules", async () => {
  const page = [INTRODUCTION, ...builtInStandards().map(sectionOf)].join("\n\n");
  await expect(`${page}\n`).toMatchFileSnapshot(join(ROOT, "docs/state-rules.md"));
});

it("every built-in standard cites a numbered provision", () => {
  const standards = builtInStandards().flatMap((state) => state.standards);
  expect(standards.length).toBeGreaterThan(150);
  expect(standards.filter(({ citation }) => !/[A-Z].*\d|\d.*[A-Z]/.test(citation))).toEqual([]);
});
