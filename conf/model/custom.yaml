# Your own function, or an object with fit() and weights_.
name: custom
target: ???  # file.py:name or package.module:name
params: {}   # keyword arguments: model.params.lookback=6,12
# Example: model.target=mine.py:inverse_variance
