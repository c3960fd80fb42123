# Standards for a state that has no rule of its own for the coverage.
sources:
  - citation: NAIC Model 641, section 19, as enacted in Utah Admin. Code R590-148-22
    copy: 2019-11
    rules:
      - business: long-term care outside the rate stability rules
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        older_policies: true
        stands_in: true
        caution:
          finding: The NAIC model's minimum is applied, and compliance with the state's own rule for this business is not shown.
          advice: The state's own enactment is not built in.
  - citation: 42 U.S.C. § 1395ss(r)
    copy: undated
    rules:
      - business: group Medicare supplement sold by mail or mass media
        when: { coverage: [medicare-supplement], market: [group], mass_marketed: true }
        minimum: 65
        third_year: true
        note: This is the federal minimum, and a state may ask for more.
      - business: individual Medicare supplement
        when: { coverage: [medicare-supplement] }
        minimum: 65
        third_year: true
        note: This is the federal minimum, and a state may ask for more.
      - business: group Medicare supplement
        when: { coverage: [medicare-supplement], market: [group] }
        minimum: 75
        third_year: true
        note: This is the federal minimum, and a state may ask for more.
