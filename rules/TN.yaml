sources:
  - citation: Tenn. Comp. R. & Regs. 0780-01-92-.08
    copy: about 2024
    rules:
      - business: dental and vision, which the rule's table does not name
        when: { coverage: [dental, vision] }
        minimum: unread
      - business: medical expense
        when: { coverage: [medical-expense] }
        minimum: { OR: 60, CR: 55, GR: 55, NC: 50 }
        bands: [{ below: 100, points: -10 }, { from: 100, below: 200, points: -5 }]
        bands_on_request: true
      - business: loss of income and other
        minimum: { OR: 60, CR: 55, GR: 50, NC: 45 }
        bands: [{ below: 100, points: -10 }, { from: 100, below: 200, points: -5 }]
        bands_on_request: true
