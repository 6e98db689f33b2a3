# @package _global_
grid: [data=file, data.path=returns_on_25th.csv, data.kind=returns, data.risk_free=0.02, data.forecasts=forecasts.csv,
  study=backtest, estimator=forecast]
strategies:
  backtest: [study.window=36]
  half_backtest: [study.window=30]
