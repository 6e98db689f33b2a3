# The covariance lies within 1 - beta and 1 + beta times its estimate.
name: covariance
beta: 0.2
