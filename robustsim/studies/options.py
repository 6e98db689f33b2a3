"""The built-in studies."""

from robustsim.registry import register_all
from robustsim.studies.backtest import Backtest
from robustsim.studies.bootstrap import Bootstrap
from robustsim.studies.frontier import Frontier
from robustsim.studies.monte_carlo import MonteCarlo
from robustsim.studies.optimize import Optimize
from robustsim.studies.protection import ProtectionStudy
from robustsim.studies.stress import Stress
from robustsim.studies.subsets import Subsets
from robustsim.studies.tree import TreeStudy

register_all(Backtest, Optimize, Frontier, Bootstrap, TreeStudy, ProtectionStudy, MonteCarlo, Stress, Subsets)
