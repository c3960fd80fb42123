sources:
  - citation: 28 Tex. Admin. Code § 3.3831(a)
    copy: 2024-03
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
  - citation: Tex. Ins. Code § 1701.057
    copy: undated
    rules:
      - business: individual policies
        minimum: no-number
        note: A form may be withdrawn if its benefits are not reasonable in relation to the premium.
long_term_care:
  stability_from: { date: 2002-07-01, citation: "28 Tex. Admin. Code § 3.3831(a)" }
