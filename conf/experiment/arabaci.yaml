# @package _global_
# Arabacı (2020): every model under every set, by rolling backtest and by frontier.
grid:
  - study=backtest,frontier
  - study.window=half
  - study.alpha=0.01
  - study.samples=30
  - model=mean_variance,worst_case_var,normal_cvar,mixture_cvar
  - model.alpha=0.01
  - model.tau=0,0.1,0.5,2
strategies:
  equal_weight:
    - model=equal_weight
  nominal:
    - uncertainty=none
  box:
    - uncertainty=box
    - uncertainty.radius=0.5,1
  thesis_box:  # the thesis's "polyhedral" set
    - model=mean_variance
    - uncertainty=box
    - uncertainty.width=one
    - uncertainty.radius=0.5
  polytope:
    - uncertainty=polytope
    - model.tau=0.5
  budget:
    - uncertainty=budget
    - uncertainty.radius=0.5,1
  ellipsoid:
    - uncertainty=ellipsoid
    - uncertainty.radius=0.1,0.5
  covariance:
    - uncertainty=covariance
    - uncertainty.beta=0.5
  joint:
    - uncertainty=joint
    - uncertainty.radius=0.1,0.5
    - uncertainty.beta=0.5
