sources:
  - citation: W. Va. Code § 33-15-1a
    copy: undated, and old
    rules:
      - business: increases on individual forms
        when: { filing: increase }
        minimum: 65
        less_premium_tax: true
        revision_tests: [future]
        note: >-
          The statute adds the premium tax paid to the state to claims. 114 CSR 26-3.1 requires interest at the pricing
          rate.
  - citation: W. Va. Code § 33-15-1b
    copy: undated
    rules:
      - business: new individual major medical forms
        when: { coverage: [medical-expense], excepted_benefits: false, filing: new-form }
        minimum: 65
        less_premium_tax: true
        caution:
          finding: >-
            The statute pools the form with those approved in the last five years, and limits its rates to 30% above
            theirs. This filing tests the form alone.
  - citation: W. Va. Code § 33-16B-2
    copy: undated
    rules:
      - business: other forms
        when: { market: [individual, group] }
        minimum: no-number
        note: An optional loss ratio guarantee, which is not open to limited benefit forms, must be at least 60% (W. Va. Code § 33-6C-2).
