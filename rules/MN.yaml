sources:
  - citation: Minn. Stat. § 62S.26
    copy: 2025-01
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
  - citation: Minn. Stat. § 62A.021
    copy: undated
    not_read: The later steps of the individual ratio, and the lower ratios for small carriers.
    rules:
      - business: small employer health plans
        when: { coverage: [medical-expense], market: [group], excepted_benefits: false, large_group: false }
        minimum: 82
        caution:
          finding: >-
            The statute tests a carrier's small employer business together, and counts certain taxes as claims. This
            filing tests its own forms alone.
      - business: individual health plans
        when: { coverage: [medical-expense], excepted_benefits: false }
        minimum: 65
        stands_in: true
        caution:
          finding: The statute's starting ratio is applied, and compliance with any later, higher ratio is not shown.
          advice: The later steps are not built in.
