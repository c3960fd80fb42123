import {
  Document,
  FootnoteReferenceRun,
  InsertedTextRun,
  Packer,
  Paragraph,
  Table,
  TableCell,
  TableRow,
  TextRun,
} from "docx";
import { describe, expect, it } from "vitest";
import { plainText } from "../../src/render/document/elements.ts";
import { documentText, manuscriptsOf } from "../render/document-text.js";
import { PLAN } from "../render/pdf/printing.js";
import { codes, computed, refusal, warnings } from "../support/filing.js";

const filing = (narrative, more) => ({ ...PLAN, narrative, ...more });
const memorandumOf = async (...args) => documentText(await computed(...args), "memorandum");
const placed = (diagnostics) => diagnostics.map(({ code, place }) => [code, place.file, place.line]);

/** What stands under the memorandum's heading for the scope. */
function scopeOf(results) {
  const { body } = manuscriptsOf(results).memorandum;
  const rest = body.slice(body.findIndex(({ spans }) => spans && plainText(spans) === "Scope and purpose") + 1);
  return rest.slice(
    0,
    rest.findIndex(({ level }) => level === 2),
  );
}
const cellsOf = ({ rows }) => rows.map(({ cells }) => cells.map(plainText));

describe("a Markdown narrative", () => {
  const TEXT = `---
author: A
---
# Narrative

## 1. Scope and purpose

The ratio is **{{figure “pricing.anticipated_loss_ratio”}}** for {{filing.company.name}}.

- One
- Two

#### Trend

| Plan | Share |
|---|---|
| A | 60% |

## Disclosures

### INTENDED USERS:

The department.

And management.

### Information date

2026-03-31

### Limits
`;

  it("gives each item its paragraphs, lists, tables and lower headings, and quotes figures", async () => {
    const results = await computed(filing("n.md"), { "n.md": TEXT });
    const [first, list, heading, table] = scopeOf(results);
    expect(plainText(first.spans)).toBe("The ratio is 50.0% for Example Insurance Company.");
    expect(first.spans.find(({ bold }) => bold).text).toBe("50.0%");
    expect([list.items.length, heading.level, cellsOf(table)]).toEqual([2, 3, [["A", "60%"]]]);
    const text = documentText(results, "memorandum");
    expect(text).toContain("Intended users. The department. And management. Limits on use. [To be supplied");
    expect(text).toContain("considered through March 31, 2026.");
    expect(results.toJSON().inputs.map(({ path }) => path)).toContain("n.md");
    expect(warnings(results)).toEqual(["narrative-missing"]);
  });

  it("stands beside items typed in the filing, which stay plain text", async () => {
    const limits = '**Not** {{figure "x"}}';
    expect(await memorandumOf(filing({ file: "n.md", limits }), { "n.md": TEXT })).toContain(
      `Limits on use. ${limits}`,
    );
  });

  it("gives way to --set, and to a state's own file in that state's package", async () => {
    const files = { "n.md": "# Scope\nCommon.", "wa.md": "# Scope\n*Ours.*" };
    expect(await memorandumOf(filing({ file: "n.md" }), files, { set: { "narrative.scope": "Set." } })).toContain(
      "purpose Set. ",
    );
    const standards = Object.fromEntries(
      ["IA", "WA"].map((code) => [code, { minimum_loss_ratio: "50%", citation: "Rule" }]),
    );
    const results = await computed(
      filing("n.md", { states: ["IA", "WA"], standards, by_state: { WA: { narrative: "wa.md" } } }),
      files,
    );
    expect(documentText(results, "memorandum", { state: "WA" })).toContain("purpose Ours. ");
    expect(documentText(results, "memorandum", { state: "IA" })).toContain("purpose Common. ");
  });

  it.each([
    ["a misspelt heading", "# Scope\nA\n\n# Morbidty\nB", [["narrative-heading", "n.md", 4]]],
    ["an item given twice", "# Scope\nA\r\n\r\n# Scope and purpose\nB", [["narrative-twice", "n.md", 4]]],
    ["an item that the filing has too", "# Limits\nA", [["narrative-twice", "n.md", 1]]],
    ["no heading", "**Scope**\n\nA", [["narrative-no-items", "filing.yaml", 6]]],
  ])("is refused for %s", async (_, text, expected) => {
    expect(placed(await refusal(filing({ file: "n.md", limits: "None." }), { "n.md": text }))).toEqual(expected);
  });

  it.each([
    ['{{figure "pricing.nothing"}}', "template-address"],
    ["{{filing.narrative.scope}} {{filing.narrative.scope}}", "template-circular"],
  ])("places the fault of %s at its own line", async (tag, code) => {
    const results = await computed(filing("n.md"), { "n.md": `# Limits\nA\n\n# Scope\n\nB\n${tag}` });
    const { diagnostics } = await Promise.resolve()
      .then(() => manuscriptsOf(results))
      .catch((error) => error);
    expect(codes(diagnostics)).toContain(code);
    if (code === "template-address") expect(placed(diagnostics)).toEqual([[code, "n.md", 7]]);
  });

  it("says what it leaves out", async () => {
    const results = await computed(filing("n.md"), { "n.md": "Draft.\n\n# Scope\n![A chart](a.png)" });
    expect(warnings(results)).toEqual(expect.arrayContaining(["written-left-out", "narrative-preamble"]));
  });
});

describe("a Word narrative", () => {
  const paragraph = (...runs) =>
    new Paragraph({ children: runs.map((run) => (run.prepForXml ? run : new TextRun(run))) });
  const row = (...cells) =>
    new TableRow({ children: cells.map(([text, more]) => new TableCell({ children: [paragraph(text)], ...more })) });
  const numbering = { config: [{ reference: "n", levels: [{ level: 0, format: "decimal", text: "%1." }] }] };
  async function read(children, more) {
    const heading = [
      new Paragraph({ text: "Narrative", heading: "Title" }),
      new Paragraph({ text: "Scope", heading: "Heading1" }),
    ];
    const bytes = await Packer.toBuffer(
      new Document({ numbering, sections: [{ children: [...heading, ...children] }], ...more }),
    );
    return computed(filing("n.docx"), { "n.docx": bytes });
  }

  it("keeps its words as typed, with their emphasis, and reads a tag that Word has divided and curled", async () => {
    const literal = "1. *a* _b_ <br> &amp; [c](d) | # \\ `e` ";
    const tag = ["{", { text: "{figure “pricing.anticipated", italics: true }, "_loss_ratio”}}"];
    const results = await read([
      paragraph(literal, { text: "(bold)", bold: true }, "x ", ...tag, " 10", { text: "6", superScript: true }),
    ]);
    const [{ spans }] = scopeOf(results);
    expect(plainText(spans)).toBe(`${literal}(bold)x 50.0% 10^6`);
    expect(plainText(spans.filter(({ bold }) => bold))).toBe("(bold)");
    expect(warnings(results)).toEqual(["narrative-missing"]);
  });

  it("keeps lists within lists, and each cell of a table in its column", async () => {
    const numbered = (text) => new Paragraph({ text, numbering: { reference: "n", level: 0 } });
    const rows = [
      row(["Plan"], ["Low"], ["High"]),
      row(["A|B", { rowSpan: 2 }], ["1"], ["2"]),
      row(["3"], ["4"]),
      row(["All", { columnSpan: 2 }], ["6"]),
    ];
    const children = [
      numbered("First"),
      new Paragraph({ text: "Inner", bullet: { level: 1 } }),
      numbered("Second"),
      new Table({ rows }),
    ];
    const [list, table] = scopeOf(await read(children));
    expect([list.start, list.items.map((item) => item.map(({ kind }) => kind))]).toEqual([
      1,
      [["paragraph", "list"], ["paragraph"]],
    ]);
    expect(cellsOf(table)).toEqual([
      ["A|B", "1", "2"],
      ["", "3", "4"],
      ["All", "", "6"],
    ]);
  });

  it("warns of tracked changes, footnotes and struck-out words", async () => {
    const inserted = new InsertedTextRun({ text: "New", id: 1, author: "A", date: "2026-01-01T00:00:00Z" });
    const results = await read([paragraph(inserted, { text: "old", strike: true }, new FootnoteReferenceRun(1))], {
      footnotes: { 1: { children: [paragraph("Note")] } },
    });
    expect(plainText(scopeOf(results)[0].spans)).toBe("New");
    expect(warnings(results)).toContain("written-tracked");
    expect(results.toJSON().diagnostics[0].message).toContain("footnotes and struck-out words are left out");
  });

  it.each([
    ["n.docx", "written-unreadable"],
    ["n.doc", "written-kind"],
    ["absent.md", "file-missing"],
  ])("refuses %s", async (name, code) => {
    expect(codes(await refusal(filing(name), { "n.docx": "Not a zip", "n.doc": "Old" }))).toEqual([code]);
  });
});
