sources:
  - citation: Wyo. Stat. § 26-15-111
    copy: 2022-05
    rules:
      - business: health insurance
        minimum: no-number
        note: Benefits must be reasonable in relation to the premium.
