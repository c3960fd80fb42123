/** `rate_pages`: what the filed rate pages say besides the rates. */
import { byClass } from "../../actuarial/classes.js";
import { type Config, date, decimal, keyedBy, keyword, list, mapping, text } from "../../filing/index.js";

export const MODES = {
  annual: { label: "Annual", payments: 1 },
  semiannual: { label: "Semiannual", payments: 2 },
  quarterly: { label: "Quarterly", payments: 4 },
  monthly: { label: "Monthly", payments: 12 },
  semimonthly: { label: "Semimonthly", payments: 24 },
  biweekly: { label: "Every two weeks", payments: 26 },
  weekly: { label: "Weekly", payments: 52 },
} as const;

export type Mode = keyof typeof MODES;
export const MODE_NAMES = Object.keys(MODES) as Mode[];

const factor = (mode: Mode) => decimal(`The factor for ${mode} payments.`, { above: 0 }).optional();
const factors = Object.fromEntries(MODE_NAMES.map((mode) => [mode, factor(mode)]));

const DESCRIPTION = "What the rate pages say besides the rates.";

const settings = mapping(DESCRIPTION, {
  effective: date("The date from which the rates apply.").optional(),
  unit: byClass("What one rate buys.", text("One unit, such as $1,000 of benefit.")).optional(),
  mode: keyword("The period that the rates pay for. A year by default.", MODE_NAMES).optional(),
  modal_factors: mapping(
    "What the premium is multiplied by for each way of paying.",
    factors as Record<Mode, ReturnType<typeof factor>>,
  ).optional(),
  labels: keyedBy(
    "For each class, the words to print for its values.",
    keyedBy("The words for each value, such as N: Non-tobacco.", text("The words.")),
  ).optional(),
  example: mapping("The insured whose premium is worked out.", {
    insured: keyedBy("The insured's age and classes, by the names of the rates' columns.", text("A value.")),
    units: byClass("The units bought. 1 by default.", decimal("A number of units.", { min: 0 })).optional(),
  }).optional(),
  notes: list("Sentences to print on the rate pages.", text("A sentence.")).optional(),
});

export const ratePagesSchema = settings.optional();
/** For a section whose rates are always a year's. */
export const annualRatePagesSchema = (({ mode: _, ...shape }) => mapping(DESCRIPTION, shape))(
  settings.shape,
).optional();

export type RatePagesConfig = Config<typeof settings>;

/** The mode of payment that the rates are shown for. */
export const modeOf = (config: RatePagesConfig | undefined) => MODES[config?.mode?.value ?? "annual"];
