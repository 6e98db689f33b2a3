# Sample mean and covariance.
name: sample
