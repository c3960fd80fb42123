/** Seeded fuzzing: any input gives a value or a diagnostic, and whatever is written in an accepted form reads back exactly. */
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readGrid } from "../../src/data/grids/grid.js";
import { readRows, sumRows } from "../../src/data/rows/rows.js";
import { parseDate, parsePeriod } from "../../src/data/values/date.js";
import { Addend, ExactSum } from "../../src/data/values/exact-sum.js";
import { parseInteger, parseNumber, parseYear } from "../../src/data/values/number.js";
import { Problem } from "../../src/diagnostics/diagnostics.js";
import { outcome, read } from "./reading.js";

const SEED = Number(process.env.FUZZ_SEED ?? 1983);
const runs = (count) => ({ seed: SEED, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });
const soup = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));
const NUMBERISH = soup([..."0123456789", "000", "123", "999999", ...",,..-+()$%e "], 9);

/** A whole number of cents in plain digits, by way of no decimal library. */
function dollars(cents) {
  const digits = String(cents < 0n ? -cents : cents).padStart(3, "0");
  return `${cents < 0n ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
const shortest = (cents) =>
  dollars(cents)
    .replace(/\.?0{1,2}$/, "")
    .replace(/^$/, "0");
const grouped = (text) => text.replace(/\B(?=(\d{3})+\.)/g, ",");
const SPELLINGS = [
  dollars,
  (cents) => grouped(dollars(cents)),
  (cents) => (cents < 0n ? `($${grouped(dollars(-cents))})` : `$${grouped(dollars(cents))}`),
  (cents) => (cents < 0n ? `${dollars(-cents)}-` : ` ${dollars(cents)} `),
  (cents) => `${cents}.0E-2`,
];
const CENTS = fc.oneof(
  fc.bigInt(-(10n ** 7n), 10n ** 7n),
  fc.bigInt(-(10n ** 17n), 10n ** 17n),
  fc.bigInt(-(10n ** 28n), 10n ** 28n),
);

describe("values", () => {
  it("any text gives a value or a worded problem", () => {
    const dateish = soup(["2024", "1", "02", "31", "99", "-", "/", " ", "Q", "Jan", "T00:00", "CY", ".", ","], 7);
    fc.assert(
      fc.property(fc.oneof(NUMBERISH, dateish, fc.string({ unit: "binary" })), (text) => {
        for (const parse of [parseNumber, parseInteger, parseYear, parseDate, parsePeriod]) {
          const value = parse(text);
          if (value instanceof Problem) expect(value.at().message).toMatch(/^".*" .+\.$/s);
          else expect(outcome(value)).toMatch(/^-?\d[\d. Q-]*$/);
        }
      }),
      runs(3000),
    );
  });

  it("every spelling of an amount reads back", () => {
    fc.assert(
      fc.property(
        CENTS,
        fc.constantFrom(...SPELLINGS),
        (cents, spell) => outcome(parseNumber(spell(cents))) === shortest(cents),
      ),
      runs(2000),
    );
  });

  it("every spelling of a date reads back", () => {
    const dates = fc.date({ min: new Date("1900-01-01"), max: new Date("2200-01-01"), noInvalidDate: true });
    fc.assert(
      fc.property(dates, fc.constantFrom("numeric", "2-digit", "short", "long"), (date, month) => {
        const text = date.toLocaleDateString("en-US", { timeZone: "UTC", year: "numeric", month, day: "numeric" });
        expect([parseDate(text), parseDate(date.toISOString())]).toEqual(
          Array(2).fill(date.toISOString().slice(0, 10)),
        );
      }),
      runs(300),
    );
  });

  it("what is read straight from bytes is what parseNumber reads", () => {
    let scanned = 0;
    fc.assert(
      fc.property(NUMBERISH, fc.constantFrom("point", "comma", undefined), (text, mark) => {
        const [addend, sum] = [new Addend(), new ExactSum()];
        if (!addend.scan(Buffer.from(`(${text}123)`), 1, text.length + 1, mark)) return true;
        scanned++;
        sum.add(addend);
        return (mark ? [mark] : ["point", "comma"]).every(
          (each) => outcome(parseNumber(text, each)) === String(sum.value),
        );
      }),
      runs(30_000),
    );
    expect(scanned).toBeGreaterThan(3000);
  });
});

describe("tables", () => {
  it("any mix of forms gives the exact sums", async () => {
    const row = fc.record({
      year: fc.integer({ min: 2020, max: 2023 }),
      cents: CENTS,
      spell: fc.constantFrom(...SPELLINGS),
      note: soup([...'ab ,;"\té\n'], 6),
      end: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
    });
    const style = fc.record({
      separator: fc.constantFrom(...",;\t|"),
      comma: fc.boolean(),
      title: fc.constantFrom("", "\ufeff", "Acme, Inc.; 2024\n\n"),
      encoding: fc.constantFrom("utf8", "utf16le"),
      total: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.array(row, { minLength: 2, maxLength: 60, size: "max" }),
        style,
        async (rows, { separator, comma, title, encoding, total }) => {
          const line = (cells) =>
            cells
              .map((cell) =>
                /["\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell,
              )
              .join(separator);
          const marked = (text) => (comma ? text.replace(/[.,]/g, (mark) => (mark === "." ? "," : ".")) : text);
          const sums = new Map();
          for (const { year, cents } of rows) sums.set(year, (sums.get(year) ?? 0n) + cents);
          const body = rows
            .map(({ year, cents, spell, note, end }) => line([note, String(year), marked(spell(cents))]) + end)
            .join("");
          const foot = total ? line(["Total", "", marked(dollars([...sums.values()].reduce((a, b) => a + b)))]) : "";
          const content = Buffer.from(`${title}${line(["Note", "Year", "Paid"])}\n${body}${foot}`, encoding);
          const result = await read(content, {
            reader: sumRows,
            fields: { year: { kind: "year" }, paid: { kind: "amount" } },
          });
          expect([result.rows, result.found]).toEqual([
            [...sums].map(([year, cents]) => `${year} ${shortest(cents)}`),
            [],
          ]);
        },
      ),
      runs(200),
    );
  }, 600_000);

  it("a damaged table gives rows or located errors, never both and never a crash", async () => {
    const clean =
      'Title\nyear,earned_premium,incurred_claims,note\n2021,"1,234.50",600,a\n2022,2000,(75),b\nTotal,3234.5,525,\n';
    const damage = fc.tuple(
      fc.nat(clean.length),
      fc.nat(6),
      soup([...'",;\t\r\n\0\xff\xe9 -.#1', "Total", "sep=", "PK\x03\x04", "\xff\xfe"], 3),
    );
    const readers = fc.constantFrom(readRows, sumRows, (source, _, context) =>
      readGrid(source, context).then((grid) => grid && { rows: grid.rows.map(() => ({ values: {} })) }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 5 }), readers, async (changes, reader) => {
        const text = changes.reduce(
          (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
          clean,
        );
        const { rows, diagnostics, messages } = await read(Buffer.from(text, "latin1"), { reader });
        const errors = diagnostics.filter(({ severity }) => severity === "error");
        expect(errors.length > 0).toBe(rows === undefined);
        expect(diagnostics.every(({ place }) => place?.file)).toBe(true);
        expect(messages).not.toMatch(/undefined|NaN|\[object/);
      }),
      runs(1000),
    );
  }, 600_000);
});
