/** A plain projection in binary floats, one cell at a time, that shares no code with the product. */

export const inYear = (rates, year) => [rates].flat()[Math.min(year, [rates].flat().length) - 1];

/**
 * Present values for all of a cell's policies. Each assumption is a function of the policy year, and `premium` is a
 * full year's for one policy.
 */
export function valuesOf({ policies, years, payFor = years }, assumed) {
  const { interest, premium, claim, lapse = () => 0, death = () => 0, perPolicy = () => 0, share = () => 0 } = assumed;
  const { premiums = "middle", claims = "middle", persistency = 0 } = assumed;
  const v = 1 / (1 + interest);
  const values = { premium: 0, claims: 0, expenses: 0 };
  for (let year = 1, inForce = policies; year <= years; year++) {
    const survival = Math.min((1 - death(year)) * (1 - lapse(year)) * (1 + persistency), 1 - death(year));
    const exposed = (when) => inForce * (when === "middle" ? (1 + survival) / 2 : 1);
    const discount = (when) => v ** (year - 1 + { start: 0, middle: 0.5, end: 1 }[when]);
    const paid = year <= payFor ? exposed(premiums) * premium(year) : 0;
    values.premium += paid * discount(premiums);
    values.claims += exposed(claims) * claim(year) * discount(claims);
    values.expenses += (inForce * perPolicy(year) + paid * share(year)) * discount("start");
    inForce *= survival;
  }
  return values;
}

export function added(all) {
  const total = (name) => all.reduce((sum, values) => sum + values[name], 0);
  const [premium, claims, expenses] = ["premium", "claims", "expenses"].map(total);
  return { premium, claims, expenses, lossRatio: claims / premium, margin: 1 - (claims + expenses) / premium };
}
