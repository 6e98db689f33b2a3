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
  name: backtest
  window: 60
  expanding: false
  rebalance: 6
  lag: 0
  cost: 0.0
  alpha: 0.05
  on_failure: stop
model:
  name: custom
  target: strategy.py:inverse_risk
  params: {}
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
- study: backtest
- model: custom
- uncertainty: none
- estimator: sample
- scenarios: historical
- constraints: long_only
- solver: auto
- cluster: local
- tracking: mlflow
- experiment: null
- _self_
