# Your own function f(returns, count, rng), which gives count rows of returns.
name: custom
count: 10000
target: ???  # file.py:name or package.module:name
params: {}   # keyword arguments
# Example: scenarios.target=mine.py:draws
