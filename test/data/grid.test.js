import { describe, expect, it } from "vitest";
import { readGrid, readHeader } from "../../src/data/grids/grid.js";
import { contextWith, said, sourceOf } from "./reading.js";

const BODY = "2021,100,150,175\n2022,110,160\n2023,120\n";
const CLEAN = `origin,12,24,36\n${BODY}`;
const CELLS = ["2021@12=100", "2021@24=150", "2021@36=175", "2022@12=110", "2022@24=160", "2023@12=120"];

async function triangle(content, options) {
  const context = contextWith({ "t.csv": content });
  const grid = await readGrid(sourceOf(["t.csv"], options), context);
  const cells = grid?.rows.flatMap((_, row) =>
    grid.header.flatMap((_, column) => {
      const value = column > 0 && grid.cell(row, column, { kind: "amount" });
      return value
        ? `${grid.cell(row, 0, { kind: "year" })}@${grid.heading(column, { kind: "integer" })}=${value}`
        : [];
    }),
  );
  return { cells, ...said(context) };
}

describe("a triangle laid out as one", () => {
  it.each(
    Object.entries({
      ragged: CLEAN,
      "padded with blanks and n/a": "origin,12,24,36\n2021,100,150,175\n2022,110,160,\n2023,120,n/a,NA\n",
      "with an empty corner": `,12,24,36\n${BODY}`,
      "with an index and remarks":
        ",origin,12,24,36,Remarks\n0,2021,100,150,175,closed\n1,2022,110,160\n2,2023,120,,,green\n",
      "with the origins last": "12,24,36,origin\n100,150,175,2021\n110,160,,2022\n120,,,2023\n",
      "with a margin": CLEAN.replace(/^(?=.)/gm, ",,"),
      "under titles": `Acme, Inc.\nPaid losses,,,\n\nAccident,Months of development,,\nYear,12,24,36\n${BODY}`,
      "with semicolons and decimal commas":
        "Paid, net\norigin;12;24;36\n2021;100,0;150,0;175,0\n2022;110,0;160,0\n2023;120,0\n",
      "with totals and a footnote": `${CLEAN}Total,330,310,175\n\nValued at year end\n`,
    }),
  )("%s", async (_, content) => {
    expect(await triangle(content)).toMatchObject({ cells: CELLS, found: [] });
  });

  it("is filtered and scaled", async () => {
    const { cells } = await triangle("line,origin,12\nauto,2021,1.5\nhome,2021,9\n", {
      where: { line: "auto" },
      unit: 1000,
    });
    expect(cells).toEqual(["2021@12=1500"]);
  });

  it.each([
    [`${CLEAN}Total,330,400,175\n`, "totals-differ t.csv:5:1"],
    [`${CLEAN}2024,1,2,3,4\n`, "row-long t.csv:5:1"],
    [`${CLEAN}2024,12O\n`, "number-invalid t.csv:5:6"],
    [`${CLEAN}\n${CLEAN}`, "grid-stacked t.csv:6"],
    [`${CLEAN}Reported losses\n${BODY}`, "row-not-data t.csv:5"],
    ["origin,12,,36\n2021,100,150,175\n", "grid-heading t.csv:1:11"],
    [BODY, "grid-headless t.csv:1:1"],
    ["origin,12,24\n", "table-empty filing.yaml:7"],
  ])("refuses %j", async (content, fault) => {
    expect((await triangle(content)).found).toEqual([fault]);
  });
});

it("reads a header alone", async () => {
  const context = contextWith({ "t.csv": "Acme, Inc., paid\nOrigin,Age,Value,,\n2021,12,5\n" });
  const header = await readHeader(sourceOf(["t.csv"]), context);
  expect(header.map(({ text, place }) => `${text} ${place.line}`)).toEqual(["Origin 2", "Age 2", "Value 2"]);
});

it("does not take a row above the ages for the header because it has one of the names", async () => {
  const context = contextWith({ "t.csv": `Origin,Months of development,,\n,12,24,36\n${BODY}` });
  const header = await readHeader(sourceOf(["t.csv"]), context, ["origin", "value"]);
  expect(header.map(({ text }) => text)).toEqual(["", "12", "24", "36"]);
});
