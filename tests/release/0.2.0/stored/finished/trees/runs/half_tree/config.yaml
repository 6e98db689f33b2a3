data:
  name: var
  periods_per_year: null
  assets:
  - Hang Seng
  - Dow Jones
  - London
  - Nikkei
  intercept:
  - 0.0026
  - 0.0029
  - -0.0036
  - 0.0004
  coefficients:
  - - 0.1548
    - -0.2725
    - 0.3374
    - 0.2171
  - - -0.0156
    - -0.2432
    - 0.2633
    - 0.1672
  - - 0.0036
    - -0.0703
    - 0.0178
    - 0.1549
  - - 0.0769
    - -0.1888
    - 0.3729
    - 0.0852
  covariance:
  - - 0.0029
    - 0.0019
    - 0.0015
    - 0.0013
  - - 0.0019
    - 0.0022
    - 0.0018
    - 0.0011
  - - 0.0015
    - 0.0018
    - 0.0019
    - 0.001
  - - 0.0013
    - 0.0011
    - 0.001
    - 0.0025
  state: null
study:
  name: tree
  metrics: {}
  trees: 5
  perturbations: 2
  paths: 20
model:
  name: tree
  target: 1.003
  utility: squared_shortfall
  aversion: 3.0
  branching:
  - 3
  - 3
  paths_per_leaf: 10
  stage_rows: 1
uncertainty:
  name: tree
  radius: 0.01
  theta: 0.01
  shape: identity
  matrix: null
  riskless: []
estimator:
  name: sample
scenarios:
  name: var
  count: 10000
  sampling: random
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
- data: var
- study: tree
- model: tree
- uncertainty: tree
- estimator: sample
- scenarios: var
- constraints: long_only
- solver: auto
- cluster: local
- tracking: mlflow
- experiment: null
- _self_
