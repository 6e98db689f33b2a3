data:
  name: synthetic_climate
  start: null
  end: null
  stations: null
  exclude: []
  contracts:
  - hdd
  - cdd
  base: null
  tick: 20.0
  capital: 100000.0
  prices: null
  price_noise: 0.05
  min_price: 10.0
  strike: 1.0
  risk_free: 0.01
  seed: 0
  cities: 2
  years: 8
study:
  name: monte_carlo
  metrics: {}
  cost: 0.0
  cost_options: {}
  impact: 0.0
  capital: null
  short_fee: 0.0
  loan_spread: 0.0
  window: 60
  expanding: false
  rebalance: 1
  offset: 0
  lag: 0
  band: 0.0
  holdings: null
  max_halt: null
  alpha: 0.05
  on_failure: stop
  paths: 21
  horizon: 12
  law: null
  periods_per_year: null
  asset_means: fitted
model:
  name: weather
  min_return: null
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
- data: synthetic_climate
- study: monte_carlo
- model: weather
- uncertainty: ellipsoid
- estimator: sample
- scenarios: historical
- constraints: long_only
- solver: auto
- cluster: local
- tracking: mlflow
- experiment: null
- _self_
