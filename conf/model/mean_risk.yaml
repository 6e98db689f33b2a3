# Minimise a risk over scenarios - tau * mean.
name: mean_risk
risk: semivariance  # semivariance, mad, evar, cdar or max_drawdown
tau: 0.0
alpha: 0.05         # tail probability of evar and cdar
threshold: mean     # of the semivariance: mean or zero
min_return: null    # floor on the worst-case mean, per row
# Example: model.risk=semivariance
# Example: model.risk=mad
# Example: model.risk=evar
# Example: model.risk=cdar
# Example: model.risk=max_drawdown
