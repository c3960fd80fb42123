sources:
  - citation: 24-A M.R.S. § 2736-C(5)
    copy: the 2003 act
    rules:
      - business: individual health plans
        when: { coverage: [medical-expense], excepted_benefits: false }
        minimum: 65
        caution:
          finding: The statute tests all of a carrier's individual health plans together. This filing tests its own forms alone.
          advice: Amendments after 2003 are not built in.
  - citation: 24-A M.R.S. § 4319-B
    copy: undated
    rules:
      - business: dental plans
        when: { coverage: [dental], market: [individual, group] }
        minimum: no-number
        note: The statute defines a yearly dental loss ratio.
  - citation: Maine Bureau of Insurance Rule 940, § 7
    copy: 2024-12-25
    not_read: Its table, and the thresholds of its indexed premium bands.
    rules:
      - business: individual policies
        minimum: unread
cautions:
  - when: { coverage: [dental] }
    finding: Compliance with Rule 940, where its loss ratios govern individual dental plans, is not shown.
    advice: Those ratios are not built in.
