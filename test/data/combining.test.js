import { describe, expect, it } from "vitest";
import { sumRows } from "../../src/data/rows/rows.js";
import { read } from "./reading.js";

const PREMIUM = { year: { kind: "year" }, premium: { kind: "amount" } };
const BOTH = { ...PREMIUM, losses: { kind: "amount" } };
const RESERVES = {
  ...PREMIUM,
  start: { kind: "amount", nature: "opening" },
  end: { kind: "amount", nature: "closing" },
};

/** Rows are written with `|` for a line break. */
async function sum(text, fields = PREMIUM, options = {}) {
  const files = typeof text === "string" ? { "t.csv": text } : text;
  const contents = Object.fromEntries(Object.entries(files).map(([name, rows]) => [name, rows.replaceAll("|", "\n")]));
  const result = await read(contents, { fields, reader: sumRows, ...options });
  return { ...result, notes: result.inputs[0]?.notes ?? [] };
}

function generator(seed) {
  let state = seed * 7919 + 1;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

describe("subtotals", () => {
  const years = (rows) =>
    `year,area,premium|${[2023, 2024].map((year) => rows.replaceAll("Y,", `${year},`)).join("|")}`;

  it.each(["NULL", "", ".", "\\N", "(all)", "Statewide", "Combined", "*"])(
    "labelled %j are left out",
    async (label) => {
      for (const rows of [`Y,N,1000|Y,S,500|Y,${label},1500`, `Y,${label},1500|Y,N,1000|Y,S,500`])
        expect(await sum(years(rows))).toMatchObject({ rows: ["2023 1500", "2024 1500"], codes: [] });
    },
  );

  it("are named in the inputs exhibit, with what was added", async () => {
    expect((await sum(years("Y,N,1000|Y,S,500|Y,NULL,1500"))).notes).toEqual([
      'Left out as subtotals: 2 rows where "area" is "NULL".',
      '4 rows are added up by "year", over "area" (N, S).',
    ]);
  });

  it.each([
    [
      "under one label",
      "year,area,premium|2023,N,10417|2023,ZZ,15739|2023,S,5322|2024,N,11983|2024,ZZ,18124|2024,S,6141",
    ],
    [
      "under labels that differ",
      "year,area,premium|2023,N,10417|2023,S,5322|2023,Book 23,15739|2024,N,11983|2024,S,6141|2024,Book 24,18124",
    ],
    [
      "above their rows",
      "year,area,premium|2023,A,15739|2023,N,10417|2023,S,5322|2024,B,18124|2024,N,11983|2024,S,6141",
    ],
    [
      "amid their rows",
      "year,area,premium|2023,N,10417|2023,A,15739|2023,S,5322|2024,N,11983|2024,B,18124|2024,S,6141",
    ],
    ["with no column to label them", "year,premium|2023,10417|2023,5322|2023,15739|2024,11983|2024,6141|2024,18124"],
    [
      "by region",
      "year,area,premium|2023,a,7103|2023,b,3314|2023,East,10417|2023,c,4111|2023,d,1211|2023,West,5322|2024,a,9001|2024,b,2982|2024,East,11983|2024,c,6141|2024,West,6141",
    ],
  ])("are found by their digits %s", async (_, text) => {
    expect(await sum(text)).toMatchObject({ rows: ["2023 15739", "2024 18124"], codes: ["subtotals-found"] });
  });

  it("are found where only one year has one, and where they are rounded", async () => {
    const text =
      "year,area,premium,losses|2023,N,104171,70313|2023,S,53227,41009|2023,X,157399,111322|2024,N,5,3|2024,S,7,1|2024,W,9,2";
    expect((await sum(text, BOTH)).rows).toEqual(["2023 157398 111322", "2024 21 6"]);
  });

  it.each(["ROLLUP", "CUBE"])("of a query's %s are left out at every level", async (kind) => {
    const base = [2023, 2024].flatMap((year) =>
      ["N", "S"].flatMap((area, a) => ["x", "y"].map((plan, p) => [year, area, plan, 100 * (1 + a + 2 * p)])),
    );
    const masks = kind === "CUBE" ? [0, 1, 2, 3, 4, 5, 6, 7] : [0, 4, 6, 7];
    const totals = new Map();
    for (const mask of masks)
      for (const row of base) {
        const key = row
          .slice(0, 3)
          .map((cell, at) => (mask & (1 << at) ? "NULL" : cell))
          .join();
        totals.set(key, (totals.get(key) ?? 0) + row[3]);
      }
    const text = `year,area,plan,premium|${[...totals]
      .map((row) => row.join())
      .sort()
      .join("|")}`;
    expect(await sum(text)).toMatchObject({ rows: ["2023 1000", "2024 1000"], codes: [] });
    expect(await sum(text, PREMIUM, { where: { area: "N" } })).toMatchObject({
      rows: ["2023 400", "2024 400"],
      codes: [],
    });
  });

  it("do not upset a grand total, which is still checked", async () => {
    const text = years("Y,N,1000|Y,S,500|Y,NULL,1500");
    expect((await sum(`${text}|Total,,3000`)).codes).toEqual([]);
    expect((await sum(`${text}|Total,,3100`)).codes).toEqual(["totals-differ"]);
    expect((await sum(`${text}|NULL,NULL,3100`)).found).toEqual(["cell-blank t.csv:8:1"]);
  });

  it("are found in a column that is read", async () => {
    const { rows } = await sum(years("Y,N,1000|Y,S,500|Y,Statewide,1500"), { ...PREMIUM, area: { kind: "text" } });
    expect(rows).toEqual(["2023 1000 N", "2023 500 S", "2024 1000 N", "2024 500 S"]);
  });

  it("are found at the end of a long ledger, under a label like any other", async () => {
    const below = generator(1);
    const totals = [0, 0];
    const rows = Array.from({ length: 40_000 }, (_, at) => {
      const premium = 1 + below(9000);
      totals[at % 2] += premium;
      return `P${100000 + at},${2023 + (at % 2)},${premium}`;
    });
    const text = `policy,year,premium|${rows.join("|")}`;
    const right = [`2023 ${totals[0]}`, `2024 ${totals[1]}`];
    expect(await sum(text)).toMatchObject({ rows: right, codes: [] });
    expect((await sum(`${text}|P999999,2023,${totals[0]}|P999999,2024,${totals[1]}`)).rows).toEqual(right);
  });

  it.each([
    ["round figures", years("Y,A,100|Y,B,200|Y,C,300"), ["2023 600", "2024 600"]],
    [
      "fixed shares",
      "year,area,premium|2023,A,61728.5|2023,B,37037.1|2023,C,24691.4|2024,A,69135.5|2024,B,41481.3|2024,C,27654.2",
      ["2023 123457", "2024 138271"],
    ],
  ])("that may be chance, as with %s, are counted with a warning that add_over ends", async (_, text, rows) => {
    expect(await sum(text)).toMatchObject({ rows, codes: ["subtotals-possible"] });
    expect(await sum(text, PREMIUM, { addOver: "area" })).toMatchObject({ rows, codes: [] });
  });

  it("are not seen in an unassigned class, even one that equals the only other", async () => {
    expect(await sum(years("Y,N,1000|Y,S,500|Y,NULL,70"))).toMatchObject({
      rows: ["2023 1570", "2024 1570"],
      codes: [],
    });
    expect((await sum(years("Y,N,500|Y,NULL,500"))).rows).toEqual(["2023 1000", "2024 1000"]);
  });

  it("are never taken from honest tables, and seldom suspected", async () => {
    let warned = 0;
    for (let seed = 1; seed <= 300; seed++) {
      const below = generator(seed);
      const [size, step] = [
        [9, 100],
        [30, 1],
        [300, 1],
        [5000, 1],
        [900, 1000],
        [100000, 1],
      ][seed % 6];
      const [areas, plans] = [2 + below(12), 1 + below(4)];
      const totals = Array.from({ length: 2 + below(6) }, () => 0);
      const rows = totals.flatMap((_, year) =>
        Array.from({ length: areas * plans }, (_, at) => {
          const premium = (1 + below(size)) * step;
          totals[year] += premium;
          return `${2015 + year},${at % areas || ""},p${Math.floor(at / areas)},${premium}`;
        }),
      );
      const result = await sum(`year,area,plan,premium|${rows.join("|")}`);
      expect(result.rows, `seed ${seed}`).toEqual(totals.map((total, year) => `${2015 + year} ${total}`));
      warned += result.codes.length;
    }
    expect(warned).toBeLessThanOrEqual(3);
  });
});

describe("valuations", () => {
  const triangle = (heading, [a, b, c], losses = [420, 630, 700]) =>
    `Accident Year,${heading},losses,premium|2022,${a},${losses[0]},1000|2022,${b},${losses[1]},1000|2022,${c},${losses[2]},1000|2023,${a},500,1200`;
  const options = { columns: { year: "Accident Year" } };

  it.each([
    ["Calendar Year", [2022, 2023, 2024]],
    ["DevelopmentLag", [1, 2, 3]],
    ["Age", [12, 24, 36]],
    ["Eval Date", ["12/31/2022", "12/31/2023", "12/31/2024"]],
    ["Valuation", ["31/12/2022", "01/12/2023", "31/12/2024"]],
    ["Valuation", ["31.12.2022", "31.12.2023", "31.12.2024"]],
    ["Valuation", ["12/31/99", "12/31/00", "31-DEC-01"]],
    ["Valuation", [44926, 45291, 45657]],
    ["as_of", ["31DEC2022", "31DEC2023", "31DEC2024"]],
  ])("under %s repeat a premium, which counts once", async (heading, dates) => {
    const { rows, codes, notes } = await sum(triangle(heading, dates), PREMIUM, options);
    expect([rows, codes]).toEqual([["2022 1000", "2023 1200"], []]);
    expect(notes).toEqual([`"premium" is repeated at each "${heading}", and counted once.`]);
  });

  it("add each company's premium once", async () => {
    const text = "GRCODE,year,lag,premium|86,2022,1,1000|86,2022,2,1000|337,2022,1,250|337,2022,2,250";
    expect(await sum(text)).toMatchObject({ rows: ["2022 1250"], codes: [] });
    expect((await sum(text)).notes).toContain('2 rows are added up by "year", over "GRCODE" (86, 337).');
    expect((await sum(text.replace("|337,2022,2,250", ""), PREMIUM, { latest: "lag" })).codes).toEqual([
      "valuation-lacks-class",
    ]);
  });

  it("give cumulative losses at the latest, and add increments", async () => {
    const lags = [1, 2, 3];
    expect(await sum(triangle("Lag", lags), BOTH, options)).toMatchObject({
      rows: ["2022 1000 700", "2023 1200 500"],
      codes: ["valuations-latest"],
    });
    expect(await sum(triangle("Lag", lags, [420, 210, 70]), BOTH, options)).toMatchObject({
      rows: ["2022 1000 700", "2023 1200 500"],
      codes: ["valuations-added"],
    });
  });

  it("take the latest of a premium that audits move a little", async () => {
    expect((await sum("year,lag,premium|2022,3,1012|2022,1,1000|2022,2,1015")).rows).toEqual(["2022 1012"]);
    expect(await sum("year,lag,premium|2022,1,1000|2022,2,900|2022,3,800")).toMatchObject({
      rows: ["2022 2700"],
      codes: ["valuations-added"],
    });
  });

  it("are never added in silence, and the filing can settle it either way", async () => {
    const text = "year,valuation,premium|2022,2023-12-31,1000|2022,2022-12-31,480";
    expect(await sum(text)).toMatchObject({ rows: ["2022 1480"], codes: ["valuations-added"] });
    expect(await sum(text, PREMIUM, { latest: "valuation" })).toMatchObject({ rows: ["2022 1000"], codes: [] });
    expect(await sum(text, PREMIUM, { addOver: "valuation" })).toMatchObject({ rows: ["2022 1480"], codes: [] });
    expect((await sum(`${text}|2022,final,5`, PREMIUM, { latest: "valuation" })).codes).toEqual(["latest-undated"]);
  });

  it("are not the calendar years over which a policy year is earned, nor the ages of the insured", async () => {
    const earned = "Policy Year,Calendar Year,premium|2022,2022,500|2022,2023,500";
    expect((await sum(earned, PREMIUM, { columns: { year: "Policy Year" } })).rows).toEqual(["2022 1000"]);
    const level = `${earned}|2022,2024,500`;
    expect(await sum(level, PREMIUM, { columns: { year: "Policy Year" } })).toMatchObject({
      rows: ["2022 500"],
      codes: [],
    });
    expect((await sum("year,age,premium|2022,45,500|2022,46,500")).rows).toEqual(["2022 1000"]);
  });
});

describe("balances", () => {
  it("of a triangle add over the months of its origin", async () => {
    const fields = { origin: { kind: "year" }, age: { kind: "integer" }, open: { kind: "number", nature: "closing" } };
    expect((await sum("origin,month,age,open|2024,1,12,5|2024,2,12,7", fields)).rows).toEqual(["2024 12 12"]);
  });

  it.each([
    ["Month", ["Nov", "Dec"]],
    ["month", [9, 10]],
    ["Quarter", ["Q3", "Q4"]],
    ["Period", ["2024-09", "2024-10"]],
    ["Valuation Date", ["9/30/2024", "12/31/2024"]],
  ])("add over classes but stand at one %s", async (heading, [first, last]) => {
    const text = `year,plan,${heading},premium,start,end|2024,F,${last},7,20,30|2024,F,${first},5,10,20|2024,G,${first},4,1,2|2024,G,${last},1,2,3`;
    const { rows, codes, notes } = await sum(text, RESERVES);
    expect([rows, codes]).toEqual([["2024 17 11 33"], []]);
    expect(notes).toContain(`"end" is taken at the latest "${heading}" only.`);
  });

  it("close a fiscal year in its own last month", async () => {
    const text = "year,month,premium,start,end|2024,Nov,5,1,2|2024,Dec,5,2,3|2024,Jan,5,3,4";
    expect(await sum(text, RESERVES)).toMatchObject({ rows: ["2024 15 1 4"], codes: [] });
  });

  it.each([
    ["issue months", "year,issue_month,premium,start,end|2024,1,5,1,2|2024,2,6,2,3", "2024"],
    ["cohorts at one duration", "year,valuation,premium,start,end|1,2022-12-31,5,1,2|1,2023-12-31,6,2,3", "1"],
    ["policies that each have one row", "year,policy,month,premium,start,end|2024,A,1,5,1,2|2024,B,2,6,2,3", "2024"],
  ])("add over %s", async (_, text, year) => {
    expect(await sum(text, RESERVES)).toMatchObject({ rows: [`${year} 11 3 5`], codes: [] });
  });

  it("warn where the dates have no order", async () => {
    const text = "year,period,premium,start,end|2024,early,5,1,2|2024,late,6,2,3";
    expect((await sum(text, RESERVES)).codes).toEqual(["dates-unordered"]);
  });

  it("stand at the last month of a long ledger", async () => {
    const rows = Array.from(
      { length: 36_000 },
      (_, at) => `P${Math.floor(at / 12)},2024,${(at % 12) + 1},2,${at % 12},${(at % 12) + 1}`,
    );
    expect(await sum(`policy,year,month,premium,start,end|${rows.join("|")}`, RESERVES)).toMatchObject({
      rows: ["2024 72000 0 36000"],
      codes: [],
    });
  });

  it("of a month that is taken less the one before cite both rows", async () => {
    const fields = { year: { kind: "period" }, premium: { kind: "amount" } };
    const { rows, table } = await sum("year,premium|2024-01,100|2024-02,230", fields, { latest: "year" });
    expect(rows).toEqual(["2024-01 100", "2024-02 130"]);
    expect(table.rows[1].place.spans).toEqual([{ file: "t.csv", first: 2, last: 3 }]);
  });

  it("are like amounts for the year to date, by heading or, with a warning, by their growth", async () => {
    const rows = "2024,1,101|2024,2,205|2024,3,298|2024,4,410";
    expect(
      (await sum(`year,month,Premium YTD|${rows}`, PREMIUM, { columns: { premium: "Premium YTD" } })).rows,
    ).toEqual(["2024 410"]);
    expect((await sum(`year,month,premium|${rows}`)).codes).toEqual(["amounts-to-date"]);
  });
});

describe("repeated figures", () => {
  const claims =
    "year,policy,claim,premium,losses|2024,A,1,1250,70|2024,A,2,1250,15|2024,B,3,900,0|2024,C,4,1375,8|2024,C,5,1375,9";

  it("that a join has copied draw a warning whose remedy works", async () => {
    const { codes, messages } = await sum(claims, BOTH);
    expect(codes).toEqual(["amount-repeated"]);
    expect(messages).toContain("once_per: { premium: policy }");
    expect(await sum(claims, BOTH, { oncePer: { premium: "policy" } })).toMatchObject({
      rows: ["2024 3525 102"],
      codes: [],
    });
    expect((await sum(claims, BOTH, { oncePer: { premium: "year" } })).found).toEqual(["once-per-differs t.csv:4"]);
    expect((await sum(claims, BOTH, { oncePer: { premum: "policy" } })).codes).toContain("once-per-unknown");
  });

  it("are seen under any heading, but not in level months or level policies", async () => {
    const text = (heading) =>
      `year,${heading},paid,premium|2023,1,40,1000|2023,2,55,1000|2024,1,61,1000|2024,2,38,1000`;
    expect((await sum(text("peril"))).codes).toEqual(["amount-repeated"]);
    for (const heading of ["month", "policy"]) expect((await sum(text(heading))).codes).toEqual([]);
  });

  it("of an attribute are taken once, and must agree", async () => {
    const fields = { ...PREMIUM, factor: { kind: "number", nature: "repeats" } };
    expect((await sum("year,premium,factor|2024,5,1.1|2024,6,1.10", fields)).rows).toEqual(["2024 11 1.1"]);
    expect((await sum("year,premium,factor|2024,5,1.1|2024,6,1.2", fields)).found).toEqual([
      "attribute-differs t.csv:3",
    ]);
  });

  it("in two files that overlap draw a warning", async () => {
    const files = { "a.csv": "year,premium|2022,1234|2023,1357", "b.csv": "year,premium|2023,1357|2024,1468" };
    expect((await sum(files)).found).toEqual(["files-overlap b.csv:2"]);
  });
});

describe("a long file", () => {
  const ledger = (rowsOf) => {
    const below = generator(2);
    const policies = Array.from({ length: 12_000 }, (_, at) =>
      rowsOf(`2024,P${100000 + at}`, 100_000 + below(90_000), 10_000 + below(90_000)),
    );
    return `year,policy,premium,losses|${policies.join("|")}`;
  };

  it("has a premium that is repeated for each policy noticed, and counted once on request", async () => {
    let total = 0;
    const text = ledger((key, a, b) => {
      total += a;
      return `${key},${a},${b}|${key},${a},7`;
    });
    expect((await sum(text, BOTH)).codes).toEqual(["amount-repeated"]);
    expect(await sum(text, PREMIUM, { oncePer: { premium: "policy" } })).toMatchObject({
      rows: [`2024 ${total}`],
      codes: [],
    });
  });

  it("has subtotals with no label noticed", async () => {
    const text = ledger((key, a, b) => `${key},${a},${b}|${key},${b},${a + 1}|${key},${a + b},${a + b + 1}`);
    expect((await sum(text, BOTH)).codes).toEqual(["subtotals-in-long-file"]);
  });
});

it("never suggests for a missing column a heading that another field reads", async () => {
  const fields = { age: { kind: "integer" }, rate: { kind: "amount" } };
  expect((await sum("Age,Female|40,5", fields)).messages).not.toContain("Did you mean");
  expect((await sum("Age,Rat|40,5", fields)).messages).toContain('Did you mean "Rat"');
});

describe("pooled rows", () => {
  const text = "year,Issue State,plan,premium|2024,IA,F,5|2024,NE,G,6";

  it("draw a warning where the filing gives the column a meaning", async () => {
    const states = { context: { header: { states: ["IA"] } } };
    expect((await sum(text)).codes).toEqual([]);
    expect((await sum(text, PREMIUM, states)).messages).toContain('added over "Issue State" (IA, NE)');
    expect((await sum(text, PREMIUM, { context: { classes: [{ value: "plan" }] } })).messages).toContain(
      '"plan" (F, G)',
    );
    for (const settled of [{ where: { "Issue State": ["IA", "NE"] } }, { addOver: "Issue State" }])
      expect((await sum(text, PREMIUM, { ...states, ...settled })).codes).toEqual([]);
  });

  it("draw one for years in a table that is for one year", async () => {
    const fields = { form: { kind: "text" }, premium: { kind: "amount" } };
    expect((await sum("year,form,premium|2023,A,5|2024,A,6", fields)).codes).toEqual(["rows-pooled"]);
  });

  it("carry their lines in each file", async () => {
    const { table } = await sum({ "a.csv": "year,premium|2023,1|2024,2|2023,4", "b.csv": "year,premium|2023,8" });
    expect(table.rows.map(({ place, count }) => [count, place.spans])).toEqual([
      [
        3,
        [
          { file: "a.csv", first: 2, last: 4 },
          { file: "b.csv", first: 2, last: 2 },
        ],
      ],
      [1, undefined],
    ]);
  });
});
