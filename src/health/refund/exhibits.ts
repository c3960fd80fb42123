/** The pages of a refund filing, and what is said of each form. */
import { stateName } from "../../data/values/state.js";
import type { Declaring } from "../../filing/index.js";
import { groupBy, type Table } from "../../sheet/index.js";
import type { Calculation, Terms } from "./calculation.js";
import { type RefundForm, TYPE_NAMES } from "./forms.js";
import type { RefundConfig } from "./schema.js";

export interface Worked extends RefundForm {
  readonly id: string;
  readonly lines: Calculation;
  readonly worksheet: Table;
}

/** Whether a refund is due, and where the form stops if none is. */
export function outcomeOf({ lines }: Worked) {
  const { tested, ratio1, ratio2, ratio3, lives, tolerance, refund, least, amount } = lines;
  if (tested.value("premium")?.isZero())
    return "No refund is due: no premium has been earned on policies issued before this year.";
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

/** The entries at the head of the form, several to a line so that it stays on one page. */
function headOf({ state, type, plan }: RefundForm, { company }: Declaring["header"], { filer }: RefundConfig) {
  const together = (...parts: (string | undefined)[]) => parts.filter(Boolean).join("; ");
  const codes = [
    company.naic && `NAIC company code ${company.naic.value}`,
    filer?.group_code && `NAIC group code ${filer.group_code.value}`,
  ];
  const lines: [string, string | undefined][] = [
    [
      plan ? "Type and plan" : "Type",
      together(TYPE_NAMES[type], plan?.toUpperCase() === "P" ? "P (pre-standardized)" : plan),
    ],
    ["State", state && stateName(state)],
    ["Company", together(company.name.value, ...codes)],
    ["Address", filer?.address.value],
    ["Completed by", together(filer?.name.value, filer?.title.value, filer?.phone.value)],
  ];
  return lines.filter((line): line is [string, string] => Boolean(line[1]));
}

function formsByState(forms: readonly RefundForm[]): [string, string][] {
  return Array.from(
    groupBy(forms, ({ state }) => state),
    ([state, own]) => [
      state ? stateName(state) : "Form",
      own.map(({ type, plan }) => [TYPE_NAMES[type], plan].filter(Boolean).join(" ")).join("; "),
    ],
  );
}

export function refundExhibits(
  { book, header }: Declaring,
  config: RefundConfig,
  { summary, terms, forms }: { summary: Table; terms: Terms; forms: readonly Worked[] },
): void {
  const year = config.year.value;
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
  for (const form of forms) {
    const { id, key, label, lines, worksheet } = form;
    const [named, short] = several ? [`: ${label}`, ` ${key.replaceAll(" / ", " ")}`] : ["", ""];
    book.exhibit({
      id: `${id}.form`,
      title: `Refund calculation form${named}`,
      sheet: `Form${short}`,
      basis,
      wording: { template: "exhibits/refund/form", facts: { outcome: id } },
      blocks: [{ statements: headOf(form, header, config) }, ...lines.tables.map((table) => ({ table }))],
    });
    book.exhibit({
      id: `${id}.worksheet`,
      title: `Benchmark worksheet${named}`,
      sheet: `Benchmark${short}`,
      basis,
      wording: {
        template: "exhibits/refund/worksheet",
        facts: {
          first: String(year - 1),
          ratio: lines.ratio1.value("value") ? `${id}.lines[benchmark_ratio].value` : null,
        },
      },
      blocks: [{ table: worksheet }],
    });
  }
  const description = config.description?.value ?? null;
  book.exhibit({
    id: "refund.certification",
    title: "Certification",
    sheet: "Certification",
    basis: `Calendar year ${year}`,
    wording: { template: "exhibits/refund/certification", facts: { ...facts, description } },
    blocks: [{ title: "Forms covered", statements: formsByState(forms) }],
  });
  if (!config.filer)
    book.advice.push(
      "The head of the refund form asks for the company's address, and for who completed it. Give refund.filer.",
    );
  if (facts.due.length > 0 && !description)
    book.advice.push(
      "A refund that is due must be described with its form. Say how it will be made in refund.description.",
    );
  book.handout.push({ rank: 40, template: "handout/refund", facts, charts: [] });
}
