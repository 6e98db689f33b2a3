# The same weights at each rebalance.
name: fixed
weights: ???  # fractions of wealth: {Stocks: 0.6, Bonds: 0.4}
# Example: model.weights={A:0.6,C:0.4}
