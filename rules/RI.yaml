sources:
  - citation: R.I. Gen. Laws ch. 27-82
    copy: "2024"
    rules:
      - business: dental plans
        when: { coverage: [dental], market: [individual, group] }
        minimum: no-number
        note: The statute requires loss ratios to be reported.
