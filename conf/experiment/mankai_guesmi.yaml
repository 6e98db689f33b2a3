# @package _global_
# Mankaï and Guesmi (2014): breaks, trade-offs and caps, fitted up to the crisis of 2008 and tested through it.
grid:
  - study=protection
  - study.split=2008-08-31
  - study.crisis_start=2008-09
  - study.crisis_end=2008-12
  - estimator=bayes_stein
  - model=protection
  - model.aversion=0,1,10,inf
  - constraints.max_weight=1,0.34,0.2
strategies:
  breaks:
    - uncertainty=breaks
    - uncertainty.breaks=range(0,8)
  bertsimas_sim:
    - model.aversion=10
    - uncertainty=bertsimas_sim
    - uncertainty.radius=1,3,5,7
