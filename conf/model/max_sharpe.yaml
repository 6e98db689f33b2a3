# Maximise (mean - riskless rate) / risk.
name: max_sharpe
risk: volatility  # or cvar, semivariance (its root), mad, evar, cdar, max_drawdown
alpha: 0.05       # tail probability of cvar, evar and cdar
threshold: mean   # of the semivariance: mean or zero
# Example: model.risk=volatility
# Example: model.risk=cvar
