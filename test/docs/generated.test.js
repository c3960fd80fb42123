/** `npx vitest run test/docs/generated.test.js -u` writes both pages again. */
import { join } from "node:path";
import { expect, it } from "vitest";
import { AREAS } from "../../src/diagnostics/catalogue.ts";
import { jsonSchema } from "../../src/json-schema.ts";
import { ROOT } from "../support/filing.js";
import { keyReference } from "./key-reference.js";
import { textOf } from "./pages.js";

it("the list of keys is the schema's", async () => {
  const titleOf = (page) => textOf(`docs/${page}.md`).match(/^# (.*)/)[1];
  await expect(keyReference(jsonSchema(), titleOf)).toMatchFileSnapshot(join(ROOT, "docs/keys.md"));
});

it("the list of diagnostics is the catalogue's", async () => {
  const titles = {
    filing: "The filing",
    data: "Data files",
    pricing: "Assumptions and pricing",
    documents: "Templates and documents",
  };
  const areas = Object.entries(AREAS).map(([area, codes]) =>
    [
      `## ${titles[area] ?? area.replace(/^./, (letter) => letter.toUpperCase())}\n`,
      "| Code | Kind | Cause |",
      "|---|---|---|",
      ...Object.entries(codes).map(
        ([code, { severity, summary }]) => `| \`${code}\` | ${severity} | ${summary.replaceAll("|", "\\|")} |`,
      ),
    ].join("\n"),
  );
  const introduction = `# Errors and warnings

A diagnostic gives its code, the file and line, what is wrong and what to do. An error stops the run with exit status 2,
after every problem that can be found has been reported. A warning counts under \`--strict\`. One that bears on the data or the
results is also [stated in the filed documents](filed.md).`;
  await expect(`${[introduction, ...areas].join("\n\n")}\n`).toMatchFileSnapshot(join(ROOT, "docs/diagnostics.md"));
});
