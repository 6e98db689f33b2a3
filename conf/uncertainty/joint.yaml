# A covariance interval, and an ellipsoid for the means.
name: joint
radius: null      # 0.1 unless confidence is given
confidence: null  # sizes the ellipsoid instead by the probability that it holds the true means, such as 0.95
beta: 0.2
