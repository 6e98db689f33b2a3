# @package _global_
# Arabacı (2020), odd figures 5.1 to 5.21: out-of-sample return against risk along tau or alpha, a curve for each set.
grid:
  - study=backtest
  - study.window=half
  - study.alpha=0.01
  - model=mean_variance,worst_case_var
  - model.tau=0,0.02,0.05,0.1,0.2,0.5,1,2
  - model.alpha=0.01,0.05,0.1,0.2,0.35,0.5
strategies:
  nominal:
    - uncertainty=none
  thesis_box:  # the thesis's "polyhedral" set
    - uncertainty=box
    - uncertainty.width=one
    - uncertainty.radius=0.5,1
  budget:
    - uncertainty=budget
    - uncertainty.radius=0.5,1
  ellipsoid:
    - uncertainty=ellipsoid
    - uncertainty.radius=0.1,0.5
  covariance:
    - uncertainty=covariance
    - uncertainty.beta=0.2,0.5
  joint:
    - uncertainty=joint
    - uncertainty.radius=0.1,0.5
    - uncertainty.beta=0.5
