sources:
  - citation: Colo. Rev. Stat. § 10-16-165
    copy: undated
    rules:
      - business: dental plans
        when: { coverage: [dental], market: [individual, group] }
        minimum: no-number
        note: The statute defines a yearly dental loss ratio.
  - citation: Colo. Rev. Stat. § 10-16-107(1)
    copy: undated
    not_read: The benefit ratios of Regulation 4-2-11.
    rules:
      - business: health insurance
        when: { market: [individual, group] }
        minimum: unread
cautions:
  - when: { coverage: [dental], market: [individual, group] }
    finding: Compliance with Regulation 4-2-11, where its benefit ratios govern dental plans, is not shown.
    advice: Those ratios are not built in.
