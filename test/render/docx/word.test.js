import { strFromU8, unzipSync } from "fflate";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { render } from "../../../src/index.ts";
import { exampleFiles } from "../../support/examples.js";
import { codes, computed, folderWith } from "../../support/filing.js";
import { hasLibreOffice, printWord } from "../../support/libreoffice.js";
import { pdfBoxes, pdfPages } from "../../support/pdf.js";
import { hasValidator, openXmlFaults } from "../open-xml.js";
import { PLAN, pipeTable, times } from "../pdf/printing.js";

const EXAMPLES = ["accident-new-form", "long-term-care-increase"];
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"><rect width="60" height="20" fill="#173a5e"/></svg>';
const EVERYTHING = `# Trial for {{filing.actuary.name}}

{{contents}}

## First

3. Three
   - Inner
4. Four {{gap "a reason"}}

> A **notice**

### Lower

${pipeTable(
  ["Number", "Square"],
  times(90, (i) => [`Row ${i}`, i * i]),
)}
---

{{checks}} {{derivation "pricing.anticipated_loss_ratio"}}

{{exhibit "pricing.anticipated"}}

{{exhibit "pricing.projection"}}

## Last

{{signature}}
`;

const partOf = (bytes, name = "document") => strFromU8(unzipSync(bytes)[`word/${name}.xml`]);

async function trial(files = { "logo.svg": LOGO }) {
  const results = await computed({
    ...PLAN,
    date: "2026-06-15",
    actuary: { name: "<b>A & B</b>\u0007" },
    memorandum: true,
  });
  const templates = folderWith({ "memorandum/new-form.md": EVERYTHING, ...files });
  return (await render(results, { only: ["docx"], templates })).files;
}

let word;
beforeAll(async () => {
  word = (await trial()).get("memorandum.docx");
});
afterEach(() => vi.useRealTimers());

describe("a Word file", () => {
  it("is all that --only docx writes, and has the same bytes on another day", async () => {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date("2031-02-03T04:05:06Z") });
    const files = await trial();
    expect([...files.keys()]).toEqual(["memorandum.docx"]);
    expect(Buffer.from(files.get("memorandum.docx")).equals(word)).toBe(true);
  });

  it.skipIf(!hasValidator)("is valid with every kind of element", { timeout: 60_000 }, async () => {
    expect(await openXmlFaults(word, "docx")).toEqual([]);
  });

  it("uses styles that it defines, with real headings and lists", () => {
    const [body, styles] = [partOf(word), partOf(word, "styles")];
    const used = new Set(body.match(/(?<=<w:[pr]Style w:val=")\w+/g));
    expect([...used].filter((id) => !styles.includes(`w:styleId="${id}"`))).toEqual([]);
    expect([...used]).toEqual(
      expect.arrayContaining(["Title", "Heading1", "Heading2", "Caption", "ListParagraph", "Gap"]),
    );
    expect(body).toMatch(/"Heading1"\/><\/w:pPr><w:r><w:t[^>]*>First</);
    expect(styles).toMatch(/w:val="heading 1".*?<w:outlineLvl w:val="0"/);
  });

  it("refuses a logo that is damaged", async () => {
    expect(codes((await trial({ "logo.png": "Not a picture" }).catch((error) => error)).diagnostics)).toEqual([
      "template-unreadable",
    ]);
  });
});

describe.skipIf(!hasLibreOffice)("printed by LibreOffice", () => {
  let built, prints, own;
  beforeAll(async () => {
    built = [];
    for (const name of EXAMPLES)
      built.push(new Map([...(await exampleFiles(name, "pdf")).files, ...(await exampleFiles(name, "docx")).files]));
    [own, ...prints] = await printWord([word, ...built.map((files) => files.get("memorandum.docx"))]);
  }, 280_000);

  it("repeats a table's header, numbers its lists and pages, and keeps text as text", async () => {
    const pages = await pdfPages(own);
    expect(pages[0]).toMatch(
      /Trial for <b>A & B<\/b> Exhibit 2\. Anticipated loss ratio ?\.+ ?\d .*3\. ?Three ?• ?Inner 4\. ?Four \[To be supplied: a reason\]/,
    );
    const long = pages.filter((page) => /Row \d/.test(page));
    expect(long.length).toBeGreaterThan(1);
    for (const page of long) expect(page).toContain("Number Square");
    for (const [i, page] of pages.entries()) {
      expect(page).toContain(`Page ${i + 1} of ${pages.length}`);
      expect(page).toContain("Example Insurance Company");
    }
  });

  it.each(EXAMPLES.map((name, i) => [name, i]))(
    "the memorandum of %s has every figure of its PDF, charts included",
    async (_, i) => {
      const figures = async (bytes) =>
        (await pdfBoxes(bytes))
          .flatMap(({ boxes }) => boxes.map(({ text }) => text))
          .join(" ")
          .replace(/\s+/g, " ")
          .replace(/Page \d+ of \d+/g, "")
          .match(/\d[\d,]*(\.\d+)?%?/g);
      const [wanted, found] = [await figures(built[i].get("memorandum.pdf")), new Set(await figures(prints[i]))];
      expect(wanted.length).toBeGreaterThan(100);
      expect(wanted.filter((figure) => !found.has(figure))).toEqual([]);
      const outside = (await pdfBoxes(prints[i])).flatMap(({ width, boxes }) =>
        boxes.filter(({ left, right }) => left < 44 || right > width - 44),
      );
      expect(outside).toEqual([]);
      if (hasValidator) expect(await openXmlFaults(built[i].get("memorandum.docx"), "docx")).toEqual([]);
    },
    60_000,
  );
});
