sources:
  - citation: 806 KAR 17:070
    copy: undated
    not_read: Its table, its premium bands and its test of a revision.
    rules:
      - business: hospital indemnity, cancer and critical illness, which the rule counts as medical expense
        when: { coverage: [hospital-indemnity, cancer, critical-illness] }
        minimum: unread
      - business: individual policies
        minimum: unread
