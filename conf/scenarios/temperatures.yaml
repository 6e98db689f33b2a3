# For weather contracts: paths of the fitted temperature model. They use this law unless told otherwise.
name: temperatures
count: 1000
# normal, empirical, student_t, hyperbolic, generalized_hyperbolic, extreme_value, chi_square,
# contaminated_normal or two_point
noise: empirical
# Example: data=temperatures data.path=temperatures.csv data.unit=F
