/** `refund`, as a filing writes it. */
import { classList } from "../../actuarial/classes.js";
import { CALENDAR_YEAR } from "../../data/tables/calendar-year.js";
import { type Columns, type Config, decimal, either, keyword, mapping, rows, text, year } from "../../filing/index.js";

export const TYPES = {
  choices: ["individual", "group", "individual-select", "group-select"],
  aliases: { "individual medicare select": "individual-select", "group medicare select": "group-select" },
} as const;

export type PolicyType = (typeof TYPES.choices)[number];

export const EXPERIENCE = {
  year: { kind: "year", ...CALENDAR_YEAR, description: "The calendar year of the experience." },
  issue_year: { kind: "year", optional: true, description: "The calendar year in which the policies were issued." },
  earned_premium: { kind: "amount", description: "Earned premium, with modal loadings and fees." },
  incurred_claims: { kind: "amount", description: "Incurred claims, without active life reserves." },
  new_issue_premium: {
    kind: "amount",
    optional: true,
    description: "In place of issue_year: the part of the year's premium that is from that year's issues.",
  },
  new_issue_claims: {
    kind: "amount",
    optional: true,
    description: "With new_issue_premium: the part of the year's claims that is from that year's issues.",
  },
} as const satisfies Columns;

export const LIFE_YEARS = {
  life_years: { kind: "number", description: "Life years exposed since inception." },
} as const satisfies Columns;

/** The rows of life years may also be by year. */
export const YEAR_EXPOSED = {
  year: {
    kind: "year",
    optional: true,
    ...CALENDAR_YEAR,
    description: "The calendar year, where each row has one year's life years.",
  },
} as const satisfies Columns;

export const IN_FORCE = {
  premium_in_force: { kind: "amount", nature: "closing", description: "Annualized premium in force at December 31." },
} as const satisfies Columns;

/** A history of the premium in force, of which only the year reported counts. */
export const YEAR_IN_FORCE = {
  year: { ...YEAR_EXPOSED.year, description: "The calendar year, where there are rows for several." },
} as const satisfies Columns;

export const REFUNDS = {
  last_year: { kind: "amount", description: "Refunds last year, without interest." },
  earlier: { kind: "amount", description: "Earlier refunds since inception, without interest." },
} as const satisfies Columns;

const EACH = 'With "by": a row for each form.';
const size = ({ description }: { description: string }) => decimal(description, { min: 0 });

export const schema = mapping("The Medicare supplement refund calculation, with its benchmark worksheet.", {
  year: year("The calendar year that is reported."),
  type: keyword('The type of policy. Leave it out where "by" has a type column.', TYPES).optional(),
  by: classList("The columns that make a form: any of state, type and plan."),
  data: rows(
    "Experience since inception, by calendar year, with the year of issue or the part that is from new issues. Finer rows are added up.",
    EXPERIENCE,
  ),
  life_years: either(
    LIFE_YEARS.life_years.description,
    size(LIFE_YEARS.life_years),
    rows(EACH, { ...LIFE_YEARS, ...YEAR_EXPOSED }),
  ),
  premium_in_force: either(
    IN_FORCE.premium_in_force.description,
    size(IN_FORCE.premium_in_force),
    rows(EACH, { ...IN_FORCE, ...YEAR_IN_FORCE }),
  ),
  refunds: either(
    "Refunds already made. Leave it out if there have been none.",
    mapping("For one form.", { last_year: size(REFUNDS.last_year), earlier: size(REFUNDS.earlier) }),
    rows('With "by": a row for each form that has had one.', REFUNDS),
  ).optional(),
  filer: mapping("What the head of each form asks for, besides the company's name and code.", {
    group_code: text("The NAIC group code.").optional(),
    address: text("The company's address."),
    name: text("The person who completed the forms."),
    title: text("That person's position."),
    phone: text("That person's telephone number."),
  }).optional(),
  description: text("How a refund or credit that is due will be made.").optional(),
});

export type RefundConfig = Config<typeof schema>;
