# @package _global_
# Gülpınar and Çanakoğlu (2016): allocations along the radius grid, the two stress cases, and table 3.
grid:
  - data=synthetic_climate
  - data.min_price=200  # in season only: a cheap contract acts as cash, and every radius from 0.28 would hold just that
  - data.risk_free=0.01
  - model=weather,equal_weight
  - uncertainty=ellipsoid
  - uncertainty.radius=0,0.05,0.14,0.28,0.5,0.83,1.29,1.92,2.76
  - study.noise=generalized_hyperbolic
  - study.means=[]
  - study.deviations=[]
  - study.skews=[]
  - study.kurtoses=[]
strategies:
  allocation:  # figure 1
    - study=optimize
    - data.contracts=[hdd]
    - model=weather
    - uncertainty=ellipsoid,asymmetric
  cvar_allocation:
    - study=optimize
    - data.contracts=[hdd]
    - model=weather_cvar
    - scenarios=temperatures
    - scenarios.noise=generalized_hyperbolic
    - model.tau=0,0.5,1,2,4,8,16,32
  warmer:  # table 1, case I
    - study=stress
    - data.contracts=[hdd]
    - study.mean=1.4
  wilder:  # table 1, case II: a variance of 1.9
    - study=stress
    - data.contracts=[hdd]
    - study.deviation=1.3784
  table_3:
    - study=monte_carlo
    - study.expanding=true
    - study.on_failure=hold  # in a mild month no contract may be in season
    - study.law={name:temperatures,noise:generalized_hyperbolic}
