from .api import BacktestResult, Portfolio, backtest, optimize
from .data.as_frame import read
from .errors import (
    DataError,
    InfeasibleError,
    InputError,
    NumericalError,
    RobustsimError,
    RobustsimWarning,
    SolveError,
    StorageError,
    StrategyError,
)
from .estimate.black_litterman import BlackLitterman, View
from .estimate.correlations import ConstantCorrelation, Denoised
from .estimate.estimators import BayesStein, Exponential, Factor, LedoitWolf, Sample
from .estimate.regression import Regression
from .estimate.signals import Forecast, Momentum
from .estimate.worst_case import WorstCaseBox, WorstCaseEllipsoid
from .extend.constraint import BaseConstraint, CustomConstraint
from .extend.estimator import BaseEstimator, CustomEstimator
from .extend.metric import BaseMetric
from .extend.objective import BaseObjective, CustomObjective
from .extend.scenarios import BaseScenarios, CustomScenarios
from .mandate.constraints import (
    Bounds,
    CostAversion,
    Exposure,
    Group,
    Leverage,
    NetExposure,
    RelaxOnConflict,
    TradingCost,
    Turnover,
)
from .mandate.limits_file import LimitsFile
from .mandate.risk_caps import MaxTrackingError, MaxVolatility, Reference
from .mandate.sparsity import L2Penalty, MaxAssets
from .models.bagged import Bagged
from .models.custom import Custom
from .models.equal_weight import EqualWeight
from .models.expected_shortfall import ExpectedShortfall
from .models.fixed import Fixed
from .models.mean_risk import Kelly, MeanRisk
from .models.moment_models import MeanVariance, MixtureCVaR, NormalCVaR, StudentCVaR, WorstCaseVaR
from .models.protection import Protection
from .models.ratios import MaxDiversification, MaxSharpe
from .models.risk_sharing import HierarchicalRiskParity, InverseVolatility, RiskParity
from .models.single_aim import MaxReturn, MinTrackingError
from .models.tree import Tree
from .registry import register
from .simulate.generators import (
    BlockBootstrap,
    Historical,
    IidBootstrap,
    Normal,
    NormalCopula,
    NormalMixture,
    StudentT,
    TCopula,
    Var,
    WorstOf,
)
from .studies.backtest import Backtest
from .studies.bootstrap import Bootstrap
from .studies.frontier import Frontier
from .studies.monte_carlo import MonteCarlo
from .studies.optimize import Optimize
from .studies.protection import ProtectionStudy
from .studies.reviews.selection_keys import Selection
from .studies.stress import Stress
from .studies.subsets import Subsets
from .studies.tree import TreeStudy
from .sweep.interface import combine, compare, run
from .sweep.results import Results
from .trading.strategy import Strategy
from .uncertainty.bootstrap import BootstrapSet
from .uncertainty.intervals import Intervals
from .uncertainty.moments import Box, Budget, CovarianceInterval, Ellipsoid, Joint
from .uncertainty.polytope import Face, Polytope
from .uncertainty.returns import BertsimasSim, Breaks
from .uncertainty.rivals import WorstEstimate
from .uncertainty.tree import TreeUncertainty
from .uncertainty.wasserstein import Wasserstein

__all__ = [
    "Backtest",
    "BacktestResult",
    "Bagged",
    "BaseConstraint",
    "BaseEstimator",
    "BaseMetric",
    "BaseObjective",
    "BaseScenarios",
    "BayesStein",
    "BertsimasSim",
    "BlackLitterman",
    "BlockBootstrap",
    "Bootstrap",
    "BootstrapSet",
    "Bounds",
    "Box",
    "Breaks",
    "Budget",
    "ConstantCorrelation",
    "CostAversion",
    "CovarianceInterval",
    "Custom",
    "CustomConstraint",
    "CustomEstimator",
    "CustomObjective",
    "CustomScenarios",
    "DataError",
    "Denoised",
    "Ellipsoid",
    "EqualWeight",
    "ExpectedShortfall",
    "Exponential",
    "Exposure",
    "Face",
    "Factor",
    "Fixed",
    "Forecast",
    "Frontier",
    "Group",
    "HierarchicalRiskParity",
    "Historical",
    "IidBootstrap",
    "InfeasibleError",
    "InputError",
    "Intervals",
    "InverseVolatility",
    "Joint",
    "Kelly",
    "L2Penalty",
    "LedoitWolf",
    "Leverage",
    "LimitsFile",
    "MaxAssets",
    "MaxDiversification",
    "MaxReturn",
    "MaxSharpe",
    "MaxTrackingError",
    "MaxVolatility",
    "MeanRisk",
    "MeanVariance",
    "MinTrackingError",
    "MixtureCVaR",
    "Momentum",
    "MonteCarlo",
    "NetExposure",
    "Normal",
    "NormalCVaR",
    "NormalCopula",
    "NormalMixture",
    "NumericalError",
    "Optimize",
    "Polytope",
    "Portfolio",
    "Protection",
    "ProtectionStudy",
    "Reference",
    "Regression",
    "RelaxOnConflict",
    "Results",
    "RiskParity",
    "RobustsimError",
    "RobustsimWarning",
    "Sample",
    "Selection",
    "SolveError",
    "StorageError",
    "Strategy",
    "StrategyError",
    "Stress",
    "StudentCVaR",
    "StudentT",
    "Subsets",
    "TCopula",
    "TradingCost",
    "Tree",
    "TreeStudy",
    "TreeUncertainty",
    "Turnover",
    "Var",
    "View",
    "Wasserstein",
    "WorstCaseBox",
    "WorstCaseEllipsoid",
    "WorstCaseVaR",
    "WorstEstimate",
    "WorstOf",
    "backtest",
    "combine",
    "compare",
    "optimize",
    "read",
    "register",
    "run",
]
