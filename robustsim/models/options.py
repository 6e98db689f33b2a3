"""The built-in models."""

from robustsim.models.bagged import Bagged
from robustsim.models.custom import Custom
from robustsim.models.equal_weight import EqualWeight
from robustsim.models.expected_shortfall import ExpectedShortfall
from robustsim.models.fixed import Fixed
from robustsim.models.mean_risk import Kelly, MeanRisk
from robustsim.models.moment_models import MeanVariance, MixtureCVaR, NormalCVaR, StudentCVaR, WorstCaseVaR
from robustsim.models.protection import Protection
from robustsim.models.ratios import MaxDiversification, MaxSharpe
from robustsim.models.risk_sharing import HierarchicalRiskParity, InverseVolatility, RiskParity
from robustsim.models.single_aim import MaxReturn, MinTrackingError
from robustsim.models.tree import Tree
from robustsim.registry import register_all

register_all(
    MeanVariance, WorstCaseVaR, NormalCVaR, MixtureCVaR, EqualWeight, ExpectedShortfall, Tree, Protection, Custom
)
register_all(MaxSharpe, MaxDiversification, MaxReturn, MinTrackingError, MeanRisk, Kelly, StudentCVaR)
register_all(RiskParity, HierarchicalRiskParity, InverseVolatility, Fixed, Bagged)
