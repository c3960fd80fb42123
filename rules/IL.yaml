sources:
  - citation: 50 Ill. Adm. Code 2012.110(c)
    copy: undated
    not_read: Its test for increases on older long-term care policies.
    rules: []
cautions:
  - when: { coverage: [long-term-care], market: [individual, group], filing: revision }
    finding: The state has a test of its own for older policies (50 Ill. Adm. Code 2012.110(c)), which this filing does not make.
    advice: That test is not built in.
