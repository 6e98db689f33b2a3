# @package _global_
# Arabacı (2020), figures 5.23 to 5.30: the CVaR of a mixture, with a set on one component at a time.
grid:
  - study=backtest
  - study.window=half
  - study.alpha=0.01
  - model=mixture_cvar
  - model.tau=0,2,8,32
strategies:
  nominal:
    - uncertainty=none
  thesis_box:  # the thesis's "polyhedral" set
    - model.uncertain=common,rare
    - uncertainty=box
    - uncertainty.width=one
    - uncertainty.radius=0.5,1
  budget:
    - model.uncertain=common,rare
    - uncertainty=budget
    - uncertainty.radius=0.5,1
  ellipsoid:
    - model.uncertain=common,rare
    - uncertainty=ellipsoid
    - uncertainty.radius=0.1,0.5
  covariance:
    - model.uncertain=common,rare
    - uncertainty=covariance
    - uncertainty.beta=0.5
