# GARCH(1,1) volatility, Pareto tails, and a normal copula.
name: normal_copula
count: 10000
sampling: random  # or sobol: scrambled, and best with a count that is a power of 2
tail: 0.1         # probability of each Pareto tail
