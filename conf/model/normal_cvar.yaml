# Minimise the CVaR of normal returns - tau * mean.
name: normal_cvar
alpha: 0.05       # tail probability
tau: 0.0
min_return: null  # floor on the worst-case mean, per row
