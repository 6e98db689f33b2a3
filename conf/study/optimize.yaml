# One portfolio from all the rows.
name: optimize
holdings: null  # {A:0.6,B:0.4}, held now: what turnover, costs and the orders are measured from
capital: null   # what the holdings are worth, for orders in money
alpha: null     # tail probability of the reported VaR and CVaR; null is the model's, or 0.05
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
