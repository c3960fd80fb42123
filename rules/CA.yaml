sources:
  - citation: Cal. Code Regs. tit. 10, § 2222.11
    copy: "2014"
    rules:
      - business: short-term policies of six months or less
        when: { coverage: [medical-expense], type: short-term, term_months_up_to: 6 }
        minimum: outside
      - business: dental-only and vision-only policies
        when: { coverage: [dental, vision] }
        minimum: outside
  - citation: Cal. Code Regs. tit. 10, § 2222.12(a)
    copy: 2024-12-13
    not_read: The second criterion, in (a)(2), and the standards for other coverage.
    rules:
      - business: hospital, medical or surgical policies
        when: { coverage: [medical-expense] }
        minimum: 70
        note: The rule allows disease management expense to be counted with claims.
        caution:
          finding: The rule has a second criterion, on projected medical loss ratios, which this filing does not test.
          advice: Its terms, in 2222.12(a)(2), are not built in.
  - citation: Cal. Ins. Code § 789.6
    copy: undated
    not_read: Its exemptions.
    rules:
      - business: individual policies sold to people of 65 or over
        when: { issue_ages_from: 65 }
        minimum: 60
        caution: &seniors
          finding: The statute also tests the latest year of a form in force for three years, which this filing does not test.
          advice: Its exemptions are not built in.
      - business: group policies sold to people of 65 or over
        when: { market: [group], issue_ages_from: 65 }
        minimum: 75
        caution: *seniors
long_term_care:
  older_tests:
    - citation: Cal. Ins. Code § 10236.1(b)
      copy: undated
      business: individual policies from before rate stability
      market: individual
      base_share: 60
      base_rates: 2009-12-31
      increase_share: 70
      highest_filed: true
  stability_tests:
    - citation: Cal. Ins. Code § 10236.14
      copy: undated
      business: policies under rate stability
      base_share: 58
      or_original: true
      increase_share: 85
      exceptional_share: 70
      highest_filed: true
