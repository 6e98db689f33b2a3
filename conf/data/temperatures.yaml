# Monthly weather contracts on your daily mean temperatures: a column or a file per station.
name: temperatures
path: ???
unit: ???              # F or C
start: null            # first date: 2020, 2020-03 or 2020-03-31
end: null              # last date; study=optimize buys the month after it
stations: null         # [A,B] keeps only these
exclude: []
contracts: [hdd, cdd]  # also cat, and options such as hdd_call and cdd_put
base: null             # of degree days; null is 65 °F or 18 °C
tick: 20.0             # currency per index point
capital: 100000.0      # per contract: a return is the riskless rate plus profit over this
prices: null           # a file with a row per month and columns such as "Atlanta HDD"; null simulates them, as study=monte_carlo must
price_noise: 0.05      # simulated prices are the expected index times a factor within this of 1
min_price: 10.0        # index points; cheaper degree-day contracts are not listed
strike: 1.0            # of options, as a multiple of the expected index
risk_free: 0.0         # a fraction per year
seed: 0                # of what is simulated here
column: null           # the rest settle how the file is read, as for data=file
table: null
layout: auto
header_rows: null
names: null
date_column: null
name_column: null
date_order: auto
language: null
time_zone: null
missing: null
scale: null
decimal: auto
encoding: null
