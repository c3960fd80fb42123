/** Spans of issue dates: a block's, and those that a rule governs. */
import type { Form } from "../../filing/form.js";
import { longDate } from "../../sheet/index.js";

export interface Issues {
  readonly first: string;
  readonly last: string;
}

export interface Era {
  readonly from?: string | undefined;
  readonly before?: string | undefined;
}

const [EARLIEST, STILL_SOLD] = ["0000-01-01", "9999-12-31"];

export const areReversed = ({ first_issued: first, last_issued: last }: Form): boolean =>
  Boolean(first && last && first.value > last.value);

/** A form with a first issue and no last one is still sold. */
export function issuesOf(form: Form): Issues | undefined {
  return form.first_issued && !areReversed(form) ? possibleIssues(form) : undefined;
}

/** Every date that a form's policies may have, as far as the filing says. */
export function possibleIssues(form: Form): Issues {
  const { first_issued: first, last_issued: last } = areReversed(form) ? ({} as Form) : form;
  return { first: first?.value ?? EARLIEST, last: last?.value ?? STILL_SOLD };
}

export const reaches = ({ from, before }: Era, { first, last }: Issues): boolean =>
  (!from || last >= from) && (!before || first < before);

/** `policies issued from October 1, 2003`. Nothing for an era with no ends. */
export function policiesOf({ from, before }: Era): string | undefined {
  const ends = [from && `from ${longDate(from)}`, before && `before ${longDate(before)}`].filter(Boolean);
  return ends.length ? `policies issued ${ends.join(" and ")}` : undefined;
}

/** The dates on either side of an era. */
export const outside = ({ from, before }: Era): Era[] => [
  ...(from ? [{ before: from }] : []),
  ...(before ? [{ from: before }] : []),
];

/** Whether every policy of the block is in one of the eras. */
export function coverAll(eras: readonly Era[], { first, last }: Issues): boolean {
  const era = eras.find((each) => reaches(each, { first, last: first }));
  return era !== undefined && (!era.before || era.before > last || coverAll(eras, { first: era.before, last }));
}
