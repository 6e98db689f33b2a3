"""The choices of solver."""

from robustsim.registry import register_all
from robustsim.solvers.solver import Auto, Conic

register_all(Auto, Conic)
