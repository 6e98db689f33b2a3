# @package _global_
# Gülpınar and Çanakoğlu (2016), the middle row of figure 1: allocations to cooling contracts for August.
grid:
  - data=synthetic_climate
  - data.end=2019-07
  - data.contracts=[cdd]
  - data.min_price=200  # in season only: a cheap contract acts as cash, and every radius from 0.28 would hold just that
  - study=optimize
strategies:
  allocation:
    - model=weather
    - uncertainty=ellipsoid,asymmetric
    - uncertainty.radius=0,0.05,0.14,0.28,0.5,0.83,1.29,1.92,2.76
  cvar_allocation:
    - model=weather_cvar
    - model.tau=0,0.5,1,2,4,8,16,32
    - scenarios=temperatures
    - scenarios.noise=generalized_hyperbolic
