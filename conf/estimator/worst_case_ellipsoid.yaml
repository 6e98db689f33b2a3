# The worst means and covariances in two ellipsoids (Isaksson 2016).
name: worst_case_ellipsoid
radius: 0.1              # of the means, in standard deviations
cap: 2.0608              # the covariance rises to this multiple
covariance_radius: null  # or less, if it must stay within this many standard errors
