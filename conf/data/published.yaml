# Means and covariances as printed by Isaksson (2016) and Arabacı (2020).
name: published
table: isaksson_empirical  # or isaksson_box, isaksson_ellipsoidal, arabaci_sp500_sectors, arabaci_mibtel_sectors
rows: null                 # length of the sample behind them, for sets sized by standard errors
periods_per_year: null  # rows in a year, for yearly rates, caps and fees
risk_free: null         # a fraction per year; it needs periods_per_year
