sources:
  - citation: Alaska Stat. § 21.51.405
    copy: 2022-06
    rules:
      - business: health insurance
        minimum: no-number
        note: Rates may not be excessive, inadequate or unfairly discriminatory.
