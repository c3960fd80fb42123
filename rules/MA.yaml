sources:
  - citation: Mass. Gen. Laws c. 176X; 211 CMR 156
    copy: 2022, a summary only
    not_read: The text. A summary gives a yearly 83% over all of a carrier's dental plans.
    rules:
      - business: dental plans
        when: { coverage: [dental], market: [individual, group] }
        minimum: unread
  - citation: 211 CMR 42.06(2)(b)
    copy: about 2024
    not_read: The second scale and any premium bands, in 42.06(2)(c).
    rules:
      - business: hospital and medical expense, with indemnity
        when: { coverage: [medical-expense, hospital-indemnity] }
        minimum: { OR: 60, CR: 55, GR: 55, NC: 50 }
        caution:
          finding: No adjustment for the size of the premium is applied.
          advice: The rule's adjustment for it is not built in.
