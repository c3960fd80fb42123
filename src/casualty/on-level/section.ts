/** `on_level`: factors that bring past premium to the current rate level, for the whole or for each class. */

import { classCaption, isFiledIn } from "../../actuarial/class-caption.js";
import { yearEndWords } from "../../actuarial/periods.js";
import { inputOr, section } from "../../filing/index.js";
import { AMOUNT, type Chart } from "../../sheet/index.js";
import { classAddress, sheetApart } from "../class-rows.js";
import { readHistory, schema } from "./history.js";
import { declareLevels } from "./parallelogram.js";

export const onLevel = section({
  key: "on_level",
  schema,
  read: readHistory,

  declare({ config, parts, years, period, yearEnd, source }, { book, has, states }) {
    const given = config.policy_term_months;
    const months = inputOr(book, "on_level.policy_term_months", "Policy term in months", AMOUNT, given, 12);
    const byPolicyYear = period === "policy-year";
    const basis = [
      byPolicyYear ? "Policy-year premium" : "Calendar-year earned premium",
      `${months.text}-month policies, written evenly`,
      ...yearEndWords(yearEnd),
    ].join("; ");
    // Another state's history serves only the countrywide experience, and stays in the workbook.
    const filed = parts.filter(({ classes }) => isFiledIn(classes, states));

    const histories = parts.map((part) => {
      const alone = filed.length === 1 && filed[0] === part;
      const id = alone ? "on_level" : classAddress("on_level", part.classes);
      const name = classCaption(part.classes, states);
      const caption = (label: string) => (alone ? label : `${name}: ${label}`);
      const headline = filed.includes(part) && !has("indication");
      const common = { source, years, byPolicyYear, yearEnd, months, part: sheetApart(part.classes, states) };
      const levels = declareLevels(book, { ...part, ...common, id, of: "rate", caption, headline });
      const chart: Chart = {
        id: `${id}.factors`,
        title: caption("On-level factor by year"),
        kind: "line",
        categories: levels.table.key,
        series: [{ column: levels.factor }],
      };
      const inForce = part.inForce.length > 0;
      if (filed.includes(part)) {
        book.exhibit({
          id,
          title: caption("Premium at the current rate level"),
          sheet: alone ? "On-level" : `On-level ${Object.values(part.classes).join(" ")}`,
          basis,
          wording: { template: `exhibits/casualty/${alone ? "" : "class/"}on-level`, facts: { id, inForce } },
          blocks: [
            { figures: [months, levels.current] },
            ...levels.tables.map((table) => ({ table })),
            ...(alone ? [{ chart }] : []),
          ],
        });
      }
      return { id, name, classes: part.classes, factor: levels.factor, inForce, chart, filed: filed.includes(part) };
    });
    const shown = histories.filter((each) => each.filed);
    book.handout.push(
      shown.length === 1
        ? { rank: 5, template: "handout/on-level", charts: shown.map(({ chart }) => chart) }
        : {
            rank: 5,
            template: "handout/on-level-by-class",
            facts: { histories: shown.map(({ id, name }) => ({ id, name })) },
            charts: [],
          },
    );
    return { months, histories };
  },
});
