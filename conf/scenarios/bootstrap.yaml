# Past rows drawn with replacement.
name: bootstrap
count: 10000
horizon: 1  # rows compounded into one scenario; the mean that it is traded against covers as many
