/** Declares the statement's calculations in order, and arranges them as exhibits. */

import { timingText } from "../actuarial/interest.js";
import { inputOr } from "../filing/index.js";
import { type Block, type Book, dollars, type Facts, groupBy, percent, RATIO, type Table } from "../sheet/index.js";
import { AMOUNTS, COUNTS, namesOf } from "./forms/columns.js";
import { CENTS, type DataSheet, declareDataSheet, sumOf } from "./forms/data-sheet.js";
import { HEADINGS, layoutOf } from "./forms/headings.js";
import { declareWholeDollars } from "./forms/whole-dollars.js";
import { declareForms } from "./policy-experience/by-form.js";
import { declareProducts, declareStates } from "./policy-experience/by-product.js";
import { declareNetLevel, type NetLevel, netLevelBasis } from "./policy-experience/net-level.js";
import { PRODUCT_LINES } from "./policy-experience/product-lines.js";
import { declareLossRatios } from "./ratios/loss-ratios.js";
import { declareHealthClaims } from "./schedule-h/health-claims.js";
import { declareReinsurance } from "./schedule-h/reinsurance.js";
import { TO_THE_CENT } from "./schedule-h/schedule-form.js";
import { declareScheduleH, type ScheduleH } from "./schedule-h/schedule-h.js";
import type { Statement } from "./schema.js";
import { declareAgreement } from "./tie-outs/agreement.js";
import { declareControlTotals } from "./tie-outs/control-totals.js";
import { declareFooting, declareRounding } from "./tie-outs/footing.js";
import { checkFootnotes, checkNetReserves } from "./tie-outs/net-lines.js";
import { declareOpeningBalances } from "./tie-outs/opening-balances.js";
import { questionsOf } from "./tie-outs/questions.js";
import { declareReserveTest } from "./tie-outs/reserve-test.js";
import { reviewRows } from "./tie-outs/review.js";

/** Beyond this many, the PDF has the subtotals and the workbook has the forms. */
export const MOST_FORMS_PRINTED = 600;
/** Beyond this many lines in all, the PDF has the summary by state and the workbook has each state. */
const MOST_STATE_LINES_PRINTED = 600;
const MOST_QUESTIONS_PRINTED = 100;
const MOST_FORMS_NAMED = 12;

interface Declared extends Statement {
  readonly book: Book;
  readonly data: DataSheet;
  readonly schedule: ScheduleH;
  /** The data and the schedule before any rounding, which is what the tie-outs test. */
  readonly exact: { readonly data: DataSheet; readonly schedule: ScheduleH };
  /** The forms are left to the workbook. */
  readonly long: boolean;
  /** Adds an exhibit, whose template is named for its id. */
  exhibit(id: string, title: string, sheet: string, basis: string, blocks: Block[], facts?: Facts): void;
}

const tables = (...each: (Table | undefined)[]): Block[] => each.flatMap((table) => (table ? [{ table }] : []));

const prints = ({ detail }: Statement["config"], short: boolean) => (detail ? detail.value === "pdf" : short);

export function declareStatement(book: Book, statement: Statement): void {
  const { config, layout, records, writeIns } = statement;
  const year = String(config.year.value);
  const wholeDollars = config.rounding?.value === "whole-dollars";
  const given = declareDataSheet(book, records, layout, writeIns);
  const data = wholeDollars ? declareWholeDollars(book, given) : given;
  const schedule = declareScheduleH(book, data);
  const exact = { data: given, schedule: wholeDollars ? declareScheduleH(book, given, TO_THE_CENT) : schedule };
  const forms = new Set(records.rows.flatMap((row) => (row.business === "direct" ? row.form : [])));
  const long = !prints(config, forms.size <= MOST_FORMS_PRINTED);
  const exhibit: Declared["exhibit"] = (id, title, sheet, basis, blocks, facts) => {
    const template = `exhibits/statement/${id.replace(/^statement\./, "").replace(/[._]/g, "-")}`;
    const wording = { template, facts: { year, long, wholeDollars, ...facts } };
    // The workbook has an exhibit's basis but not its text, and must say this too.
    const line = `Calendar year ${year}; ${basis}. Supporting work, not the official blank`;
    book.exhibit({ id, title, sheet, basis: line, wording, blocks });
  };
  const declared = { ...statement, book, data, schedule, exact, long, exhibit };

  scheduleExhibits(declared);
  const { totals, table: agreement } = policyExperienceExhibits(declared);
  declareHeadlines(book, schedule);
  const netLevel = netLevelExhibit(declared);
  const ratios = declareLossRatios(book, data, HEADINGS[layout], schedule, totals.direct.amounts, netLevel);
  const bases = {
    netLevel: !!data.given.net_level_reserve_end,
    adjusted: !!netLevel,
    basisChange: !!data.given.valuation_basis_change,
    gaap: !!data.given.gaap_reserve_end,
  };
  exhibit(
    "statement.loss_ratios",
    "Why the loss ratios differ",
    "Loss ratios",
    "net of reinsurance and without interest, unless stated",
    [{ table: ratios.bases.table }, { chart: ratios.bases.chart }, { table: ratios.table }, { chart: ratios.chart }],
    bases,
  );
  tieOutExhibits(declared, agreement);
  if (wholeDollars) declareClosingCents(declared);
  const facts = { year, ...bases, controls: !!config.control_totals, prior: !!statement.prior };
  book.handout.push({ rank: 40, template: "handout/statement", facts, charts: [ratios.chart] });
}

function declareHeadlines(book: Book, schedule: ScheduleH): void {
  const headline = { headline: true };
  book.figure(
    "schedule_h.incurred_claims_ratio",
    "Net loss ratio, claims alone",
    RATIO,
    schedule.claims.total().over(schedule.earned.total()),
    headline,
  );
  book.figure(
    "schedule_h.underwriting_gain",
    "Gain from underwriting after dividends",
    dollars(),
    schedule.gain.total(),
    headline,
  );
  book.figure(
    "schedule_h.prior_year_development",
    "Development of last year's claim reserves (adverse if positive)",
    dollars(),
    schedule.development.total(),
    headline,
  );
}

function scheduleExhibits({ book, data, schedule, config, layout, records, exhibit }: Declared): void {
  const basis = "in dollars, without interest";
  const { operations, part2, part3 } = schedule;

  exhibit(
    "schedule_h.part1",
    "Schedule H, Accident and Health Exhibit: Part 1",
    "Schedule H Part 1",
    `net of reinsurance; ${basis}`,
    operations,
    {
      source: records.description,
      absent: namesOf(AMOUNTS).filter((name) => !records.present.has(name)),
      absentCaptions: namesOf(AMOUNTS).flatMap((name) => (records.present.has(name) ? [] : AMOUNTS[name])),
      allDirect: !records.present.has("business"),
      layout,
      usualLayout: layout === layoutOf(config.year.value) ? null : layoutOf(config.year.value),
    },
  );
  const part4 = declareReinsurance(book, data);
  exhibit(
    "schedule_h.parts2to4",
    "Schedule H: Parts 2, 3 and 4",
    "Schedule H Parts 2-4",
    `Parts 2 and 3 net of reinsurance; ${basis}`,
    tables(part2, part3, part4),
    { basisChange: !!data.given.valuation_basis_change },
  );
  const part5 = declareHealthClaims(book, data);
  exhibit("schedule_h.part5", "Schedule H: Part 5", "Schedule H Part 5", basis, tables(part5), {
    byProduct: layout === "product",
    unpaidExpenses: records.present.has("cost_containment_unpaid_end"),
  });
}

function policyExperienceExhibits({ book, data, schedule, config, records, long, exhibit }: Declared) {
  const TITLE = "Accident and Health Policy Experience Exhibit";
  const basis = "statement reserves; in dollars, without interest";
  const forms = declareForms(book, data, "forms");
  const classes = long ? declareForms(book, data, "classes").table : undefined;
  const agreement = declareAgreement(book, data, forms, schedule);
  const { divided } = records;
  exhibit(
    "policy_experience.forms",
    `${TITLE}, by policy form`,
    "Experience by form",
    basis,
    [...tables(classes), { table: forms.table, print: !long }],
    { divided: divided.length > MOST_FORMS_NAMED ? [...divided.slice(0, MOST_FORMS_NAMED), "others"] : divided },
  );
  const uncounted = namesOf(COUNTS).flatMap((name) => (data.given[name] ? [] : name.replace("_", " ")));
  const products = tables(declareProducts(book, data));
  exhibit("policy_experience.products", `${TITLE}, by market and product`, "Experience by product", basis, products, {
    uncounted,
    uncategorized: records.rows.some(({ line }) => PRODUCT_LINES.some((each) => each.key === line && !each.number)),
  });
  if (data.state) {
    const { summary, each } = declareStates(book, data, data.state);
    const lines = each.reduce((total, table) => total + table.index.specs.length, 0);
    const print = prints(config, lines <= MOST_STATE_LINES_PRINTED);
    const blocks = [{ table: summary }, ...each.map((table) => ({ table, print }))];
    exhibit("policy_experience.states", `${TITLE}, by state`, "Experience by state", basis, blocks, { long: !print });
  }
  return agreement;
}

function netLevelExhibit({ book, data, config, long, exhibit }: Declared): NetLevel | undefined {
  const { net_level_reserve_start: start, net_level_reserve_end: end } = data.given;
  if (!start || !end || !config.interest) return undefined;
  const interest = book.input(config.interest.path, "Valuation interest rate", percent(2), config.interest);
  const { premiums, claims, half_year: halfYear } = config.timing ?? {};
  const timing = {
    premiums: premiums?.value ?? "middle",
    claims: claims?.value ?? "middle",
    halfYear: halfYear?.value ?? "compound",
  };
  const basis = netLevelBasis(book, start, end, interest, timing);
  const forms = declareNetLevel(book, data, basis, "forms");
  const classes = long ? declareNetLevel(book, data, basis, "classes").table : undefined;
  exhibit(
    "policy_experience.net_level",
    "Policy experience with net level reserves and interest",
    "Net level",
    `interest at ${interest.text}; ${timingText(timing)}`,
    [{ figures: basis.figures }, ...tables(classes), { table: forms.table, print: !long }],
  );
  return forms;
}

function tieOutExhibits(declared: Declared, agreement: Table): void {
  const { book, exact, config, layout, prior, exhibit } = declared;
  const { data, schedule } = exact;
  const tolerance = () => inputOr(book, "statement.tolerance", "Tolerance of a tie-out", CENTS, config.tolerance, 0);
  const controls = Object.keys(config.control_totals ?? {}).length > 0 ? config.control_totals : undefined;
  const blocks = tables(
    agreement,
    controls && declareControlTotals(book, controls, tolerance, exact),
    prior && declareOpeningBalances(book, prior, tolerance(), exact),
  );
  const atInterest = declareReserveTest(book, data, schedule, config.claim_reserve_interest);
  blocks.push(...atInterest);
  const questioned = reviewRows(book, data, questionsOf(data, schedule, tolerance));
  checkNetReserves(book, schedule);
  checkFootnotes(book, schedule);
  if (questioned) blocks.push({ table: questioned, print: questioned.rows.length <= MOST_QUESTIONS_PRINTED });
  if (declared.data.whole) blocks.push({ table: declareRounding(book, declared.schedule, schedule) });
  else blocks.push(...tables(...declareFooting(book, schedule, HEADINGS[layout])));
  const origins = Array.from(
    groupBy(declared.records.origins, ({ from }) => from),
    ([from, amounts]) => [from, amounts.map(({ caption }) => caption).join("; ")] as const,
  );
  if (origins.length > 0) blocks.push({ title: "Sources of the amounts", statements: origins });
  exhibit(
    "statement.tie_outs",
    "Tie-outs and rounding",
    "Tie-outs",
    "control totals and opening balances are tied out to the cent",
    blocks,
    {
      controls: !!controls,
      prior: prior ? String(prior.year) : null,
      sameLayout: prior?.sameLayout ?? false,
      atInterest: atInterest.length > 0,
    },
  );
}

/** The rest of what next year's opening balances are compared with, which the exhibits have only as rounded. */
function declareClosingCents({ book, exact: { data } }: Declared): void {
  declareHealthClaims(book, data, TO_THE_CENT);
  const netLevel = data.given.net_level_reserve_end;
  const label = "Net level reserves, December 31, to the cent";
  if (netLevel) book.figure("schedule_h.cents.net_level_reserve_end", label, CENTS, sumOf(data, netLevel, "net"));
}
