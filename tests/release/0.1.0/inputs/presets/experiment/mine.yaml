# @package _global_
strategies:
  portfolio: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=optimize, model=normal_cvar, uncertainty=joint]
  equal: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=backtest, study.window=60, study.rebalance=6, model=equal_weight]
  own_rule: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=backtest, study.window=60, study.rebalance=6, model=custom, "model.target=strategy.py:inverse_risk"]
  paths: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=monte_carlo, study.paths=12, study.window=48, study.horizon=24, study.rebalance=6, uncertainty=ellipsoid]
  frontier: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=frontier, study.samples=4, "study.tradeoffs=[0,0.5]"]
  stress: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=stress, study.paths=100]
  protection: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=protection, "study.horizons=[10]", model=protection, uncertainty=breaks]
  tree: [data=var, scenarios=var, study=tree, study.trees=1, study.perturbations=3, study.paths=20, model=tree,
    "model.branching=[3,3]", uncertainty=tree]
  half_backtest: [data.risk_free=0, data.start=1968, "data.assets=[NoDur,Enrgy,Utils]", study=backtest,
    study.window=60, study.cost=0.001, uncertainty=ellipsoid]
  half_monte_carlo: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=monte_carlo, study.paths=80, study.window=36, study.horizon=60]
  half_bootstrap: [data=file, data.path=returns.csv, data.kind=returns, data.risk_free=0.02, study=bootstrap, study.replicates=260, model.tau=0.1]
