sources:
  - citation: Okla. Admin. Code 365:10-5-47
    copy: 2024-12
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
