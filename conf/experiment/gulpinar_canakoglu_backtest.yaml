# @package _global_
# Gülpınar and Çanakoğlu (2016), figure 9: five years of heating contracts, after 14 years of data.
grid:
  - data=synthetic_climate
  - data.years=19
  - data.contracts=[hdd]
  - data.min_price=200  # in season only: a cheap contract acts as cash, and every radius from 0.28 would hold just that
  - data.risk_free=0.01
  - study.window=168
  - study.expanding=true
  - study.on_failure=hold  # in summer no heating contract is in season
  - model=weather,equal_weight
  - uncertainty=ellipsoid
  - uncertainty.radius=0,0.05,0.14,0.28,0.5,0.83,1.29,1.92,2.76
