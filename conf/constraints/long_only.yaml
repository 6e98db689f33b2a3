# No shorts unless min_weight is negative.
name: long_only
budget: 1.0  # the sum of weights, or [low,high]; 0 is dollar-neutral. The rest is cash, at data.risk_free
min_weight: 0.0
max_weight: null
min_relative_weight: null  # a floor as a share of the equal weight: 0.5 is 1/(2N)
bounds: {}          # {A:[0.05,0.2]}: per asset, replacing the three above
groups: {}          # {tech:{assets:[A,B],min_weight:0.1,max_weight:0.4}}
exposures: {}       # {beta:{loadings:{A:1.2,B:0.8},min:0.9,max:1.1}}
file: null          # a table of bounds, groups and exposures: asset,min,max,sector,beta
max_leverage: null  # sum of absolute weights
max_assets: null    # the most assets held
search_nodes: 2000  # the most convex problems that max_assets may take for one decision
l2_penalty: 0.0     # adds this multiple of the sum of squared weights to the objective
max_volatility: null      # yearly, by the estimator
max_tracking_error: null  # yearly, against the reference
reference: null           # {A:0.6,B:0.4} or equal; null is the benchmark
max_turnover: null  # per rebalance: half the sum of weight changes
on_conflict: stop   # or relax: where drift leaves no way to meet every limit, trade as far as turnover allows
trade_cost: 0.0     # added to the objective per unit traded; study.cost is what is paid
cost_aversion: 0.0  # the model sees this multiple of the costs that the study charges
custom: {}          # your own: {spread:mine.py:f}, or a plugin's by name: {effective:{least:5}}
# Example: constraints.max_assets=2 constraints.search_nodes=50
# Example: constraints.l2_penalty=0.001
