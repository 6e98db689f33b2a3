# The means lie in an ellipsoid round their estimate.
name: ellipsoid
radius: null       # 0.1 unless confidence is given
confidence: null   # sizes the set instead by the probability that it holds the true means, such as 0.95
shape: covariance  # covariance, diagonal or identity
