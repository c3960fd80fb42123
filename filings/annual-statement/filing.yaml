# Schedule H and the Accident and Health Policy Experience Exhibit for a company with 40 policy
# forms in three states. Every figure is made up.
#
# To make it your own: put your rows in forms.csv, change the year and the company, and replace or
# delete each optional key below. Then run "ratefile check ." for the figures and tie-outs, and
# "ratefile build ." for the documents.
#
# One check warns, on purpose: form DI-72, which is in run-off, has claims but no premium.
format: 1
title: Accident and health exhibits of the 2025 annual statement
company:
  name: Example Insurance Company
date: 2026-02-20
illustrative: true # Marks every page as an example. Delete it for real data.

statement:
  # The columns of Schedule H follow the year: by renewability through 2021, by product from 2022.
  # "layout: renewability" gives the earlier ones for any year.
  year: 2025

  # Rounds the data so that every printed line and column foots. Tie-outs are still to the cent.
  rounding: whole-dollars

  # A row for each form, state and kind of business. Rows that are alike add up.
  #
  #   form, market, product   Required. Keep form numbers as text, so that 0008 stays 0008.
  #   renewability            Required for individual forms.
  #   business                direct, assumed or ceded. Ceded amounts are positive.
  #   state, category         Optional: exhibits by state, and finer lines by product.
  #   premiums_written to     Dollars. Give cash and reserves; premiums earned and incurred claims
  #     dividends             are calculated. _start is January 1, and _end December 31. A column
  #                           that is absent is zero, but a blank cell is an error.
  #   net_level_reserve_...,  Optional: all of the form's contract reserves on that basis.
  #     gaap_reserve_...
  #   policies, lives,        Optional counts, for direct rows.
  #     member_months
  #
  # For a workbook with headers of its own:
  #   data: { file: extract.xlsx, sheet: Forms, columns: { form: Plan code } }
  # For a ledger and reserve listings that are apart, see "forms", "ledger" and "listings" in the manual.
  data: { file: forms.csv }

  # Optional. Write-ins for deductions (Part 1, line 11): a column of the data, and its caption.
  write_ins:
    loading: Increase in loading
    pool_assessments: Health pool assessments

  # Optional. The valuation rate of the net level reserves. It adds the exhibit of interest-adjusted
  # loss ratios by form.
  interest: 3.5%

  # Optional. The rates at which claim reserves are discounted, by product. The test of last year's
  # reserves allows for that interest.
  claim_reserve_interest: { disability-income: 3%, long-term-care: 3% }

  # Optional. Amounts from the ledger or other exhibits, under names of your own. Each is a check,
  # which fails unless it agrees to the cent; give one in whole dollars a tolerance of 0.50.
  # It is net of reinsurance and for the whole company, unless business, market, column or state
  # narrows it.
  control_totals:
    direct_premiums: { item: premiums_written, business: direct, amount: 98425105.16, source: General ledger }
    ceded_premiums: { item: premiums_written, business: ceded, amount: 5502323.55, source: General ledger }
    group_premiums: { item: premiums_written, market: group, amount: 42401850.07, source: General ledger }
    claims_paid: { item: claims_paid, amount: 62854030.49, source: General ledger }
    commissions: { item: commissions, amount: 6598781.60, source: General ledger }
    contract_reserves: { item: contract_reserve_end, amount: 44482911, source: Statement Exhibit 6, tolerance: 0.50 }
    claim_reserves: { item: claim_reserve_end, amount: 30894576, source: Statement Exhibits 6 and 8, tolerance: 0.50 }
    iowa_premiums:
      { item: premiums_written, business: direct, state: IA, amount: 56983621, source: Schedule T, tolerance: 0.50 }

  # Optional. The results.json that last year's build wrote, to check the opening balances against.
  # This copy is cut down to the parts that are read. In your first year, delete this line and give
  # control totals for premium_reserve_start, contract_reserve_start and claim_reserve_start.
  prior_year: results-2024.json
