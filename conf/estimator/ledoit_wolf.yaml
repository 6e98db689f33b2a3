# Covariance shrunk toward a multiple of the identity; works with more assets than rows.
name: ledoit_wolf
