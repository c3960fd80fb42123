sources:
  - citation: N.J.A.C. 11:4-53.6
    copy: about 2024
    rules:
      - business: specified disease, association group
        when: { coverage: [specified-disease], market: [individual, group], type: association }
        minimum: 65
        caution: &paid
          finding: >-
            The rule measures paid benefits against paid premiums, with no reserves, and this filing tests incurred
            claims against earned premiums.
          advice: Confirm the result on the rule's basis.
      - business: specified disease, group
        when: { coverage: [specified-disease], market: [group] }
        minimum: 75
        caution: *paid
      - business: specified disease, individual
        when: { coverage: [specified-disease] }
        minimum: 60
        caution: *paid
  - citation: N.J.A.C. 11:4-18.5
    copy: 2024-09-16
    rules:
      - business: issue ages of 65 and over
        when: { issue_ages_from: 65 }
        minimum: 65
      - business: nonrenewable trip insurance that does not cover sickness
        when: { type: trip, renewability: [nonrenewable], covers_sickness: false }
        minimum: 40
        presumed: true
      - business: accident only
        when: { coverage: [accident] }
        minimum: 50
      - business: accident only
        when: { renewability: [other-accident-only] }
        minimum: 50
      - business: collectively renewable policies
        when: { renewability: [collectively-renewable] }
        minimum: 60
      - business: policies that are guaranteed renewable, or nonrenewable for stated reasons only
        when: { renewability: [guaranteed-renewable, stated-reasons, conditionally-renewable] }
        minimum: 55
      - business: noncancellable policies
        when: { renewability: [noncancellable] }
        minimum: 50
      - business: all other policies
        minimum: 55
