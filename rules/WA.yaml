sources:
  - citation: WAC 284-83-230
    copy: about 2024
    rules:
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 60
      - business: group long-term care
        when: { coverage: [long-term-care], market: [group] }
        minimum: 70
  - citation: RCW 48.20.025
    copy: 2026-02-15
    rules:
      - business: individual health benefit plans
        when: { coverage: [medical-expense], excepted_benefits: false }
        minimum: 74
        less_premium_tax: true
  - citation: RCW 48.70.030
    copy: 2026-02-15
    rules:
      - business: specified disease sold to groups by mail or mass media
        when: { coverage: [specified-disease], market: [group], mass_marketed: true }
        minimum: 60
        one_period: true
        actual_to_expected: true
  - citation: WAC 284-60-010
    copy: "2016"
    rules:
      - business: group loss of income
        when: { coverage: [disability-income], market: [group] }
        minimum: outside
      - business: stand-alone dental and vision
        when: { coverage: [dental, vision], market: [individual, group] }
        minimum: outside
      - business: health plans that are not grandfathered
        when: { coverage: [medical-expense], market: [group], excepted_benefits: false, grandfathered: false }
        minimum: outside
      - business: forms first approved before September 1, 1983
        when: { market: [individual, group], approved_before: 1983-09-01 }
        minimum: outside
  - citation: WAC 284-60-050
    copy: about 2024
    rules:
      - business: individual forms
        minimum: 60
        one_period: true
        actual_to_expected: true
  - citation: WAC 284-60-060
    copy: about 2024
    rules:
      - business: group specified disease
        when: { coverage: [specified-disease], market: [group] }
        minimum: 75
        one_period: true
        actual_to_expected: true
      - business: groups of 9 or fewer certificates
        when: { market: [group], group_size_below: 10 }
        minimum: 60
        one_period: true
        actual_to_expected: true
        note: &scale The scale is for groups whose insureds pay substantially all the premium, and for a single employer with under 100 lives.
      - business: groups of 10 to 24 certificates
        when: { market: [group], group_size_below: 25 }
        minimum: 65
        one_period: true
        actual_to_expected: true
        note: *scale
      - business: groups of 25 to 49 certificates
        when: { market: [group], group_size_below: 50 }
        minimum: 70
        one_period: true
        actual_to_expected: true
        note: *scale
      - business: groups of 50 to 99 certificates
        when: { market: [group], group_size_below: 100 }
        minimum: 75
        one_period: true
        actual_to_expected: true
        note: *scale
      - business: groups of 100 or more certificates
        when: { market: [group] }
        minimum: 80
        one_period: true
        actual_to_expected: true
        note: *scale
