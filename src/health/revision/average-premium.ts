/** The average annual premium before and after the change: the form's own, or else that of the business in force. */
import type { Declaring } from "../../filing/index.js";
import { dollars, one, type Scalar, sum } from "../../sheet/index.js";
import { averagePremiumOf } from "../rate-filing.js";
import type { InForce, InForceData } from "./in-force.js";
import type { Request } from "./request.js";

export interface Premiums {
  readonly current: Scalar | undefined;
  readonly revised: Scalar | undefined;
}

const [CURRENT, REVISED] = ["Average annual premium", "Average annual premium with the change"];

/** Whether the business in force can give a state its average. */
export const hasPoliciesIn = (inForce: Pick<InForceData, "rows"> | undefined, code: string | undefined): boolean =>
  inForce?.rows.some(({ state, policies }) => (!code || (state ?? code) === code) && policies.gt(0)) ?? false;

export function declareAveragePremium(
  { book, header }: Declaring,
  inForce: InForce | undefined,
  request: Request,
): Premiums {
  const ofInForce = () =>
    inForce && hasPoliciesIn(inForce, undefined)
      ? book.figure(
          "revision.average_premium",
          CURRENT,
          dollars(2),
          inForce.premium.total().over(inForce.policies.total()),
        )
      : undefined;
  const current = averagePremiumOf(book, header.form) ?? ofInForce();
  const after = current?.times(one.plus(request.increase));
  return { current, revised: after && book.figure("revision.after.average_premium", REVISED, dollars(2), after) };
}

/** Those of one state among several, where they come from the business in force. */
export function declareStateAverage(
  { book }: Declaring,
  inForce: InForce,
  { code, name }: { code: string; name: string },
): Premiums {
  const keys = inForce.rows.filter(({ state }) => (state ?? code) === code).map(({ key }) => key);
  const average = (id: string, label: string, premium: InForce["premium"]) => {
    const total = (column: InForce["premium"]) => sum(column.rows(keys, `in ${name}`));
    return book.figure(
      `standards.${code}.${id}`,
      `${label} in ${name}`,
      dollars(2),
      total(premium).over(total(inForce.policies)),
    );
  };
  return {
    current: average("average_premium", CURRENT, inForce.premium),
    revised: average("average_premium_after", REVISED, inForce.premiumAfter),
  };
}
