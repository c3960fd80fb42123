import { crc32 } from "node:zlib";
import { TableRow } from "docx";
import { unzipSync } from "fflate";
import { afterEach, describe, expect, it, vi } from "vitest";
import { writeNewForm } from "../../bench/new-form.js";
import { compute, load, render } from "../../src/index.ts";
import { Archive, Part } from "../../src/render/archive.ts";
import { LayoutBuilder } from "../../src/render/pdf/library.ts";
import { example, folderWith } from "../support/filing.js";

afterEach(() => vi.restoreAllMocks());

/** The files of the packages that differ from those of each state computed alone, with nothing to share. */
async function differing(filing, only) {
  const all = compute(filing);
  const { files } = await render(all, { only });
  const names = [];
  expect(all.packages.length).toBeGreaterThan(1);
  for (const state of all.packages) {
    const alone = await render(compute(filing, { state }), { only });
    expect(alone.files.size).toBeGreaterThanOrEqual(only.length - 1);
    for (const [name, bytes] of alone.files)
      if (!Buffer.from(bytes).equals(files.get(`${state}/${name}`))) names.push(`${state}/${name}`);
  }
  return names;
}

/** 128 cells, 456 rows of projection and 512 claim costs. Colorado has its own rates. */
function newForm(set) {
  const folder = folderWith();
  writeNewForm(folder, { states: ["AL", "CO", "IA"], oldest: 25, toAge: 50 });
  return load(folder, { set });
}

describe("a package that shares the work of the others has the same bytes as one made alone", () => {
  it("where long tables are repeated", async () => {
    const repeat = vi.spyOn(Part.prototype, "repeat");
    expect(await differing(await newForm(), ["pdf", "docx", "xlsx", "csv", "json"])).toEqual([]);
    expect(repeat.mock.calls.length).toBeGreaterThanOrEqual(4);
  });

  it("where a state's own assumption lies several formulas away", async () => {
    const filing = await newForm({ "by_state.IA.assumptions.pricing.interest": "5%" });
    expect(await differing(filing, ["xlsx", "json"])).toEqual([]);
  });

  it("where a state's sheets and styles stand in other places", async () => {
    const filing = await newForm({ "by_state.IA.assumptions.pricing.selection": "90%" });
    expect(await differing(filing, ["xlsx"])).toEqual([]);
  });

  it.each(["medical-revision", "long-term-care-increase", "objections", "homeowners"])("in %s", async (name) => {
    expect(await differing(await load(example(name)), ["xlsx", "json"])).toEqual([]);
  });
});

it("what a further package's documents have in common with the others is not set again", async () => {
  const work = async (states) => {
    const folder = folderWith();
    writeNewForm(folder, { states, oldest: 25, toAge: 50 });
    const spies = [vi.spyOn(LayoutBuilder.prototype, "layoutDocument"), vi.spyOn(TableRow.prototype, "prepForXml")];
    await render(compute(await load(folder)), { only: ["pdf", "docx"] });
    const calls = spies.map(({ mock }) => mock.calls.length);
    vi.restoreAllMocks();
    return calls;
  };
  const [one, two, three] = [await work(["AL"]), await work(["AL", "IA"]), await work(["AL", "IA", "IL"])];
  for (const [at, alone] of one.entries()) expect(three[at] - two[at]).toBeLessThan(alone);
});

it("a stretch that is repeated after other text leaves the part's checksum right", async () => {
  const [archive, text] = [new Archive(), "<row>é</row>".repeat(9000)];
  const [first, second] = [archive.open("first"), archive.open("second")];
  first.write("one start");
  const written = first.mark();
  first.write(text);
  second.write("another");
  second.repeat(written());
  for (const name of ["first", "second"]) archive.add(name, "end");
  expect(second.crc).toBe(crc32(`another${text}end`));
  expect(Buffer.from(unzipSync(await archive.close()).second).toString()).toBe(`another${text}end`);
});
