# Student's t, with the estimator's mean and covariance.
name: student_t
count: 10000
sampling: random  # or sobol: scrambled, and best with a count that is a power of 2
dof: null         # degrees of freedom; null fits them, at 3 or more
match_covariance: true  # false takes the covariance as the dispersion, as Isaksson (2016) does
