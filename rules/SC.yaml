sources:
  - citation: S.C. Code §§ 38-71-325(3) and 38-71-310(E)
    copy: 2026-02-15
    not_read: The NAIC guideline itself, with its adjustment for low and high premiums. Its table is as Iowa enacts it.
    rules:
      - business: individual major medical
        when: { coverage: [medical-expense], excepted_benefits: false }
        minimum: { OR: 60, CR: 55, GR: 55, NC: 50 }
        caution:
          finding: >-
            The statute holds an insurer's pooled forms to the NAIC guideline. This filing tests its own forms against
            the guideline's table, with no adjustment for the size of the premium.
          advice: The guideline's adjustment for low and high premiums is not built in.
  - citation: S.C. Code § 38-71-310
    copy: 2026-02-15
    rules:
      - business: individual policies
        minimum: no-number
        note: Rates need prior approval, and benefits must be reasonable in relation to the premium.
