sources:
  - citation: La. Admin. Code 37:XIII.1935
    copy: 2024-09
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
  - citation: La. Rev. Stat. § 22:1165
    copy: 2024 or later
    rules:
      - business: dental plans
        when: { coverage: [dental], market: [individual, group] }
        minimum: no-number
        note: The statute requires loss ratios to be reported.
