sources:
  - citation: Ariz. Admin. Code R20-6-607
    copy: about 2024
    rules:
      - business: dental and vision, which the rule's table does not name
        when: { coverage: [dental, vision] }
        minimum: unread
      - business: medical expense
        when: { coverage: [medical-expense] }
        minimum: { OR: 60, CR: 55, GR: 55, NC: 50 }
        bands: [{ below: 200, points: -10 }, { from: 200, below: 700, points: -5 }]
      - business: loss of income and other
        minimum: { OR: 60, CR: 55, GR: 50, NC: 45 }
        bands: [{ below: 200, points: -10 }, { from: 200, below: 700, points: -5 }]
