sources:
  - citation: Ga. Comp. R. & Regs. 120-2-16-.19
    copy: undated
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
  - citation: Ga. Code § 33-29-19
    copy: 2026-02-15
    rules:
      - business: individual policies
        minimum: no-number
        note: An insurer may choose to guarantee the form's own filed loss ratios for its first ten years.
