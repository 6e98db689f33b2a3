# @package _global_
# Arabacı (2020) on its second data set, from the printed moments: frontiers, and simulated histories for its backtests.
grid:
  - data=published
  - data.table=arabaci_mibtel_sectors
  - data.rows=264
  - data.periods_per_year=52
  - study=frontier,monte_carlo
  - study.samples=100
  - study.paths=100
  - study.window=132
  - study.horizon=132
  - study.alpha=0.01
  - model=mean_variance,worst_case_var
  - model.tau=0,0.05,0.1,0.2,0.5,2
  - model.alpha=0.01,0.05,0.2,0.5
strategies:
  nominal:
    - uncertainty=none
  thesis_box:  # the thesis's "polyhedral" set
    - uncertainty=box
    - uncertainty.width=one
    - uncertainty.radius=0.5
  budget:
    - uncertainty=budget
    - uncertainty.radius=0.5
  ellipsoid:
    - uncertainty=ellipsoid
    - uncertainty.radius=0.1
  covariance:
    - uncertainty=covariance
    - uncertainty.beta=0.5
  joint:
    - uncertainty=joint
    - uncertainty.radius=0.1
    - uncertainty.beta=0.5
