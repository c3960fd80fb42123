sources:
  - citation: Haw. Rev. Stat. § 431:10H-226
    copy: undated, and old
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
long_term_care:
  stability_from: { date: 2008-01-01, citation: "Haw. Rev. Stat. § 431:10H-207.5" }
