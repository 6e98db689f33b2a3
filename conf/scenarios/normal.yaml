# Normal, with the estimator's mean and covariance.
name: normal
count: 10000
sampling: random  # or sobol: scrambled, and best with a count that is a power of 2
