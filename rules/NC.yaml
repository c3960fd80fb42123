sources:
  - citation: 11 NCAC 12 .1013
    copy: 2024-09
    rules:
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 60
        older_policies: true
      - business: group long-term care
        when: { coverage: [long-term-care], market: [group] }
        minimum: 75
        older_policies: true
  - citation: 11 NCAC 16 .0201
    copy: 2024-09-16
    not_read: The NAIC guideline itself, with its adjustment for low and high premiums. Its table is as Iowa enacts it.
    rules:
      - business: dental and vision, which the rule's table does not name
        when: { coverage: [dental, vision] }
        minimum: unread
      - business: medical expense
        when: { coverage: [medical-expense] }
        minimum: { CR: 55, GR: 55, NC: 50 }
        caution: &guideline
          finding: The rule adopts the NAIC guideline in force at issue. Its table is applied, with no adjustment for the size of the premium.
          advice: The guideline's adjustment for low and high premiums is not built in.
      - business: loss of income and other
        minimum: { CR: 55, GR: 50, NC: 45 }
        caution: *guideline
long_term_care:
  stability_from: { date: 2003-02-01, citation: "11 NCAC 12 .1013" }
