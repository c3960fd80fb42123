/** An illustrative critical illness form, with a cell for each sex, tobacco class, tier and issue age. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";

const STATES = "AL AZ CA CO FL GA IA IL IN MI MN NC NJ NY OH PA TN TX VA WA".split(" ");
/** These states have rates of their own, solved for a higher loss ratio. */
const OWN_TARGETS = { CO: "57%", FL: "60%", MN: "65%", NJ: "61%", WA: "62%" };
const SEXES = { M: { cost: 0.9, ageing: 1.06, deaths: 0.0004 }, F: { cost: 1.5, ageing: 1.045, deaths: 0.0003 } };
const TOBACCO = { N: 1, T: 1.7 };
const TIERS = { single: 1, couple: 1.9, parent: 1.2, family: 2.1 };
const YOUNGEST = 18;

function filingFor(states) {
  const apart = states.length > 1 ? states.filter((state) => OWN_TARGETS[state]) : [];
  const each = (codes, value) => Object.fromEntries(codes.map((code) => [code, value(OWN_TARGETS[code])]));
  return {
    format: 1,
    title: "Benchmark",
    company: { name: "Example Insurance Company" },
    illustrative: true,
    states,
    form: { number: "CI-1", coverage: "specified-disease", renewability: "guaranteed-renewable" },
    standards: each(states, (target) => ({ minimum_loss_ratio: target ?? "50%", citation: "Illustrative" })),
    by_state: apart.length ? each(apart, (target) => ({ pricing: { solve: { loss_ratio: target } } })) : undefined,
    assumptions: {
      pricing: {
        interest: "4%",
        lapse: ["25%", "16%", "11%", "7%"],
        mortality: { file: "mortality.csv" },
        claim_cost: { file: "claim-costs.csv" },
        expenses: { of_premium: ["70%", "15%"], per_policy: [60, 20] },
      },
    },
    pricing: {
      assumptions: "pricing",
      cells: { file: "cells.csv" },
      by: ["sex", "tobacco", "tier"],
      solve: { loss_ratio: "52%", rate_by: ["issue_age", "tobacco", "tier"] },
    },
  };
}

/** `filing.yaml` has all the states, and `one.yaml` has one. By default there are 832 cells, covered to age 100. */
export function writeNewForm(folder, { states = STATES, oldest = 69, toAge = 100 } = {}) {
  const cells = ["sex,tobacco,tier,issue_age,to_age,policies,units"];
  const costs = ["sex,tobacco,tier,age,rate"];
  const mortality = ["sex,age,rate"];
  for (const [sex, { cost, ageing, deaths }] of Object.entries(SEXES)) {
    for (let age = YOUNGEST; age < toAge; age++) {
      mortality.push(`${sex},${age},${(deaths * 1.085 ** (age - YOUNGEST)).toFixed(6)}`);
      for (const [tobacco, load] of Object.entries(TOBACCO)) {
        for (const [tier, lives] of Object.entries(TIERS)) {
          const rate = cost * ageing ** (age - 25) * load * lives + 0.12;
          costs.push(`${sex},${tobacco},${tier},${age},${rate.toFixed(4)}`);
          if (age <= oldest)
            cells.push(`${sex},${tobacco},${tier},${age},${toAge},${5 + ((cells.length * 11) % 41)},20`);
        }
      }
    }
  }
  const files = {
    "cells.csv": cells.join("\n"),
    "claim-costs.csv": costs.join("\n"),
    "mortality.csv": mortality.join("\n"),
    "filing.yaml": stringify(filingFor(states)),
    "one.yaml": stringify(filingFor(["VA"])),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
