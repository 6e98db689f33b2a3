# A scenario tree, as CSV: node,parent,probability,<gross return per asset>.
name: tree
path: ???
periods_per_year: null  # rows in a year, for yearly rates, caps and fees
risk_free: null         # a fraction per year; it needs periods_per_year
table: null    # these three settle how the file is read, as for data=file
decimal: auto
encoding: null
