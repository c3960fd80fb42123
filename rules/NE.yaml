sources:
  - citation: 210 Neb. Admin. Code 46-017
    copy: 2024-09
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
  - citation: Neb. Rev. Stat. § 44-710
    copy: 2026-02-15
    rules:
      - business: sickness and accident insurance
        when: { market: [individual, group] }
        minimum: no-number
        note: Benefits must be reasonable in relation to the premium.
