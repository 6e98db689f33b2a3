"""The options that call a user's plain function."""

from robustsim.extend.constraint import CustomConstraint
from robustsim.extend.estimator import CustomEstimator
from robustsim.extend.metric import CustomMetric
from robustsim.extend.objective import CustomObjective
from robustsim.extend.scenarios import CustomScenarios
from robustsim.registry import register_all

register_all(CustomEstimator, CustomScenarios, CustomObjective, CustomConstraint, CustomMetric)
