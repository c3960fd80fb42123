sources:
  - citation: Utah Admin. Code R590-148-22
    copy: 2019-11
    rules:
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 60
        older_policies: true
  - citation: Utah Admin. Code R590-85-5
    copy: about 2024
    rules:
      - business: short-term limited duration
        when: { type: short-term }
        minimum: 70
      - business: income replacement
        when: { coverage: [disability-income] }
        minimum: { OR: 60, CR: 55, GR: 50, NC: 45, NR: 65 }
        bands: [{ below: 100, points: -10 }, { from: 100, below: 200, points: -5 }]
      - business: accident and health
        minimum: { OR: 60, CR: 55, GR: 55, NC: 50, NR: 65 }
        bands: [{ below: 100, points: -10 }, { from: 100, below: 200, points: -5 }]
