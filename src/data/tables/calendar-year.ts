/** The trade's headings for a column of calendar years. */
const headings = ["calendar year", "calendar yr", "cal year", "cal yr", "cy", "experience year", "experience yr"];

/** To spread into a field. Beside a year of loss, a calendar year may be that of payment, so neither is assumed. */
export const CALENDAR_YEAR = {
  headings,
  rivals: [...headings, "accident year", "ay", "incurred year", "incurral year", "loss year", "service year"],
} as const;
