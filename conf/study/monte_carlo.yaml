# The same backtest on many simulated histories, re-estimating along each.
name: monte_carlo
paths: 1000
horizon: null     # rows tested per path; null is 120 rebalances, or 12 months of weather
law: null         # an option of `scenarios`, with keys: {name:student_t,dof:4}; null is block_bootstrap
asset_means: fitted  # the law's own; shrunk toward their average by what noise explains; or equal
periods_per_year: null  # null is the data's
window: auto      # the rest is as for study=backtest
expanding: false
rebalance: 1
offset: 0         # refused here: simulated histories have no days to tell apart
band: 0.0
lag: 0
holdings: null
max_halt: null    # refused here: simulated histories have no halts
cost: 0.0
cost_options: {}
impact: 0.0
capital: null
short_fee: 0.0
loan_spread: 0.0
alpha: 0.05
on_failure: stop
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
