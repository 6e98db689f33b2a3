# @package _global_
grid: [data=var, scenarios=var, model=tree, "model.branching=[3,3]", uncertainty=tree]
strategies:
  portfolio: [study=optimize]
  half_tree: [study=tree, study.trees=5, study.perturbations=2, study.paths=20]
