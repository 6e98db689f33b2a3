data:
  name: industries
  start: '1968'
  end: null
  assets:
  - NoDur
  - Enrgy
  - Utils
  exclude: []
  resample: null
  gaps: carry
  linear_log_returns: false
  periods_per_year: null
  benchmark: null
  risk_free: 0.0
  risk_free_unit: auto
study:
  name: backtest
  window: 60
  expanding: false
  rebalance: 1
  lag: 0
  cost: 0.001
  alpha: 0.05
  on_failure: stop
model:
  name: mean_variance
  min_return: null
  tau: 0.5
uncertainty:
  name: ellipsoid
  radius: 0.1
  confidence: null
  shape: covariance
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
- data: industries
- study: backtest
- model: mean_variance
- uncertainty: ellipsoid
- estimator: sample
- scenarios: historical
- constraints: long_only
- solver: auto
- cluster: local
- tracking: mlflow
- experiment: null
- _self_
