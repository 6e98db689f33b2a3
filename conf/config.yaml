defaults:
  - _self_
  - data: industries
  - study: backtest
  - model: mean_variance
  - uncertainty: none
  - estimator: auto
  - scenarios: historical
  - constraints: long_only
  - solver: auto
  - cluster: local
  - tracking: mlflow
  - experiment: null

seed: 0
output: null         # the result folder; null makes a new dated one under outputs/
plugins: []          # files or modules that register options of your own: [mine.py]
selection:           # among backtests: at each step, hold the one with the best Sharpe ratio so far
  every: auto        # rows between choices; auto is a quarter of a year
  lookback: all      # past rows that a choice is made on
limits:
  file_mb: 1024      # of one data source, once unpacked
  assets: 5000
  cells: 20000       # runs in one sweep
  nodes: 200000      # of a scenario tree
  scenarios: 10000000  # rows of returns held at once: scenarios, a sample, a path
  results: 500000000   # numbers kept for one run: replicates, samples, trees, paths
