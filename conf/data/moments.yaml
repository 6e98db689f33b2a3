# Means and covariances per period, as CSV: asset,mean,<one column per asset>.
name: moments
path: ???
rows: null  # length of the sample behind them, for sets sized by standard errors
periods_per_year: null  # rows in a year, for yearly rates, caps and fees
risk_free: null         # a fraction per year; it needs periods_per_year
table: null    # these three settle how the file is read, as for data=file
decimal: auto
encoding: null
