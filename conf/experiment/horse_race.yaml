# @package _global_
# The usual rivals and the robust strategies, out of sample, on any data, at 10 basis points a trade.
grid:
  - study=backtest
  - study.cost=0.001
  - study.on_failure=hold  # a ratio has no maximum in a window where no mean beats the riskless rate
strategies:
  equal_weight:
    - model=equal_weight
  inverse_volatility:
    - model=inverse_volatility
  risk_parity:
    - model=risk_parity
  cvar_parity:
    - model=risk_parity
    - model.risk=cvar
  hrp:
    - model=hrp
  max_diversification:
    - model=max_diversification
  min_variance:
    - model=mean_variance
    - model.tau=0
  mean_variance:
    - model=mean_variance
  robust_mean_variance:
    - model=mean_variance
    - uncertainty=ellipsoid
  bagged_mean_variance:
    - model=bagged
    - model.samples=25
  max_sharpe:
    - model=max_sharpe
  robust_max_sharpe:
    - model=max_sharpe
    - uncertainty=box
    - uncertainty.radius=0.5
  max_return_near_equal:
    - model=max_return
    - constraints.max_tracking_error=0.03
  kelly:
    - model=kelly
  min_cvar:
    - model=expected_shortfall
  wasserstein_cvar:
    - model=expected_shortfall
    - uncertainty=wasserstein
  min_semivariance:
    - model=mean_risk
    - model.risk=semivariance
  min_mad:
    - model=mean_risk
    - model.risk=mad
  min_evar:
    - model=mean_risk
    - model.risk=evar
  min_cdar:
    - model=mean_risk
    - model.risk=cdar
  min_max_drawdown:
    - model=mean_risk
    - model.risk=max_drawdown
