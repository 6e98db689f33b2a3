# Maximise the weighted sum of the assets' volatilities over the portfolio's.
name: max_diversification
