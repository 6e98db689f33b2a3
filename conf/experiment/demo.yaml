# @package _global_
# Nominal, robust and equal-weight strategies. Runs when no experiment, study, model or set is named.
strategies:
  equal_weight:
    - model=equal_weight
  min_variance:
    - model=mean_variance
    - model.tau=0
  nominal:
    - model=mean_variance
    - model.tau=0.25,1
  robust:
    - model=mean_variance
    - model.tau=0.25,1
    - uncertainty=ellipsoid
    - uncertainty.radius=0.1,0.3
  robust_budget:
    - model=mean_variance
    - model.tau=0.25,1
    - uncertainty=budget
  robust_cvar:
    - model=normal_cvar
    - uncertainty=joint
