"""The built-in sets."""

from robustsim.registry import register_all
from robustsim.uncertainty.base import NoUncertainty
from robustsim.uncertainty.bootstrap import BootstrapSet
from robustsim.uncertainty.intervals import Intervals
from robustsim.uncertainty.moments import Box, Budget, CovarianceInterval, Ellipsoid, Joint
from robustsim.uncertainty.polytope import Polytope
from robustsim.uncertainty.returns import BertsimasSim, Breaks
from robustsim.uncertainty.rivals import WorstEstimate
from robustsim.uncertainty.tree import TreeUncertainty
from robustsim.uncertainty.wasserstein import Wasserstein

register_all(
    NoUncertainty, Box, Budget, Ellipsoid, CovarianceInterval, Joint, Polytope, TreeUncertainty, BertsimasSim, Breaks
)
register_all(BootstrapSet, Intervals, WorstEstimate, Wasserstein)
