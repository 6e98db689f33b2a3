# Means from your own table, data.forecasts.
name: forecast
covariance: auto  # as estimator=auto; or sample, ledoit_wolf, constant_correlation, denoised
# Example: data.forecasts=forecasts.csv
