# Minimise a bound on the CVaR of a fitted mixture of two normals - tau * mean.
name: mixture_cvar
alpha: 0.01       # tail probability, below that of the rarer component
tau: 0.0
uncertain: both   # components that the uncertainty set applies to: both, common or rare
min_return: null  # floor on the worst-case mean, per row
