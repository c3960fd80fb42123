sources:
  - citation: N.D. Admin. Code 45-06-05-08
    copy: 2024-10
    not_read: Chapter 45-06-05.1, which is said to govern newer policies.
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        caution:
          finding: Compliance with chapter 45-06-05.1, where it governs these policies, is not shown.
          advice: That chapter is not built in.
  - citation: N.D. Cent. Code § 26.1-36.9-03
    copy: the 2025 act
    rules:
      - business: dental plans, from July 1, 2027
        when: { coverage: [dental], market: [individual, group], effective_from: 2027-07-01 }
        minimum: 75
        revision_tests: [future]
        caution:
          finding: >-
            The statute tests each year's ratio, and limits the growth of administrative expense and the contribution
            to surplus. This filing tests only the ratio over the whole period.
      - business: dental plans, before July 1, 2027
        when: { coverage: [dental], market: [individual, group] }
        minimum: outside
  - citation: N.D. Admin. Code 45-06-08-02
    copy: 2024-07
    not_read: Its scope, in 45-06-08-01.
    rules:
      - business: individual policies
        minimum: 55
        stands_in: true
        caution: &scope
          finding: The rule is applied on the assumption that it reaches this coverage.
          advice: Its scope, in 45-06-08-01, is not built in, and may be hospital and medical coverage alone.
      - business: group policies
        when: { market: [group] }
        minimum: 70
        stands_in: true
        note: Association business that is individually marketed, underwritten and issued counts as individual.
        caution: *scope
