/** `long_term_care`, as a filing writes it. */
import { type Columns, type Config, mapping, rate, rows } from "../../filing/index.js";

export const DECREMENTS = {
  lapses: "Lapses",
  deaths: "Deaths",
  incidence: "New claims",
  terminations: "Claim terminations",
};

export type Decrement = keyof typeof DECREMENTS;

export const COUNTS = {
  year: { kind: "year", description: "The calendar year or policy year." },
  assumption: {
    kind: "keyword",
    choices: ["lapses", "deaths", "incidence", "terminations"],
    aliases: { lapse: "lapses", mortality: "deaths", "new claims": "incidence", "claim terminations": "terminations" },
    description: "What is counted: lapses, deaths, incidence (new claims) or terminations (of claims).",
  },
  actual: { kind: "number", description: "The number that occurred." },
  expected: { kind: "number", description: "The number that the assumption gives for the same exposure." },
} as const satisfies Columns;

export const OPTIONS = {
  option: { kind: "text", description: "The reduction in benefits that is offered." },
  premium_change: { kind: "number", description: "Its effect on the revised premium, such as -15%." },
  claims_change: { kind: "number", description: "Its effect on future claims, such as -14%." },
  take_up: {
    kind: "number",
    optional: true,
    description: "The share of premium whose insureds are expected to take it.",
  },
} as const satisfies Columns;

export const schema = mapping("Support for a long-term care increase.", {
  counts: rows("Actual and expected counts, by year and assumption. Finer rows are added up.", COUNTS).optional(),
  options: rows("The reduced-benefit options that are offered in place of the increase.", OPTIONS).optional(),
  limited_pay: mapping("For policies whose premiums stop after a fixed period.", {
    share_paid: rate("The share of the premium months that has been paid.", { min: 0, max: 1, slipFrom: 2 }),
  }).optional(),
});

export type CareConfig = Config<typeof schema>;
