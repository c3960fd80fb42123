sources:
  - citation: 31 Pa. Code § 89.83
    copy: about 2024
    not_read: The conditions on a revision.
    rules:
      - business: new industrial forms
        when: { filing: new-form, type: industrial }
        minimum: 45
      - business: new forms
        when: { filing: new-form }
        minimum: 50
      - business: revisions of industrial forms
        when: { type: industrial }
        minimum: 50
        caution: &conditions
          finding: Both the future and the lifetime ratio are tested. The rule's further conditions on a revision are not.
          advice: Those conditions are not built in.
      - business: revisions
        minimum: 60
        caution: *conditions
