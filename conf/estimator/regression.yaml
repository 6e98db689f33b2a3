# Moments from a regression on your factor returns, data.factors.
name: regression
columns: null  # [Mkt-RF,SMB] uses only these factors
alphas: true   # false drops the intercepts: means are the riskless rate plus the factors' premiums
# Example: data.factors=factors.csv
