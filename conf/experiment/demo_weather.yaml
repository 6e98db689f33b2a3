# @package _global_
# Nominal, robust and equal-weight weather strategies. Runs on weather data when nothing else is named.
grid:
  - data=synthetic_climate
  - model=weather
strategies:
  equal_weight:
    - model=equal_weight
  nominal:
    - uncertainty=none
  robust:
    - uncertainty=ellipsoid
    - uncertainty.radius=0.05,0.14,0.5
  min_cvar:
    - model=weather_cvar
