# A fitted mixture of two normals.
name: mixture
count: 10000
sampling: random  # or sobol: scrambled, and best with a count that is a power of 2
