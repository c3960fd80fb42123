sources:
  - citation: ARSD 20:06:21:05
    copy: about 2014
    rules:
      - business: long-term care sold to groups by mail or mass media
        when: { coverage: [long-term-care], market: [group], mass_marketed: true }
        minimum: 60
        older_policies: true
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 60
        older_policies: true
      - business: group long-term care
        when: { coverage: [long-term-care], market: [group] }
        minimum: 65
        older_policies: true
  - citation: ARSD 20:06:22:02
    copy: undated
    rules:
      - business: large group health benefit plans
        when: { coverage: [medical-expense], market: [group], excepted_benefits: false, large_group: true }
        minimum: 85
        note: &adjusted The rule allows taxes to be taken off premium, and quality spending to be counted with claims.
      - business: small group health benefit plans
        when: { coverage: [medical-expense], market: [group], excepted_benefits: false, large_group: false }
        minimum: 80
        note: *adjusted
      - business: individual health benefit plans
        when: { coverage: [medical-expense], excepted_benefits: false }
        minimum: 80
        note: *adjusted
      - business: dental and vision, which the rule's table does not name
        when: { coverage: [dental, vision] }
        minimum: unread
      - business: excepted medical expense benefits
        when: { coverage: [medical-expense] }
        minimum: { OR: 70, CR: 65, GR: 65, NC: 60 }
        bands: [{ below: 150, points: -10 }, { from: 150, below: 250, points: -5 }]
      - business: disability income
        when: { coverage: [disability-income] }
        minimum: { OR: 60, CR: 55, GR: 50, NC: 45 }
        bands: [{ below: 150, points: -10 }, { from: 150, below: 250, points: -5 }]
      - business: other coverage
        minimum: { OR: 70, CR: 65, GR: 60, NC: 55 }
        bands: [{ below: 150, points: -10 }, { from: 150, below: 250, points: -5 }]
long_term_care:
  stability_tests:
    - citation: ARSD 20:06:21:64
      copy: about 2024
      business: policies under rate stability
      base_share: 58
      increase_share: 85
      exceptional_share: 70
