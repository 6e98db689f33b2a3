# Re-estimate and rebalance through history, out of sample.
name: backtest
window: auto      # rows per estimate, or half; auto is 120 monthly, 156 weekly, 504 daily, and at most half
expanding: false  # true keeps all earlier rows
rebalance: 1      # rows between decisions; weekly, monthly, quarterly, yearly (their last rows); week_start,
                  # month_start, quarter_start, year_start; a weekday, such as friday; or never
offset: 0         # rows by which those decisions come later; sweep it to see how much the day matters
band: 0.0         # trade only if some weight is further than this from its target
lag: 0            # rows between a decision and its trade
holdings: null    # the weights to start from, {A:0.6,B:0.4}; null is cash
max_halt: null    # rows with no quote before an asset is given up; null is a month, and at least 3
cost: 0.0         # per unit traded: 0.001 is 10 basis points. Or {A:0.001,B:0.003}, or a file by date
cost_options: {}  # how that file is read, by the keys of data=file: {decimal:comma}
impact: 0.0       # market impact, about 1 for stocks. It needs capital and data.volume
capital: null     # starting wealth, in the money of data.volume
short_fee: 0.0    # a year, on short positions
loan_spread: 0.0  # a year, above the riskless rate, on borrowed cash
alpha: 0.05       # tail probability of the reported VaR and CVaR
on_failure: stop  # when a decision has no solution: stop the run, or hold the portfolio
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
