sources:
  - citation: Conn. Gen. Stat. § 38a-501(b)
    copy: 2026-02-15
    rules:
      - business: individual long-term care
        when: { coverage: [long-term-care] }
        minimum: 60
  - citation: Conn. Gen. Stat. § 38a-528(b)
    copy: 2026-02-15
    rules:
      - business: group long-term care
        when: { coverage: [long-term-care], market: [group] }
        minimum: 65
  - citation: Conn. Agencies Regs. § 38a-501a-8
    copy: 2024-10-16
    rules:
      - business: individual short-term care
        when: { coverage: [short-term-care] }
        minimum: 55
  - citation: Conn. Agencies Regs. § 38a-528a-8
    copy: 2024-03-14
    rules:
      - business: group short-term care
        when: { coverage: [short-term-care], market: [group] }
        minimum: 60
  - citation: Conn. Gen. Stat. § 38a-481
    copy: 2026-02-15
    rules:
      - business: individual policies
        minimum: no-number
        note: Rates need prior approval, and the memorandum gives loss ratios from inception.
long_term_care:
  pace:
    citation: Conn. Gen. Stat. §§ 38a-501(b)(2) and 38a-528(b)(2)
    copy: 2026-02-15
    spread_from: 20
    years: 3
