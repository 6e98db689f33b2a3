# Runs of past rows (the stationary bootstrap). Differs from bootstrap once horizon is above 1.
name: block_bootstrap
count: 10000
horizon: 1   # rows compounded into one scenario; the mean that it is traded against covers as many
block: null  # mean length of a run, at most a tenth of the rows; null is 10, or that limit
