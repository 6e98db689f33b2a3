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
  name: protection
  split: null
  horizons:
  - 10
  violations:
  - 0
  - 1
  - 2
  crisis_start: null
  crisis_end: null
  level: null
  epsilon: 0.0001
model:
  name: protection
  min_return: null
  aversion: 10.0
uncertainty:
  name: breaks
  breaks: 1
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
- study: protection
- model: protection
- uncertainty: breaks
- estimator: sample
- scenarios: historical
- constraints: long_only
- solver: auto
- cluster: local
- tracking: mlflow
- experiment: null
- _self_
