/** The pages of a refund filing, and what is said of each form. */
import { stateName } from "../../data/values/state.js";
import type { Declaring } from "../../filing/index.js";
import type { Table } from "../../sheet/index.js";
import type { Calculation, Terms } from "./calculation.js";
import { type RefundForm, TYPE_NAMES } from "./forms.js";

export interface Worked extends RefundForm {
  readonly id: string;
  readonly lines: Calculation;
  readonly worksheet: Table;
}

/** Whether a refund is due, and where the form stops if none is. */
export function outcomeOf({ lines: { ratio1, ratio2, ratio3, lives, tolerance, refund, least, amount } }: Worked) {
  const [due, benchmark] = [amount.value("value"), ratio1.value("value")];
  if (!due || (!benchmark && tolerance.value("value")))
    return "The refund cannot be worked out, as there is no premium from past years' issues.";
  if (due.gt(0))
    return `A refund or credit of ${amount.text("value")} is due: the adjusted ratio of ${ratio3.text("value")} is below the benchmark of ${ratio1.text("value")}.`;
  if (!benchmark || !tolerance.value("value"))
    return `No refund is due: ${lives.text("value")} life years have no credibility.`;
  if (refund.value("value"))
    return `No refund is due: the ${refund.text("value")} on line 13 is under the de minimis of ${least.text("value")}.`;
  const [name, ratio] = ratio2.value("value")?.gte(benchmark) ? ["experienced", ratio2] : ["adjusted", ratio3];
  return `No refund is due: the ${name} ratio of ${ratio.text("value")} is not below the benchmark of ${ratio1.text("value")}.`;
}

export function refundExhibits(
  { book, header }: Declaring,
  year: number,
  { summary, terms, forms }: { summary: Table; terms: Terms; forms: readonly Worked[] },
): void {
  const basis = `Calendar year ${year}; without interest; no active life reserves`;
  const several = forms.length > 1;
  const facts = {
    year: String(year),
    next: String(year + 1),
    several,
    due: forms.filter(({ lines }) => lines.amount.value("value")?.gt(0)).map(({ label }) => label),
    unknown: forms.some(({ lines }) => !lines.amount.value("value")),
  };
  book.exhibit({
    id: "refund",
    title: "Medicare supplement refunds",
    sheet: "Refunds",
    basis,
    wording: { template: "exhibits/refund/summary", facts },
    blocks: [{ table: summary }, { table: terms.table }, { figures: [terms.deMinimis] }],
  });
  for (const { id, key, label, state, type, plan, lines, worksheet } of forms) {
    const [named, short] = several ? [`: ${label}`, ` ${key.replaceAll(" / ", " ")}`] : ["", ""];
    const particulars: [string, string | undefined][] = [
      ["Company", header.company.name.value],
      ["NAIC company code", header.company.naic?.value],
      ["State", state && stateName(state)],
      ["Type", TYPE_NAMES[type]],
      ["Plan", plan === "P" ? "P (pre-standardized)" : plan],
    ];
    const statements = particulars.filter((line): line is [string, string] => Boolean(line[1]));
    book.exhibit({
      id: `${id}.form`,
      title: `Refund calculation form${named}`,
      sheet: `Form${short}`,
      basis,
      wording: { template: "exhibits/refund/form", facts: { outcome: id } },
      blocks: [{ statements }, ...lines.tables.map((table) => ({ table }))],
    });
    book.exhibit({
      id: `${id}.worksheet`,
      title: `Benchmark worksheet${named}`,
      sheet: `Benchmark${short}`,
      basis,
      wording: {
        template: "exhibits/refund/worksheet",
        facts: { first: String(year - 1), ratio: `${id}.lines[benchmark_ratio].value` },
      },
      blocks: [{ table: worksheet }],
    });
  }
  book.handout.push({ rank: 40, template: "handout/refund", facts, charts: [] });
}
