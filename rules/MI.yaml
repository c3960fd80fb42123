sources:
  - citation: Mich. Comp. Laws § 500.3927
    copy: undated
    rules:
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 60
        older_policies: true
  - citation: Mich. Admin. Code R 500.802
    copy: 2024-11-01
    not_read: The ratios, in R 500.803.
    rules:
      - business: individual policies
        minimum: unread
long_term_care:
  stability_from: { date: 2007-06-01, citation: "Mich. Comp. Laws § 500.3927" }
