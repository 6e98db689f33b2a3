# Your prices or returns: CSV, TSV, Excel or Parquet; a file, archive, folder or glob. Try `robustsim inspect` first.
name: file
path: ???
kind: auto              # prices, returns or log_returns
unit: auto              # of returns: fraction or percent
column: null            # the field to read from quotes; null prefers an adjusted close
table: null             # a sheet, a file in an archive, or the number of a table in the file
layout: auto            # wide (a column per asset), quotes (fields of one asset) or across (a column per date)
header_rows: null       # the row of titles, from 1; two rows, such as [4,6], for assets and fields; 0 for none
names: null             # titles for the columns: [Date,A,B]
date_column: null       # a title or a number; [Year,Month,Day] or [Date,Time]; none
name_column: null       # the column that says whose each row is; none
date_order: auto        # dmy, mdy or ymd
language: null          # of month names, such as hr
time_zone: null         # the market's, such as Europe/Paris; times are converted to it
dated_by: auto          # a weekly or longer row stands for its calendar period, or for the instant of its date
missing: null           # marks and codes of missing values, such as [x,-1]; null knows the vendors'
scale: null             # a factor for every value
dividends: auto         # beside a close: add them and undo splits, or they are included
decimal: auto           # point or comma
encoding: null          # such as cp1252; null detects it
start: null             # first date: 2020, 2020-03 or 2020-03-31
end: null               # last date, included
assets: null            # [A,B] keeps only these
exclude: []             # [A,B] leaves these out
resample: null          # daily, weekly, monthly, quarterly or yearly
stubs: drop             # a resampled period that the data covers only in part: drop or keep
gaps: carry             # no quote on a row: carry the last price, drop the row, or refuse
periods_per_year: null  # null finds it from the dates
benchmark: null         # a column or a file, for the information ratio; null is equal weights, or cash if neutral
benchmark_kind: auto    # prices, returns or log_returns
benchmark_options: {}   # how its file is read, by the keys of data=file: {column:Close,decimal:comma}
risk_free: null         # a fraction per year, or a column or a file; null computes with 0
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
