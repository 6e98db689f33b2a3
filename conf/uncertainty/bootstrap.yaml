# A set for the means, sized at each decision by the bootstrap. The level means the same on daily and monthly rows.
name: bootstrap
confidence: 0.9   # the chance that it holds all the true means
shape: ellipsoid  # or box
replicates: 500
block: 1          # rows that stay together; raise it if returns are autocorrelated
