import { describe, expect, it } from "vitest";
import { readRateTable } from "../../src/data/rates/rate-table.js";
import { contextWith, PLACE, said, tableOptions, typed } from "./reading.js";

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
    ["age,rate\n40,\n", "cell-blank q.csv:2:4"],
    ["age,rate\n40,1\n,2\n", "rate-unkeyed q.csv:3"],
    ["year,rate\n2021,1\n", "rate-key-range q.csv:2"],
    ["age,duration,rate\n40,1,1\n", "rate-keys filing.yaml:7"],
    ["x,rate\n40,1\n", "rate-keys filing.yaml:7"],
    ["age,Rate (per 1000)\n40,1\n", "unit-undeclared q.csv:1:5"],
  ])("refuses %j", async (content, fault) => {
    expect(await csv(content)).toMatchObject({ table: undefined, found: [fault] });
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
