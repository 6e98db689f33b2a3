# Weights in proportion to 1 / volatility.
name: inverse_volatility
