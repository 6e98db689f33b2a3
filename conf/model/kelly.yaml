# Maximise the mean of ln(1 + return).
name: kelly
min_return: null  # floor on the mean, per row
