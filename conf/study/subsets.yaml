# The backtest on random subsets of the assets and random periods, the same for every strategy.
name: subsets
samples: 100
assets: null      # in each sample; null is half of the data's
rows: null        # in each sample, with its first window; null is half of the data, or a given window and half the rest
window: auto      # the rest is as for study=backtest, on each sample
expanding: false
rebalance: 1
offset: 0
band: 0.0
lag: 0
holdings: null    # those of the assets that a sample lacks are cash
max_halt: null
cost: 0.0
cost_options: {}
impact: 0.0
capital: null
short_fee: 0.0
loan_spread: 0.0
alpha: 0.05
on_failure: stop  # hold also leaves out a sample in which no decision has a solution
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
