/** What can be wrong in a column of Schedule H although every row is sound. Each is a warning. */
import { holds } from "../../sheet/formulas/holds.js";
import { allOf, anyOf, type Book, lowest } from "../../sheet/index.js";
import type { ScheduleH } from "../schedule-h/schedule-h.js";
import { firstFew, headingsWhere, quoted } from "./findings.js";
import { cents } from "./questions.js";

export function checkNetReserves(book: Book, { balances, part2 }: ScheduleH): void {
  const found = balances.flatMap((line) =>
    headingsWhere(line, -1).map(
      (amount) => `${amount} (Part ${line.table === part2 ? 2 : 3}, line ${line.options.number})`,
    ),
  );
  book.check({
    id: "statement.negative_net_reserve",
    title: "Test for negative reserves net of reinsurance",
    holds: allOf(...balances.map((line) => cents(lowest(line.all())).atLeast(0))),
    otherwise: "warn",
    message: (held) =>
      held
        ? "No column of Schedule H has a negative reserve net of reinsurance."
        : `Negative reserve net of reinsurance: ${firstFew(found)}. A ceded reserve cannot exceed the direct and assumed reserves that it comes from.`,
  });
}

/** A footnote discloses a part of its line. A line may be negative, as commissions net of reinsurance often are. */
export function checkFootnotes(book: Book, { footnotes }: ScheduleH): void {
  for (const { what, line, part } of footnotes) {
    const { rows } = line.table;
    const within = (key: string | number) =>
      anyOf(cents(part.at(key)).atMost(0), cents(part.at(key).minus(line.at(key))).atMost(0));
    const found = rows
      .filter(({ key }) => !holds(within(key)))
      .map(({ key, label }) => `${quoted(part.value(key))} against ${quoted(line.value(key))} in ${label}`);
    const name = `Footnote ${part.options.number}, ${what},`;
    book.check({
      id: `statement.footnote.${part.id}`,
      title: `Footnote ${part.options.number} against line ${line.options.number}`,
      holds: allOf(...rows.map(({ key }) => within(key))),
      otherwise: "warn",
      message: (held) =>
        held
          ? `${name} is within line ${line.options.number} in every column.`
          : `${name} is larger than line ${line.options.number}, which includes it: ${firstFew(found)}.`,
    });
  }
}
