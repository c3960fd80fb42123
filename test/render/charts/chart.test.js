import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scaleOf } from "../../../src/render/document/charts/axes.ts";
import { uprightPictureOf } from "../../../src/render/document/charts/chart.ts";
import { DRAWINGS } from "../../../src/render/document/charts/series.ts";
import { AMOUNT, Book, Decimal, RATIO } from "../../../src/sheet/index.ts";
import { computed } from "../../support/filing.js";
import { layoutFaults, pdfText } from "../../support/pdf.js";
import { PLAN, printed, times } from "../pdf/printing.js";

const ticksOf = (...args) =>
  scaleOf(...args)
    .ticks.map(({ text }) => text)
    .join(" ");

describe("the value axis", () => {
  it.each([
    ["starts a line's at zero when that wastes little", [[0.2, 0.9], RATIO, false], "0% 20% 40% 60% 80% 100%"],
    ["closes in on a line that is far from zero", [[0.61, 0.78], RATIO, false], "60% 65% 70% 75% 80%"],
    ["always starts bars at zero", [[61, 78], AMOUNT, true], "0 20 40 60 80"],
    ["passes through zero", [[-30, 45], AMOUNT, false], "−40 −20 0 20 40 60"],
    ["ends negative bars at zero", [[-30, -45], AMOUNT, true], "−50 −40 −30 −20 −10 0"],
    ["does not magnify a level line", [[0.536, 0.5360001], RATIO, false], "50% 52% 54% 56% 58%"],
    ["has room for zeros alone", [[0, 0], AMOUNT, true], "0.0 0.2 0.4 0.6 0.8 1.0"],
    ["has room for no values", [[], RATIO, false], "0% 20% 40% 60% 80% 100%"],
    ["stops at the ceiling under an outlier", [[0.4, 90], RATIO, false, 2.5], "0% 50% 100% 150% 200% 250%"],
    ["ignores a ceiling that nothing reaches", [[0.1, 0.5], RATIO, false, 2.5], "0% 10% 20% 30% 40% 50%"],
  ])("%s", (_, args, ticks) => {
    expect(ticksOf(...args)).toBe(ticks);
  });

  it("holds any values between a few distinct ticks", () => {
    const lists = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 1 });
    const holds = (digits, power, fromZero) => {
      const values = digits.map((each) => each * 10 ** power);
      const { low, high, ticks } = scaleOf(values, AMOUNT, fromZero);
      const slack = (high - low) * 1e-8;
      expect(values.filter((value) => value < low - slack || value > high + slack)).toEqual([]);
      expect(new Set(ticks.map(({ text }) => text)).size).toBe(ticks.length);
      expect(ticks.length >= 2 && ticks.length <= 7).toBe(true);
    };
    fc.assert(fc.property(lists, fc.integer({ min: -8, max: 9 }), fc.boolean(), holds), { seed: 1, numRuns: 500 });
  });
});

/** `null` stands for an undefined value. */
function chartOf(kind, values, { keys = values.map((_, i) => 2001 + i), ...more } = {}) {
  const book = new Book();
  const table = book.table("t", {
    title: "T",
    key: ["year", "Year"],
    rows: keys.map((key, i) => ({ key, value: values[i] })),
  });
  const input = (id, of) => table.input(id, id, (row) => ({ value: new Decimal(of(row.value)) }));
  const column = table.ratio(
    "ratio",
    "Ratio",
    input("a", (value) => value ?? 0),
    input("b", (value) => (value === null ? 0 : 1)),
  );
  const chart = { id: "c", title: "The chart", kind, categories: table.key, series: [{ column }], ...more };
  book.handout.push({ template: "", rank: 0, charts: [chart] });
  return { book, chart };
}

describe("the data", () => {
  const frame = { slot: 100, x: (i) => 100 * i, y: (value) => -value, low: -10, high: 10 };
  const drawn = (kind, values) => DRAWINGS[kind](chartOf(kind, values).chart).draw(frame);
  const isArrow = ({ points }) => points?.every(([, y]) => y < -frame.high);
  const bars = (values) => drawn("bar", values).filter(({ kind }) => kind === "rectangle");
  const strokes = (values) =>
    drawn("line", values)
      .filter((mark) => mark.kind === "path" && !isArrow(mark))
      .map(({ points }) => points.map(([x, y]) => `${x},${-y}`).join(" "));

  it("leaves a gap at an undefined value, and not a zero", () => {
    expect(strokes([1, 2, null, 3, 4])).toEqual(["0,1 100,2", "300,3 400,4"]);
    expect(bars([1, null, 3])).toHaveLength(2);
  });

  it("runs a line off the top where it crosses the ceiling, and marks the value", () => {
    expect(strokes([5, 15, 5])).toEqual(["0,5 50,10", "150,10 200,5"]);
    expect(drawn("line", [5, 15, 5]).filter(isArrow)).toHaveLength(1);
  });

  it("gives no step of the axis to a negative bar that is too short to see", () => {
    const extent = (values) => DRAWINGS.bar(chartOf("bar", values).chart).extent;
    expect(extent([-0.00004, 0.32])).toEqual([0.32]);
    expect(extent([-0.004, 0.32])).toEqual([-0.004, 0.32]);
  });

  it("closes in on a waterfall's small steps, and breaks the bars that it cuts short", () => {
    const waterfall = (heights, bases) =>
      DRAWINGS.waterfall({
        ...chartOf("waterfall", heights).chart,
        base: chartOf("bar", bases).chart.series[0].column,
      });
    const small = waterfall([8, 1, 9], [0, 8, 0]);
    expect(small).toMatchObject({ extent: [7.5, 9], fromZero: false });
    const marks = small.draw({ ...frame, low: 7 });
    expect(marks.filter(({ kind }) => kind === "rectangle").map(({ height }) => height)).toEqual([1, 1, 2]);
    expect(marks.filter(({ points }) => points?.length === 2 && points[0][1] !== points[1][1])).toHaveLength(2);
    expect(waterfall([2, 7, 9], [0, 2, 0]).fromZero).toBe(true);
    expect(waterfall([8, 8, 8, 8], [0, 0, 0, 0]).fromZero).toBe(true);
  });

  it("hangs a negative bar from zero", () => {
    expect(bars([4, -3]).map(({ y, height }) => [y + 0, height])).toEqual([
      [-4, 4],
      [0, 3],
    ]);
  });
});

it("numbers the names that it would turn, for a format that cannot turn them", () => {
  const upright = (keys) =>
    uprightPictureOf(
      chartOf(
        "bar",
        times(12, () => 1),
        { keys },
      ).chart,
      500,
    );
  const { picture, key } = upright(times(12, (i) => `Unbreakablename${i}`));
  expect(key).toMatch(/^1.Unbreakablename0; .*; 12.Unbreakablename11$/);
  expect(picture.marks.filter(({ text }) => text === "12" || /Unbreak/.test(text))).toMatchObject([{ text: "12" }]);
  expect(upright(times(12, (i) => `N${i}`)).key).toBe("");
});

describe("on the page", () => {
  async function textOf(...args) {
    const report = { ...(await computed(PLAN)).report, book: chartOf(...args).book };
    const { bytes, diagnostics } = await printed('{{chart "c"}}', { report });
    expect([...diagnostics, ...(await layoutFaults(bytes))]).toEqual([]);
    return pdfText(bytes);
  }

  it.each(["line", "bar", "waterfall"])("a %s chart takes negative, level, undefined and lone values", async (kind) => {
    for (const values of [[-0.5, 0.2, -3], [0.5, 0.5, 0.5], [null, null, null], [0], [1e12, 1e-9]]) {
      expect(await textOf(kind, values)).toMatch(/The chart (−?[\d,.]+% ){2,}.*2001/);
    }
  });

  it("prints a lone series' values over its bars", async () => {
    expect(await textOf("bar", [0.512, null, -0.034])).toContain("51.2% n/a −3.4%");
  });

  it("says what a ceiling cuts off", async () => {
    expect(await textOf("line", [0.5, 4, 31.25], { ceiling: 2 })).toContain(
      "The axis stops at 200%, which cuts off 2 values, marked by arrows. The highest is 3,125.0% (Ratio; Year 2003).",
    );
  });

  it("thins out years, but turns names so that all are printed", async () => {
    expect(
      (
        await textOf(
          "line",
          times(100, () => 1),
        )
      ).match(/\b2\d{3}\b/g),
    ).toEqual(times(20, (i) => `${2005 + 5 * i}`));
    const keys = times(30, (i) => `R&D <unit> ${String.fromCharCode(65 + (i % 26))}${i}`);
    expect(
      await textOf(
        "bar",
        times(30, (i) => i),
        { keys },
      ),
    ).toContain(keys.join(" "));
  });
});
