# Correlations without the eigenvalues that noise could explain.
name: denoised
keep: null  # how many eigenvalues stay; null keeps those beyond the Marchenko-Pastur edge
