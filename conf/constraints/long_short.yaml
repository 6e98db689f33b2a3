# Fully invested, with shorts up to a leverage cap: 130/30 by default.
name: long_short
min_weight: -1.0
max_weight: null
min_relative_weight: null  # a floor as a share of the equal weight: 0.5 is 1/(2N)
bounds: {}          # {A:[0.05,0.2]}: per asset, replacing the three above
groups: {}          # {tech:{assets:[A,B],min_weight:0.1,max_weight:0.4}}
max_leverage: 1.6   # sum of absolute weights
max_turnover: null  # per rebalance: half the sum of weight changes
trade_cost: 0.0     # added to the objective per unit traded; study.cost is what is paid
cost_aversion: 0.0  # the model sees this multiple of the costs that the study charges
custom: {}          # your own: {spread:mine.py:f}, or a plugin's by name: {effective:{least:5}}
