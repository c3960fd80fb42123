import { describe, expect, it } from "vitest";
import { pointIn } from "../../src/data/rates/lookup.js";
import { readRateTables } from "../../src/data/rates/rate-table.js";
import { contextWith, PLACE, said, tableOptions, typed } from "./reading.js";

const readRateTable = async (source, context) => (await readRateTables(source, [], context))?.tables[0]?.table;

async function rates(name, content, { table: number, ...options } = {}) {
  const context = contextWith({ [name]: content });
  const table = await readRateTable(
    { file: typed(name), table: number && { number, place: PLACE }, ...tableOptions(options) },
    context,
  );
  const plain = (map) =>
    map &&
    Object.fromEntries([...map].map(([key, rate]) => [key, rate instanceof Map ? plain(rate) : String(rate.value)]));
  return {
    table,
    byAge: plain(table?.byAge),
    byDuration: plain(table?.byDuration),
    select: plain(table?.select),
    ...said(context),
  };
}

describe("rates in a table", () => {
  const csv = (content, options) => rates("q.csv", content, options);

  it("by age, per 1,000", async () => {
    const { byAge, table } = await csv("Attained Age,Rate per\n41,2.5\n40,2\n", {
      unit: "0.001",
      columns: { rate: "Rate per" },
    });
    expect([byAge, table.description, table.byAge.get(40).place.line]).toEqual([
      { 40: "0.002", 41: "0.0025" },
      "Column “Rate per” of q.csv, per 1,000",
      3,
    ]);
  });

  it.each(["duration", "year", "Policy Year"])("by %s", async (heading) => {
    expect((await csv(`${heading},rate\n1,20%\n2,10%\n`)).byDuration).toEqual({ 1: "0.2", 2: "0.1" });
  });

  it("from duration 0, with a warning", async () => {
    expect(await csv("duration,rate\n0,0.2\n1,0.1\n")).toMatchObject({
      byDuration: { 1: "0.2", 2: "0.1" },
      codes: ["duration-from-zero"],
    });
  });

  it("select and ultimate", async () => {
    const { select, byAge, table } = await csv("issue_age,duration,age,rate\n40,1,,0.1\n40,2,41,0.2\n,,42,0.3\n");
    expect([select, byAge, table.selectPeriod]).toEqual([{ 40: { 1: "0.1", 2: "0.2" } }, { 42: "0.3" }, 2]);
  });

  it.each([
    ["age,rate\n40,1\n40.0,1\n", "rate-repeated q.csv:3"],
    ["age,rate\n40,\n", "rates-blank q.csv:2"],
    ["age,rate\n40,1\n,2\n", "rate-unkeyed q.csv:3"],
    ["year,rate\n2021,1\n", "rate-key-range q.csv:2"],
    ["age,duration,rate\n40,1,1\n", "rate-keys filing.yaml:7"],
    ["x,rate\n40,1\n", "rate-keys filing.yaml:7"],
    ["age,Rate (per 1000)\n40,1\n", "unit-undeclared q.csv:1:5"],
  ])("refuses %j", async (content, fault) => {
    expect(await csv(content)).toMatchObject({ table: undefined, found: [fault] });
  });
});

/** The rates of one life's first policy years. */
function run(table, issueAge, years) {
  return Array.from(
    { length: years },
    (_, at) => pointIn(table, { issueAge, year: at + 1 }).rate?.value ?? "none",
  ).join(" ");
}

describe("classes and bands", () => {
  it("gives a table for each class that the file has a column for", async () => {
    const context = contextWith({ "q.csv": "Gender,Tier,age,rate\nM,a,40,1\nF,a,40,2\nM,b,40,3\nM,a,41,4\n" });
    const source = { file: typed("q.csv"), ...tableOptions({ columns: { sex: "Gender" } }) };
    const { by, tables } = await readRateTables(source, ["sex", "tobacco", "tier"], context);
    expect(by).toEqual(["sex", "tier"]);
    expect(tables.map(({ values, table }) => `${values.sex}${values.tier} ${run(table, 40, 2)}`)).toEqual([
      "Ma 1 4",
      "Fa 2 none",
      "Mb 3 none",
    ]);
  });

  it("takes a level rate for each class, and refuses a blank class", async () => {
    const context = contextWith({ "q.csv": "plan,rate\nA,7\n", "r.csv": "plan,age,rate\nA,1,7\n,2,8\n" });
    const { tables } = await readRateTables({ file: typed("q.csv") }, ["plan"], context);
    expect(run(tables[0].table, 99, 2)).toBe("7 7");
    await readRateTables({ file: typed("r.csv") }, ["plan"], context);
    expect(said(context).found).toEqual(["rate-class-blank r.csv:3"]);
  });

  it("continues each band's last duration, but not over a gap", async () => {
    const { table } = await rates(
      "q.csv",
      "issue_age,duration,rate\n18-39,1,5\n18-39,2,4\n40–69,1,3\n40–69,3,2\n70+,1,1\n",
    );
    expect([17, 18, 39, 40, 95].map((age) => run(table, age, 4))).toEqual([
      "none none none none",
      "5 4 4 4",
      "5 4 4 4",
      "3 none 2 2",
      "1 1 1 1",
    ]);
  });

  it("does not continue select rates that have ultimate rates", async () => {
    const { table } = await rates("q.csv", "issue_age,duration,age,rate\n40,1,,1\n,Ult,41,2\n");
    expect(run(table, 40, 3)).toBe("1 2 none");
  });

  it.each([
    ["issue_age,rate\nunder 40,1\n40 and over,2\n", "1 1 1 1"],
    ["age,rate\n<=39,1\n40 to 41,2\n>41,3\n", "1 2 2 3"],
    ["duration,rate\n1,1\n2,2\nUltimate,3\n", "1 2 3 3"],
    ["duration,rate\n1,1\n2-3,2\n4+,3\n", "1 2 2 3"],
    ["age,rate\n38,\n39,1\n40,n/a\n41,2\n42,\nSource: our study,\n", "1 none 2 none"],
  ])("reads %j", async (content, expected) => {
    const { table, codes } = await rates("q.csv", content);
    expect([run(table, 39, 4), codes]).toEqual([expected, []]);
  });

  it.each([
    ["issue_age,rate\n18-40,1\n40+,2\n", "rate-repeated q.csv:3"],
    ["duration,rate\n1+,1\n3,2\n", "rate-repeated q.csv:3"],
    ["issue_age,rate\n39-18,1\n", "rate-band q.csv:2"],
    ["age,rate\n40.5,1\n", "rate-band q.csv:2"],
    ["age,rate\n40,1\nRates are per 1000,\n", "unit-in-title q.csv:3"],
  ])("objects to %j", async (content, fault) => {
    expect((await rates("q.csv", content)).found).toEqual([fault]);
  });
});

describe("a select table as a grid", () => {
  it.each([
    ["Issue Age,1,2,3\n40,5,6,7\n41,8,9,\n", "5 6 7 7", []],
    ["Lapses\nIssue age \\ Duration,Year 1,Year 2,3+\n18-49,5,6,7\n50+,1,2,3\n", "5 6 7 7", []],
    ["Issue age,1,2,Ult\n18-49,5,6,7\n50+,1,2,3\n", "5 6 7 7", []],
    ["Issue Age,Duration,,\n,1,2,3\n40,5,6,7\n41,1,2,3\n", "5 6 7 7", []],
    [",Duration,,\nIssue Age,1,2,3\n40,5,6,7\n", "5 6 7 7", []],
    ["Mortality\n,1,2,3\n40,5,6,7\n", "5 6 7 7", ["grid-age-assumed"]],
    ["Issue Age,1,2,3\n39,1,2,3\n40,5,6,7\n", "5 6 7 7", []],
    ["Duration,18-39,40-49\n1,1,5\n2,2,6\n", "5 6 6 6", []],
    ["Iss. Age,1,2,Ult.,Att. Age\n40,5,6,7,42\n,,,8,43\n", "5 6 7 8", []],
    ["Issue age,1,2,3+,Attained age\n40,5,6,7,42\n41,1,2,8,43\n", "5 6 7 8", []],
    ["Issue age,1,2,Ultimate\n40,5,6,7\n41,1,2,8\n", "5 6 7 8", ["grid-ultimate-assumed"]],
    ["Age,0,1\n40,5,6\n", "5 6 6 6", ["grid-age-assumed", "duration-from-zero"]],
  ])("reads %j", async (content, expected, warnings) => {
    const { table, codes } = await rates("q.csv", content);
    expect([codes, run(table, 40, 4)]).toEqual([warnings, expected]);
  });

  it("reads the table library's CSV download", async () => {
    const axes = (names) => `"Row, Column (if applicable)->AxisName:",${names}\n`;
    const content = `Table Name:,Trial\n\nTable # ,1\nScaling Factor:,0\n${axes("Age,Duration")}\nRow\\Column,1,2\n40,0.1,0.2\n\nTable # ,2\n${axes("Age")}Row\\Column,1,\n42,0.3,\n43,0.4,\n`;
    const { table } = await rates("t1.csv", content);
    expect([run(table, 40, 5), table.description]).toEqual(["0.1 0.2 0.3 0.4 none", "Trial (t1.csv)"]);
  });
});

describe("XTbML", () => {
  const cells = (values) =>
    `<Axis>${Object.entries(values)
      .map(([key, text]) => `\n<Y t="${key}">${text}</Y>`)
      .join("")}</Axis>`;
  const part = (axes, values, about = "") =>
    `<Table><MetaData><ScalingFactor>0</ScalingFactor><TableDescription>${about}</TableDescription>${axes.map((axis) => `<AxisDef><AxisName>${axis}</AxisName></AxisDef>`).join("")}</MetaData><Values>${values}</Values></Table>`;
  const byAge = (values, about) => part(["Age"], cells(values), about);
  const select = (age, values) => part(["Age", "Duration"], `<Axis t="${age}">${cells(values)}</Axis>`);
  const file = (...parts) =>
    `\ufeff<?xml version="1.0"?>\n<XTbML><ContentClassification><TableName>A &amp; B</TableName></ContentClassification>${parts.join("")}</XTbML>`;
  const xml = (content, options) => rates("tables/t.xml", content, options);

  it("gives each rate its line, and leaves empty cells out", async () => {
    const { table, ...read } = await xml(file(byAge({ 40: "", 41: "2.5E-03", 42: "0" })));
    expect([read.byAge, table.description]).toEqual([{ 41: "0.0025", 42: "0" }, "A & B (t.xml)"]);
    expect(table.byAge.get(41).place).toEqual({ file: "tables/t.xml", line: 4 });
  });

  it("reads a table by duration", async () => {
    expect((await xml(file(part(["Duration"], cells({ 1: "0.1" }))))).byDuration).toEqual({ 1: "0.1" });
  });

  it("joins select sub-tables to their ultimate one, unless one is chosen", async () => {
    const content = file(select(0, { 1: "0.1", 2: "0.2" }), select(2, { 1: "0.3" }), byAge({ 2: "0.4" }));
    const whole = await xml(content);
    expect([whole.select, whole.byAge, whole.table.selectPeriod]).toEqual([
      { 0: { 1: "0.1", 2: "0.2" }, 2: { 1: "0.3" } },
      { 2: "0.4" },
      2,
    ]);
    expect(await xml(content, { table: 3 })).toMatchObject({
      select: undefined,
      byAge: { 2: "0.4" },
      table: { description: "A & B (t.xml, sub-table 3)" },
    });
  });

  const fixed = (table, key) =>
    table.replace(
      "Duration</AxisName>",
      `$&<MinScaleValue>${key}</MinScaleValue><MaxScaleValue>${key}</MaxScaleValue>`,
    );
  const flat = (key, values) => fixed(part(["Age", "Duration"], cells(values)), key);

  it.each([
    ["an ultimate table with one duration", [select(40, { 1: "1", 2: "2" }), flat(3, { 42: "3" })]],
    ["that duration on each rate", [select(40, { 1: "1", 2: "2" }), select(42, { 3: "3" })]],
    ["a select period of one year", [flat(1, { 40: "1" }), flat(2, { 41: "2", 42: "3" })]],
    ["a misspelt axis", [select(40, { 1: "1", 2: "2" }).replace("Duration", "Duation"), byAge({ 42: "3" })]],
    [
      "durations first",
      [
        part(["Duration", "Age"], `<Axis t="1">${cells({ 40: "1" })}</Axis><Axis t="2">${cells({ 40: "2" })}</Axis>`),
        byAge({ 42: "3" }),
      ],
    ],
  ])("reads a file with %s", async (_, parts) => {
    expect(run((await xml(file(...parts))).table, 40, 4)).toBe("1 2 3 none");
  });

  it("does not continue a select sub-table in place of its ultimate one", async () => {
    const { table } = await xml(file(select(40, { 1: "1", 2: "2" }), byAge({ 42: "3" })), { table: 1 });
    expect(run(table, 40, 3)).toBe("1 2 none");
  });

  describe("ultimate rates", () => {
    const span = (from, count) => Array.from({ length: count }, (_, at) => from + at);
    const q = (age, share = 1) => (share * 1e-4 * 1.1 ** age).toFixed(6);
    const content = (years, shift, share) =>
      file(
        ...span(30, 30).map((age) =>
          select(age, Object.fromEntries(span(1, years).map((t) => [t, q(age + t - 1, share)]))),
        ),
        byAge(Object.fromEntries(span(30, 50).map((age) => [age, q(age + shift)]))),
      );

    it.each([undefined, 31])("listed by issue age are moved to their attained age (table: %s)", async (table) => {
      const { byAge, codes } = await xml(content(15, 15, 1), { table });
      expect([Number(byAge[55]), codes]).toEqual([Number(q(55)), ["ultimate-by-issue-age"]]);
    });

    it.each([
      [15, 1],
      [2, 0.8],
      [15, 0.1],
    ])("after %i years at %d of them are left alone", async (years, share) => {
      const { byAge, codes } = await xml(content(years, 0, share));
      expect([Number(byAge[55]), codes]).toEqual([Number(q(55)), []]);
    });
  });

  it("lists sub-tables that are alternatives", async () => {
    const content = file(byAge({ 15: "1", 99: "2" }, "Lives"), byAge({ 15: "3" }, "Amounts"));
    const { codes, messages } = await xml(content);
    expect(codes).toEqual(["xtbml-choose"]);
    expect(messages).toContain("table: 1 is by age 15 to 99: Lives");
    expect((await xml(content, { table: 3 })).messages).toContain("has no sub-table 3");
  });

  it.each([
    ["cut short", file(byAge({ 1: "1" })).slice(0, -30), "xtbml-malformed"],
    ["of another kind", "<html/>", "xtbml-malformed"],
    ["with an entity of its own", '<!DOCTYPE XTbML [<!ENTITY a "1">]><XTbML>&a;</XTbML>', "xtbml-malformed"],
    ["nested without end", `<XTbML>${"<a>".repeat(100)}`, "xtbml-malformed"],
    ["with a bad rate", file(byAge({ 1: "1,5" })), "number-invalid"],
    ["by calendar year", file(part(["Year"], cells({ 2020: "1" }))), "xtbml-axes"],
    ["with a scaling factor", file(byAge({ 1: "1" })).replace(">0<", ">3<"), "xtbml-scaled"],
  ])("refuses a file %s", async (_, content, code) => {
    expect(await xml(content)).toMatchObject({ table: undefined, codes: [code] });
  });

  it("refuses options that belong to the other kind of file", async () => {
    expect((await xml(file(byAge({ 1: "1" })), { sheet: "A" })).codes).toEqual(["rate-option"]);
    expect((await rates("q.csv", "age,rate\n1,1\n", { table: 1 })).codes).toEqual(["rate-option"]);
  });
});
