# Your own function f(returns), which gives the mean and the covariance per row.
name: custom
target: ???  # file.py:name or package.module:name
params: {}   # keyword arguments: estimator.params.strength=0.1,0.5
# Example: estimator.target=mine.py:moments
