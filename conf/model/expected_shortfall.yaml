# Minimise the mean loss in the worst scenarios - tau * mean.
name: expected_shortfall
alpha: 0.05       # tail probability
tau: 0.0
min_return: null  # floor on the worst-case mean, per row whatever scenarios.horizon is
