# Means from each asset's recent returns. On daily rows, the usual signal is lookback=252 and skip=21.
name: momentum
lookback: 12        # rows
skip: 1             # the latest of them, which are left out
covariance: auto  # as estimator=auto; or sample, ledoit_wolf, constant_correlation, denoised
