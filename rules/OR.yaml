sources:
  - citation: Or. Admin. R. 836-052-0666
    copy: 2024-09
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
        note: The rule pools similar forms, and uses Oregon experience unless wider data is approved.
long_term_care:
  stability_from: { date: 2006-03-01, citation: "Or. Admin. R. 836-052-0666" }
