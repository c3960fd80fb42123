sources:
  - citation: COMAR 31.14.02.05
    copy: 2026-07-22
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
  - citation: COMAR 31.10.14.02 to .06
    copy: 2026-07-22
    rules:
      - business: specified disease sold to groups by mail or mass media
        when: { coverage: [specified-disease], market: [group], mass_marketed: true }
        minimum: 60
        actual: true
      - business: individual specified disease
        when: { coverage: [specified-disease] }
        minimum: 60
        actual: true
        note: &share The rule reaches a policy or rider whose disease benefits exceed 33% of its net premium.
      - business: group and blanket specified disease
        when: { coverage: [specified-disease], market: [group] }
        minimum: 75
        actual: true
        note: *share
  - citation: Md. Code, Ins. § 12-205(b)(6)
    copy: undated
    rules:
      - business: other health insurance
        when: { market: [individual, group] }
        minimum: no-number
        note: Benefits must be reasonable in relation to the premium.
long_term_care:
  stability_from: { date: 2002-10-01, citation: COMAR 31.14.02.06 }
  stability_tests:
    - citation: COMAR 31.14.02.06
      copy: 2026-07-22
      business: policies issued from October 1, 2002 to August 31, 2017
      issued_before: 2017-09-01
      base_share: 58
      increase_share: 85
      exceptional_share: 70
    - citation: COMAR 31.14.02.06-1
      copy: 2026-07-22
      business: policies issued from September 1, 2017
      issued_from: 2017-09-01
      base_share: 58
      increase_share: 85
      exceptional_share: 70
      past_claims: lesser
      note: >-
        The rule leaves active life reserves out of actual and future claims, and its wording includes them in historic
        expected claims. The expected claims are used as supplied, with nothing added for reserves.
  pace:
    citation: COMAR 31.14.01
    copy: 2026-07-22
    most_in_a_year: 15
  contents:
    citation: COMAR 31.14.02.06B(2)
    items: [design_considered, new_business_rates, pricing_margin, contingent_benefit]
  contingent_benefit:
    citation: COMAR 31.14.01.13E
    copy: 2026-07-22
    # The youngest issue age of each band, and the cumulative increase that triggers the benefit.
    triggers:
      0: 200
      30: 190
      35: 170
      40: 150
      45: 130
      50: 110
      55: 90
      60: 70
      61: 66
      62: 62
      63: 58
      64: 54
      65: 50
      66: 48
      67: 46
      68: 44
      69: 42
      70: 40
      71: 38
      72: 36
      73: 34
      74: 32
      75: 30
      76: 28
      77: 26
      78: 24
      79: 22
      80: 20
      81: 19
      82: 18
      83: 17
      84: 16
      85: 15
      86: 14
      87: 13
      88: 12
      89: 11
      90: 10
    newer: { issued_from: 2017-09-01, cap: 100, limited_pay_zero_after_years: 20 }
    limited_pay: { issued_from: 2008-03-01, triggers: { 0: 50, 65: 30, 81: 10 }, least_paid: 40, benefit: 90 }
