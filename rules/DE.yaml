# Regulation 1303 has lower ratios: 60, 55, 55, 50 for medical expense, and 60, 55, 50, 45 for the rest.
# Which of the two governs a form is open, so the stricter is applied.
sources:
  - citation: 18 Del. Admin. Code 1305-8.1
    copy: 2024-09-01
    not_read: The current scope of regulation 1305, which decides whether it or 1303 governs.
    rules:
      - business: dental and vision, which the rule's table does not name
        when: { coverage: [dental, vision] }
        minimum: unread
      - business: medical expense
        when: { coverage: [medical-expense] }
        minimum: { OR: 65, CR: 60, GR: 60, NC: 50 }
        stands_in: true
        caution: &scope
          finding: >-
            The stricter of regulations 1303 and 1305 is applied. Regulation 1305 ties its ratio to the end of the third
            year, which this filing does not test apart.
          advice: >-
            The current scope of 1305 is not built in. For OR, CR, GR and NC forms, 1303-7.1 has 60, 55, 55 and 50 for
            medical expense, and 60, 55, 50 and 45 for the rest.
      - business: medical expense, groups of up to 24
        when: { coverage: [medical-expense], market: [group], group_size_below: 25 }
        minimum: { OR: 65, CR: 60, GR: 60, NC: 50 }
        stands_in: true
        caution: *scope
      - business: loss of income and other
        minimum: { OR: 60, CR: 60, GR: 55, NC: 45 }
        stands_in: true
        caution: *scope
