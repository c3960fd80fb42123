sources:
  - citation: N.H. Admin. Code Ins 3601.18
    copy: 2024-12
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
  - citation: N.H. Admin. Code Ins 4102.08
    copy: 2024-12-12
    rules:
      - business: new individual health plans
        when: { coverage: [medical-expense], excepted_benefits: false, filing: new-form }
        minimum: 70
      - business: revisions of individual health plans
        when: { coverage: [medical-expense], excepted_benefits: false }
        minimum: filed
        note: The target is the loss ratio of the last approved filing.
        caution:
          finding: >-
            An open block may not lower either ratio of its last approved filing, and a closed block may add no expense
            revenue without support. This filing tests both ratios against one target, and does not test expense revenue.
  - citation: N.H. Admin. Code Ins 4100
    copy: "2019"
    not_read: The ratios for disability income and other types, and the long-term care test of Ins 3601.19.
    rules:
      - business: other health insurance
        minimum: unread
cautions:
  - when: { coverage: [long-term-care], market: [individual, group], filing: revision }
    finding: Every increase is governed by Ins 3601.19, whose test this filing does not show.
    advice: Its percentages are not built in.
