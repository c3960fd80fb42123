sources:
  - citation: Ark. Code § 23-98-110
    copy: 2024-03-28
    rules:
      - business: individual minimum basic benefit policies
        when: { coverage: [medical-expense], type: basic-benefit }
        minimum: 65
  - citation: Ark. Code § 23-79-110(b)
    copy: "2019"
    rules:
      - business: individual policies
        minimum: no-number
        note: Rates must be actuarially sound, and not excessive, inadequate or unfairly discriminatory.
