# @package _global_
grid: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, model=custom,
  "model.target=strategy.py:compute_inverse_risk"]
strategies:
  backtest: [study=backtest, study.window=120, study.rebalance=6]
  half_metric: [study=monte_carlo, study.paths=11, study.window=24, study.horizon=24,
    "study.metrics.worst=strategy.py:compute_worst_return"]
