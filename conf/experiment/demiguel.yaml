# @package _global_
# DeMiguel, Garlappi and Uppal (2009): equal weights against three minimum-variance rules, out of sample.
grid:
  - study=backtest
  - study.window=120
  - data.market=true  # read by data=industries alone
  - model=mean_variance
  - model.tau=0
strategies:
  equal_weight:
    - model=equal_weight
  min_variance_unconstrained:
    - constraints=long_short
    - constraints.min_weight=-1000  # the solvers need a floor; this one is a short of 1,000 times the capital
    - constraints.max_leverage=null
  min_variance_long_only:
    - constraints=long_only
  min_variance_half_equal_floor:
    - constraints.min_relative_weight=0.5
