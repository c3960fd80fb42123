sources:
  - citation: 11 NYCRR 52.45(a)
    copy: about 2024
    rules:
      - business: long-term care
        when: { coverage: [long-term-care] }
        minimum: { GR: 60 }
  - citation: 11 NYCRR 52.45
    copy: about 2024
    not_read: >-
      The standard for ages 65 and over, in 52.45(c), and those for specified disease and group long-term care. The
      group ratios come from a secondary source.
    rules:
      - business: issue ages of 65 and over
        when: { issue_ages_from: 65 }
        minimum: unread
      - business: franchise insurance under age 65
        when: { market: [individual, group], type: franchise }
        minimum: 60
      - business: groups of under 50 lives
        when: { market: [group], group_size_below: 50 }
        minimum: 60
        caution: &secondary
          finding: The group minimum is taken from a published summary of the rule.
          advice: Confirm it against the rule itself.
      - business: groups of 50 lives or more
        when: { market: [group] }
        minimum: 65
        caution: *secondary
  - citation: 11 NYCRR 52.45(a)
    copy: about 2024
    rules:
      - business: dental and vision, which the rule's table does not name
        when: { coverage: [dental, vision] }
        minimum: unread
      - business: hospital, medical and surgical, with hospital indemnity
        when: { coverage: [medical-expense, hospital-indemnity] }
        minimum: { OR: 60, CR: 55, GR: 55, NC: 50, NR: 50 }
        bands: [{ below: 180, points: -5 }]
      - business: loss of income and other
        minimum: { OR: 60, CR: 55, GR: 50, NC: 50, NR: 50 }
        bands: [{ below: 180, points: -5 }]
cautions:
  - when: { coverage: [specified-disease], market: [individual, group] }
    finding: The general minimum is applied, and compliance with the state's own standard for specified disease coverage is not shown.
    advice: That standard is not built in, and may be higher.
  - when: { coverage: [long-term-care], market: [group] }
    finding: Compliance with the state's own standard for group long-term care is not shown.
    advice: That standard is not built in, and may be higher.
  - when: { coverage: [long-term-care], issue_ages_reach: 65 }
    finding: Compliance with 52.45(c), where it governs policies issued from age 65, is not shown.
    advice: That standard is not built in, and may be higher.
  - when: { renewability: [all-other] }
    finding: &nonrenewable >-
      The minimum for nonrenewable policies is applied. The rule gives it only to a term of at most a year with no
      provision for renewal.
  - when: { renewability: [nonrenewable], term_months_over: 12 }
    finding: *nonrenewable
