data:
  name: file
  table: null
  decimal: auto
  encoding: null
  column: null
  layout: auto
  header_rows: null
  names: null
  date_column: null
  name_column: null
  date_order: auto
  language: null
  time_zone: null
  missing: null
  scale: null
  kind: returns
  unit: auto
  dated_by: auto
  dividends: auto
  start: null
  end: null
  assets: null
  exclude: []
  resample: null
  stubs: drop
  gaps: carry
  linear_log_returns: false
  periods_per_year: null
  benchmark: null
  benchmark_kind: auto
  benchmark_options: {}
  risk_free: 0.02
  risk_free_unit: auto
  risk_free_options: {}
  volume: null
  volume_options: {}
  forecasts: forecasts.csv
  forecasts_options: {}
  factors: null
  factors_options: {}
  membership: null
  membership_options: {}
  confirm: false
  path: returns_on_25th.csv
study:
  name: backtest
  metrics: {}
  cost: 0.0
  cost_options: {}
  impact: 0.0
  capital: null
  short_fee: 0.0
  loan_spread: 0.0
  window: 36
  expanding: false
  rebalance: 1
  offset: 0
  lag: 0
  band: 0.0
  holdings: null
  max_halt: null
  alpha: 0.05
  on_failure: stop
model:
  name: mean_variance
  min_return: null
  tau: 0.5
uncertainty:
  name: none
estimator:
  name: forecast
  covariance: sample
scenarios:
  name: historical
constraints:
  name: long_only
  budget: 1.0
  min_weight: 0.0
  min_relative_weight: null
  max_weight: null
  bounds: {}
  groups: {}
  exposures: {}
  file: null
  max_leverage: null
  max_assets: null
  search_nodes: 2000
  l2_penalty: 0.0
  max_volatility: null
  max_tracking_error: null
  reference: null
  max_turnover: null
  on_conflict: stop
  trade_cost: 0.0
  cost_aversion: 0.0
  custom: {}
solver:
  name: auto
seed: 0
defaults:
- data: file
- study: backtest
- model: mean_variance
- uncertainty: none
- estimator: forecast
- scenarios: historical
- constraints: long_only
- solver: auto
- cluster: local
- tracking: mlflow
- experiment: null
- _self_
