import { expect, it } from "vitest";
import { declareFiling } from "../../src/filing/declare.ts";
import { flag, section } from "../../src/filing/index.ts";
import { loadFiling } from "../../src/filing/load.ts";
import { inOrderOfNeed } from "../../src/filing/needs.ts";
import { SECTIONS } from "../../src/sections.ts";
import { example, filingWith } from "../support/filing.js";

const plain = { schema: flag("A flag."), read: async () => true, declare: () => true };
const first = section({ ...plain, key: "first" });

it("gives the same figures however the sections are listed", async () => {
  const figures = async (sections) => {
    const { book } = declareFiling(await loadFiling(example("disability-income"), sections, {}), []);
    return Object.fromEntries([...book.figures].map(([address, figure]) => [address, String(figure.value)]));
  };
  const listed = await figures(SECTIONS);
  expect(listed).toHaveProperty(["experience.actual_to_expected"]);
  expect(await figures(SECTIONS.toReversed())).toEqual(listed);
});

it("runs a section that concludes after those listed below it", () => {
  const closing = section({ ...plain, key: "closing", concludes: true });
  expect(inOrderOfNeed([closing, first])).toEqual([first, closing]);
});

it("throws when a section reads the data of one that it does not need", async () => {
  const second = section({ ...plain, key: "second", read: async (_, { dataOf }) => dataOf(first) });
  const loading = loadFiling(filingWith({ first: true, second: true }), [first, second], {});
  await expect(loading).rejects.toThrow('"second" reads "first"');
});

it("throws when a section reads the results of one that it does not need", async () => {
  const second = section({ ...plain, key: "second", declare: (_, { resultOf }) => resultOf(first) });
  const filing = await loadFiling(filingWith({ first: true, second: true }), [first, second], {});
  expect(() => declareFiling(filing, [])).toThrow('"second" reads "first"');
});
