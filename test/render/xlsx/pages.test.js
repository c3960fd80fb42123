import { expect, it } from "vitest";
import { Arrangement } from "../../../src/render/xlsx/arrangement.ts";
import { plainGrid } from "../../../src/render/xlsx/contents.ts";
import { linesOf } from "../../../src/render/xlsx/lines.ts";
import { pagesOf } from "../../../src/render/xlsx/pages.ts";
import { span } from "../../../src/sheet/index.ts";

/** The rows that start a page, on a sheet of lists that have these lengths. */
function breaks(...lengths) {
  const list = (length) =>
    plainGrid(
      "List",
      [["", "words"]],
      span(1, length).map((row) => [`Line ${row}`]),
    );
  const sections = lengths.map((length) => ({ grid: list(length) }));
  const arrangement = new Arrangement({ name: "S", title: "S", basis: "", kind: "index", sections });
  return pagesOf(arrangement, linesOf(arrangement, "")).breaks;
}

it("a list that is longer than a page does not leave the first one nearly empty", () => {
  expect(breaks(3, 150)).toEqual([]);
});

it("a list that a page can hold is kept whole", () => {
  expect(breaks(45, 45)).toEqual([51]);
});
