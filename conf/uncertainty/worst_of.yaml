# The worst mean and the worst risk over several estimates.
name: worst_of
estimators: [exponential]  # beside the strategy's own: names, or such as {name: exponential, half_life: 12}
periods: 1                 # above 1, each is also fitted to that many consecutive parts of the window
