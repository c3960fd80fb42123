/** Every section of a filing, in the order that they are printed. What a section needs runs before it, wherever it stands. */

import { development } from "./actuarial/development/section.js";
import { calendarYear } from "./casualty/calendar-year/section.js";
import { indication } from "./casualty/indication/section.js";
import { onLevel } from "./casualty/on-level/section.js";
import { paidSeverity } from "./casualty/paid-severity/section.js";
import { profit } from "./casualty/profit/section.js";
import { reserveVolatility } from "./casualty/profit/volatility.js";
import { trend } from "./casualty/trend/section.js";
import type { FilingSection } from "./filing/section.js";
import { assumptions } from "./health/assumptions/section.js";
import { credibility } from "./health/credibility/section.js";
import { experience } from "./health/experience/section.js";
import { gains } from "./health/gains/section.js";
import { longTermCare } from "./health/long-term-care/section.js";
import { memorandum } from "./health/memorandum/section.js";
import { pricing } from "./health/pricing/section.js";
import { rateSummary } from "./health/rate-summary/section.js";
import { refund } from "./health/refund/section.js";
import { revision } from "./health/revision/section.js";
import { sensitivity } from "./health/sensitivity/section.js";
import { standardsChart } from "./health/standards/chart.js";
import { standards } from "./health/standards/section.js";
import { statement } from "./statement/section.js";

export const SECTIONS: readonly FilingSection[] = [
  // Accident and health rate filings
  assumptions,
  pricing,
  experience,
  gains,
  revision,
  rateSummary,
  credibility,
  standardsChart,
  standards,
  longTermCare,
  sensitivity,
  memorandum,
  refund,
  // Annual statement
  statement,
  // Property-casualty
  development,
  trend,
  paidSeverity,
  onLevel,
  calendarYear,
  profit,
  reserveVolatility,
  indication,
];
