import { describe, expect, it } from "vitest";
import { AMOUNT, Book, Decimal } from "../../../src/sheet/index.ts";
import { computed } from "../../support/filing.js";
import { layoutFaults, pdfBookmarks, pdfBoxes, pdfPages, pdfText } from "../../support/pdf.js";
import { PLAN, pageShares, pipeTable, printed, times } from "./printing.js";

const amount = (row, column) => 1_000_000 + 1000 * row + column;
const shown = (row, column) => amount(row, column).toLocaleString("en-US");
const prose = (paragraphs) => times(paragraphs, (i) => `Paragraph ${i}.\n\n`).join("");

/** An exhibit of one table, with a total and a note. */
async function exhibitOf(rowCount, columnCount, total = "Total") {
  const book = new Book();
  const rows = times(rowCount, (row) => ({ key: `R${row}`, row }));
  const table = book.table("grid", { title: "Amounts", key: ["key", "Origin"], rows, total });
  for (let column = 0; column < columnCount; column++) {
    table.input(`c${column}`, `Age ${column}`, ({ row }) => ({ value: new Decimal(amount(row, column)) }), {
      format: AMOUNT,
    });
  }
  table.notes.push("The last word.");
  const wording = { template: "words" };
  book.exhibit({ id: "grid", title: "A grid", sheet: "Grid", basis: "No interest", wording, blocks: [{ table }] });
  const report = { ...(await computed(PLAN)).report, book };
  const { bytes, diagnostics } = await printed('{{exhibit "grid"}}', { report, files: { "words.md": "Some words." } });
  expect(diagnostics).toEqual([]);
  expect(await layoutFaults(bytes)).toEqual([]);
  return { bytes, pages: (await pdfPages(bytes)).filter((page) => page.includes("Origin")) };
}

describe("a table", () => {
  it("turns the page sideways only when it must", async () => {
    const turned = async (columns) =>
      (await pdfBoxes((await exhibitOf(3, columns)).bytes)).some(({ width, height }) => width > height);
    expect([await turned(8), await turned(13)]).toEqual([false, true]);
  });

  it("of 60 columns continues with its key column, and loses no cell", async () => {
    const text = (await exhibitOf(12, 60)).pages.join(" ");
    const pieces = text.match(/Amounts \(1 of \d\)|Amounts, continued \(\d of \d\)/g);
    expect(pieces.length).toBeGreaterThan(3);
    for (let row = 0; row < 12; row++) {
      const lines = [...text.matchAll(new RegExp(`R${row} ((?:[\\d,]{9} )+)`, "g"))].map(([, cells]) => cells);
      expect(lines).toHaveLength(pieces.length);
      expect(lines.join("").trim()).toBe(times(60, (column) => shown(row, column)).join(" "));
    }
  });

  it("of 900 rows has its header on every page, and every row once and in order", async () => {
    const { pages } = await exhibitOf(900, 6);
    expect(pages.length).toBeGreaterThan(15);
    for (const page of pages) expect(page).toMatch(/Amounts Origin Age 0 \(1\) .*Age 5 \(6\) R\d+/);
    expect(pages.join(" ").match(/R\d+( [\d,]{9}){6}/g)).toEqual(
      times(900, (row) => [`R${row}`, ...times(6, (column) => shown(row, column))].join(" ")),
    );
  });

  it("says that it is continued on each later page, after its title or in place of one", async () => {
    const pages = (await pdfBoxes((await exhibitOf(110, 6)).bytes)).filter(({ boxes }) =>
      boxes.some(({ text }) => text === "Origin"),
    );
    const titles = pages.map(({ boxes }) => {
      const { bottom } = boxes.find(({ text }) => text.startsWith("Amounts"));
      return boxes
        .filter((box) => Math.abs(box.bottom - bottom) < 0.1)
        .map(({ text }) => text)
        .join("");
    });
    expect(titles.length).toBeGreaterThan(1);
    expect(titles).toEqual(titles.map((_, i) => (i ? "Amounts, continued" : "Amounts")));
    const untitled = await printed(
      `${pipeTable(
        ["Key", "Text"],
        times(70, (i) => [`k${i}`, "some words ".repeat(8)]),
      )}\n${prose(40)}`,
    );
    expect((await pdfPages(untitled.bytes)).map((page) => page.includes("Table continued"))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it("keeps its headings an em apart when it is crowded", async () => {
    const headings = times(11, (i) => ["Hospital and Medical Group", "Title XVIII Plan", "Long-Term Care"][i % 3]);
    const [{ boxes }] = await pdfBoxes(
      (await printed(pipeTable(["Line", ...headings], [["A", ...times(11, () => "123,456")]]))).bytes,
    );
    const lines = boxes.filter(({ text }) => headings.some((heading) => heading.includes(text)));
    const gaps = lines.flatMap((a) =>
      lines.filter((b) => b.bottom === a.bottom && b.left > a.left).map((b) => (b.left - a.right) / a.size),
    );
    expect(lines.length).toBeGreaterThan(20);
    // The words of one heading are no further apart than a space.
    expect(Math.min(...gaps.filter((gap) => gap > 0.3))).toBeGreaterThan(1.1);
  });

  it("never parts its total or its note from its last rows, wherever the page ends", async () => {
    const counts = [];
    for (let rows = 760; rows < 808; rows += 3) {
      const { pages } = await exhibitOf(rows, 1);
      counts.push(pages.length);
      expect(pages.at(-1)).toMatch(new RegExp(`R${rows - 2} \\S+ R${rows - 1} \\S+ Total The last word`));
    }
    expect(new Set(counts).size).toBeGreaterThan(1);
  });

  it("that is long and narrow stands in pieces side by side, unless it has a total", async () => {
    const headers = async (total) => (await exhibitOf(30, 1, total)).pages.join(" ").match(/Origin/g).length;
    expect([await headers(null), await headers("Total")]).toEqual([3, 1]);
    const { pages } = await exhibitOf(301, 1, null);
    expect(pages.join(" ").match(/R\d+/g)).toEqual(times(301, (row) => `R${row}`));
  });

  it("keeps huge numbers whole beside very long names", async () => {
    const huge = "(987,654,321,098,765,432,109,876.55)";
    const names = ["Unbroken".repeat(30), "A very long name ".repeat(40).trim()];
    const rows = names.map((name) => [name, ...times(7, () => huge)]);
    const { bytes } = await printed(pipeTable(["Name", ...times(7, () => "Heading ".repeat(12))], rows));
    const text = await pdfText(bytes);
    expect(text.split(" ").filter((word) => word === huge)).toHaveLength(14);
    for (const name of names) expect(text.replaceAll(" ", "")).toContain(name.replaceAll(" ", ""));
    expect(await layoutFaults(bytes)).toEqual([]);
  });

  it("divides a row that is taller than a page, and loses no word", async () => {
    const words = times(2500, (i) => `w${i}`);
    const rows = [
      ["a", "first"],
      ["b", words.join(" ")],
      ["c", "last"],
    ];
    const { bytes } = await printed(pipeTable(["Key", "Text"], rows));
    expect((await pdfText(bytes)).match(/\b(w\d+|first|last)\b/g)).toEqual(["first", ...words, "last"]);
    expect(await layoutFaults(bytes)).toEqual([]);
  });

  it("sets numbers right, with a closing parenthesis beyond the last digit", async () => {
    const { bytes } = await printed('{{figures "a" "b" "c"}}', { report: await reportOf({ a: 5, b: 12345, c: -678 }) });
    const [{ boxes }] = await pdfBoxes(bytes);
    const [a, b, c] = ["5", "12,345", "(678)"].map((text) => boxes.find((box) => box.text === text).right);
    expect(a).toBeCloseTo(b, 1);
    expect(c - a).toBeCloseTo(9 * 0.348, 1);
  });
});

async function reportOf(figures) {
  const book = new Book();
  for (const [name, value] of Object.entries(figures)) book.figure(name, `Figure ${name}`, AMOUNT, value);
  return { ...(await computed(PLAN)).report, book };
}

describe("a page", () => {
  it("never ends with a heading, or with a line that introduces a table", async () => {
    const table = pipeTable(
      ["Key", "Text"],
      times(70, (i) => [`k${i}`, "some words ".repeat(8)]),
    );
    const starts = new Set();
    for (let paragraphs = 22; paragraphs < 42; paragraphs++) {
      const pages = await pdfPages((await printed(`${prose(paragraphs)}## Heading\n\nAs follows:\n\n${table}`)).bytes);
      starts.add(pages.findIndex((page) => page.includes("Heading As follows: Key Text k0 ")));
    }
    expect([...starts].sort()).toEqual([0, 1]);
  });

  it("that a short exhibit would leave nearly empty takes the start of the next, which is named where it runs on", async () => {
    const report = await reportOf({});
    for (const id of ["short", "long"])
      report.book.exhibit({ id, title: id, sheet: id, basis: "", wording: { template: id }, blocks: [] });
    const files = { "short.md": "Brief.", "long.md": prose(55) };
    const { bytes } = await printed('{{exhibit "short"}}\n\n{{exhibit "long"}}', { report, files });
    const [first, second, ...more] = await pdfPages(bytes);
    expect([first, second, more]).toEqual([
      expect.stringMatching(/Brief\. Exhibit 2 long/),
      expect.stringContaining("Exhibit 2. long, continued"),
      [],
    ]);
    expect((await pageShares(bytes))[0]).toBeGreaterThan(0.9);
  });

  it("never ends with an exhibit's title and opening words, without its table", async () => {
    const report = await reportOf({});
    for (const id of ["short", "long"])
      report.book.exhibit({ id, title: id, sheet: id, basis: "", wording: { template: id }, blocks: [] });
    const rows = times(36, (i) => [`k${i}`, "some words ".repeat(8)]);
    const files = {
      "short.md": prose(4),
      "long.md": `Opening words.\n\n### Part\n\n${pipeTable(["Key", "Text"], rows)}`,
    };
    const { bytes } = await printed('{{exhibit "short"}}\n\n{{exhibit "long"}}', { report, files });
    expect((await pdfPages(bytes)).find((page) => page.includes("Opening words."))).toContain("Key Text k0 ");
  });

  it("never parts an objection from its answer, or a table with no title from the words before it", async () => {
    const table = pipeTable(
      ["Key", "Text"],
      times(8, (i) => [`k${i}`, "words"]),
    );
    const starts = new Set();
    for (const paragraphs of [20, 26, 28, 30]) {
      const { bytes } = await printed(`${prose(paragraphs)}## Objection\n\n> Why?\n\nSo.\n\n${table}\n${prose(30)}`);
      starts.add((await pdfPages(bytes)).findIndex((page) => page.includes("Objection Why? So. Key Text k0 ")));
    }
    expect([...starts].sort()).toEqual([0, 1]);
  });

  it("on to which the checks run says so", async () => {
    const report = await reportOf({});
    for (const i of times(30, Number))
      report.book.check({
        id: `c${i}`,
        title: `Test ${i}`,
        holds: true,
        otherwise: "fail",
        message: () => "It is met.",
      });
    const pages = await pdfPages((await printed(`{{checks}}\n\n${prose(40)}`, { report })).bytes);
    expect(pages.map((page) => page.includes("Checks, continued"))).toEqual([false, true, false]);
  });

  it("of a document made of tables turns sideways for a wide one, and prints a table that the exhibits would not", async () => {
    const report = await reportOf({});
    const table = report.book.table("t", { title: "Rates", key: ["age", "Age"], rows: [{ key: 40 }], detail: true });
    for (const column of times(13, Number))
      table.input(`c${column}`, "Plan", () => ({ value: new Decimal(amount(0, column)) }));
    const [page, ...more] = await pdfBoxes((await printed("Words.", { report, blocks: [{ table }] })).bytes);
    expect([page.width, more.length, page.boxes.filter(({ text }) => /^1,000,0\d\d$/.test(text)).length]).toEqual([
      792, 0, 13,
    ]);
  });

  it("is turned by {{pageBreak}}, which makes no empty one", async () => {
    const { bytes } = await printed("One\n\n{{pageBreak}}\n\n{{pageBreak}}\n\nTwo\n\n{{pageBreak}}\n");
    expect((await pdfPages(bytes)).map((page) => page.match(/One|Two/g))).toEqual([["One"], ["Two"]]);
  });

  it("holds a notice and a list item that run over several", async () => {
    const words = times(3000, (i) => `w${i}`);
    const { bytes } = await printed(`> ${words.slice(0, 1500).join(" ")}\n\n7. ${words.slice(1500).join(" ")}\n8. End`);
    const text = await pdfText(bytes);
    expect(text.match(/w\d+/g)).toEqual(words);
    expect(text).toMatch(/7\. w1500 .*w2999 8\. End/);
    expect(await layoutFaults(bytes)).toEqual([]);
  });
});

it("bookmarks nest as the headings do, and the contents give their pages", async () => {
  const { bytes } = await printed(
    "# Title\n\n{{contents}}\n\n## One\n\n### Inner\n\nText\n\n{{pageBreak}}\n\n## Two\n\nText",
  );
  expect(await pdfBookmarks(bytes)).toEqual([
    { title: "Title", depth: 0, page: 1 },
    { title: "One", depth: 1, page: 1 },
    { title: "Inner", depth: 2, page: 1 },
    { title: "Two", depth: 1, page: 2 },
  ]);
  expect(await pdfText(bytes)).toContain("Title One 1 Two 2 One Inner");
});

it("a certification stays on one page with its heading and signature", async () => {
  const certification = `## Certification\n\n${`${"An opinion. ".repeat(40)}\n\n`.repeat(5)}{{signature}}\n`;
  for (const paragraphs of [20, 25, 30]) {
    const pages = await pdfPages((await printed(prose(paragraphs) + certification)).bytes);
    expect(pages.at(-1)).toMatch(/Certification .* Signature/);
  }
});
