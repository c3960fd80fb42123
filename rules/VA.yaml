sources:
  - citation: 14VAC5-130-65
    copy: about 2024
    not_read: The premium bands in the current text (they come from an older one), and 14VAC5-130-70 B 11.
    rules:
      - business: dental and vision, which the rule's table does not name
        when: { coverage: [dental, vision] }
        minimum: unread
      - business: short-term limited duration
        when: { type: short-term }
        minimum: 60
        bands: &bands [{ below: 100, points: -10 }, { from: 100, below: 200, points: -5 }, { from: 1000, points: 5 }]
        revision_tests: [future]
      - business: hospital confinement indemnity
        when: { coverage: [hospital-indemnity] }
        minimum: { GR: 55, NC: 50 }
        bands: *bands
      - business: disability income, accident only, specified disease and other
        when: { coverage: [disability-income, accident, specified-disease, other] }
        minimum: { OR: 60, CR: 55, GR: 50, NC: 45, NR: 60 }
        bands: *bands
  - citation: Va. Code § 38.2-316.2
    copy: 2024 or later
    rules:
      - business: group dental plans
        when: { coverage: [dental], market: [group] }
        minimum: no-number
        note: The statute requires loss ratios to be reported.
cautions:
  - when: { filing: revision }
    finding: >-
      A revision is held to the standard of 14VAC5-130-70 B 11. The minimum for a new form is applied in its place, so
      compliance with that standard is not shown.
    advice: B 11 is not built in, and may be the loss ratio originally anticipated for the form.
long_term_care:
  stability_from: { date: 2003-10-01, citation: 14VAC5-200-150 }
  older_tests:
    - citation: 14VAC5-200-150
      copy: undated, 2015 or later
      business: individual policies issued before October 1, 2003
      market: individual
      base_share: 60
      or_original: true
      base_rates: current
      increase_share: 80
      note: &current >-
        Past premium is taken as it was earned, with earlier increases in the base and nothing restated. The rule measures
        the original loss ratio at the maximum valuation rate too.
    - citation: 14VAC5-200-150
      copy: undated, 2015 or later
      business: group policies issued before October 1, 2003
      market: group
      base_share: 60
      or_original: true
      base_rates: current
      increase_share: 75
      note: *current
