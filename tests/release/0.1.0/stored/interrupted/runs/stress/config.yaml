data:
  name: file
  kind: returns
  unit: auto
  column: null
  table: null
  date_order: auto
  decimal: auto
  encoding: null
  start: null
  end: null
  assets: null
  exclude: []
  resample: null
  gaps: carry
  linear_log_returns: false
  periods_per_year: null
  benchmark: null
  risk_free: 0.02
  risk_free_unit: auto
  path: returns.csv
study:
  name: stress
  holdings: null
  alpha: null
  paths: 100
  horizon: 1
  noise: normal
  mean: 0.0
  deviation: 1.0
  skew: null
  kurtosis: null
  noises: []
  means:
  - -0.5
  - -0.25
  - 0.25
  - 0.5
  deviations:
  - 0.5
  - 0.75
  - 1.25
  - 1.5
  skews:
  - -1.5
  - -0.75
  - 0.75
  - 1.5
  kurtoses:
  - 4.0
  - 6.0
  - 8.0
model:
  name: mean_variance
  min_return: null
  tau: 0.5
uncertainty:
  name: none
estimator:
  name: sample
scenarios:
  name: historical
constraints:
  name: long_only
  min_weight: 0.0
  max_weight: null
  bounds: {}
  groups: {}
  max_leverage: null
  max_turnover: null
  trade_cost: 0.0
solver:
  name: auto
seed: 0
defaults:
- data: file
- study: stress
- model: mean_variance
- uncertainty: none
- estimator: sample
- scenarios: historical
- constraints: long_only
- solver: auto
- cluster: local
- tracking: mlflow
- experiment: null
- _self_
