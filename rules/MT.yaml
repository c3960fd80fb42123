sources:
  - citation: Mont. Admin. R. 6.6.3112
    copy: undated
    rules:
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 60
