import { expect, it, onTestFinished, vi } from "vitest";
import { declareFiling } from "../../src/filing/declare.ts";
import { flag, section } from "../../src/filing/index.ts";
import { loadFiling } from "../../src/filing/load.ts";
import { inOrderOfNeed } from "../../src/filing/needs.ts";
import { Shortfalls } from "../../src/health/shortfalls.ts";
import { SECTIONS } from "../../src/sections.ts";
import { Book } from "../../src/sheet/book.ts";
import { byState, newForm, own, revised } from "../health/revision/filings.js";
import { computed, example, filingWith } from "../support/filing.js";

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

it("a minimum that an earlier section's ratio misses changes its printed places, and no value or verdict", async () => {
  const narrowly = [
    newForm(own("60%"), { cost: 59.999 }),
    revised({}, { ...own("90%"), past: byState, credibility: { method: "linear", none: 0, full: 9000 } }),
  ];
  const all = () => Promise.all(narrowly.map((sections) => computed(sections)));
  const marked = await all();
  const spies = [vi.spyOn(Shortfalls.prototype, "add"), vi.spyOn(Book.prototype, "keepApart")];
  onTestFinished(() => vi.restoreAllMocks());
  for (const spy of spies) spy.mockImplementation(() => {});
  const unmarked = await all();
  for (const spy of spies) expect(spy).toHaveBeenCalled();

  const printed = ([{ report }]) => report.book.figures.get("pricing.anticipated_loss_ratio").text;
  expect([printed(marked), printed(unmarked)]).toEqual(["59.999%", "60.0%"]);
  const valuesOf = (results) => {
    const { figures, tables, checks } = results.toJSON();
    return [figures, tables, checks.map(({ id, status }) => [id, status])];
  };
  expect(unmarked.map(valuesOf)).toEqual(marked.map(valuesOf));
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
