# @package _global_
# A book with limits, costs and cash: nominal and robust, against equal weights that pay the same costs.
# Its group names four of data=industries; with other data, set constraints.groups.
grid:
  - study=backtest
  - study.cost=0.001
strategies:
  equal_weight:
    - model=equal_weight
  nominal:
    - model=mean_variance
    - model.tau=0.25,1
    - study.short_fee=0.01
    - constraints=long_short
    - constraints.budget=[0.8,1]
    - constraints.min_weight=-0.1
    - constraints.max_weight=0.3
    - constraints.max_leverage=1.6
    - constraints.groups={defensive:{assets:[NoDur,Utils,Hlth,Telcm],min_weight:0.2,max_weight:0.6}}
    - constraints.max_turnover=0.05
    - constraints.cost_aversion=1
    - constraints.on_conflict=relax
  robust:
    - model=mean_variance
    - model.tau=0.25,1
    - study.short_fee=0.01
    - constraints=long_short
    - constraints.budget=[0.8,1]
    - constraints.min_weight=-0.1
    - constraints.max_weight=0.3
    - constraints.max_leverage=1.6
    - constraints.groups={defensive:{assets:[NoDur,Utils,Hlth,Telcm],min_weight:0.2,max_weight:0.6}}
    - constraints.max_turnover=0.05
    - constraints.cost_aversion=1
    - constraints.on_conflict=relax
    - uncertainty=ellipsoid
    - uncertainty.radius=0.1,0.3
