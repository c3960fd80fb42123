sources:
  - citation: Wis. Admin. Code Ins 3.455(5)
    copy: undated
    rules:
      - business: long-term care sold to groups by mail or mass media
        when: { coverage: [long-term-care], market: [group], mass_marketed: true }
        minimum: 65
        older_policies: true
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 65
        older_policies: true
      - business: group long-term care
        when: { coverage: [long-term-care], market: [group] }
        minimum: 75
        older_policies: true
long_term_care:
  stability_from: { date: 2002-01-01, citation: "Wis. Admin. Code Ins 3.455(5)" }
