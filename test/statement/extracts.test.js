/** Ledgers and listings as systems export them: with dates, signs and other columns that change what the rows mean. */
import { describe, expect, it } from "vitest";
import { computed, numberAt, warnings } from "../support/filing.js";

const forms = [{ form: "GD", market: "individual", product: "dental", renewability: "noncancellable" }];
const accounts = [
  { account: 4100, item: "premiums_written" },
  { account: 5100, item: "paid_current_year" },
];
const LEDGER = "Account,Form,Amount\n4100,GD,-1000\n5100,GD,310\n";

function statement({ text = LEDGER, signs = "debits-positive", listings, listing = "", ...source }) {
  const ledger = { data: { file: "ledger.csv", ...source }, accounts, signs };
  return computed({ statement: { year: 2025, forms, ledger, listings } }, { "ledger.csv": text, "r.csv": listing });
}
const entries = (heading, first, second) =>
  `Account,Form,${heading},Amount\n4100,GD,${first},-1000\n4100,GD,${second},-130\n5100,GD,${first},310\n`;

describe("a ledger", () => {
  it.each([
    ["Period", "2025-01", "2025-12", []],
    ["Period", "2025-12", "2026-01", ["row-other-date"]],
    ["Year", "2024", "2024", ["row-other-date"]],
    ["Posting Date", "2025-01-01", "2024-12-31", ["row-other-date"]],
    ["Period,Posting Date", "2025-11,2025-11-03", "2025-12,2026-01-04", []],
    ["Extract Date", "2026-01-15", "2026-01-15", []],
    ["Incurred Month", "2023-04", "2025-02", []],
    ["Company", "A", "B", ["rows-pooled"]],
    ["Basis", "STAT", "GAAP", ["rows-overlap"]],
    ["Type", "Direct", "Ceded", ["rows-overlap"]],
  ])("with a column %s of %s and %s", async (heading, first, second, expected) => {
    expect(warnings(await statement({ text: entries(heading, first, second) }))).toEqual(expected);
  });

  it("may have its dates confirmed", async () => {
    const text = entries("Period", "2025-12", "2026-01");
    expect(warnings(await statement({ text, add_over: "Period" }))).toEqual([]);
  });

  it("has its posting dates checked however long it is", async () => {
    const days = Array.from({ length: 24_000 }, (_, i) => new Date(Date.UTC(2025, 0, 1 + (i % 365))));
    const rows = days.map((day, i) => `4100,GD,${day.toISOString().slice(0, 10)},-${1000 + ((i * i) % 997)}\n`);
    const text = `Account,Form,Posting Date,Amount\n${rows.join("")}5100,GD,2026-01-02,310\n`;
    expect(warnings(await statement({ text }))).toContain("row-other-date");
  });

  it("draws a warning for credits that are year-to-date totals, and for balances by month", async () => {
    const months = (heading, amounts) =>
      `Account,Form,Month,${heading}\n${amounts.map((each, i) => `4100,GD,2025-0${i + 1},-${each}\n`).join("")}5100,GD,2025-04,9\n`;
    const [steady, lumpy] = [
      [101, 203, 298, 405],
      [101, 523, 598, 1405],
    ];
    expect(warnings(await statement({ text: months("Amount", steady) }))).toEqual(["amounts-to-date"]);
    expect(warnings(await statement({ text: months("Amount", lumpy) }))).toEqual([]);
    const balances = { text: months("Balance", lumpy), columns: { amount: "Balance" } };
    expect(warnings(await statement(balances))).toEqual(["amounts-to-date"]);
  });

  it.each([
    ["Account,Form,Amount\n4100,GD,1000\n5100,GD,-310\n", ["ledger-negative"]],
    ["Account,Form,Dr/Cr,Amount\n4100,GD,CR,1000\n4100,GD,DR,130\n5100,GD,DR,310\n", ["ledger-unsigned"]],
    ["Account,Form,Dr/Cr,Amount\n4100,GD,CR,1000\n4100,GD,DR,-130\n5100,GD,DR,310\n", []],
  ])("is doubted for its signs: %j", async (text, expected) => {
    expect(warnings(await statement({ text, signs: "as-reported" }))).toEqual(expected);
  });

  it("keeps business abroad on its own line, though a listing has no states", async () => {
    const listings = { taxes: { data: [{ form: "GD", taxes: 5 }] } };
    const results = await statement({ text: entries("State", "IA", "CAN"), listings });
    expect(numberAt(results, "policy_experience.products[individual].direct_premiums_written")).toBe(1000);
    expect(results.toJSON().diagnostics[0].message).toContain("business in the United States");
  });
});

describe("a listing", () => {
  const of = (name) => ({ data: { file: "r.csv", columns: { [name]: "UPR" } } });

  it.each([
    [["2024-12-31", "2025-12-31"], 0],
    [["2025-01-01", "2026-01-01"], 0],
    [["2024 Q4", "2025 Q4"], 0],
    [["2024-09-30", "2025-12-31"], 1],
    [["2024-12-31", "2026-03-31"], 1],
    [["2024-12-31", "2025-11-30"], 1],
    [["2025-12-31"], 1],
  ])("that gives both balances, at %j, draws %i warnings", async (dates, count) => {
    const listing = `Form,Valuation Date,UPR\n${dates.map((date, i) => `GD,${date},${100 + 30 * i}\n`).join("")}`;
    const listings = { opening: of("unearned_premium_start"), closing: of("unearned_premium_end") };
    expect(warnings(await statement({ listing, listings }))).toEqual(Array(count).fill("row-other-date"));
  });

  it("adds up claim reserves by month incurred", async () => {
    const listing =
      "Form,Incurred Month,Claim reserve start,Claim reserve end current year\nGD,2024-11,20,0\nGD,2024-12,50,0\nGD,2025-11,0,33\nGD,2025-12,0,61\n";
    const results = await statement({ listing, listings: { unpaid: { data: { file: "r.csv" } } } });
    expect(numberAt(results, "policy_experience.net.incurred_claims")).toBe(310 + 94 - 70);
    expect(warnings(results)).toEqual([]);
  });

  it.each([
    ["Month", "2025-11,90,100,7\nGD,2025-12,100,130,8", []],
    ["Month", "2025-05,90,100,7\nGD,2025-06,100,0,0", []],
    ["Month", "2024-12,90,100,7\nGD,2025-12,100,130,8", ["row-other-date"]],
    ["Incurred Month", "2025-11,90,100,7\nGD,2025-12,105,130,8", []],
  ])("with both balances and a count, by %s: %j", async (heading, rows, expected) => {
    const listing = `Form,${heading},Unearned premium start,Unearned premium end,Policies\nGD,${rows}\n`;
    const results = await statement({ listing, listings: { months: { data: { file: "r.csv" } } } });
    expect(warnings(results)).toEqual(expected);
    const closing = Number(rows.split(",").at(-2));
    expect(numberAt(results, "policy_experience.net.premiums_earned")).toBe(1000 + 90 - closing);
  });

  it("does not overlap another that has the form in other states", async () => {
    const taxes = (state) => ({ data: [{ form: "GD", state, taxes: 5 }] });
    const text = entries("State", "IA", "NE");
    const said = async (state) => warnings(await statement({ text, listings: { a: taxes("IA"), b: taxes(state) } }));
    expect([await said("NE"), await said("IA")]).toEqual([[], ["amount-in-two-tables"]]);
  });
});
