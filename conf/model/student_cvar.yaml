# Minimise the CVaR of returns that follow Student's t - tau * mean.
name: student_cvar
alpha: 0.05             # tail probability
tau: 0.0
dof: 5.0                # degrees of freedom, above 2
match_covariance: true  # false takes the covariance as the dispersion matrix
min_return: null        # floor on the worst-case mean, per row
