"""The language in which models state what to minimise, and which is all that solvers know."""
