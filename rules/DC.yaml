sources:
  - citation: D.C. Code § 31-3311.02
    copy: 2026-06-30
    rules:
      - business: large group health benefit plans
        when: { coverage: [medical-expense], market: [group], excepted_benefits: false, large_group: true }
        minimum: 85
        caution: &yearly
          finding: The statute tests each year's ratio, on the federal definition. This filing tests the ratio over the whole period.
      - business: small group health benefit plans
        when: { coverage: [medical-expense], market: [group], excepted_benefits: false, large_group: false }
        minimum: 80
        caution: *yearly
      - business: individual health benefit plans
        when: { coverage: [medical-expense], excepted_benefits: false }
        minimum: 80
        caution: *yearly
