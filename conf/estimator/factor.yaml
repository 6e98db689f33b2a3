# Covariance from principal components, plus each asset's own variance.
name: factor
factors: 3
# Example: estimator.factors=1
