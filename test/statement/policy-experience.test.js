import { describe, expect, test } from "vitest";
import { MOST_FORMS_PRINTED } from "../../src/statement/exhibits.ts";
import { PRODUCT } from "../../src/statement/forms/columns.ts";
import { computed, expectNear, numberAt, warnings } from "../support/filing.js";
import { csv, DISABILITY, form, statementOf } from "./forms.js";

const FORMS = "policy_experience.forms";
const individual = (number, renewability, more) => form(number, { market: "individual", renewability, ...more });

test("form numbers are text, and rows of one form add up", async () => {
  const rows = [form("0008"), form("8", { premiums_written: 7 }), form("0008", { premiums_written: 1 }), form("1E3")];
  const results = await statementOf({ file: "forms.csv" }, {}, { "forms.csv": csv(rows) });
  expect(results.value(`${FORMS}[0008].premiums_earned`)).toBe("101");
  expect(results.value(`${FORMS}[8].premiums_earned`)).toBe("7");
  expect(results.value(`${FORMS}[1E3].premiums_earned`)).toBe("100");
});

test("and so they are when they are typed in the filing without quotes", async () => {
  const row = (number) => `{ form: ${number}, market: group, product: dental, premiums_written: 5 }`;
  const results = await computed(`statement: { year: 2025, data: [${["0008", "1E3", "1.10"].map(row)}] }\n`);
  expect(results.toJSON().tables[FORMS].rows.map((line) => line.form)).toEqual(["1.10", "1E3", "0008", "reinsurance"]);
});

test("subtotals are ratios of sums, and reinsurance comes after the direct total", async () => {
  const results = await statementOf([
    individual("A", "GR", { premiums_written: 100, paid_current_year: 90 }),
    individual("B", "GR", { premiums_written: 900, paid_current_year: 360 }),
    individual("C", "NC", { premiums_written: 1000, paid_current_year: 50 }),
    individual("B", "GR", { business: "ceded", premiums_written: 450, paid_current_year: 180 }),
    form("X", { business: "assumed", premiums_written: 50, paid_current_year: 80 }),
  ]);
  expectNear(results, `${FORMS}[subtotal:other:guaranteed_renewable].loss_ratio`, 0.45);
  expectNear(results, `${FORMS}[subtotal:other].loss_ratio`, 0.25);
  expect(results.value(`${FORMS}[direct].premiums_earned`)).toBe("2000");
  expect(results.value(`${FORMS}[reinsurance].premiums_earned`)).toBe("-400");
  expectNear(results, `${FORMS}[total].loss_ratio`, 400 / 1600);
  expectNear(results, "policy_experience.ceded.loss_ratio", 0.4);
  expect(results.value(`${FORMS}[X].premiums_earned`)).toBeUndefined();
});

test("a company with only assumed business has a direct total of zero", async () => {
  const results = await statementOf([form("X", { business: "assumed" })]);
  expect(results.value("policy_experience.direct.premiums_earned")).toBe("0");
  expect(results.value("policy_experience.direct.loss_ratio")).toBeNull();
  expect(results.value("policy_experience.net.premiums_earned")).toBe("100");
});

test("a form in two classes is listed in each and in all, with a warning", async () => {
  const results = await statementOf([form("A"), individual("A", "GR", { premiums_written: 30 })]);
  expect(warnings(results)).toEqual(["form-classified-twice"]);
  expect(results.value(`${FORMS}[part:A:group:group].premiums_earned`)).toBe("100");
  expect(results.value(`${FORMS}[part:A:other:guaranteed_renewable].premiums_earned`)).toBe("30");
  expect(results.value(`${FORMS}[A].premiums_earned`)).toBe("130");
  expect(results.value(`${FORMS}[total].premiums_earned`)).toBe("130");
});

describe("by market and product", async () => {
  const counts = { policies: 10, lives: 20, member_months: 230 };
  const results = await statementOf([
    { ...DISABILITY, state: "IA", category: "long-term", ...counts },
    { ...DISABILITY, state: "Nebraska", ...counts },
    { ...DISABILITY, state: "IA", category: "long-term", business: "ceded", premiums_written: 450, ...counts },
    form("G", { product: "comprehensive", category: "small-employer", state: "IA" }),
    form("H", { product: "comprehensive", business: "assumed", state: "" }),
  ]);

  test("the loss ratio and the counts are direct", () => {
    const line = results
      .toJSON()
      .tables["policy_experience.products"].rows.find((row) => row.line === "individual_disability_long_term");
    expect(line).toMatchObject({
      direct_premiums_written: "1000",
      direct_premiums_earned: "950",
      ceded_premiums_earned: "400",
      net_premiums_earned: "550",
      net_incurred_claims: "0",
      contract_reserve_increase: "100",
      policies: "10",
      lives: "20",
      member_months: "230",
    });
    expect(Number(line.loss_ratio)).toBeCloseTo(575 / 950, 12);
  });

  test("business with no category has a line of its own, inside the subtotal", () => {
    expect(results.value("policy_experience.products[individual_disability_income].direct_premiums_earned")).toBe(
      "950",
    );
    expect(results.value("policy_experience.products[group_single_employer_total].net_premiums_earned")).toBe("100");
    expect(results.value("policy_experience.products[group_comprehensive_total].net_premiums_earned")).toBe("200");
  });

  test("each state has its own exhibit, and so has business with no state", () => {
    expect(results.value("policy_experience.states.IA[total].net_premiums_earned")).toBe("650");
    expect(results.value("policy_experience.states[NE].policies")).toBe("10");
    expect(results.value("policy_experience.states.unallocated[total].assumed_premiums_earned")).toBe("100");
  });
});

const printedIn = (results, exhibit) =>
  results.report.book.exhibits
    .get(exhibit)
    .blocks.filter(({ print = true }) => print)
    .map(({ table }) => table.id);

test("many states' own exhibits stay in the workbook, unless the filing asks for them", async () => {
  const STATES = "policy_experience.states";
  const states = "AL AK AZ AR CA CO CT DE FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO".split(" ");
  const products = PRODUCT.choices.filter((product) => product !== "credit");
  const rows = states.flatMap((state) =>
    products.flatMap((product) => [
      form(`G ${product}`, { product, state }),
      individual(product, "GR", { product, state }),
    ]),
  );
  const of = (given, more) => statementOf({ file: "forms.csv" }, more, { "forms.csv": csv(given) });
  const results = await of(rows);
  expect(printedIn(results, STATES)).toEqual([STATES]);
  expect(results.value(`${STATES}.MO[total].net_premiums_earned`)).toBe("2400");
  expect(printedIn(await of(rows, { detail: "pdf" }), STATES)).toHaveLength(26);
  const short = await of(rows.slice(0, 2), { detail: "workbook" });
  expect([...printedIn(short, STATES), ...printedIn(short, FORMS)]).toEqual([STATES, "policy_experience.classes"]);
});

test("a very long list of forms stays in the workbook, and the subtotals are printed", async () => {
  const rows = Array.from({ length: MOST_FORMS_PRINTED + 1 }, (_, i) => individual(`F${i}`, i % 2 ? "GR" : "NC"));
  const results = await statementOf({ file: "forms.csv" }, {}, { "forms.csv": csv(rows) });
  expect(printedIn(results, FORMS)).toEqual(["policy_experience.classes"]);
  expect(numberAt(results, "policy_experience.classes[subtotal:other:guaranteed_renewable].premiums_earned")).toBe(
    30_000,
  );
  expect(numberAt(results, `${FORMS}[F600].premiums_earned`)).toBe(100);
});
