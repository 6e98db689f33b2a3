# True, estimated and actual frontiers, over many samples drawn from the data's own estimates.
name: frontier
samples: 200
rows: null       # per sample; null is the data's length, or 120 for moments without data.rows
tradeoffs: null  # values of model.tau (model.alpha for worst_case_var); null is ten that span the frontier
alpha: 0.05      # tail probability of the reported VaR and CVaR
metrics: {}  # your own, of the portfolio's returns: {ulcer:mine.py:ulcer}
