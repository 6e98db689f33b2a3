# @package _global_
grid: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02]
strategies:
  backtest: [study=backtest, study.window=100, study.rebalance=3, study.cost=0.001, uncertainty=ellipsoid]
  portfolio: [study=optimize, model=normal_cvar, uncertainty=joint]
  lagged: [study=backtest, study.window=100, study.rebalance=3, study.lag=1, constraints=long_short,
    constraints.max_turnover=0.05]
  infeasible: [study=optimize, model=mean_variance, model.min_return=0.5]
  half_backtest: [study=backtest, study.window=12, model=expected_shortfall, model.alpha=0.25]
  half_sequential: [study=backtest, study.window=13, model=expected_shortfall, model.alpha=0.25,
    constraints.max_turnover=0.02, study.cost=0.001]
  half_failures: [study=backtest, study.window=14, model=expected_shortfall, model.alpha=0.25, model.min_return=0.012,
    study.on_failure=hold]
  half_optimize: [study=optimize, model=max_sharpe, estimator=exponential]
  half_monte_carlo: [study=monte_carlo, study.paths=18, study.window=24, study.horizon=240]
  half_subsets: [study=subsets, study.samples=10, study.assets=2, study.rows=60, study.window=24,
    model=expected_shortfall, model.alpha=0.25]
  half_bootstrap: [study=bootstrap, study.replicates=40, model=mean_variance, model.tau=0.1]
  half_frontier: [study=frontier, study.samples=64, "study.tradeoffs=[0,0.5]"]
  half_stress: [study=stress, study.paths=100]
  half_protection: [study=protection, "study.horizons=[10]", model=protection, uncertainty=breaks]
