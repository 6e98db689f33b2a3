"""A user's own estimators, scenarios, objectives, constraints and metrics.

Each kind has a public base class with one method to write, and a `custom` option that calls a plain function.
"""
