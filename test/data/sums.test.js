import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../src/data/limits.js";
import { readRows, sumRows } from "../../src/data/rows/rows.js";
import { contextWith, lines, PLACE, read, said, sourceOf } from "./reading.js";

const FIELDS = { state: { kind: "state" }, paid: { kind: "amount" } };
const sum = (content, options) => read(content, { reader: sumRows, fields: FIELDS, ...options });

describe("sums of a file", () => {
  it("join keys however spelled, in the order first seen, with counts and first places", async () => {
    const { rows, table } = await sum("state,paid\nOH,0.1\nIowa,1\nohio,0.2\nIA,(1)\nOH,1e-20\n");
    expect(rows).toEqual(["OH 0.30000000000000000001", "IA 0"]);
    expect(table.rows.map(({ count, place }) => [count, place.line])).toEqual([
      [3, 2],
      [2, 3],
    ]);
  });

  it("keep apart keys whose cells run together alike", async () => {
    const fields = { a: { kind: "text" }, b: { kind: "text" }, paid: { kind: "amount" } };
    expect((await sum("a,b,paid\n1,23,1\n12,3,2\n", { fields })).rows).toEqual(["1 23 1", "12 3 2"]);
  });

  it("warn of text keys that differ only in case", async () => {
    const fields = { plan: { kind: "text" }, paid: FIELDS.paid };
    expect(await sum("plan,paid\nGold,1\ngold,2\n", { fields })).toMatchObject({
      rows: ["Gold 1", "gold 2"],
      found: ["key-spellings t.csv:3"],
    });
  });

  it("are exact to the cent far past 2^53", async () => {
    const { rows } = await sum(
      `state,paid\n${"IA,999999999999999.99\n".repeat(1000)}IA,100000000000000000000000000.01\n`,
    );
    expect(rows).toEqual(["IA 100000000999999999999999990.01"]);
  });

  it("leave a wholly blank sum undefined, and refuse a partly blank one", async () => {
    const fields = { ...FIELDS, paid: { kind: "amount", blank: true } };
    expect((await sum("state,paid\nIA,\nIA,n/a\nOH,1\n", { fields })).rows).toEqual(["IA undefined", "OH 1"]);
    expect((await sum("state,paid\nIA,1\nIA,\n", { fields })).found).toEqual(["blank-among-values t.csv:3"]);
  });

  it("stop at the limit on keys", async () => {
    const body = Array.from({ length: LIMITS.rows + 5 }, (_, at) => `P${at},1\n`).join("");
    const { found } = await sum(`policy,paid\n${body}`, { fields: { policy: { kind: "text" }, paid: FIELDS.paid } });
    expect(found).toEqual([`table-too-long t.csv:${LIMITS.rows + 2}`]);
  }, 60_000);
});

describe.each(["utf8", "utf16le"])("a ledger of many buffers, in %s", (encoding) => {
  const ROWS = 120_000;
  const ledger = `note,state,paid\r\n${Array.from({ length: ROWS }, (_, at) => `"é𝄞\r\n${"x".repeat(at % 23)}",IA,0.07\r\n`).join("")}`;

  it("is summed and hashed whole, with progress", async () => {
    const content = Buffer.from(`${ledger}Total,,8400\r\n`, encoding);
    const done = [];
    const { rows, inputs, codes } = await sum(content, {
      onProgress: (progress) => done.push(progress.done / progress.total),
    });
    expect([rows, codes]).toEqual([["IA 8400"], []]);
    expect(inputs[0].sha256).toBe(createHash("sha256").update(content).digest("hex"));
    expect([done.length, done.at(-1)]).toEqual([3, 1]);
    expect(done).toEqual(done.toSorted());
  }, 60_000);

  it("gives a bad row's true line", async () => {
    expect((await sum(Buffer.from(`${ledger}x,IA,1.2.3\r\n`, encoding))).found).toEqual([
      `number-invalid t.csv:${2 * ROWS + 2}:6`,
    ]);
  }, 60_000);
});

describe("several files", () => {
  it("are one table, each with its own header and style", async () => {
    const { rows, table } = await sum({
      "a.csv": "state,paid\nIA,1.5\n",
      "b.csv": "Paid;State\n2,5;Iowa\n",
      "c.csv": "state,paid\n",
    });
    expect([rows, table.description]).toEqual([["IA 4"], "a.csv, b.csv and c.csv"]);
  });

  it("must have the same columns", async () => {
    const fields = { ...FIELDS, paid: { kind: "amount", optional: true } };
    expect((await sum({ "a.csv": "state,paid\nIA,1\n", "b.csv": "state\nOH\n" }, { fields })).codes).toEqual([
      "column-uneven",
    ]);
  });

  it("are not counted twice in silence", async () => {
    const content = "state,paid\nIA,1\n";
    expect((await sum({ "a.csv": content, "b.csv": content })).codes).toEqual(["file-twin"]);
    const context = contextWith({ "a.csv": content });
    expect(await sumRows(sourceOf(["a.csv", "./a.csv"]), FIELDS, context)).toBeUndefined();
    expect(said(context).codes).toEqual(["file-repeated"]);
  });
});

describe("rows in the filing", () => {
  async function inline(reader, rows, reserve = {}) {
    const context = contextWith({});
    const source = {
      kind: "inline",
      place: PLACE,
      rows: rows.map((row, at) => {
        const place = { file: "filing.yaml", line: 10 + at };
        return { place, cells: new Map(Object.entries(row).map(([key, text]) => [key, { text, place }])) };
      }),
    };
    const table = await reader(source, { ...FIELDS, reserve: { kind: "amount", optional: true, ...reserve } }, context);
    return { rows: lines(table), ...said(context) };
  }
  const UNEVEN = [
    { state: "IA", paid: "1", reserve: "5" },
    { state: "Iowa", paid: "2" },
    { state: "OH", paid: "$4" },
  ];

  it("may leave out an optional field when read one by one", async () => {
    expect((await inline(readRows, UNEVEN)).rows).toEqual(["IA 1 5", "IA 2 undefined", "OH 4 undefined"]);
  });

  it("may leave it out of a sum only if it is then zero", async () => {
    expect((await inline(sumRows, UNEVEN)).found).toEqual([
      "row-key-uneven filing.yaml:11",
      "row-key-uneven filing.yaml:12",
    ]);
    expect((await inline(sumRows, UNEVEN, { absentIsZero: true })).rows).toEqual(["IA 3 5", "OH 4 0"]);
    expect((await inline(sumRows, UNEVEN.slice(1))).rows).toEqual(["IA 2 undefined", "OH 4 undefined"]);
  });

  it("have all their faults reported, each once", async () => {
    const { found, messages } = await inline(readRows, [
      { state: "IA", payd: "1" },
      { paid: "x" },
      { state: "IA", paid: "1", 200: "" },
    ]);
    expect(found).toEqual([
      "row-key-unknown filing.yaml:10",
      "row-key-missing filing.yaml:11",
      "number-invalid filing.yaml:11",
      "row-key-split filing.yaml:12",
    ]);
    expect(messages).toContain('Did you mean "paid"?');
  });

  it("may not be none", async () => expect((await inline(readRows, [])).codes).toEqual(["table-empty"]));
});
