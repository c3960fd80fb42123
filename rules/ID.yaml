sources:
  - citation: IDAPA 18.04.11.023
    copy: 2024-09
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
