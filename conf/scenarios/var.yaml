# A VAR(1) of log-returns: fitted, or the one that data=var gives.
name: var
count: 10000
sampling: random  # or sobol: scrambled, and best with a count that is a power of 2
