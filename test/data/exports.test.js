/** Files as SQL, SAS, pandas, Excel and the annual statement write them, each read through a whole filing. */
import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { compute, load } from "../../src/index.js";

const HEAD = "format: 1\ntitle: T\ncompany: { name: C }\n";
const COLUMNS = "year,earned_premium,incurred_claims";
const MONTHS = Array.from({ length: 12 }, (_, at) => at + 1);

/** Rows are written with `|` for a line break. */
async function run(section, content, address) {
  const files = {
    "filing.yaml": HEAD + section,
    d: typeof content === "string" ? content.replaceAll("|", "\n") : content,
  };
  try {
    const results = compute(await load("filing.yaml", { files }));
    return [Number(results.value(address)), ...results.toJSON().diagnostics.map(({ code }) => code)];
  } catch (error) {
    if (!error.diagnostics) throw error;
    return [...new Set(error.diagnostics.map(({ code }) => code))];
  }
}

/** The premium of 2023, then the code of each diagnostic. */
const premium = (content, keys = "") =>
  run(
    `assumptions: { a: { interest: 0% } }\nexperience: { assumptions: a, period: calendar-year, data: { file: d, ${keys} } }`,
    content,
    "experience.years[2023].earned_premium",
  );
const ultimate = (content) => run("development: { t: { data: { file: d } } }", content, "development.t.ultimate");

async function workbook(rows, formats) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("Data");
  sheet.addRows(rows);
  for (const [cell, format] of Object.entries(formats)) sheet.getCell(cell).numFmt = format;
  return new Uint8Array(await book.xlsx.writeBuffer());
}

describe("year-to-date amounts by month", () => {
  const rows = MONTHS.map((month) => `2023,${month},${100 * month + (month % 3)},${60 * month}`).toReversed();
  const plain = `year,Month,earned_premium,incurred_claims|${rows.join("|")}`;
  const headed = (word) =>
    premium(
      `year,month,P ${word},C ${word}|${rows.join("|")}`,
      `columns: { earned_premium: P ${word}, incurred_claims: C ${word} }`,
    );

  it("come to December's figure where the heading says so", async () => {
    expect(await headed("YTD")).toEqual([1200]);
  });

  it("draw a warning where it does not, and either remedy works", async () => {
    expect(await premium(plain)).toEqual([7812, "amounts-to-date"]);
    expect(await headed("cumulative")).toEqual([7812, "amounts-to-date"]);
    expect(await premium(plain, "latest: Month")).toEqual([1200]);
    expect(await premium(plain, "add_over: Month")).toEqual([7812]);
  });

  it("are taken less the month before at its latest valuation only", async () => {
    const lines = MONTHS.flatMap((month) => [1, 2].map((lag) => `2023,${month},${lag},${100 * month + lag},60`));
    const text = `year,month,valuation,P YTD,incurred_claims|${lines.join("|")}`;
    expect(await premium(text, "latest: valuation, columns: { earned_premium: P YTD }")).toEqual([1202]);
  });

  it("start again each year", async () => {
    const lines = [2022, 2023].flatMap((year) => MONTHS.map((month) => `${year}-${month},${(year - 1922) * month},60`));
    expect(await premium(`month,earned_premium,incurred_claims|${lines.join("|")}`, "latest: month")).toEqual([1212]);
  });

  it("draw a warning where a class stops short", async () => {
    const lines = MONTHS.flatMap((month) => [`F,2023,${month},${100 * month},70`, `G,2023,${month},${9 * month},5`]);
    const text = `plan,year,month,earned_premium,incurred_claims|${lines.slice(0, -1).join("|")}`;
    expect(await premium(text, "latest: month")).toEqual([1200, "valuation-lacks-class"]);
  });
});

describe("a longer period's row among months", () => {
  const months = (label) => MONTHS.map((month) => `${label(month)},${100 + month},60`);
  const quarters = (label) => [1, 2, 3, 4].map((quarter) => `${label(quarter)},${297 + 9 * quarter},180`);

  it.each([
    [
      "year,quarter,month",
      [...months((m) => `2023,${Math.ceil(m / 3)},${m}`), ...quarters((q) => `2023,${q},`), "2023,,,1278,720"],
    ],
    ["year,month", [...months((m) => `2023,${m}`), ...quarters((q) => `2023,Q${q}`)]],
    ["year,month", [...months((m) => `2023,${m}`), "2023,,1278,720"]],
    ["year", [...months((m) => `2023-${m}`), "2023,1278,720"]],
  ])("under %s is left out", async (keys, rows) => {
    expect(await premium(`${keys},earned_premium,incurred_claims|${rows.join("|")}`)).toEqual([1278]);
  });

  it("is counted if it is not their sum", async () => {
    const rows = [...months((m) => `2023,${m}`), "2023,,1000,720"];
    expect((await premium(`year,month,earned_premium,incurred_claims|${rows.join("|")}`))[0]).toBe(2278);
  });
});

describe("a ROLLUP of one class", () => {
  const twice = (a, b) => `area,${COLUMNS}|N,2023,${a}|NULL,2023,${a}|N,2024,${b}|NULL,2024,${b}`;

  it("is left out on good evidence, and is never doubled in silence", async () => {
    expect(await premium(twice("12345.67,5432", "22345.67,9432"))).toEqual([12345.67, "subtotals-found"]);
    expect((await premium(twice("1000,600", "1000,600"))).slice(0, 2)).toEqual([2000, "subtotals-possible"]);
  });
});

describe("two views of one business", () => {
  const both = (heading, one, other) => `${heading},${COLUMNS}|${one},2023,1000,600|${other},2023,1800,950`;

  it.each([
    ["basis", "Net", "Gross"],
    ["type", "Paid losses", "Incurred losses"],
    ["scenario", "Actual", "Budget"],
    ["region", "Iowa", "Countrywide"],
    ["state", "IA", "Nationwide"],
  ])("under %s draw a warning, and either remedy works", async (heading, one, other) => {
    const text = both(heading, one, other);
    expect(await premium(text)).toEqual([2800, "rows-overlap"]);
    expect(await premium(text, `where: { ${heading}: ${one} }`)).toEqual([1000]);
    expect(await premium(text, `add_over: ${heading}`)).toEqual([2800]);
  });

  it.each([
    ["Direct", "Assumed"],
    ["Paid", "Case"],
    ["Direct", "Network"],
  ])("are not seen in %s and %s", async (one, other) => {
    expect(await premium(both("kind", one, other))).toEqual([2800]);
  });
});

describe("honest rows that add up to another", () => {
  it("are kept where an entry and its reversal stand between two equal ones", async () => {
    const rows = "new,2023,1234.56,0|cancel,2023,-1234.56,0|new,2023,1500.25,0|renew,2023,1500.25,0|new,2024,800,400";
    expect(await premium(`entry,${COLUMNS}|${rows}`)).toEqual([3000.5]);
  });

  it("are kept where each is a policy of its own", async () => {
    const book = (third) =>
      [2023, 2024].flatMap((year) =>
        ["P1,Y,1234.57", "P2,Y,2345.68", `${third},Y,3580.25`, "P4,Y,777.77"].map(
          (row) => `${row.replace("Y", year)},0`,
        ),
      );
    const text = (third) => `policy,${COLUMNS}|${book(third).join("|")}|P9,2023,100,5000`;
    expect(await premium(text("P3"))).toEqual([8038.27]);
    expect(await premium(text("Group"))).toEqual([4458.02, "subtotals-found"]);
  });
});

describe("a premium that is written again", () => {
  const twice = (heading, a, b) => `${heading},${COLUMNS}|${a},2023,1500,700|${b},2023,1500,1050|${a},2024,1500,700`;

  it("counts once over ages in months", async () => {
    expect(await premium(twice("Mos", 12, 24))).toEqual([1500, "valuations-latest"]);
  });

  it("draws a warning under any heading, though it is round and comes only twice", async () => {
    expect(await premium(twice("Run", "A", "B"))).toEqual([3000, "amount-repeated"]);
  });
});

describe("far down a long file", () => {
  function ledger(rowsOf) {
    let state = 7;
    const next = () => {
      state = (state * 48271) % 2147483647;
      return 10_000 + (state % 80_000);
    };
    const rows = Array.from({ length: 12_000 }, (_, at) => rowsOf(`P${100_000 + at},2023`, next(), next(), at > 4000));
    return `policy,${COLUMNS}|${rows.join("|")}`;
  }

  it.each([
    ["subtotals under their rows", (k, a, b, on) => `${k},${a},9000|${k},${b},7000${on ? `|${k},${a + b},16000` : ""}`],
    ["subtotals over their rows", (k, a, b, on) => `${on ? `${k},${a + b},16000|` : ""}${k},${a},9000|${k},${b},7000`],
  ])("%s are noticed", async (_, rowsOf) => {
    expect((await premium(ledger(rowsOf))).slice(1)).toEqual(["subtotals-in-long-file"]);
  });

  it("a premium that a join has copied is noticed", async () => {
    const text = ledger((key, a, b, on) => `${key},${a},${b}${on ? `|${key},${a},7000|${key},${a},50` : ""}`);
    expect((await premium(text)).slice(1)).toEqual(["amount-repeated"]);
  });

  it("a row here and there that is the sum of two others is not", async () => {
    let at = 0;
    const text = ledger((key, a, b) => `${key},${a},0|${key},${b},0|${key},${a + b + (at++ % 60 ? 777 : 0)},0`);
    expect((await premium(`${text}|P1,2023,5,900000000`)).slice(1)).toEqual([]);
  });

  it("small figures that add up by chance are not", async () => {
    const text = ledger((key, a, b) => `${key},${a % 700},0|${key},${b % 700},0|${key},${(a * b) % 997},0`);
    expect((await premium(`${text}|P1,2023,5,4000000`)).slice(1)).toEqual([]);
  });
});

describe("a scale", () => {
  it.each(["(Thsd)", "(M)", "(mln)", "(MUSD)", "(TUSD)", "(00s)", "(10^3)", "(1e6)", "(bn)", "Units: 1,000 USD"])(
    "written %s is asked about",
    async (scale) => {
      const text = `year,"Premium ${scale}",incurred_claims|2023,1000,600`;
      expect(await premium(text, `columns: { earned_premium: "Premium ${scale}" }`)).toEqual([1000, "unit-in-title"]);
    },
  );

  const SHOWN = "#,##0,";
  const headed = [
    ["year", "Earned premium ($000)", "Incurred claims ($000)"],
    [2023, 1_500_000, 900_000],
  ];

  it("that only a number format applies needs no unit", async () => {
    expect(await premium(await workbook(headed, { B2: SHOWN, C2: SHOWN }))).toEqual([1_500_000]);
    const titled = [["($000)"], COLUMNS.split(","), headed[1]];
    expect(await premium(await workbook(titled, { B3: SHOWN, C3: SHOWN }))).toEqual([1_500_000]);
    const triangle = [
      ["Paid ($000)", 12, 24],
      [2023, 100_000, 150_000],
      [2024, 200_000],
    ];
    expect(await ultimate(await workbook(triangle, { B2: SHOWN, C2: SHOWN, B3: SHOWN }))).toEqual([450_000]);
  });

  it("is asked for where the figures are stored as text", async () => {
    expect(await premium(await workbook([headed[0], [2023, "1500", "900"]], {}))).toEqual(["unit-undeclared"]);
  });

  it("is still asked for where a column's format shows another, or none", async () => {
    for (const C2 of ["0", "#,##0,,"])
      expect(await premium(await workbook(headed, { B2: SHOWN, C2 }))).toEqual(["unit-undeclared"]);
  });
});

describe("a triangle", () => {
  const laidOut = (origins, headings = "0,1,2") => {
    const [a, b, c] = origins.split(",");
    return `origin,${headings}|${a},100,150,165|${b},200,300,|${c},40,,`;
  };
  const YEARS = "2022,2023,2024";

  it.each([
    "1/1/24,2/1/24,3/1/24",
    "01DEC99,01JAN00,01FEB00",
    "01JAN24:00:00:00,01FEB24:00:00:00,01MAR24:00:00:00",
    "01-JAN-24,01-FEB-24,01-MAR-24",
    "Jan '24,Feb '24,Mar '24",
    "4Q23,1Q24,2Q24",
    "Q4-23,Q1-24,Q2-24",
    "23Q4,24Q1,24Q2",
    "AY99,AY00,AY01",
  ])("has origins %s", async (origins) => {
    expect(await ultimate(laidOut(origins))).toEqual([561]);
  });

  it.each(["05-01-01,05-02-01,05-03-01", "24/01/01,24/02/01,24/03/01"])(
    "cannot tell the year of %s",
    async (origins) => {
      expect(await ultimate(laidOut(origins))).toEqual(["date-short-year"]);
    },
  );

  it.each([
    ["an annual report's headings", laidOut(YEARS, "End of year,One year later,Two years later")],
    ["factors under it", `${laidOut(YEARS, "12,24,36")}||Weighted average,1.5,1.1,|Selected,1.5,1.1,1`],
    ["the two header lines of pandas", "age,12,24,36|origin,,,|2022,100,150,165|2023,200,300,|2024,40,,"],
    [
      "Schedule P's column numbers and counts",
      ",1,2,3,11|Years in Which Losses Were Incurred,2022,2023,2024,Number of Claims Closed|2. 2022,100,150,165,9|3. 2023,XXX,200,300,8|4. 2024,XXX,XXX,40,3",
    ],
  ])("may have %s", async (_, text) => {
    expect(await ultimate(text)).toEqual([561]);
  });
});

it("counts a premium once where it is the exposure of the triangle that repeats it", async () => {
  const section =
    "development: { t: { data: { file: d }, exposure: { file: d }, expected_ratio: 60%, method: bornhuetter-ferguson } }";
  const text = "origin,age,value,premium|2023,12,100,400|2023,24,150,400|2024,12,200,500";
  expect(await run(section, text, "development.t.ultimate")).toEqual([450]);
  const older = text.replace("|2024,12,200,500", "|2024,12,200,500|2022,12,80,300|2022,24,120,300|2022,36,150,300");
  // 150, then 150 + 20% of 240, then 200 + (1 - 1 / 1.875) of 300.
  expect(await run(section, older, "development.t.ultimate")).toEqual([688]);
});

it("reads years across that are marked as actual", async () => {
  expect(await premium("Item,2023A,2024 Actual|Earned premium,1500,1600|Incurred claims,700,1100")).toEqual([1500]);
});
