# One portfolio, with standard errors and intervals for its weights and risk.
name: bootstrap
replicates: 1000
# history measures estimation error; scenarios, and draws of fresh ones, measure simulation error only.
resample: auto  # history if the data has one; else the model's simulated scenarios, or draws of histories
block: 1.0      # mean run of rows when resampling history; 1 is independent rows. At most a tenth of the rows
level: 0.95     # of the intervals
holdings: null  # {A:0.6,B:0.4}, held now: what turnover, costs and the orders are measured from
capital: null   # what the holdings are worth, for orders in money
cost: 0.0       # the costs, as in study=backtest. The model sees them under constraints.cost_aversion
cost_options: {}
impact: 0.0
short_fee: 0.0
loan_spread: 0.0
rebalance: 1    # rows, or monthly and so on: how long a trade has to earn back its cost
alpha: null     # tail probability of the reported VaR and CVaR; null is the model's, or 0.05
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
