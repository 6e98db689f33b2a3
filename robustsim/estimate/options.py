"""The built-in estimators."""

from robustsim.estimate.black_litterman import BlackLitterman
from robustsim.estimate.correlations import ConstantCorrelation, Denoised
from robustsim.estimate.estimators import AutoEstimator, BayesStein, Exponential, Factor, LedoitWolf, Sample
from robustsim.estimate.regression import Regression
from robustsim.estimate.signals import Forecast, Momentum
from robustsim.estimate.worst_case import WorstCaseBox, WorstCaseEllipsoid
from robustsim.registry import register_all

register_all(AutoEstimator)
register_all(Sample, Exponential, LedoitWolf, BayesStein, Factor, BlackLitterman, WorstCaseBox, WorstCaseEllipsoid)
register_all(ConstantCorrelation, Denoised, Momentum, Forecast, Regression)
