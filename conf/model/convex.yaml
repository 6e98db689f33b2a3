# Minimise your own convex cvxpy expression f(weights, ...) - tau * mean.
name: convex
target: ???       # file.py:name or package.module:name
params: {}        # keyword arguments
tau: 0.0
min_return: null  # floor on the worst-case mean, per row
# Example: model.target=mine.py:downside
