# A long-term care increase by inflation option, in two steps, under the 58/85 rate stability test.
# Every figure and sentence is illustrative.
format: 1
title: Rate increase for individual long-term care form LTC-05
company:
  name: Example Insurance Company
  naic: "00000"
date: 2026-09-30
illustrative: true
states: [MD, SD]

form:
  number: LTC-05
  coverage: long-term-care
  renewability: guaranteed-renewable
  market: individual
  issue_ages: { from: 40, to: 79 }
  average_annual_premium: 2182
  first_issued: 2005-01-01
  last_issued: 2008-12-31

assumptions:
  filed: { interest: 4.5% }

# initial_premium is the earned premium at the original rates. The rest of the premium comes from increases.
# issue_year gives actual to expected by duration.
experience:
  assumptions: filed
  period: calendar-year
  data: { file: experience.csv }

revision:
  effective: 2027-07-01 # 2027 is split by months
  by: [state, inflation_option] # naming state here shows every state in each package
  increase: { by: inflation_option, values: { Compound: 28%, None: 16% } }
  phases: # Maryland limits an increase to 15% in twelve months
    - { date: 2027-07-01, share: 50% }
    - { date: 2028-07-01, share: 50% }
  takes_effect: on-date
  history: # Maryland's
    - { date: 2014-01-01, change: 15% }
    - { date: 2020-01-01, change: 15% }
  future: { file: future.csv } # from the company's own model, at current rates
  restate: true # nationwide premium is restated to the history of the state filed in
  in_force: { file: in-force.csv }
  rates: { file: rates.csv }
  rate_pages:
    unit: $10 of daily benefit
    labels: { inflation_option: { Compound: 5% compound inflation, None: No inflation } }
    example: { insured: { inflation_option: Compound, issue_age: 58 }, units: 15 }
  test: rate-stability
  valuation_interest: 4% # the maximum valuation rate for contract reserves
  original_loss_ratio: 62% # used in place of 58%, since it is greater

long_term_care:
  counts:
    - { year: 2024, assumption: lapses, actual: 21, expected: 44.6 }
    - { year: 2025, assumption: lapses, actual: 18, expected: 42.1 }
    - { year: 2024, assumption: deaths, actual: 63, expected: 71.8 }
    - { year: 2025, assumption: deaths, actual: 68, expected: 74.9 }
    - { year: 2024, assumption: incidence, actual: 47, expected: 42.3 }
    - { year: 2025, assumption: incidence, actual: 53, expected: 46 }
    - { year: 2024, assumption: terminations, actual: 31, expected: 36.4 }
    - { year: 2025, assumption: terminations, actual: 35, expected: 40.2 }
  options:
    - { option: Benefit period cut to three years, premium_change: -18%, claims_change: -19%, take_up: 6% }
    - { option: Inflation protection cut to 3%, premium_change: -22%, claims_change: -21%, take_up: 9% }

by_state:
  SD:
    form: { average_annual_premium: 2135 }
    revision:
      increase: { values: { Compound: 18%, None: 8% } }
      phases: null # in one step
      history:
        - { date: 2013-01-01, change: 20% }
        - { date: 2019-01-01, change: 8% }

narrative:
  scope: >
    This memorandum supports an increase in the premium rates of form LTC-05, and tests it under the rate stability
    rules.
  benefits: >
    The policy reimburses nursing facility, assisted living and home care, up to a daily maximum and after an
    elimination period, for an insured who is cognitively impaired or cannot perform two activities of daily living.
  marketing: The form was sold to individuals by career agents. It is closed to new business.
  underwriting: Applicants were fully underwritten, with medical records and, at older ages, a cognitive interview.
  reason: >
    Claims last longer, and fewer policies lapse, than the original pricing assumed. Both raise the claims that are
    expected at advanced ages, most of all where benefits grow with inflation.
  applies_to: >
    The increase applies to all premium-paying policies in force. An insured may reduce benefits in place of paying it.
  rate_schedule: >
    The current and revised rates are in the rate pages filed with this memorandum. Within an inflation option, every
    rate changes by the same percentage.
  data: >
    Premium and claims come from the company's administration system. Each claim is assigned to the year in which it
    began. Each year's totals were agreed to the company's long-term care experience reports.
  credibility: >
    No state has enough claims to be credible alone, so the request rests on nationwide experience. Industry studies
    supplement it at the ages that the block has not yet reached.
  morbidity: >
    Claim incidence and continuance are those of the original pricing, adjusted by the company's latest study of its
    own claims, with a margin for moderately adverse experience.
  trend: No future improvement or worsening in morbidity is assumed.
  persistency: >
    Voluntary lapses are at the level of recent years. Earlier increases brought few lapses.
  mortality: Mortality follows an annuitant table, adjusted to the block's experience.
  interest: >
    The loss ratios use the rate of the original pricing. The rate stability test uses the maximum valuation rate for
    these years of issue, which is the same for all of them, so no rates are averaged.
  expenses: No commission is paid on the increase. Expenses do not enter the tests.
  reserves: >
    Incurred claims are payments and the claim reserve, discounted to the year in which the claim began. Active life
    reserves are held on the statutory basis.
  future_increases: >
    If this increase is made, and the assumptions, which reflect moderately adverse conditions, are realized, no further
    increase is expected.
  design_considered: >
    Policy design, underwriting and claims practice were considered in setting the assumptions.
  new_business_rates: >
    The company no longer sells long-term care insurance, so there are no new business rates to compare.
  pricing_margin: >
    The lifetime loss ratio without this increase is above the original one with its margin, so that margin is
    exhausted.
  contingent_benefit: >
    A policy that lapses under the contingent benefit keeps a reserve for its paid-up cover. The rest of its reserve
    stays with the block.
  reduced_benefits: >
    Each notice offers a shorter benefit period or a lower rate of inflation protection.

  # The disclosures of Actuarial Standard of Practice No. 41. Each is the signer's own statement: confirm or rewrite it.
  version: This is the first version.
  intended_users: The insurance department with which this is filed, and the management of the company.
  qualification: >
    I am a member of the American Academy of Actuaries, and meet its qualification standards to give this opinion.
  uncertainty: >
    Most of the block's claims lie decades ahead, at ages for which there is little experience. Small changes in
    morbidity, mortality or lapses have large effects, and experience worse than moderately adverse could call
    for further increases.
  limits: This memorandum supports this rate filing, and is not suitable for any other purpose.
  conflicts: The actuary is an employee of the company, and knows of no other conflict of interest.
  reliance: The actuary relied on the company's modeling staff for the projection, and reviewed it for reasonableness.
  information_date: 2026-06-30
  subsequent_events: No material event is known since the information date.
  prescribed_assumptions: The interest rate and the shares of premium in the rate stability test are prescribed by law.
  assumptions_of_others: The actuary disclaims responsibility for no assumption.
  deviations: There is no deviation from an actuarial standard of practice.
