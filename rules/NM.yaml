sources:
  - citation: 13.10.35 NMAC
    copy: "2024"
    not_read: Its ratios.
    rules:
      - business: stand-alone dental and vision plans
        when: { coverage: [dental, vision], market: [individual, group] }
        minimum: unread
  - citation: 13.10.34.17(D) NMAC
    copy: 2024-09-24
    not_read: The individual table, and the adjustment for low and high premiums.
    rules:
      - business: group excepted benefits, medical expense
        when: { coverage: [medical-expense], market: [group], excepted_benefits: true }
        minimum: { OR: 65, CR: 60, GR: 60, NC: 55 }
        actual: true
        caution: &adjustment
          finding: The rule adjusts its ratios for the size of the premium, and no adjustment is applied.
          advice: That adjustment is not built in.
      - business: group excepted benefits, loss of income and other
        when: { coverage: [hospital-indemnity, disability-income, accident, specified-disease, other], market: [group] }
        minimum: { OR: 65, CR: 60, GR: 55, NC: 50 }
        actual: true
        caution: *adjustment
      - business: individual excepted benefits
        minimum: unread
