# Maximise the mean. Cap the risk with constraints.max_volatility or constraints.max_tracking_error.
name: max_return
min_return: null  # floor on the worst-case mean, per row
# Example: constraints.max_volatility=0.037
