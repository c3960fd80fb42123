/** The trade's headings for the columns that property-casualty tables share. Each is spread into a field. */
import { CALENDAR_YEAR } from "../data/tables/calendar-year.js";

/** A file that has two kinds of year is not guessed at: the filing must choose. */
function yearHeaded(headings: readonly string[]) {
  return { headings, rivals: [...CALENDAR_YEAR.rivals, "policy year"] };
}

const ACCIDENT_YEAR = ["accident year", "ay", "loss year"];

/** Calendar-year premium stands beside accident-year losses, so either may head an experience year. */
export const EXPERIENCE_YEAR = yearHeaded([...ACCIDENT_YEAR, ...CALENDAR_YEAR.headings]);
/** A claim's calendar year may be that of its payment or report. */
export const LOSS_YEAR = yearHeaded(ACCIDENT_YEAR);

export const EFFECTIVE_DATE = { headings: ["effective date"] } as const;
