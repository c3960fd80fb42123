/** `refund`: the Medicare supplement refund calculation, with a form and a worksheet for each state, type and plan. */
import { isFiledIn } from "../../actuarial/class-caption.js";
import { type Declaring, section } from "../../filing/index.js";
import { type Book, type Column, dollars, type Formula, groupBy, number, ZERO } from "../../sheet/index.js";
import { declareBenchmark, WORKSHEET_YEARS } from "./benchmark.js";
import { type Calculation, declareCalculation, declareTerms, type Experience, FORM_RATIO } from "./calculation.js";
import { outcomeOf, refundExhibits, type Worked } from "./exhibits.js";
import { type ExperienceRow, gapsIn } from "./experience.js";
import { type RefundForm, readForms } from "./forms.js";
import { schema } from "./schema.js";

/** The data in one table, labelled with the line of the form and the row of the worksheet that each amount goes to. */
function declareData(book: Book, forms: readonly RefundForm[], year: number) {
  const rows = forms.flatMap((form) => form.rows.map((row) => ({ ...row, form: form.key })));
  const byIssueYear = rows.some(({ values }) => values.issue_year !== undefined);
  const table = book.table("refund.data", {
    title: `Experience by calendar year${byIssueYear ? " and year of issue" : ""}`,
    sheet: "Refund data",
    key: ["row", "Row"],
    rows: rows.map((row, i) => ({ ...row, key: i + 1 })),
    detail: true,
  });
  const form = table.label("form", "Form", (row) => row.form);
  const calendar = table.label("year", "Year", ({ values }) => values.year);
  const issued = byIssueYear && table.label("issue_year", "Issue year", ({ values }) => values.issue_year);
  const period = table.label("period", "Period", ({ values }) => (values.year < year ? "Past" : "Current"));
  const worksheetYear = ({ values }: ExperienceRow) =>
    values.year === (values.issue_year ?? values.year) ? Math.min(year - values.year, WORKSHEET_YEARS) : 0;
  const worksheet = table.label("worksheet_year", "Worksheet year (0 for none)", worksheetYear);
  const amount = (id: Exclude<keyof ExperienceRow["values"], "year" | "issue_year">, label: string) =>
    table.input(id, label, ({ values, place }) => ({ value: values[id] ?? ZERO, place }));
  const all = {
    premium: amount("earned_premium", "Earned premium"),
    claims: amount("incurred_claims", "Incurred claims"),
  };
  const own = issued
    ? all
    : {
        premium: amount("new_issue_premium", "Earned premium on the year's issues"),
        claims: amount("new_issue_claims", "Incurred claims on the year's issues"),
      };
  const PARTS = { current: [calendar, year], issues: [issued || calendar, year], past: [period, "Past"] } as const;
  return ({ key }: RefundForm) => ({
    experience: ((part, side) =>
      (part === "issues" ? own : all)[side].sumWhere([form, key], PARTS[part])) satisfies Experience,
    issuePremium: (row: number) => own.premium.sumWhere([form, key], [worksheet, row]),
  });
}

function declareSummary(book: Book, forms: readonly Worked[]) {
  const table = book.table("refund.forms", {
    title: "Results by form",
    key: ["form", "Form"],
    rows: forms,
    total: "Total",
  });
  const line = (pick: (lines: Calculation) => Column): Formula => table.byRow(({ lines }) => pick(lines).at("value"));
  const copied = (id: string, label: string, pick: (lines: Calculation) => Column, format = FORM_RATIO) =>
    table.column(id, label, line(pick), { format, note: false });
  copied("life_years", "Life years", ({ lives }) => lives, number(0));
  const ratios = [
    copied("benchmark_ratio", "Benchmark ratio", ({ ratio1 }) => ratio1),
    copied("experienced_ratio", "Experienced ratio", ({ ratio2 }) => ratio2),
    copied("tolerance", "Tolerance", ({ tolerance }) => tolerance),
  ];
  copied("adjusted_ratio", "Adjusted ratio", ({ ratio3 }) => ratio3);
  const due = line(({ amount }) => amount);
  const amount = table.amount("amount", "Refund due", due, { format: dollars(), note: false });
  for (const ratio of forms.length === 1 ? ratios : [])
    book.figure(`refund.${ratio.id}`, ratio.label, FORM_RATIO, ratio.first(), { headline: true });
  book.figure("refund.amount", "Refund or credit due", dollars(), amount.total(), { headline: true });
  return table;
}

function checkForm(form: Worked, year: number, { book, diagnostics }: Declaring): void {
  const gaps = gapsIn(form.rows, form.inForce.value.gt(0), year);
  if (gaps.length) diagnostics.report("refund-gaps", { form: form.label, gaps }, form.rows[0]?.place);
  book.check({
    id: form.id,
    title: `Refund calculation: ${form.label}`,
    holds: form.lines.amount.at("value").equals(0),
    otherwise: "warn",
    message: () => (form.id === "refund" ? outcomeOf(form) : `${form.label}: ${outcomeOf(form)}`),
  });
}

export const refund = section({
  key: "refund",
  schema,

  async read(config, context) {
    const forms = await readForms(config, context);
    return forms && { config, forms };
  },

  declare({ config, forms: all }, context) {
    const year = config.year.value;
    const { book, states } = context;
    const chosen = all.filter(({ state }) => isFiledIn({ state }, states));
    const ordered = [...groupBy(chosen, ({ state }) => state).values()].flat();
    const terms = declareTerms(book);
    const dataOf = declareData(book, ordered, year);
    const forms = ordered.map((form) => {
      // A plan's name may hold a dot, which an address cannot.
      const id = all.length > 1 ? `refund.form_${all.indexOf(form) + 1}` : "refund";
      const { experience, issuePremium } = dataOf(form);
      const market = form.type.startsWith("group") ? "group" : "individual";
      const worksheet = declareBenchmark(book, `${id}.worksheet`, { market, year }, issuePremium);
      const lines = declareCalculation(book, id, form, { experience, benchmark: worksheet.ratio, terms });
      return { ...form, id, lines, worksheet: worksheet.table };
    });
    const summary = declareSummary(book, forms);
    for (const form of forms) checkForm(form, year, context);
    refundExhibits(context, config, { summary, terms, forms });
  },
});
