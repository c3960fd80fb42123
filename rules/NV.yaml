sources:
  - citation: Nev. Admin. Code § 687B.121
    copy: 2024-12
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
  - citation: Nev. Rev. Stat. § 686B.125
    copy: 2023, a summary only
    not_read: The version in force from 2026. A summary of the earlier one gives 75%.
    rules:
      - business: dental plans
        when: { coverage: [dental], market: [individual, group] }
        minimum: unread
