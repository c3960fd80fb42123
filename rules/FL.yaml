sources:
  - citation: Fla. Admin. Code 69O-157.022
    copy: 2024-11
    rules:
      - business: long-term care
        when: { coverage: [long-term-care], market: [individual, group] }
        minimum: 60
        also_filed: Fla. Admin. Code 69O-149.005, through 69O-157.301(1)
  - citation: Fla. Admin. Code 69O-149.005
    copy: about 2024
    not_read: The tables for new forms, in 69O-149.005(4).
    rules:
      - business: a new form
        when: { filing: new-form, market: [individual, group] }
        minimum: unread
      - business: annually rated group forms
        when: { market: [group], type: annually-rated }
        minimum: filed
        revision_tests: [future]
        note: The target is the ratio anticipated in the current premium schedule (69O-149.005(2)(b)2).
        caution:
          finding: The rule's table of minimum loss ratios for groups is not tested.
          advice: That table is not built in.
      - business: individual forms approved before February 1, 1994 and not issued from June 1, 1994
        when: { approved_before: 1994-02-01, last_issued_before: 1994-06-01 }
        minimum: filed
      - business: older group forms
        when: { market: [group], approved_before: 1994-02-01, last_issued_before: 1994-06-01 }
        minimum: unread
      - business: forms approved from February 1, 1994 or issued from June 1, 1994
        when: { market: [individual, group] }
        minimum: filed
        revision_tests: [actual_to_expected, lifetime]
        note: The data must be available both nationwide and for Florida alone (69O-149.004).
long_term_care:
  pace:
    citation: Fla. Admin. Code 69O-157.301
    copy: 2024-09
    new_business: true
