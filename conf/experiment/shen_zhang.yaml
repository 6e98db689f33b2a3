# @package _global_
# Shen and Zhang (2006): tables 1-5, repeated over 100 estimated trees.
grid:
  - data=var
  - scenarios=var
  - study=tree
  - study.trees=100
  - model=tree
  - model.branching=[10,10],[20,20]
  - uncertainty=tree
strategies:
  size_0.01:
    - uncertainty.radius=0.01
    - uncertainty.theta=0.01
  size_0.1:
    - uncertainty.radius=0.1
    - uncertainty.theta=0.1
