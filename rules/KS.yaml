sources:
  - citation: Kan. Stat. § 40-2215
    copy: "2023"
    not_read: K.A.R. 40-4-1, which is said to adopt the NAIC guidelines.
    rules:
      - business: health insurance
        minimum: unread
