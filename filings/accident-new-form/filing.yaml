# Rates for a new accident form, filed in two states. Every figure and sentence is illustrative.
format: 1
title: Rates for individual accident form AC-27
company:
  name: Example Insurance Company
  naic: "00000"
date: 2026-08-14 # the date of the documents; the clock is never used
illustrative: true
# actuary: { name: ..., credentials: ..., title: ... } fills in the signature block. Nothing is signed for you.

# Each state is tested against its own standard, and gets a folder of its own documents.
states: [AZ, VA]
# For a state that is not built in, or to replace a built-in standard:
# standards:
#   OH: { minimum_loss_ratio: 50%, citation: The rule that sets it }

form:
  number: AC-27
  coverage: accident # with the renewal clause, this chooses each state's minimum loss ratio
  renewability: guaranteed-renewable
  market: individual
  issue_ages: { from: 18, to: 64 }
  # The average annual premium, which can move a state's minimum, comes from the cells below.

assumptions:
  pricing: # a name of your own
    interest: 4%
    # Premiums and claims fall in the middle of the year unless `timing` says otherwise.
    lapse: [28%, 21%, 17%, 14%, 12%] # by policy year; the last value continues
    selection: [110%, 105%, 100%] # multiplies the claim cost
    # A rate is one number, a list by policy year, or a table by age from a CSV, xlsx or XTbML file.
    claim_cost: { file: rates.csv, columns: { rate: claim_cost } } # a year, for one unit
    mortality: { file: rates.csv, columns: { rate: mortality } }

pricing:
  assumptions: pricing
  # The expected mix of business. `premium` is a year's, for the whole policy; `units` multiply the claim cost.
  cells:
    - { name: Ages 18-34, issue_age: 28, to_age: 70, policies: 3000, units: 1, premium: 180 }
    - { name: Ages 35-49, issue_age: 42, to_age: 70, policies: 4000, units: 1.5, premium: 270 }
    - { name: Ages 50-64, issue_age: 56, to_age: 70, policies: 3000, units: 1.5, premium: 305 }

# Your own words, printed as typed. A missing item is a marked gap and a warning. Leave results out of them:
# the memorandum quotes those from the calculation.
narrative:
  scope: >
    This memorandum describes the rates of form AC-27, a new form that replaces no other, and tests them against the
    minimum loss ratio that applies.
  benefits: >
    The policy pays fixed amounts for emergency treatment, fractures, dislocations and hospital stays that result from
    an accident. It pays nothing for sickness, and ends at age 70.
  marketing: The form will be sold to individuals by independent agents, mostly at their place of work.
  underwriting: There are no health questions. Some hazardous occupations are not eligible.
  rate_basis: >
    The rates are level from issue, and vary by band of issue age and by the units of benefit. They were set to cover
    claims, expenses and the company's profit target over the life of the policies.
  morbidity: >
    Claim costs come from the company's experience on an earlier accident form, adjusted for the benefits of this one.
    They are loaded in the first two years, since there is no medical underwriting.
  trend: The benefits are fixed amounts, so no trend is applied.
  mortality: Mortality is that of the company's individual health business.
  persistency: Lapse rates are those of the earlier accident form, which was sold in the same way.
  interest: The rate is the yield that the company expects on new investments, net of expenses and credit losses.
  expenses: Commissions follow the agents' contracts, and other expenses the company's latest study.
  reserves: Claim reserves will be set by completion factors, and active life reserves on the statutory minimum basis.
  reinsurance: The form is not reinsured.

  # The disclosures of Actuarial Standard of Practice No. 41. Each is the signer's own statement: confirm or rewrite it.
  version: This is the first version.
  intended_users: The insurance department with which this is filed, and the management of the company.
  qualification: >
    I am a member of the American Academy of Actuaries, and meet its qualification standards to give this opinion.
  uncertainty: >
    The form has no experience of its own, and claims, lapses and the mix of business will differ from those assumed.
    The sensitivity shows the effect of some differences, and is not a range of all outcomes.
  limits: This memorandum supports this rate filing, and is not suitable for any other purpose.
  conflicts: The actuary is an employee of the company, and knows of no other conflict of interest.
  reliance: The actuary relied on the company's marketing staff for the expected mix of business.
  information_date: 2026-06-30
  subsequent_events: No material event is known since the information date.
  prescribed_assumptions: No assumption is prescribed by law.
  assumptions_of_others: The actuary disclaims responsibility for no assumption.
  deviations: There is no deviation from an actuarial standard of practice.
