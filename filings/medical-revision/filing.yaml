# A rate increase on a closed medical block, filed in three states. Every figure and sentence is illustrative.
format: 1
title: Rate revision for individual medical expense form MX-15
company:
  name: Example Insurance Company
  naic: "00000"
date: 2026-06-15 # the date of the documents; the clock is never used
illustrative: true
# actuary: { name: ..., credentials: ..., title: ... } fills in the signature block. Nothing is signed for you.

# Each state is tested against its own standard, and gets a folder of its own documents.
states: [IA, UT, WA]
# For a state that is not built in, or to replace a built-in standard:
# standards:
#   OH: { minimum_loss_ratio: 55%, citation: The rule that sets it }

form:
  number: MX-15
  coverage: medical-expense # with the renewal clause, this chooses each state's minimum loss ratio
  renewability: guaranteed-renewable
  market: individual
  excepted_benefits: true # scheduled benefits; some states have another rule for comprehensive cover
  issue_ages: { from: 18, to: 63 }
  average_annual_premium: 1857 # at current rates; some states lower their minimum for a small premium
  first_issued: 2015-01-01
  last_issued: 2018-12-31

assumptions:
  filed:
    interest: 4% # premiums and claims fall in the middle of the year unless `timing` says otherwise

# Every year since first issue, nationwide. Rows may be as fine as you like: they are added up.
# The columns state and policies give the credibility blend, and expected_claims gives actual to expected.
experience:
  assumptions: filed
  period: calendar-year
  data: { file: experience.csv }

revision:
  effective: 2027-01-01 # everything is valued at this date; 2026 is estimated, and counts as past
  increase: 14% # negative for a decrease. Try others with --set revision.increase=20%
  # increase_by_state: { WA: 10% } asks for another increase in some of the states.
  history: # or `none`
    - { date: 2019-01-01, change: 8% }
    - { date: 2022-07-01, change: 10% }
    - { date: 2024-07-01, change: 9% }
  # The future is projected from the last year of experience. To use your own projection, write
  # `future: { file: future.csv }` instead, with year, earned_premium at current rates, and incurred_claims.
  projection:
    through: 2050
    persistency: [89%, 88%, 87%, 86%, 85%, 84%, 82%, 80%] # by projected year; the last value continues
    trend: [6%, 6%, 0%] # later trend is left to later filings
    ageing: 3%
    premium_ageing: 2.5% # the rates rise with attained age
  shock_lapse: 3% # policies that leave because of the increase
  adverse_selection: 1% # and the rise in claims per policy among those that stay

credibility: { method: linear, none: 500, full: 2000 } # by each state's policies in the last year

# Your own words, printed as typed. A missing item is a marked gap and a warning. Leave results out of them:
# the memorandum quotes those from the calculation.
narrative:
  scope: >
    This memorandum supports a change in the premium rates of form MX-15, and tests the revised rates against the
    minimum loss ratio that applies.
  benefits: >
    The policy pays hospital, surgical and physician expenses after a deductible, up to scheduled limits for each
    service and a maximum for each year.
  marketing: The form was sold to individuals by independent agents. It is closed to new business.
  underwriting: Applicants were fully underwritten, from health questions and prescription histories.
  reason: >
    Claims have run above those expected in most years, since the cost and use of outpatient services grew faster
    than the pricing assumed.
  applies_to: The change applies to all policies in force. There is no new business, since the form is closed.
  rate_schedule: >
    The current and revised rates are in the rate pages filed with this memorandum. Every rate changes by the same
    percentage, so no insured has a larger or smaller change than the average.
  data: >
    Premium and claims come from the company's administration system, with claims paid through March 2026 and assigned
    to the year incurred. Each year's totals were agreed to the Accident and Health Policy Experience Exhibit.
  credibility: >
    The nationwide experience is taken as fully credible. Benefits and past rate changes have been the same
    everywhere, so the request rests on it.
  morbidity: >
    Claims per policy start from the latest year, which had no unusual claims. The effect of ageing comes from the
    claim costs of the original pricing.
  trend: >
    Trend is the company's recent growth in claims per policy, net of ageing. It is applied through the first year of
    the new rates. Later trend, and the rate changes that would offset it, are both left out.
  persistency: >
    Persistency starts from the block's recent experience, with deaths included, and falls as insureds reach Medicare
    age. The shock lapse and adverse selection are those seen after the last two increases.
  interest: The rate is that of the original pricing.
  expenses: Commissions and expenses are unchanged as a share of premium, and do not enter the loss ratios.
  reserves: >
    Incurred claims include the liability for unpaid claims, set by completion factors with no margin. The rates are
    by attained age, and no active life reserve is held.
  reinsurance: The form is not reinsured, and all amounts are direct.

  # by_state: { WA: { reason: ... } } replaces an item in that state's package alone.

  # The disclosures of Actuarial Standard of Practice No. 41. Each is the signer's own statement: confirm or rewrite it.
  version: This is the first version.
  intended_users: The insurance department with which this is filed, and the management of the company.
  qualification: >
    I am a member of the American Academy of Actuaries, and meet its qualification standards to give this opinion.
  uncertainty: >
    Future claims and lapses will differ from those projected, and a closed block grows more volatile as it shrinks.
    The sensitivity shows the effect of some differences, and is not a range of all outcomes.
  limits: This memorandum supports this rate filing, and is not suitable for any other purpose.
  conflicts: The actuary is an employee of the company, and knows of no other conflict of interest.
  reliance: The actuary relied on the company's accounting staff for the data, and reviewed it without an audit.
  information_date: 2026-03-31
  subsequent_events: No material event is known since the information date.
  prescribed_assumptions: No assumption is prescribed by law.
  assumptions_of_others: The actuary disclaims responsibility for no assumption.
  deviations: There is no deviation from an actuarial standard of practice.
