# An interval for each mean and for each entry of the covariance.
name: intervals
radius: null             # of the means, in standard errors; 1 unless confidence is given
covariance_radius: null  # of the covariances, in units of sd_i sd_j sqrt(2 / rows); 1 likewise
confidence: null         # has the bootstrap find both instead, such as 0.9
replicates: 500          # of that bootstrap
block: 1                 # rows that stay together in it
