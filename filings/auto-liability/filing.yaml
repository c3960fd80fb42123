# A rate level indication for private passenger auto bodily injury liability.
# The company, its data and its narrative are invented. To make it your own:
#
#   1. Replace the three CSV files. Your headers may differ: name them under "columns".
#   2. Work down this file, running "ratefile check ." as you go. Only "indication" is required.
#   3. Write the narrative, remove "illustrative", and run "ratefile build .".
#
# "ratefile explain . indication.change" shows where a figure comes from. Write a rate as 6% or 0.06.
format: 1
title: Private passenger auto bodily injury rate indication
company:
  name: Example Insurance Company
date: 2026-06-15 # of the memorandum
illustrative: true # marks every page as not for filing

# Triangles, each developed to ultimate by the chain ladder.
development:
  # The names are your own. Each becomes part of its results' names: development.reported.ultimate.
  reported:
    title: Reported losses
    data:
      # A row for each accident year at each year end, with cumulative amounts. A file laid out as a triangle,
      # with the ages 12, 24, 36 across the top, needs no "columns". Leave cells not yet observed blank, not zero.
      file: losses.csv
      # Our column names, with the file's headers for them. closed_claims and reported_claims need no entry.
      columns: { origin: accident_year, valuation: valuation_year, value: reported_losses, paid: paid_losses }
    # Case reserves were strengthened in 2024 and 2025, so earlier ones are restated at a 6% severity trend
    # (Berquist-Sherman). It needs paid losses and claim counts. Remove it if claim practice has not changed.
    adjust: { case_adequacy: { trend: 6% } }
    select:
      average: volume # or simple, or geometric
      latest: 5 # leave out to average all years
      factors: { 84: 1.002 } # your own, by the age that they start from: a factor, or the word latest or projected
    tail: 1.002 # from the last age to ultimate
  # The indication uses one development. This second one is a comparison, and can go.
  paid:
    title: Paid losses
    data:
      file: losses.csv
      columns: { origin: accident_year, valuation: valuation_year, value: paid_losses }
    select:
      average: simple
      exclude_high_low: true
      exclude: # the reason is printed under the link ratios
        - { origin: 2020, age: 12, reason: Courts were closed for part of that year. }
    tail: 1.02
    round: 3 # use the factors as printed, to three places

# Exponential fits, with their chart. The indication can take a trend from one.
trend:
  pure_premium:
    title: Paid pure premium
    data:
      file: trend.csv # each row is the twelve months that end with its quarter
      columns: { period: quarter, value: paid_losses, per: exposures } # the series is value / per
    points: [16, 12, 8] # a fit to each of these numbers of latest points

# Brings each year's earned premium to today's rates. Leave it out if premium.csv is already at current rates.
on_level:
  policy_term_months: 6
  years: [2021, 2022, 2023, 2024, 2025]
  changes: # every change since the oldest of those years' policies were written, but not the one now proposed
    - { effective: 2021-04-01, change: 2.0% }
    - { effective: 2022-04-01, change: 4.5% }
    - { effective: 2023-03-15, change: 6.0% }
    - { effective: 2024-02-01, change: 7.5% }
    - { effective: 2025-04-01, change: 5.0% }
    - { effective: 2026-01-01, change: 3.0% }

indication:
  effective: 2027-01-01 # of the new rates
  rates_in_effect_months: 12
  data: { file: premium.csv } # a row for each experience year: earned premium, and claims for credibility
  # For several states or coverages, give the files those columns and add by: [coverage]. See "ratefile init homeowners".
  losses: reported # a name under development
  premium_trend: 1% # a year, in one step
  loss_trend: # two steps, which meet at as_of
    current: { fit: pure_premium, points: 16 } # a fit under trend, or a rate
    as_of: 2025-07-01 # the middle of the latest trend point
    projected: 5%
  ulae: 1.09 # a factor on losses, for unallocated adjustment expense
  weights: [10%, 15%, 20%, 25%, 30%] # oldest first; leave out to weight by premium
  expenses:
    items: # or just fixed and variable, as ratios to premium
      - { category: Commission, ratio: 12.0%, fixed_share: 0% }
      - { category: Other acquisition, ratio: 4.5%, fixed_share: 75% }
      - { category: General, ratio: 6.0%, fixed_share: 75% }
      - { category: "Taxes, licenses and fees", ratio: 2.5%, fixed_share: 10% }
    fixed_trend_factor: 1.06 # the whole growth of fixed expenses against premium at current rates, not a yearly rate
    profit: 3% # or a case that a profit section solves: { line: auto, model: irr, case: held_nominal }
  credibility: # leave out to give the experience full weight
    full_standard: 4326 # claims; they are counted from claim_count in the data
    # What takes the rest of the weight: here, present rates trended. Or a rate change, or { loss_ratio: 72% }.
    complement: { last_indicated: 5.5%, last_taken: 3.0%, last_effective: 2026-01-01 }
  proposed: 4.5% # the change that you ask for; a check warns if it is above the indicated one
  # Optional. It supports the profit provision, and does not change the indication.
  investment_income:
    interest: [3%, 4%, 5%]
    commission: 12%
    collection: { by_month: { 0: 50%, 3: 50% } } # premium, by months from the policy's start
    payout: [10%, 30%, 25%, 17%, 10%, 5%, 3%] # losses by year, at the middle of each

# Only the actuary can write these. One that is left out shows as a marked gap in the memorandum.
narrative:
  scope: >-
    This memorandum supports a change in the overall rate level for private passenger auto bodily injury liability,
    for new and renewal policies. It proposes no change to classification or territory factors.
  reason: Claim costs have been rising faster than the rates and the average premium.
  data: >-
    Premium, exposures, losses and claim counts are direct, at total limits, and valued at the end of 2025. Losses
    include allocated adjustment expense. All are invented for this example, so they reconcile to no annual statement.
  development: >-
    The claim department strengthened case reserves in 2024 and again in 2025, which raised the last two diagonals of
    reported link ratios. Earlier case reserves are therefore restated at the latest adequacy. Paid development, which
    the change does not affect, is shown as a comparison.
  trend: >-
    Past loss trend is the longest fit to paid pure premium, which case reserves do not disturb. The projected trend
    is selected in line with the fits. Premium trend reflects a slow drift toward higher limits.
  expenses: >-
    Expense ratios are averages of the latest three years. Most general and other acquisition expense is taken to be
    fixed, and to grow with wages.
  profit: >-
    The provision was chosen after considering the investment income that the cash flow exhibit shows and the return
    that the company seeks on its surplus.
  credibility: >-
    The full standard gives a 90% chance that the number of claims is within 2.5% of its expected value, for a Poisson
    count. It makes no allowance for variation in the size of claims.
  intended_users: The company's management, and the insurance department that reviews the filing.
  limits: The memorandum supports this rate filing only. It is not an estimate of reserves for financial reporting.
  uncertainty: >-
    Future claims will differ from the projection. The result is most sensitive to the loss trend and to the
    development of the latest two accident years.
  reliance: The data and the account of claim practices were supplied by the company, and were not audited.
  information_date: 2026-05-31
  subsequent_events: None is known.
  prescribed_assumptions: None.
  assumptions_of_others: None.
  conflicts: None.
  deviations: None.
  qualification: Example text. The responsible actuary states here that they are qualified to give this opinion.
  opinion: Example text. The responsible actuary states their opinion on the proposed rates here.
