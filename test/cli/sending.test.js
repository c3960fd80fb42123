/** What the terminal says before a package is sent. The commands run in this process. */
import { join } from "node:path";
import { Document, Packer, Paragraph } from "docx";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { build } from "../../src/cli/build.ts";
import { check } from "../../src/cli/check.ts";
import { whatToSend } from "../../src/cli/output-folder.ts";
import { own, revised } from "../health/revision/filings.js";
import { PLAN } from "../render/pdf/printing.js";
import { filingWith, folderWith } from "../support/filing.js";

const printed = {};
beforeEach(() => {
  for (const stream of ["stdout", "stderr"]) {
    printed[stream] = "";
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      printed[stream] += text;
    });
  }
});
afterEach(() => vi.restoreAllMocks());

describe("check", () => {
  const narrated = (text) => filingWith({ ...PLAN, narrative: "n.md" }, { "n.md": `# Scope\n\n${text}\n` });

  it("finds a wrong address in a narrative, at a path that the user can open", async () => {
    const filing = narrated('{{figure "pricing.loss_ratio"}}');
    expect(await check(filing, {})).toBe(2);
    expect(printed.stderr).toContain(`error[template-address] ${join(filing, "n.md")}:3:1`);
  });

  it("keeps the figures in its JSON, so that the right address can be found", async () => {
    expect(await check(narrated('{{figure "pricing.loss_ratio"}}'), { json: true })).toBe(2);
    const { figures, diagnostics } = JSON.parse(printed.stdout);
    expect(figures["pricing.anticipated_loss_ratio"]).toBe("0.5");
    expect(diagnostics.at(-1)).toMatchObject({ code: "template-address", file: "n.md", line: 3 });
    expect(diagnostics.at(-1)).not.toHaveProperty("written");
  });

  it("passes a right address, and a partial that a folder of templates may hold", async () => {
    expect(await check(narrated('{{figure "pricing.anticipated_loss_ratio"}}\n\n{{> parts/ours}}'), {})).toBe(0);
  });

  it("finds one in the answers to one state of several", async () => {
    const { OH } = own("60%").standards;
    const objections = { KY: { answers: "a.md", items: [{ question: "Why?" }] } };
    const filing = revised({}, { states: ["OH", "KY"], standards: { OH, KY: OH }, objections });
    const answers = '## Objection 1\n{{figure "what_if.1.revision.increase"}}';
    expect(await check(filingWith(filing, { "a.md": answers }), {})).toBe(2);
    expect(printed.stderr).toContain("a.md:2:1");
  });

  it("quotes the paragraph of a Word file, which has no lines", async () => {
    const children = [{ text: "Scope", heading: "Heading1" }, "Sound", 'The ratio is {{figure "x"} now'];
    const document = new Document({ sections: [{ children: children.map((each) => new Paragraph(each)) }] });
    const files = { "n.docx": await Packer.toBuffer(document) };
    expect(await check(filingWith({ ...PLAN, narrative: "n.docx" }, files), {})).toBe(2);
    expect(printed.stderr).toMatch(/template-syntax\] \S+n\.docx\n {2}\| The ratio is/);
  });
});

describe("build", () => {
  it("ends by naming the files that are not for filing", async () => {
    await build([filingWith(PLAN)], { out: folderWith(), only: ["xlsx", "json"] });
    expect(printed.stdout).toMatch(/\nNot for filing: results\.json\. The rest is for filing\.\n$/);
  });

  it.each([
    [
      ["exhibits.pdf", "results.json", "WA/response.pdf", "WA/what-if-1.json", "WA/results.json", "WA/review.html"],
      ["Not for filing: review.html, results.json, what-if-1.json. Send each state the rest of its own folder."],
    ],
    [["exhibits.pdf", "WA/exhibits.pdf"], ["Send each state its own folder."]],
    [["exhibits.pdf"], []],
    [["results.json"], []],
  ])("tells %j apart", (names, lines) => {
    expect(whatToSend(names)).toEqual(lines);
  });
});
