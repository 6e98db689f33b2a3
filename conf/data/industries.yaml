# 12 US industries, monthly, 1949-2017 (Kenneth French). With Treasury bills, RF, and benchmark=Market.
name: industries
start: null             # first date: 2020, 2020-03 or 2020-03-31
end: null               # last date, included
assets: null            # [A,B] keeps only these
market: false           # true adds the market as a thirteenth asset
exclude: []             # [A,B] leaves these out
resample: null          # daily, weekly, monthly, quarterly or yearly
stubs: drop             # a resampled period that the data covers only in part: drop or keep
gaps: carry             # no quote on a row: carry the last price, drop the row, or refuse
periods_per_year: null  # null finds it from the dates
benchmark: null         # a column or a file, for the information ratio; null is equal weights, or cash if neutral
benchmark_kind: auto    # prices, returns or log_returns
benchmark_options: {}   # how its file is read, by the keys of data=file: {column:Close,decimal:comma}
risk_free: RF           # its own Treasury bills; or a fraction per year, or a file
risk_free_unit: auto    # of a series: yearly, yearly_percent, per_row, per_row_percent or prices
risk_free_options: {}   # as benchmark_options
volume: null            # a file of the money traded in each asset, for study.impact
volume_options: {}      # as benchmark_options
forecasts: null         # a file like the returns: the row dated t is the return per row expected at the close of t
forecasts_options: {}   # as benchmark_options
factors: null           # a file of factor returns, for estimator=regression
factors_options: {}     # as benchmark_options
membership: null        # a file of 1 and 0 by date and asset: which can be held
membership_options: {}  # as benchmark_options
confirm: false          # true runs data that no market seems to produce
linear_log_returns: false  # true optimises log-returns as if they added up, as Isaksson (2016) does
