import { expect, test } from "vitest";
import { documentText } from "../render/document-text.js";
import { codes, computed, numberAt, refusal, warnings } from "../support/filing.js";
import { checkOf, column, csv } from "./forms.js";

const FORMS = [
  { form: "DI", market: "individual", product: "disability-income", renewability: "noncancellable" },
  { form: "GD", market: "group", product: "dental" },
];
const ACCOUNTS = [
  { account: 4100, item: "premiums_written" },
  { account: 4110, item: "premiums_written" },
  { account: 4150, item: "premiums_written", business: "ceded" },
  { account: 5100, item: "paid_current_year" },
  { account: 5150, item: "paid_current_year", business: "ceded" },
  { account: 1000, item: "none" },
];
const LEDGER = `Account,Form,State,Product,Amount
4100,DI,IA,Income Shield,-1000
4110,DI,IA,Income Shield,-230
4150,DI,,Income Shield,400
5100,DI,IA,Income Shield,310
5150,DI,,Income Shield,-120
4100,GD,NE,Smile,-700
5100,GD,NE,Smile,450
1000,,,,77777
`;
const [DI, GD] = [
  { form: "DI", state: "IA" },
  { form: "GD", state: "NE" },
];
const OPENING = [
  { ...DI, unearned_premium_start: 100, claim_reserve_start: 500 },
  { ...GD, unearned_premium_start: 0, claim_reserve_start: 40 },
];
const CLOSING = [
  { ...DI, unearned_premium_end: 130, claim_reserve_end_current_year: 590 },
  { ...GD, unearned_premium_end: 0, claim_reserve_end_current_year: 45 },
];
const LISTINGS = {
  opening: { data: { file: "opening.csv" } },
  closing: { data: CLOSING },
  treaty: { business: "ceded", data: [{ form: "DI", claim_reserve_start: 200, claim_reserve_end_current_year: 236 }] },
};

function joined({ ledger, listings, text = LEDGER, ...more } = {}) {
  const statement = {
    year: 2025,
    forms: FORMS,
    ledger: { data: { file: "ledger.csv" }, accounts: ACCOUNTS, signs: "debits-positive", ...ledger },
    listings: { ...LISTINGS, ...listings },
    ...more,
  };
  return [{ statement }, { "ledger.csv": text, "opening.csv": csv(OPENING) }];
}
const resultsOf = (changes) => computed(...joined(changes));

test("a ledger by account and reserve listings are joined by form, business and state", async () => {
  const results = await resultsOf();
  expect(column(results, "schedule_h.part1", "disability_income")).toMatchObject({
    premiums_written: 1230 - 400,
    premiums_earned: 830 - 30,
    incurred_claims: 310 + 90 - (120 + 36),
  });
  expect(numberAt(results, "policy_experience.states[NE].direct_incurred_claims")).toBe(455);
  expect(warnings(results)).toEqual([]);
  expect(documentText(results, "exhibits")).toContain("ledger.csv, accounts 4100, 4110 and 4150");
});

test("a ledger with the statement's signs is taken as it stands", async () => {
  const results = await resultsOf({ ledger: { signs: "as-reported" }, text: LEDGER.replaceAll(",-", ",") });
  expect(column(results, "schedule_h.part1")).toMatchObject({ premiums_written: 1530, incurred_claims: 699 });
});

test("the main table gives the classes where there is no list of forms", async () => {
  const data = FORMS.map((each) => ({ ...each, state: "IA", commissions: 9 }));
  const results = await resultsOf({ forms: undefined, data });
  expect(column(results, "schedule_h.part1", "dental")).toMatchObject({ premiums_written: 700, commissions: 9 });
});

test("a form in two classes is placed by the column that tells them apart", async () => {
  const forms = ["group", "individual"].map((market) => ({ ...FORMS[0], market }));
  const data = forms.map(({ form, market }, at) => ({ form, market, premiums_written: 10 + at, paid_current_year: 0 }));
  const results = await computed({ statement: { year: 2025, forms, data } });
  const written = (line) => numberAt(results, `policy_experience.products[${line}].direct_premiums_written`);
  expect([written("group"), written("individual")]).toEqual([10, 11]);
});

test("an amount in two tables is added, with a warning unless each is said to be a part", async () => {
  const listings = { ibnr: { data: [{ ...GD, claim_reserve_end_current_year: 7 }] } };
  const [unsaid, said] = [
    await resultsOf({ listings }),
    await resultsOf({ listings, add_up: "claim_reserve_end_current_year" }),
  ];
  expect([warnings(unsaid), warnings(said)]).toEqual([["amount-in-two-tables"], []]);
  expect(column(said, "schedule_h.part2", "dental").claim_reserve_end).toBe(52);
});

test.each([
  ["claim_reserve_end_current_year", { closing: { data: [CLOSING[0]] } }],
  ["claim_reserve_start", { opening: { data: [OPENING[0]] } }],
  ["claim_reserve_start", { opening: { data: [OPENING[0]] }, closing: { data: [CLOSING[0]] } }],
  ["policies", { counts: { data: [{ ...DI, policies: 3 }] } }],
])("a form with no row for %s draws a warning", async (name, listings) => {
  const { diagnostics } = (await resultsOf({ listings })).toJSON();
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(`Form GD, direct, .* no row for ${name},`),
  ]);
});

test("there are no exhibits by state if a table of direct business has no states", async () => {
  const results = await resultsOf({ listings: { closing: { data: CLOSING.map(({ state, ...rest }) => rest) } } });
  expect(warnings(results)).toEqual(["listing-no-state"]);
  expect(results.toJSON().tables).not.toHaveProperty(["policy_experience.states"]);
  expect(checkOf(results, "negative_premium").status).toBe("pass");
});

test("a reserve that a listing has and nothing reads draws a warning", async () => {
  const [sections, files] = joined();
  const opening = csv(OPENING.map((row, at) => ({ ...row, ALR: 5 + at })));
  expect(warnings(await computed(sections, { ...files, "opening.csv": opening }))).toEqual(["statement-unread"]);
});

test.each(["ledger", "data"])("two years in the %s draw a warning, until one is chosen", async (key) => {
  const amounts = key === "data" ? "Premiums written,Paid current year" : "Amount,Account";
  const text = `Fiscal Year,Form,${amounts}\n2024,GD,310,4100\n2025,GD,470,4100\n`;
  const said = async (where) => {
    const data = { file: "years.csv", where };
    const source = key === "data" ? data : { data, accounts: ACCOUNTS, signs: "as-reported" };
    return warnings(await computed({ statement: { year: 2025, forms: FORMS, [key]: source } }, { "years.csv": text }));
  };
  expect(await said()).toContain("row-other-date");
  expect(await said({ "Fiscal Year": 2025 })).not.toContain("row-other-date");
});

test("a count is tied out without a dollar sign or cents", async () => {
  const listings = { counts: { data: [DI, GD].map((each) => ({ ...each, policies: 600 })) } };
  const results = await resultsOf({
    listings,
    control_totals: { n: { item: "policies", amount: 1201, source: "Admin" } },
  });
  expect(checkOf(results, "control_totals.n").message).toContain("1,200 against 1,201 (Admin), a difference of −1,");
});

test.each([
  ["account-unknown", { ledger: { accounts: ACCOUNTS.slice(1) } }],
  ["account-repeated", { ledger: { accounts: [...ACCOUNTS, { account: 4100, item: "taxes" }] } }],
  ["keyword-unknown", { ledger: { accounts: [...ACCOUNTS, { account: 2100, item: "claim_reserve_start" }] } }],
  ["ledger-no-form", { text: `${LEDGER}5100,,IA,,19\n` }],
  ["form-unlisted", { forms: [FORMS[0]] }],
  ["form-class-unclear", { forms: [...FORMS, { ...FORMS[0], market: "group" }] }],
  ["business-conflict", { listings: { more: { business: "ceded", data: [{ ...GD, business: "direct", taxes: 1 }] } } }],
  ["statement-no-amounts", { listings: { more: { data: [GD] } } }],
  ["add-up-unknown", { add_up: ["claim_reserve"] }],
  ["missing-key", { forms: undefined }],
])("%s is an error", async (code, changes) => {
  expect(codes(await refusal(...joined(changes)))).toEqual([code]);
});

test("a statement needs amounts", async () => {
  expect(codes(await refusal({ statement: { year: 2025, forms: FORMS } }))).toEqual(["missing-key"]);
});
