import { describe, expect, it } from "vitest";
import { lengthOf, periodName, startOf } from "../../src/actuarial/periods.js";
import { parseDate, parsePeriod } from "../../src/data/values/date.js";
import { parseKeyword } from "../../src/data/values/keyword.js";
import { parseInteger, parseNumber, parseYear } from "../../src/data/values/number.js";
import { parseState, stateName } from "../../src/data/values/state.js";
import { outcome } from "./reading.js";

function holds(parse, cases) {
  it.each(Object.entries(cases).flatMap(([expected, texts]) => texts.map((text) => [text, expected])))(
    "%j gives %s",
    (text, expected) => expect(outcome(parse(text))).toBe(expected),
  );
}

describe("numbers", () =>
  holds(parseNumber, {
    1234.5: [
      "1234.5",
      " $1,234.50 ",
      "$ 1,234.50",
      "+1234.50",
      "1.2345E+03",
      "1 234.50",
      "1\u202f234.5",
      "1'234.50",
      "USD 1234.5",
      "01234.5",
    ],
    "-1234": ["(1,234)", "1,234-", "-$1,234", "$-1,234", "($1,234.00)", "$ (1,234)", "−1234", "-1234."],
    0.06: ["6%", "6 %", ".06", "6e-2"],
    "-0.005": ["(0.5%)", "(0.5)%", "-0.5%"],
    0: ["-", "–", "—", "$ -", "-0.00", "(0)", "0e99"],
    "12345678901234567890123456.78": ["12,345,678,901,234,567,890,123,456.78"],
    "number-invalid": [
      "",
      "0x10",
      "1_000",
      "1,23",
      "0,123",
      "1,2345",
      "12,34,567",
      "1.234,5",
      "NaN",
      "Infinity",
      "1e",
      ".",
      "(5",
      "-(5)",
      "--5",
      "-5-",
      "$5%",
      "5%%",
      "1.2.3",
      "5k",
      "€5",
      "1 2",
      "١٢",
    ],
    "number-range": ["1e30", "1e-31", "1e999999999999", "9".repeat(200)],
  }));

describe("numbers with a decimal comma", () =>
  holds((text) => parseNumber(text, "comma"), {
    1234.5: ["1.234,50", "1234,5", "1 234,5"],
    1234: ["1.234"],
    "number-invalid": ["1.5", "1,234.5"],
  }));

describe("whole numbers", () =>
  holds(parseInteger, { 35: ["35", "35.0", "035"], "integer-invalid": ["35.5", "-", "$35", "100%", "1e20", ""] }));

describe("years", () =>
  holds(parseYear, {
    2021: ["2021", "2021.0", "2021.00", "2021.000", "2021,0", "2,021", "2,021.00", "CY2021", "ay 2021", "PY-2021"],
    2000: ["2,000", "2000.0"],
    3: ["3", "3.0", "Year 3"],
    "year-invalid": ["CY7", "2021.5", "20211", "202", "-1", "2021-22", "", "3,000"],
  }));

describe("dates", () =>
  holds(parseDate, {
    "2024-01-02": [
      "2024-01-02",
      "2024/1/2",
      "1/2/2024",
      "01-02-2024",
      "20240102",
      "January 2, 2024",
      "Jan. 2nd 2024",
      "2-Jan-2024",
      "02JAN2024",
      "2024-01-02T00:00:00Z",
      "1/2/2024 12:00:00 AM",
      "2024-01-02 00:00:00.000",
    ],
    "2024-02-29": ["2/29/2024"],
    "date-short-year": ["1/2/24", "2-Jan-24"],
    "date-day-first": ["31/1/2024"],
    "date-invalid": ["2023-02-29", "2024-13-01", "02.01.2024", "45293", "Janx 2, 2024", "2024", "0000-00-00"],
  }));

describe("periods", () => {
  holds(parsePeriod, {
    2021: ["2021", "CY2021", "Accident year 2021", "7. 2021......"],
    "2021 Q3": [
      "2021 Q3",
      "2021q3",
      "2021-Q3",
      "Q3 2021",
      "3Q2021",
      "AY 2021 Q3",
      "2021 Qtr 3",
      "3rd Quarter 2021",
      "2021_Q3",
    ],
    "2021-07": [
      "2021-07",
      "202107",
      "7/2021",
      "Jul 2021",
      "July-2021",
      "2021M07",
      "Jul-21",
      "JUL21",
      "JUL2021",
      "2021JUL",
      "07M2021",
    ],
    "1998-07": ["Jul-98"],
    "2021 H2": ["2021 H2", "2021H2", "H2 2021", "2H2021", "2nd Half 2021"],
    "2021-07-15": [
      "7/15/2021",
      "July 15, 2021",
      "15JUL2021:00:00:00",
      "15JUL2021:9:30:00.000",
      "15JUL2021:09",
      "15-JUL-2021 12.00.00.000000 AM",
      "2021-07-15-00.00.00.000000",
      "2021-07-15 00:00:00+00",
      "2021-07-15 00:00:00.0000000 -05:00",
      "2021-07-15 08:00:00 EDT",
      "Jul 15 2021 12:00AM",
      "Jul 15 2021 12:00:00:000AM",
      "20210715T000000Z",
      "2021-Jul-15",
    ],
    "period-invalid": ["2021 Q5", "2021 H3", "21-Jul", "2021-13", "soon"],
  });

  it("reads back every name that a period is printed with", () => {
    for (const length of [1, 3, 6, 12])
      for (let start = 2023 * 12; start < 2025 * 12; start += length) {
        const period = parsePeriod(String(periodName(start, length)));
        expect([startOf(period), lengthOf(period)]).toEqual([start, length]);
      }
  });

  it("starts a quarter at its first month", () => {
    expect(parsePeriod("2021 Q3")).toEqual({ label: "2021 Q3", grain: "quarter", year: 2021, month: 7 });
  });
});

describe("keywords", () => {
  const keywords = { choices: ["guaranteed-renewable", "noncancellable"], aliases: { GR: "guaranteed-renewable" } };
  holds((text) => parseKeyword(text, keywords), {
    "guaranteed-renewable": ["Guaranteed Renewable", "GUARANTEED_RENEWABLE", "gr", "G.R."],
    noncancellable: ["Non-Cancellable"],
    "keyword-unknown": ["", "constructor"],
  });

  it("lists the choices and suggests one", () => {
    expect(parseKeyword("noncancelable", keywords).at().message).toBe(
      '"noncancelable" is not one of guaranteed-renewable or noncancellable. Did you mean "noncancellable"?',
    );
  });
});

describe("states", () => {
  holds(parseState, {
    NY: ["ny", "New York", "N.Y."],
    DC: ["Washington, D.C."],
    WA: ["Washington"],
    "state-unknown": ["XX", ""],
  });
  it("names a code", () => expect(stateName("IA")).toBe("Iowa"));
});
