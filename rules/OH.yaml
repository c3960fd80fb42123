sources:
  - citation: Ohio Rev. Code § 3923.021
    copy: a 1990 decision that describes it
    not_read: The text. The decision describes a test of reasonableness, with no number.
    rules:
      - business: health insurance
        minimum: unread
