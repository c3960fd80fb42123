/** The helpers that work inside a sentence: they quote figures and checks, and test them. */
import { nearestWords } from "../../../diagnostics/nearest.js";
import { listed } from "../../../diagnostics/wording/entry.js";
import { addressesLike, cellAt } from "../../../sheet/address.js";
import type { Book } from "../../../sheet/book.js";
import { type Cell, isNumber } from "../../../sheet/formulas/term.js";
import { longDate } from "../../../sheet/values/date.js";
import { formatCell } from "../../../sheet/values/format.js";
import { Quotation } from "../elements.js";
import { type Call, fail, find, isTrue, type TemplateFunction, type Vocabulary } from "./call.js";
import { namesIn } from "./scope.js";

export function cellNamed(book: Book, address: string): Cell {
  const near = () => nearestWords(address, addressesLike(book, address), 3);
  return cellAt(book, address) ?? fail("template-address", { address, near: near() });
}

function quoted(cell: Cell, unsigned = false): Quotation {
  const text = formatCell(cell, "minus");
  return new Quotation(unsigned ? text.replace(/^−/, "") : text, cell);
}

export const unary = (usage: string, run: TemplateFunction["run"]): TemplateFunction => ({ usage, takes: [1, 1], run });
const variadic = (usage: string, run: TemplateFunction["run"]): TemplateFunction => ({
  usage,
  takes: [1, Infinity],
  run,
});

export function quoting(book: Book): Vocabulary {
  const cell = (call: Call) => cellNamed(book, call.text(0));
  const check = (call: Call) => find("check", call.text(0), book.checks);
  return {
    figure: unary('{{figure "ADDRESS"}}', (call) => quoted(cell(call))),
    magnitude: unary('{{magnitude "ADDRESS"}}', (call) => quoted(cell(call), true)),
    exists: unary('(exists "ADDRESS")', (call) => cellAt(book, call.optional(0) ?? "") !== undefined),
    defined: unary('(defined "ADDRESS")', (call) => {
      const found = cellAt(book, call.optional(0) ?? "");
      return found !== undefined && found.series.valueAt(found.row) !== null;
    }),
    negative: unary('(negative "ADDRESS")', (call) => {
      const { series, row } = cell(call);
      const value = series.valueAt(row);
      return isNumber(value) && value.lt(0);
    }),
    passed: unary('(passed "CHECK")', (call) => check(call).status === "pass"),
    check: unary('{{check "CHECK"}}', (call) => check(call).message),
    join: variadic("(join a b …)", (call) => call.texts().join("")),
    eq: {
      usage: "(eq a b)",
      takes: [2, 2],
      run: ({ args }) => {
        const [a, b] = args.map((each) => (typeof each === "number" ? String(each) : each));
        return a === b;
      },
    },
    not: unary("(not a)", ({ args }) => !isTrue(args[0])),
    // `(and (exists a) (negative a))` must not fault on an address that its first test ruled out.
    and: { ...variadic("(and a b …)", ({ args }) => args.every(isTrue)), settledBy: (each) => !isTrue(each) },
    or: { ...variadic("(or a b …)", ({ args }) => args.some(isTrue)), settledBy: isTrue },
    lookup: {
      usage: "(lookup facts name)",
      takes: [2, 2],
      run: (call) => {
        const [names, name] = [namesIn(call.args[0]), call.text(1)];
        if (Object.hasOwn(names, name)) return names[name] ?? null;
        return fail("template-name", { name, near: undefined, known: Object.keys(names) });
      },
    },
    list: {
      ...variadic('{{list items}} or {{list items conjunction="or"}}', (call) =>
        call.args[0] === null ? "" : listed(call.texts(), call.optional("conjunction")),
      ),
      options: ["conjunction"],
    },
    date: unary('{{date "2027-01-01"}}', (call) => {
      const iso = call.optional(0);
      if (iso === undefined) return null;
      return /^\d{4}-(0[1-9]|1[0-2])-\d\d$/.test(iso) ? longDate(iso) : call.misused(`"${iso}" is not a date`);
    }),
  };
}
