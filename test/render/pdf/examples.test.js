import { beforeAll, describe, expect, it } from "vitest";
import { compute, load } from "../../../src/index.ts";
import { printedTable } from "../../../src/render/document/tables.ts";
import { Layout } from "../../../src/sheet/print/layout.ts";
import { formatCell } from "../../../src/sheet/values/format.ts";
import { exampleFiles, exampleResults, ownFiles } from "../../support/examples.js";
import { example, examples } from "../../support/filing.js";
import { layoutFaults, pdfBookmarks, pdfPages } from "../../support/pdf.js";
import { pageShares } from "./printing.js";

const squashed = (text) => text.replace(/\s/g, "");

describe.each(examples())("%s", (name) => {
  let report, layout, diagnostics, files, pages, bookmarks;
  beforeAll(async () => {
    ({ report } = await exampleResults(name));
    ({ files, diagnostics } = await exampleFiles(name, "pdf"));
    layout = new Layout(report.book);
    pages = await pdfPages(files.get("exhibits.pdf"));
    bookmarks = (await pdfBookmarks(files.get("exhibits.pdf"))).filter(({ depth }) => depth === 0);
  });

  const nameOf = ({ number, exhibit }) => `Exhibit ${number}. ${exhibit.title}`;
  const pagesOf = (numbered) => {
    const at = bookmarks.findIndex(({ title }) => title === nameOf(numbered));
    const first = bookmarks[at].page;
    const next = bookmarks[at + 1].page;
    const runsOn = pages[next - 1].includes(`${nameOf(numbered)}, continued`);
    return pages.slice(first - 1, Math.max(first, runsOn ? next : next - 1));
  };

  it("has no fault in its templates, and no character that the font lacks", () => {
    expect(diagnostics).toEqual([]);
  });

  it("prints every headline figure beside its label", () => {
    const text = pages.join(" ");
    const lines = layout.headlines.map((series) => `${series.label} ${formatCell({ series, row: 0 })}`);
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.filter((line) => !squashed(text).includes(squashed(line)))).toEqual([]);
  });

  it("prints every cell and note of every table in its own exhibit, and breaks no number", () => {
    const missing = [];
    let sought = 0;
    for (const numbered of layout.exhibits) {
      const text = pagesOf(numbered).join(" ");
      const [joined, left] = [squashed(text), new Map()];
      for (const word of text.split(" ")) left.set(word, (left.get(word) ?? 0) + 1);
      const seek = (words, isNumber) => {
        sought++;
        if (isNumber) left.set(words, (left.get(words) ?? 0) - 1);
        if (isNumber ? left.get(words) < 0 : !joined.includes(squashed(words))) missing.push([nameOf(numbered), words]);
      };
      for (const { grid } of numbered.parts.filter((part) => part.grid?.print)) {
        const { columns, rows, notes } = printedTable(grid);
        for (const [c, { holds, heading }] of columns.entries()) {
          seek(heading, false);
          for (const { cells } of rows) seek(cells[c], holds === "numbers" && /^\S*\d\S*$/.test(cells[c]));
        }
        for (const note of notes) seek(note.replace(/^(\(\w+\)):/, "$1"), false);
      }
    }
    expect(sought).toBeGreaterThan(200);
    expect(missing).toEqual([]);
  });

  it("lists and bookmarks each exhibit at its page, and names it on its later pages", () => {
    const front = squashed(pages.slice(0, bookmarks[1].page - 1).join(""));
    for (const numbered of layout.exhibits) {
      const [first, ...later] = pagesOf(numbered);
      const head = squashed(`Exhibit ${numbered.number}${numbered.exhibit.title}`);
      expect(squashed(first)).toContain(head + squashed(numbered.exhibit.basis));
      expect(first).not.toContain(`${nameOf(numbered)}, continued`);
      expect(front).toContain(`${head}${pages.indexOf(first) + 1}`);
      for (const page of later) expect(page).toContain(`${nameOf(numbered)}, continued`);
    }
  });

  it("numbers every page, leaves none empty, and keeps the handout to two", async () => {
    for (const [file, bytes] of files) {
      const texts = await pdfPages(bytes);
      texts.forEach((text, i) => {
        expect(text, file).toContain(`Page ${i + 1} of ${texts.length}`);
        expect(text, file).toContain(report.author);
        expect(text.length, `${file}, page ${i + 1}`).toBeGreaterThan(250);
      });
      if (file === "handout.pdf") expect(texts.length).toBeLessThanOrEqual(2);
    }
  });

  it("has no page but a document's last that is nearly empty", async () => {
    for (const [file, bytes] of files) {
      const shares = (await pageShares(bytes)).slice(0, -1);
      expect(shares.flatMap((share, i) => (share < 0.25 ? `${file}, page ${i + 1}` : []))).toEqual([]);
    }
  });

  it("keeps all text inside the margins and clear of other text", async () => {
    for (const [file, bytes] of files) expect(await layoutFaults(bytes), file).toEqual([]);
  });

  it("embeds every font", () => {
    for (const bytes of files.values()) {
      const source = Buffer.from(bytes).toString("latin1");
      const fonts = new Set(source.match(/(?<=\/BaseFont \/)\S+/g));
      expect([...fonts].filter((font) => !/^[A-Z]{6}\+Roboto/.test(font))).toEqual([]);
      expect(source.match(/\/FontFile2 /g)).toHaveLength(fonts.size);
    }
  });

  it("gives the same bytes again", async () => {
    const { files: again } = await ownFiles(compute(await load(example(name))), "pdf");
    expect([...files].filter(([file, bytes]) => !Buffer.from(bytes).equals(again.get(file)))).toEqual([]);
  });
});
