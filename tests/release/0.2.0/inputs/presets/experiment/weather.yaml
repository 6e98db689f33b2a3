# @package _global_
grid: [data=synthetic_climate, data.cities=2, data.years=8, data.risk_free=0.01, model=weather, uncertainty=ellipsoid]
strategies:
  portfolio: [study=optimize]
  half_backtest: [study=backtest, study.window=60]
  half_monte_carlo: [study=monte_carlo, study.paths=21, study.window=60, study.horizon=12]
  half_stress: [study=stress, study.paths=100]
