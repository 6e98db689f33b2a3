# Minimise the largest value at risk of any law with the given mean and covariance.
name: worst_case_var
alpha: 0.05       # tail probability
min_return: null  # floor on the worst-case mean, per row
